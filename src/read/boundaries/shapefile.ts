/** Shapefiles. The `shapefile` package reads the table; points go straight to typed arrays, not to an array each. */
import { isUtf8 } from "node:buffer";
import { createRequire } from "node:module";
import { InputError } from "../../errors.js";
import { type Shape, shapeOfRings } from "../../grid/shape.js";
import { LIMITS } from "../../limits.js";
import { checkSize, readPiece, withOpenFile } from "../files.js";
import { headOf, readSource, type Source, vetPacking } from "../source.js";
import { type Owner, ownerOf } from "./attributes.js";
import { needsConversion } from "./projection.js";
import { damaged, pastLimit, type Shard, shardsOf } from "./shard.js";

export interface ShapefileSources {
  readonly shp: Source;
  readonly dbf?: Source;
  readonly prj?: Source;
}

const HEADER_BYTES = 100;
const PRJ_BYTES = 20_000;
const DELETED = 42;
const POLYGON_TYPES = [5, 15, 25];

export async function openShapefile({ shp, dbf, prj }: ShapefileSources): Promise<Shard[]> {
  const file = shp.label;
  if (!dbf) throw new InputError("This Shapefile has no .dbf beside it.", "Keep all of its files together.", { file });
  checkSize(file, shp.size, LIMITS.unpackedBytes);
  const end = statedEnd(file, await headOf(shp), shp.size);
  await vetPacking(shp, LIMITS.unpackedBytes);
  const unpacked = shp.entry && readSource(shp, LIMITS.unpackedBytes);
  const spans = unpacked
    ? findRecords(file, end, (at, length) => unpacked.subarray(at, at + length))
    : withOpenFile(shp.name, (fd) => findRecords(file, end, (at, length) => readPiece(fd, at, length)));
  if (spans.length === 0) throw damaged(file, "it has no shapes");
  const owners = await readOwners(dbf);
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

function findRecords(file: string, end: number, read: (at: number, length: number) => Buffer): [number, number][] {
  const spans: [number, number][] = [];
  for (let at = HEADER_BYTES; at + 8 <= end; ) {
    const next = at + 8 + 2 * read(at + 4, 4).readUInt32BE(0);
    if (next > end || next < at + 12) throw damaged(file, `shape ${spans.length + 1} has an impossible length`);
    if (spans.push([at + 8, next]) > LIMITS.features) throw pastLimit(file, LIMITS.features, "features");
    at = next;
  }
  return spans;
}

async function readOwners(dbf: Source): Promise<Owner[]> {
  const owners: Owner[] = [];
  // A municipality has a row for each of its islands, all alike.
  const known = new Map<string, Owner>();
  await visitDbf(dbf, (row) => {
    const text = row ? Object.values(row).join("\0") : "";
    const owner = known.get(text) ?? (row ? ownerOf(row, dbf.label, owners.length + 1) : { code: "", name: "" });
    known.set(text, owner);
    owners.push(owner);
  });
  return owners;
}

/** Each row's attributes, and undefined for a row that is marked as deleted. */
export async function readDbfRows(dbf: Source): Promise<(Record<string, unknown> | undefined)[]> {
  const rows: (Record<string, unknown> | undefined)[] = [];
  await visitDbf(dbf, (row) => rows.push(row));
  return rows;
}

async function visitDbf(dbf: Source, visit: (row?: Record<string, unknown>) => void): Promise<void> {
  const head = await headOf(dbf);
  const [rowsAt, rowBytes] = head.length < 32 ? [0, 0] : [head.readUInt16LE(8), head.readUInt16LE(10)];
  if (rowsAt < 33 || rowsAt > dbf.size || rowBytes === 0) throw damaged(dbf.label, "its header is not a table's");
  const rows = head.readUInt32LE(4);
  if (rows > LIMITS.features) throw pastLimit(dbf.label, LIMITS.features, "features");
  await vetPacking(dbf, LIMITS.textBytes);
  const bytes = readSource(dbf);
  // This build decodes with Node's own TextDecoder. The main one brings its own, which is ten times slower.
  const { openDbf }: typeof import("shapefile") = createRequire(import.meta.url)("shapefile/dist/shapefile.js");
  // The bytes tell more than a .cpg, which older editions lack.
  const encoding = isUtf8(bytes.subarray(rowsAt, rowsAt + rows * rowBytes)) ? "utf-8" : "shift_jis";
  try {
    const table = await openDbf(bytes, { encoding });
    for (let index = 0; index < rows; index++) {
      const row = await table.read();
      if (row.done) break;
      visit(bytes[rowsAt + index * rowBytes] === DELETED ? undefined : (row.value ?? {}));
    }
  } catch (error) {
    throw error instanceof InputError ? error : damaged(dbf.label, "its table cannot be read");
  }
}

/** The rings point into `record`, whose points are moved in place to where doubles may be read. */
export function shapeOfRecord(record: Buffer, file: string, feature: number): Shape {
  if (record.readInt32LE(0) === 0) return [];
  const [parts, points] = record.length < 44 ? [Infinity, 0] : [record.readUInt32LE(36), record.readUInt32LE(40)];
  const pointsAt = 44 + 4 * parts;
  if (pointsAt + 16 * points > record.length) throw damaged(file, `shape ${feature} is shorter than it says`);
  if (parts > LIMITS.rings) throw pastLimit(file, LIMITS.rings, "rings in one shape");
  const starts = Array.from({ length: parts }, (_, part) => record.readUInt32LE(44 + 4 * part));
  const shift = (record.byteOffset + pointsAt) % 8;
  if (shift > 0) record.copyWithin(pointsAt - shift, pointsAt, pointsAt + 16 * points);
  const all = new Float64Array(record.buffer, record.byteOffset + pointsAt - shift, 2 * points);
  if (starts.some((start, part) => start > (starts[part + 1] ?? points)))
    throw damaged(file, `shape ${feature} has its rings out of order`);
  const rings = starts.map((start, part) => all.subarray(2 * start, 2 * (starts[part + 1] ?? points)));
  return shapeOfRings(rings.filter((ring) => ring.length >= 6));
}
