/** Ten thousand sites make ten million numbers, so they go straight to bytes. */
import type { CatchmentTable } from "../../catchment/types.js";
import { labelOf, NUMBER_BYTES, putCount, putLabel } from "../bytes.js";
import { csvField, type Value } from "../table.js";
import { momentCells, RowLayout } from "./rows.js";

const COMMA = 44;
const PIECE_BYTES = 1 << 20;

export function* csvPieces(table: CatchmentTable): Generator<Uint8Array> {
  const { catchments, moments, columns, values } = table;
  const layout = new RowLayout(table);
  const fields = (cells: readonly Value[]): string => cells.map(csvField).join();
  const header = `${fields(layout.columns)}\n`;
  const whens = moments.map((moment) => fields(momentCells(table, moment)));
  const heads = catchments.map(({ name, radius = null }) => `${fields([name, radius])},`);
  const tails = catchments.map((catchment) => `,${fields(layout.extrasOf(catchment))}\n`);
  // Without a byte order mark Excel garbles Japanese.
  const isPlain = [[header], whens, heads, tails].every((texts) => !texts.some((text) => /\P{ASCII}/u.test(text)));
  yield Buffer.from(isPlain ? header : `\ufeff${header}`);
  const whenLabels = whens.map(labelOf);
  const fixedRoom = whenLabels.reduce((room, when) => room + when.length + (columns.length + 1) * NUMBER_BYTES, 0);
  let [view, at] = [new DataView(new ArrayBuffer(0)), 0];
  for (const [index, catchment] of catchments.entries()) {
    const [head, facts, tail] = [heads[index], `,${layout.factsOf(catchment).join()}`, tails[index]].map(labelOf);
    const room = fixedRoom + moments.length * (head.length + facts.length + tail.length);
    if (at + room > view.byteLength) {
      yield new Uint8Array(view.buffer, 0, at);
      [view, at] = [new DataView(new ArrayBuffer(PIECE_BYTES + room)), 0];
    }
    for (let moment = 0; moment < moments.length; moment++) {
      const start = (index * moments.length + moment) * columns.length;
      const split = start + layout.firstNumbers;
      at = putLabel(view, putLabel(view, at, head), whenLabels[moment]);
      at = putLabel(view, putNumbers(view, at, values, start, split), facts);
      at = putLabel(view, putNumbers(view, at, values, split, start + columns.length), tail);
    }
  }
  yield new Uint8Array(view.buffer, 0, at);
}

function putNumbers(view: DataView, start: number, values: Float64Array, from: number, to: number): number {
  let at = start;
  for (let index = from; index < to; index++) {
    const value = values[index];
    view.setUint8(at++, COMMA);
    if (!Number.isNaN(value)) at = putCount(view, at, value);
  }
  return at;
}
