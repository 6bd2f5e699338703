/** The features of a Shapefile with any attributes, such as drive-time areas. */

import { InputError } from "../../errors.js";
import { LIMITS } from "../../limits.js";
import { readDbf } from "../boundaries/dbf.js";
import { converterFrom, needsConversion } from "../boundaries/projection.js";
import type { ShapefileSources } from "../boundaries/shapefile.js";
import { readSource } from "../source.js";
import { checkedFeature, type PlaceFeature } from "./features.js";

export async function readShapefileFeatures({ shp, dbf, prj }: ShapefileSources): Promise<PlaceFeature[]> {
  const file = shp.label;
  const damaged = new InputError("This Shapefile is damaged or cut off.", "Download or export it again.", { file });
  if (!dbf) throw new InputError("This Shapefile has no .dbf beside it.", "Keep all of its files together.", { file });
  const wkt = prj && readSource(prj, LIMITS.lineBytes).toString("latin1");
  const convert = wkt && needsConversion(wkt) ? await converterFrom(wkt, file) : undefined;
  const bytes = readSource(shp, LIMITS.unpackedBytes);
  const { openShp } = await import("shapefile");
  const features: PlaceFeature[] = [];
  try {
    if (bytes.readInt32BE(0) !== 9994 || 2 * bytes.readUInt32BE(24) > bytes.length) throw damaged;
    const shapes = await openShp(bytes);
    for (const [index, properties] of (await readDbf(dbf, (row) => row)).entries()) {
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
