/** Polygons to count people in, from any mix of GeoJSON, Shapefiles and zips. */
import type { Area } from "../../catchment/types.js";
import { grouped, InputError, listSome, quote, type Warn } from "../../errors.js";
import type { Shape } from "../../grid/shape.js";
import { ownerOf } from "../boundaries/attributes.js";
import type { Layer } from "../boundaries/layers.js";
import { readSource } from "../source.js";
import { type PlaceFeature, propertyText, readFeatures } from "./features.js";
import { checkPolygon } from "./polygon.js";
import { readShapefileFeatures } from "./shapefile.js";

/** Features with the same `key` are one area. */
interface Naming {
  readonly name: string;
  readonly key?: string;
}

/** Each feature is an area, but those of one municipality in MLIT's N03, or with one value of `groupBy`, are joined. */
export async function readAreas(layers: readonly Layer[], groupBy: string | undefined, warn: Warn): Promise<Area[]> {
  const groups = new Map<string | number, { name: string; file: string; shapes: Shape[] }>();
  for (const layer of layers) {
    const { file, polygons } = await polygonsOf(layer, warn);
    let unowned = 0;
    for (const [index, feature] of polygons.entries()) {
      const naming = groupBy === undefined ? ownNaming(feature, file, index + 1) : namingBy(groupBy, feature, file);
      if (!naming) {
        unowned++;
        continue;
      }
      const { name, key = groups.size } = naming;
      const group = groups.get(key) ?? { name, file, shapes: [] };
      groups.set(key, group);
      group.shapes.push(feature.shape as Shape);
    }
    if (unowned > 0) warn(`${file}: polygons of no municipality are left out (${grouped(unowned)}).`);
  }
  return [...groups.values()].map(({ name, file, shapes }) => {
    const shape = shapes.flat();
    if (shapes.length > 1) checkPolygon(shape, `The area ${quote(name)}, of ${shapes.length} features,`, { file });
    return { name, shape, place: { file } };
  });
}

async function polygonsOf(layer: Layer, warn: Warn): Promise<{ file: string; polygons: PlaceFeature[] }> {
  const file = ("json" in layer ? layer.json : layer.shp).label;
  const features = await ("json" in layer ? readFeatures(readSource(layer.json), file) : readShapefileFeatures(layer));
  const polygons = features.filter(({ shape }) => shape);
  if (polygons.length === 0) throw new InputError("This file has no polygons.", "Give points with --sites.", { file });
  // Routing services add the starting points to their drive-time areas.
  const points = features.length - polygons.length;
  if (points > 0) warn(`${file}: points are no areas, and are left out (${grouped(points)}).`);
  return { file, polygons };
}

function ownNaming({ name, properties }: PlaceFeature, file: string, number: number): Naming | undefined {
  if (!("N03_007" in properties || "n03_007" in properties)) return { name: name || `area ${number}` };
  const owner = ownerOf(properties, file, number);
  return owner.code === "" ? undefined : { name: `${owner.code} ${owner.name}`.trim(), key: owner.code };
}

function namingBy(field: string, { label, properties }: PlaceFeature, file: string): Naming {
  const name = propertyText(properties, [field]);
  if (name) return { name, key: name };
  const filled = Object.keys(properties).filter((key) => propertyText(properties, [key]));
  throw new InputError(
    `${label} has no ${quote(field)} to group it by.`,
    filled.length > 0 ? `Fill it in, or choose from ${listSome(filled.map(quote))}.` : "Fill it in.",
    { file },
  );
}
