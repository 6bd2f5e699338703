/** The features of a Shapefile with any attributes, such as drive-time areas. */
import { createRequire } from "node:module";
import { InputError } from "../../errors.js";
import { LIMITS } from "../../limits.js";
import { converterFrom, needsConversion } from "../boundaries/projection.js";
import type { ShapefileSources } from "../boundaries/shapefile.js";
import { readSource } from "../source.js";
import { detectEncoding } from "../text.js";
import { checkedFeature, type PlaceFeature, type Properties } from "./features.js";

const DELETED = 42;

const library = (): typeof import("shapefile") => createRequire(import.meta.url)("shapefile/dist/shapefile.js");

export async function readShapefileFeatures({ shp, dbf, prj }: ShapefileSources): Promise<PlaceFeature[]> {
  const file = shp.label;
  const damaged = new InputError("This Shapefile is damaged or cut off.", "Download or export it again.", { file });
  if (!dbf) throw new InputError("This Shapefile has no .dbf beside it.", "Keep all of its files together.", { file });
  const wkt = prj && readSource(prj, LIMITS.lineBytes).toString("latin1");
  const convert = wkt && needsConversion(wkt) ? await converterFrom(wkt, file) : undefined;
  const [bytes, table] = [readSource(shp, LIMITS.unpackedBytes), readSource(dbf)];
  const features: PlaceFeature[] = [];
  try {
    if (bytes.readInt32BE(0) !== 9994 || 2 * bytes.readUInt32BE(24) > bytes.length) throw damaged;
    const shapes = await library().openShp(bytes);
    for (const [index, properties] of (await readRows(table)).entries()) {
      const { done, value: geometry } = await shapes.read();
      if (done) throw damaged;
      if (properties) features.push(checkedFeature({ properties, geometry }, index + 1, file, convert));
    }
    if (!(await shapes.read()).done) throw damaged;
  } catch (error) {
    throw error instanceof InputError ? error : damaged;
  }
  return features;
}

/** Undefined for a deleted row. */
async function readRows(bytes: Buffer): Promise<(Properties | undefined)[]> {
  const [rowsAt, rowBytes] = [bytes.readUInt16LE(8), bytes.readUInt16LE(10)];
  if (rowBytes === 0) throw new RangeError();
  const isUtf8 = detectEncoding(bytes.subarray(rowsAt).map((byte) => byte || 32)) === "utf-8";
  const table = await library().openDbf(bytes, { encoding: isUtf8 ? "utf-8" : "shift_jis" });
  const rows: (Properties | undefined)[] = [];
  for (let row = await table.read(); !row.done; row = await table.read()) {
    rows.push(bytes[rowsAt + rows.length * rowBytes] === DELETED ? undefined : (row.value ?? {}));
  }
  return rows;
}
