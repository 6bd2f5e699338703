/** The pool's task that writes some columns of one row group. */
import { gzipSync } from "node:zlib";
import { ByteWriter, type ColumnSource, ParquetWriter } from "hyparquet-writer";
import type { Range } from "../../../grid/grid.js";
import { boxOfFeature, codeOfFeature, type Layer } from "../../layer/layer.js";
import { appendPiece, type PieceWriting } from "../../layer/source.js";
import { wkbOf } from "../wkb.js";
import { type Chunk, putNumberChunks } from "./numbers.js";
import { schemaOf } from "./schema.js";

/** A slice's number columns, or else the columns that come before or after all the numbers. */
export interface Piece extends Range {
  readonly piece: number;
  readonly columns: number | "before" | "after";
}

/** The chunks' offsets count from `start`. */
export interface Chunks {
  readonly chunks: readonly Chunk[];
  readonly start: number;
}

/** Node's own gzip is quicker than the library's Snappy in JavaScript, and packs tighter. */
const COMPRESSION = {
  codec: "GZIP",
  compressors: { GZIP: (bytes: Uint8Array) => gzipSync(bytes, { level: 1 }) },
} as const;

const writer = new ByteWriter();

export function writeChunks(writing: PieceWriting, { piece, columns, ...range }: Piece): Promise<Chunks> {
  return appendPiece(writing, piece, (layer) => {
    writer.offset = writer.index = 0;
    const parquet = new ParquetWriter({ writer, schema: schemaOf(layer), ...COMPRESSION });
    const start = writer.offset;
    let chunks: Chunk[];
    if (typeof columns === "number") chunks = putNumberChunks(writer, layer, columns, range);
    else {
      const columnData = otherColumns(layer, columns, range).map((column) => ({ ...column, offsetIndex: false }));
      parquet.write({ columnData, rowGroupSize: range.to - range.from });
      chunks = parquet.row_groups[0].columns;
    }
    return [new Uint8Array(writer.buffer, start, writer.offset - start), { chunks, start }];
  });
}

function otherColumns(layer: Layer, columns: "before" | "after", { from, to }: Range): ColumnSource[] {
  const features = Array.from({ length: to - from }, (_, row) => from + row);
  if (columns === "before")
    return [
      { name: layer.codeColumn, data: features.map((feature) => codeOfFeature(layer, feature)), encoding: "PLAIN" },
    ];
  const boxes = features.map((feature) => {
    const { west, south, east, north } = boxOfFeature(layer, feature);
    return { xmin: west, ymin: south, xmax: east, ymax: north };
  });
  return [
    ...layer.tagColumns.map(({ name }, column) => ({
      name,
      data: features.map((feature) => layer.tagRows[layer.tags[feature]][column]),
    })),
    { name: "geometry", data: features.map((feature) => wkbOf(layer, feature)), encoding: "PLAIN", statistics: false },
    { name: "bbox", data: boxes },
  ];
}
