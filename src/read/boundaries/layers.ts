/** Municipal boundaries from any mix of zips, Shapefiles and GeoJSON. */
import { statSync } from "node:fs";
import { basename } from "node:path";
import { InputError } from "../../errors.js";
import { type Box, JAPAN } from "../../grid/mesh-code.js";
import { boxHolds, boxOfShape } from "../../grid/shape.js";
import { extensionOf } from "../files.js";
import { findSources, type Source } from "../source.js";
import { featureOfJson, openGeoJson } from "./geojson.js";
import { converterFrom } from "./projection.js";
import { openShapefile, type ShapefileSources, shapeOfRecord } from "./shapefile.js";
import { bytesOfShard, type Feature, type Shard } from "./shard.js";

export type Layer = ShapefileSources | { readonly json: Source };

export const LAYER_EXTENSIONS: readonly string[] = [".shp", ".geojson", ".json"];

const stemOf = ({ entry, name }: Source): string =>
  `${entry?.archive ?? ""}\n${name.slice(0, -extensionOf(name).length)}`;

/** The layers that the paths hold, in an order that does not depend on theirs. */
export async function findLayers(paths: readonly string[]): Promise<Layer[]> {
  const layers = new Map<string, Layer>();
  for (const path of paths) {
    const sources = await findSources(path, [...LAYER_EXTENSIONS, ".dbf", ".prj"]);
    const mains = sources.filter(({ name }) => LAYER_EXTENSIONS.includes(extensionOf(name)));
    if (mains.length === 0)
      throw new InputError("There is no Shapefile or GeoJSON here.", "Give a .zip, .shp or .geojson file.", {
        file: path,
      });
    // N03's zips hold each layer in both formats, and newer ones a layer of whole prefectures.
    const wanted = mains.filter(({ name }) => mains.length === 1 || !/_(sub)?prefecture\./i.test(basename(name)));
    for (const main of wanted) {
      const beside = (extension: string): Source | undefined =>
        sources.find((source) => stemOf(source) === stemOf(main) && extensionOf(source.name) === extension) ??
        (main.entry ? undefined : onDisk(main.name.slice(0, -4), extension));
      if (extensionOf(main.name) === ".shp")
        layers.set(stemOf(main), { shp: main, dbf: beside(".dbf"), prj: beside(".prj") });
      else if (!layers.has(stemOf(main))) layers.set(stemOf(main), { json: main });
    }
  }
  return [...layers].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, layer]) => layer);
}

function onDisk(stem: string, extension: string): Source | undefined {
  for (const name of [stem + extension, stem + extension.toUpperCase()]) {
    const found = statSync(name, { throwIfNoEntry: false });
    if (found) return { label: name, name, size: found.size };
  }
  return undefined;
}

export function sourcesOfLayer(layer: Layer): Source[] {
  return Object.values(layer).filter(Boolean);
}

export async function openLayer(layer: Layer): Promise<Shard[]> {
  return "json" in layer ? openGeoJson(layer.json) : openShapefile(layer);
}

/** Visits a shard's municipal land, in JGD degrees. A shape's points are good only during its visit. */
export async function visitShard(shard: Shard, visit: (feature: Feature, box: Box) => void): Promise<void> {
  const { file, owners, projection, firstFeature, spans } = shard;
  const convert = projection === undefined ? undefined : await converterFrom(projection, file);
  const bytes = bytesOfShard(shard);
  spans.forEach((span, index) => {
    const [own, number] = [bytes.subarray(span[0] - spans[0][0], span[1] - spans[0][0]), firstFeature + index];
    const feature = owners
      ? { code: owners[index].code, name: owners[index].name, shape: shapeOfRecord(own, file, number) }
      : featureOfJson(own, file, number);
    if (feature.code === "" || feature.shape.length === 0) return;
    convert?.(feature.shape);
    const box = boxOfShape(feature.shape);
    if (!boxHolds(JAPAN, box)) throw outsideJapan(file, number, box);
    visit(feature, box);
  });
}

function outsideJapan(file: string, feature: number, { west, south, east, north }: Box): InputError {
  const where = `Feature ${feature} lies at ${west}, ${south}`;
  if (boxHolds(JAPAN, { west: south, south: west, east: north, north: east })) {
    return new InputError(`${where}: its latitude comes before its longitude.`, "Export it with longitude first.", {
      file,
    });
  }
  return Math.abs(west) > 180 || Math.abs(south) > 90
    ? new InputError(
        `${where}, which looks like metres.`,
        "Keep the .prj beside the Shapefile, or export it in EPSG:6668.",
        { file },
      )
    : new InputError(`${where}, outside Japan.`, "Check the file and its coordinate system.", { file });
}
