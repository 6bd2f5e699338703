/** Shapefiles. Points go straight to typed arrays, not to an array each. */
import { refusal } from "../../errors.js";
import { type Shape, shapeOfRings } from "../../grid/shape.js";
import { LIMITS } from "../../limits.js";
import { message } from "../../messages/message.js";
import { checkSize, readAt, withOpenFile } from "../files.js";
import { headOf, readSource, type Source, vetPacking } from "../source.js";
import { type Attributes, type Owner, ownerOf } from "./attributes.js";
import { readDbf } from "./dbf.js";
import { needsConversion } from "./projection.js";
import { damaged, pastLimit, type Shard, shardsOf } from "./shard.js";

export interface ShapefileSources {
  readonly shp: Source;
  readonly dbf?: Source;
  readonly prj?: Source;
}

const HEADER_BYTES = 100;
const PRJ_BYTES = 20_000;
const NOBODY: Owner = { code: "", name: "" };
const POLYGON_TYPES = [5, 15, 25];

export async function openShapefile(sources: ShapefileSources): Promise<Shard[]> {
  const { rows, ...whole } = await openRecords(sources, (row, file, number) =>
    row ? ownerOf(row, file, number) : NOBODY,
  );
  return shardsOf({ ...whole, owners: rows });
}

/** Where a Shapefile's shapes lie, and what `read` makes of each one's attributes. A deleted row has none. */
export async function openRecords<Made>(
  { shp, dbf, prj }: ShapefileSources,
  read: (row: Attributes | undefined, file: string, number: number) => Made,
): Promise<Omit<Shard, "firstFeature"> & { rows: Made[] }> {
  const file = shp.label;
  if (!dbf) throw refusal("boundaries.noDbf", { file });
  checkSize(file, shp.size, LIMITS.unpackedBytes);
  const end = statedEnd(file, await headOf(shp), shp.size);
  await vetPacking(shp, LIMITS.unpackedBytes);
  const unpacked = shp.entry && readSource(shp, LIMITS.unpackedBytes);
  const word = Buffer.alloc(4);
  const spans = unpacked
    ? findRecords(file, end, (at) => unpacked.readUInt32BE(at))
    : withOpenFile(shp.name, (fd) =>
        findRecords(file, end, (at) => (readAt(fd, word, at) === word.length ? word.readUInt32BE() : 0)),
      );
  if (spans.length === 0) throw damaged(file, message("boundaries.noShapes"));
  const rows = await readDbf(dbf, (row, number) => read(row, dbf.label, number));
  if (rows.length !== spans.length)
    throw damaged(file, message("boundaries.rowsDiffer", { shapes: spans.length, rows: rows.length }));
  const wkt = prj && readSource(prj, PRJ_BYTES).toString("latin1");
  return {
    file,
    content: unpacked ?? shp.name,
    spans,
    rows,
    projection: wkt && needsConversion(wkt) ? wkt : undefined,
  };
}

/** Where the header says that the records end. */
function statedEnd(file: string, header: Buffer, size: number): number {
  if (header.length < HEADER_BYTES || header.readInt32BE(0) !== 9994)
    throw damaged(file, message("boundaries.notShapefile"));
  if (!POLYGON_TYPES.includes(header.readInt32LE(32))) {
    throw refusal("boundaries.notAreas", { file });
  }
  const end = 2 * header.readUInt32BE(24);
  if (end > size) throw damaged(file, message("boundaries.cutOff"));
  if (end > 16 * LIMITS.vertices) throw pastLimit(file, "vertices");
  return end;
}

function findRecords(file: string, end: number, wordAt: (at: number) => number): [number, number][] {
  const spans: [number, number][] = [];
  for (let at = HEADER_BYTES; at + 8 <= end; ) {
    const next = at + 8 + 2 * wordAt(at + 4);
    if (next > end || next < at + 12)
      throw damaged(file, message("boundaries.impossibleLength", { feature: spans.length + 1 }));
    if (spans.push([at + 8, next]) > LIMITS.features) throw pastLimit(file, "features");
    at = next;
  }
  return spans;
}

/** The rings point into `record`, whose points are moved in place to where doubles may be read. */
export function shapeOfRecord(record: Buffer, file: string, feature: number): Shape {
  if (record.readInt32LE(0) === 0) return [];
  if (record.length < 44) throw damaged(file, message("boundaries.shortShape", { feature }));
  const parts = record.readUInt32LE(36);
  const points = record.readUInt32LE(40);
  const pointsAt = 44 + 4 * parts;
  if (pointsAt + 16 * points > record.length) throw damaged(file, message("boundaries.shortShape", { feature }));
  if (parts > LIMITS.rings) throw pastLimit(file, "rings");
  const ends: number[] = [];
  for (let part = 1; part <= parts; part++) ends.push(part < parts ? record.readUInt32LE(44 + 4 * part) : points);
  let start = parts > 0 ? record.readUInt32LE(44) : 0;
  const shift = (record.byteOffset + pointsAt) % 8;
  if (shift > 0) record.copyWithin(pointsAt - shift, pointsAt, pointsAt + 16 * points);
  const rings: Float64Array[] = [];
  for (const end of ends) {
    if (start > end || end > points) throw damaged(file, message("boundaries.ringsOutOfOrder", { feature }));
    if (end - start >= 3)
      rings.push(new Float64Array(record.buffer, record.byteOffset + pointsAt - shift + 16 * start, 2 * (end - start)));
    start = end;
  }
  return shapeOfRings(rings);
}
