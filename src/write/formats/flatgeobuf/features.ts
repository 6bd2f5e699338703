/** The pool's task that writes a block of FlatGeobuf's features. */
import type { Range } from "../../../grid/grid.js";
import { putText } from "../../bytes.js";
import { codeOfFeature, isGrid, type Layer, polygonsOfFeature, type Tag, type TagColumn } from "../../layer/layer.js";
import { appendPiece, oncePerLayer, type PieceWriting } from "../../layer/source.js";
import { longest } from "../block-format.js";
import { hilbertOrder } from "../box-tree.js";
import { thousandthsOf } from "../dictionary.js";
import { bareFeature } from "./tables.js";

/** A column's number, and then a double. */
export const NUMBER_BYTES = 10;
/** For a feature's code, and the padding at its end. */
const SPARE_BYTES = 48;

/** The features in the file's order, and the length of each. */
export interface Written {
  readonly order: Int32Array;
  readonly lengths: Int32Array;
}

/** Every cell is this feature with other corners. */
const CELL = bareFeature([[new Array(10).fill(Math.PI)]], false);
const CORNERS = CELL.indexOf(Buffer.from(Float64Array.of(Math.PI).buffer));

const endingsOf = oncePerLayer(({ tagRows, tagColumns, slices, numberColumns }) =>
  tagRows.map((row) =>
    Buffer.concat(
      row.map((tag, index) => property(1 + slices.length * numberColumns.length + index, tag, tagColumns[index].type)),
    ),
  ),
);

let spare = Buffer.alloc(0);

export function writeFeatures(writing: PieceWriting, { piece, ...range }: Range & { piece: number }): Promise<Written> {
  return appendPiece(writing, piece, (layer) => encodeFeatures(layer, range));
}

function encodeFeatures(layer: Layer, range: Range): [Uint8Array, Written] {
  const [order, endings, width] = [hilbertOrder(layer, range), endingsOf(layer), layer.numberColumns.length];
  const tables = layer.slices.map((_, slice) => layer.numbers(slice, range));
  const bare = Array.from(order, (feature) =>
    isGrid(layer.places) ? CELL : bareFeature(polygonsOfFeature(layer, feature), true),
  );
  const each = SPARE_BYTES + tables.length * width * NUMBER_BYTES + longest(endings);
  const most = bare.reduce((bytes, { length }) => bytes + length + each, 0);
  if (spare.length < most) spare = Buffer.alloc(most);
  const [block, view] = [spare, new DataView(spare.buffer, spare.byteOffset)];
  let at = 0;
  const lengths = order.map((feature, place) => {
    const start = at;
    block.set(bare[place], start);
    if (bare[place] === CELL) {
      const [[ring]] = polygonsOfFeature(layer, feature);
      for (let index = 0; index < ring.length; index++) view.setFloat64(start + CORNERS + 8 * index, ring[index], true);
    }
    const properties = start + bare[place].length;
    at = putCode(view, properties, codeOfFeature(layer, feature));
    for (let slice = 0; slice < tables.length; slice++)
      at = putNumbers(view, at, 1 + slice * width, tables[slice], (feature - range.from) * width, width);
    const ending = endings[layer.tags[feature]];
    block.set(ending, at);
    at += ending.length;
    view.setUint32(properties - 4, at - properties, true);
    while (at % 8 !== 0) block[at++] = 0;
    view.setUint32(start, at - start - 4, true);
    return at - start;
  });
  return [block.subarray(0, at), { order, lengths }];
}

/** A missing value is left out. */
function property(column: number, value: Tag, type: TagColumn["type"]): Buffer {
  if (value === null) return Buffer.alloc(0);
  const number = Buffer.from(Uint16Array.of(column).buffer);
  if (type !== "text")
    return Buffer.concat([number, Buffer.from((type === "real" ? Float64Array : Int32Array).of(Number(value)).buffer)]);
  const text = Buffer.from(String(value));
  return Buffer.concat([number, Buffer.from(Int32Array.of(text.length).buffer), text]);
}

/** The first column, which is ASCII. */
function putCode(view: DataView, at: number, code: string): number {
  view.setUint16(at, 0);
  view.setUint32(at + 2, code.length, true);
  return putText(view, at + 6, code);
}

function putNumbers(
  view: DataView,
  start: number,
  firstColumn: number,
  table: Float64Array,
  first: number,
  count: number,
): number {
  let at = start;
  for (let index = 0; index < count; index++) {
    const value = table[first + index];
    if (Number.isNaN(value)) continue;
    view.setUint16(at, firstColumn + index, true);
    view.setFloat64(at + 2, thousandthsOf(value) / 1000, true);
    at += NUMBER_BYTES;
  }
  return at;
}
