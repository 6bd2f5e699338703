/** Municipal boundaries from any mix of zips, Shapefiles and GeoJSON. */
import { basename } from "node:path";
import { type InputError, refusal } from "../../errors.js";
import { type Box, JAPAN } from "../../grid/mesh-code.js";
import { boxHolds, boxOfShape, type Shape } from "../../grid/shape.js";
import { extensionOf } from "../files.js";
import { findSources, type Source, sourceBeside } from "../source.js";
import { type Attributes, ownerOf } from "./attributes.js";
import { featureOfJson, openGeoJson } from "./geojson.js";
import { converterFrom } from "./projection.js";
import { openRecords, openShapefile, type ShapefileSources, shapeOfRecord } from "./shapefile.js";
import { bytesOfShard, type Feature, type Shard, shardsOf } from "./shard.js";

export type BoundaryFile = ShapefileSources | { readonly json: Source };

export const LAYER_EXTENSIONS: readonly string[] = [".shp", ".geojson", ".json"];

const stemOf = ({ entry, name }: Source): string =>
  `${entry?.archive ?? ""}\n${name.slice(0, -extensionOf(name).length)}`;

/** The layers that the paths hold, in an order that does not depend on theirs. */
export async function findLayers(paths: readonly string[]): Promise<BoundaryFile[]> {
  const layers = new Map<string, BoundaryFile>();
  for (const path of paths) {
    const sources = await findSources(path, [...LAYER_EXTENSIONS, ".dbf", ".prj"]);
    const mains = sources.filter(({ name }) => LAYER_EXTENSIONS.includes(extensionOf(name)));
    if (mains.length === 0) throw refusal("boundaries.noLayer", { file: path });
    // N03's zips hold each layer in both formats, and newer ones a layer of whole prefectures.
    const wanted = mains.filter(({ name }) => mains.length === 1 || !/_(sub)?prefecture\./i.test(basename(name)));
    for (const main of wanted) {
      const beside = (extension: string): Source | undefined =>
        sources.find((source) => stemOf(source) === stemOf(main) && extensionOf(source.name) === extension) ??
        sourceBeside(main, extension);
      if (extensionOf(main.name) === ".shp")
        layers.set(stemOf(main), { shp: main, dbf: beside(".dbf"), prj: beside(".prj") });
      else if (!layers.has(stemOf(main))) layers.set(stemOf(main), { json: main });
    }
  }
  return [...layers].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, layer]) => layer);
}

export function sourcesOfLayer(layer: BoundaryFile): Source[] {
  return Object.values(layer).filter(Boolean);
}

export async function openLayer(layer: BoundaryFile): Promise<Shard[]> {
  return "json" in layer ? openGeoJson(layer.json) : openShapefile(layer);
}

/** Visits a shard's municipal land, in JGD degrees. A shape's points are good only during its visit. */
export async function visitShard(shard: Shard, visit: (feature: Feature, box: Box) => void): Promise<void> {
  const { file, owners, firstFeature } = shard;
  const inDegrees = await degreesOf(shard);
  eachRecord(shard, (bytes, number) => {
    const { attributes = {}, shape } = owners
      ? { shape: shapeOfRecord(bytes, file, number) }
      : featureOfJson(bytes, file, number);
    const owner = owners?.[number - firstFeature] ?? ownerOf(attributes, file, number);
    if (owner.code !== "" && shape.length > 0) visit({ ...owner, shape }, inDegrees(shape, number));
  });
}

/** A polygon of any layer, in JGD degrees, with its own copy of its points. `number` counts from 1 in its file. */
export interface LayerFeature {
  readonly attributes: Attributes;
  readonly shape: Shape;
  readonly box: Box;
  readonly file: string;
  readonly number: number;
}

/** Visits every polygon of a layer with all its attributes. It needs no municipal code: `ownerOf` reads one. */
export async function visitFeatures(layer: BoundaryFile, visit: (feature: LayerFeature) => void): Promise<void> {
  const records = "json" in layer ? undefined : await openRecords(layer, (row) => row);
  for (const shard of records ? shardsOf(records) : await openLayer(layer)) {
    const { file } = shard;
    const inDegrees = await degreesOf(shard);
    eachRecord(shard, (bytes, number) => {
      const { attributes, shape } = records
        ? { attributes: records.rows[number - 1], shape: shapeOfRecord(Buffer.from(bytes), file, number) }
        : featureOfJson(bytes, file, number);
      if (attributes && shape.length > 0) visit({ attributes, shape, box: inDegrees(shape, number), file, number });
    });
  }
}

function eachRecord(shard: Shard, visit: (bytes: Buffer, number: number) => void): void {
  const { spans, firstFeature } = shard;
  const bytes = bytesOfShard(shard);
  for (const [index, [start, end]] of spans.entries())
    visit(bytes.subarray(start - spans[0][0], end - spans[0][0]), firstFeature + index);
}

/** Returns a function that converts a shape in place, and gives its box. */
async function degreesOf({ file, projection }: Shard): Promise<(shape: Shape, number: number) => Box> {
  const convert = projection === undefined ? undefined : await converterFrom(projection, file);
  return (shape, number) => {
    convert?.(shape);
    const box = boxOfShape(shape);
    if (!boxHolds(JAPAN, box)) throw outsideJapan(file, number, box);
    return box;
  };
}

function outsideJapan(file: string, feature: number, { west, south, east, north }: Box): InputError {
  const where = { feature, west, south };
  if (boxHolds(JAPAN, { west: south, south: west, east: north, north: east }))
    return refusal("boundaries.swapped", where, { file });
  const isMetres = Math.abs(west) > 180 || Math.abs(south) > 90;
  return refusal(isMetres ? "boundaries.metres" : "boundaries.outsideJapan", where, { file });
}
