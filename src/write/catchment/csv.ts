/** Ten thousand sites make ten million numbers, so they go straight to bytes. */
import type { CatchmentTable } from "../../catchment/types.js";
import { labelOf, NUMBER_BYTES, putCount, putLabel, putWhole } from "../bytes.js";
import { csvField } from "../table.js";
import { columnsOf, factsOf } from "./rows.js";

const COMMA = 44;
const PIECE_BYTES = 1 << 20;

export function* csvPieces(table: CatchmentTable): Generator<Uint8Array> {
  const { catchments, years, columns, values } = table;
  // Without a byte order mark Excel garbles Japanese.
  const mark = catchments.some(({ name }) => /\P{ASCII}/u.test(name)) ? "\ufeff" : "";
  yield Buffer.from(`${mark}${columnsOf(table).join()}\n`);
  let [view, at] = [new DataView(new ArrayBuffer(0)), 0];
  for (const [index, catchment] of catchments.entries()) {
    const head = labelOf(`${csvField(catchment.name)},${catchment.radius ?? ""},`);
    const tail = labelOf(`,${factsOf(catchment, table).join()}\n`);
    const room = years.length * (head.length + tail.length + (columns.length + 1) * NUMBER_BYTES);
    if (at + room > view.byteLength) {
      yield new Uint8Array(view.buffer, 0, at);
      [view, at] = [new DataView(new ArrayBuffer(PIECE_BYTES + room)), 0];
    }
    for (let year = 0; year < years.length; year++) {
      const start = (index * years.length + year) * columns.length;
      at = putWhole(view, putLabel(view, at, head), years[year]);
      at = putLabel(view, putNumbers(view, at, values, start, start + columns.length), tail);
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
