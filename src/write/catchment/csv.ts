/** Ten thousand sites make ten million numbers, so they go straight to bytes. */
import type { CatchmentTable } from "../../catchment/types.js";
import { NUMBER_BYTES, putCount, putWhole } from "../bytes.js";
import { csvField } from "../table.js";
import { columnsOf, factsOf } from "./rows.js";

const COMMA = 44;
const PIECE_BYTES = 1 << 20;

/** A piece is good until the next is asked for. */
export function* csvPieces(table: CatchmentTable): Generator<Uint8Array> {
  const { catchments, years, columns } = table;
  // Without a byte order mark Excel garbles Japanese.
  const mark = catchments.some(({ name }) => /\P{ASCII}/u.test(name)) ? "\ufeff" : "";
  yield Buffer.from(`${mark}${columnsOf(table).join()}\n`);
  let [view, at] = [new DataView(new ArrayBuffer(0)), 0];
  for (const [index, catchment] of catchments.entries()) {
    const head = Buffer.from(`${csvField(catchment.name)},${catchment.radius ?? ""},`);
    const tail = Buffer.from(`,${factsOf(catchment, table).join()}\n`);
    const room = years.length * (head.length + tail.length + (columns.length + 1) * NUMBER_BYTES);
    if (at + room > view.byteLength) {
      yield new Uint8Array(view.buffer, 0, at);
      if (room > view.byteLength) view = new DataView(new ArrayBuffer(PIECE_BYTES + room));
      at = 0;
    }
    at = putRows(view, at, table, index, head, tail);
  }
  yield new Uint8Array(view.buffer, 0, at);
}

/** One catchment's row for each year. */
function putRows(
  view: DataView,
  start: number,
  table: CatchmentTable,
  catchment: number,
  head: Buffer,
  tail: Buffer,
): number {
  const { years, columns, values } = table;
  const bytes = new Uint8Array(view.buffer);
  let at = start;
  for (let year = 0; year < years.length; year++) {
    const from = year * columns.length;
    bytes.set(head, at);
    at = putNumbers(
      view,
      putWhole(view, at + head.length, years[year]),
      values[catchment],
      from,
      from + columns.length,
    );
    bytes.set(tail, at);
    at += tail.length;
  }
  return at;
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
