/** The features of a Shapefile with any attributes, such as stores or drive-time areas. */
import { InputError, refusal } from "../../../errors.js";
import { LIMITS } from "../../../limits.js";
import { readDbf } from "../../boundaries/dbf.js";
import type { ShapefileSources } from "../../boundaries/shapefile.js";
import { readSource } from "../../source.js";
import { converterOf, type Layer, type RawFeature } from "./layer.js";

export async function layerOfShapefile({ shp, dbf, prj }: ShapefileSources): Promise<Layer> {
  const file = shp.label;
  const damaged = refusal("places.damaged", { format: "Shapefile" }, { file });
  if (!dbf) throw refusal("places.noDbf", { file });
  const convert = await converterOf(prj && readSource(prj, LIMITS.lineBytes).toString("latin1"), file);
  const bytes = readSource(shp, LIMITS.unpackedBytes);
  const { openShp } = await import("shapefile");
  const features: RawFeature[] = [];
  try {
    if (bytes.readInt32BE(0) !== 9994 || 2 * bytes.readUInt32BE(24) > bytes.length) throw damaged;
    const shapes = await openShp(bytes);
    for (const properties of await readDbf(dbf, (row) => row)) {
      const { done, value: geometry } = await shapes.read();
      if (done) throw damaged;
      if (properties) features.push({ properties, geometry });
    }
    if (!(await shapes.read()).done) throw damaged;
  } catch (error) {
    throw error instanceof InputError ? error : damaged;
  }
  return { file, features, convert };
}
