/**
 * Number columns as dictionary pages, which halves them for a tenth of the work of gzip. The library's own encoder
 * takes each value as a JavaScript object, and needs half a minute for all Japan.
 */
import type { ByteWriter, ParquetWriter } from "hyparquet-writer";
import { writePageHeader } from "hyparquet-writer/src/datapage.js";
import { type Range, rangesOf } from "../../../grid/grid.js";
import { dirtyScratch, withScratch } from "../../../simd/scratch.js";
import type { Layer } from "../../layer/layer.js";
import { Dictionary } from "../dictionary.js";

export type Chunk = ParquetWriter["row_groups"][number]["columns"][number];

/** So that an index fits 16 bits. */
export const MOST_GROUP_ROWS = 65_536;
const ROWS_AT_ONCE = 2048;

const dictionary = new Dictionary();
const INDEXES = new Uint16Array(MOST_GROUP_ROWS + 8);

export function putNumberChunks(writer: ByteWriter, layer: Layer, slice: number, range: Range): Chunk[] {
  const [rows, width] = [range.to - range.from, layer.numberColumns.length];
  const columns = dirtyScratch(Float64Array, rows * width);
  for (const { from, to } of rangesOf(rows, ROWS_AT_ONCE)) {
    const features = { from: range.from + from, to: range.from + to };
    withScratch(() => transpose(layer.numbers(slice, features), width, columns.subarray(from), rows));
  }
  return layer.numberColumns.map((name, column) =>
    putChunk(writer, name + layer.slices[slice].suffix, columns.subarray(column * rows, (column + 1) * rows)),
  );
}

/** A few rows at a time, so that each line of the processor's cache is filled at once. */
function transpose(table: Float64Array, width: number, columns: Float64Array, stride: number): void {
  const rows = table.length / width;
  for (let first = 0; first < rows; first += 32) {
    const end = Math.min(first + 32, rows);
    for (let column = 0; column < width; column++)
      for (let row = first, at = first * width + column; row < end; row++, at += width)
        columns[column * stride + row] = table[at];
  }
}

const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);

function putChunk(writer: ByteWriter, name: string, column: Float64Array): Chunk {
  const count = dictionary.indexAll(column, INDEXES);
  const values = dictionary.values();
  const start = writer.offset;
  putPage(
    writer,
    { type: "DICTIONARY_PAGE", dictionary_page_header: { num_values: values.length, encoding: "PLAIN" } },
    [bytesOf(values)],
  );
  const dataStart = writer.offset;
  const levels = definitionLevels(column, count);
  const groups = Math.ceil(count / 8);
  INDEXES.fill(0, count, 8 * groups);
  const indexes =
    values.length > 256 ? INDEXES.subarray(0, 8 * groups) : new Uint8Array(INDEXES.subarray(0, 8 * groups));
  const header = {
    num_values: column.length,
    encoding: "RLE_DICTIONARY",
    definition_level_encoding: "RLE",
    repetition_level_encoding: "RLE",
  } as const;
  putPage(writer, { type: "DATA_PAGE", data_page_header: header }, [
    bytesOf(Int32Array.of(levels.length)),
    levels,
    Uint8Array.of(8 * indexes.BYTES_PER_ELEMENT, ...varint(2 * groups + 1)),
    bytesOf(indexes),
  ]);
  const bytes = BigInt(writer.offset - start);
  return {
    file_offset: BigInt(start),
    meta_data: {
      type: "DOUBLE",
      encodings: ["PLAIN", "RLE", "RLE_DICTIONARY"],
      path_in_schema: [name],
      codec: "UNCOMPRESSED",
      num_values: BigInt(column.length),
      total_compressed_size: bytes,
      total_uncompressed_size: bytes,
      dictionary_page_offset: BigInt(start),
      data_page_offset: BigInt(dataStart),
      statistics: { ...boundsOf(values), null_count: BigInt(column.length - count) },
    },
  };
}

function boundsOf(values: Float64Array): { min_value?: number; max_value?: number } {
  let [least, most] = [Infinity, -Infinity];
  for (let at = 0; at < values.length; at++) {
    if (values[at] < least) least = values[at];
    if (values[at] > most) most = values[at];
  }
  return values.length > 0 ? { min_value: least, max_value: most } : {};
}

/** Which rows have a value: one run where all do, and otherwise a bit for each. */
function definitionLevels(column: Float64Array, count: number): Uint8Array {
  if (count === column.length) return Uint8Array.of(...varint(2 * count), 1);
  const bits = new Uint8Array(Math.ceil(column.length / 8));
  for (let row = 0; row < column.length; row++) if (!Number.isNaN(column[row])) bits[row >> 3] |= 1 << (row & 7);
  return Buffer.concat([Uint8Array.from(varint(2 * bits.length + 1)), bits]);
}

const varint = (value: number): number[] => (value < 128 ? [value] : [128 | (value & 127), ...varint(value >> 7)]);

type PageHeader = Parameters<typeof writePageHeader>[1];

function putPage(
  writer: ByteWriter,
  header: Omit<PageHeader, `${string}_page_size`>,
  pieces: readonly Uint8Array[],
): void {
  const size = pieces.reduce((bytes, { length }) => bytes + length, 0);
  writePageHeader(writer, { ...header, uncompressed_page_size: size, compressed_page_size: size });
  for (const piece of pieces) writer.appendBytes(piece);
}
