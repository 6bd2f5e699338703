/** Shapefiles. Points go straight to typed arrays, not to an array each. */
import { InputError } from "../../errors.js";
import { type Shape, shapeOfRings } from "../../grid/shape.js";
import { LIMITS } from "../../limits.js";
import { checkSize, readAt, withOpenFile } from "../files.js";
import { headOf, readSource, type Source, vetPacking } from "../source.js";
import { type Owner, ownerOf } from "./attributes.js";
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

export async function openShapefile({ shp, dbf, prj }: ShapefileSources): Promise<Shard[]> {
  const file = shp.label;
  if (!dbf) throw new InputError("This Shapefile has no .dbf beside it.", "Keep all of its files together.", { file });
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
  if (spans.length === 0) throw damaged(file, "it has no shapes");
  const owners = await readDbf(dbf, (row, number) => (row ? ownerOf(row, dbf.label, number) : NOBODY));
  if (owners.length !== spans.length)
    throw damaged(file, `it has ${spans.length} shapes, and its .dbf ${owners.length} rows`);
  const wkt = prj && readSource(prj, PRJ_BYTES).toString("latin1");
  return shardsOf({
    file,
    content: unpacked ?? shp.name,
    spans,
    owners,
    projection: wkt && needsConversion(wkt) ? wkt : undefined,
  });
}

/** Where the header says that the records end. */
function statedEnd(file: string, header: Buffer, size: number): number {
  if (header.length < HEADER_BYTES || header.readInt32BE(0) !== 9994)
    throw damaged(file, "it does not start like a Shapefile");
  if (!POLYGON_TYPES.includes(header.readInt32LE(32))) {
    throw new InputError("This Shapefile holds points or lines, not areas.", "Give the municipalities as polygons.", {
      file,
    });
  }
  const end = 2 * header.readUInt32BE(24);
  if (end > size) throw damaged(file, "it is cut off");
  if (end > 16 * LIMITS.vertices) throw pastLimit(file, LIMITS.vertices, "vertices");
  return end;
}

function findRecords(file: string, end: number, wordAt: (at: number) => number): [number, number][] {
  const spans: [number, number][] = [];
  for (let at = HEADER_BYTES; at + 8 <= end; ) {
    const next = at + 8 + 2 * wordAt(at + 4);
    if (next > end || next < at + 12) throw damaged(file, `shape ${spans.length + 1} has an impossible length`);
    if (spans.push([at + 8, next]) > LIMITS.features) throw pastLimit(file, LIMITS.features, "features");
    at = next;
  }
  return spans;
}

/** The rings point into `record`, whose points are moved in place to where doubles may be read. */
export function shapeOfRecord(record: Buffer, file: string, feature: number): Shape {
  if (record.readInt32LE(0) === 0) return [];
  if (record.length < 44) throw damaged(file, `shape ${feature} is shorter than it says`);
  const parts = record.readUInt32LE(36);
  const points = record.readUInt32LE(40);
  const pointsAt = 44 + 4 * parts;
  if (pointsAt + 16 * points > record.length) throw damaged(file, `shape ${feature} is shorter than it says`);
  if (parts > LIMITS.rings) throw pastLimit(file, LIMITS.rings, "rings in one shape");
  const ends: number[] = [];
  for (let part = 1; part <= parts; part++) ends.push(part < parts ? record.readUInt32LE(44 + 4 * part) : points);
  let start = parts > 0 ? record.readUInt32LE(44) : 0;
  const shift = (record.byteOffset + pointsAt) % 8;
  if (shift > 0) record.copyWithin(pointsAt - shift, pointsAt, pointsAt + 16 * points);
  const rings: Float64Array[] = [];
  for (const end of ends) {
    if (start > end || end > points) throw damaged(file, `shape ${feature} has its rings out of order`);
    if (end - start >= 3)
      rings.push(new Float64Array(record.buffer, record.byteOffset + pointsAt - shift + 16 * start, 2 * (end - start)));
    start = end;
  }
  return shapeOfRings(rings);
}
