/** The files that hold places, and their layers or sheets, whatever the format. */
import { refusal, type Warn } from "../../errors.js";
import { LIMITS } from "../../limits.js";
import { findLayers, LAYER_EXTENSIONS, sourcesOfLayer } from "../boundaries/layers.js";
import type { ShapefileSources } from "../boundaries/shapefile.js";
import { checkSize, extensionOf, isLitter } from "../files.js";
import { type Sheet, sheetsOfBytes, TABLE_EXTENSIONS } from "../sheets.js";
import { findSources, readSource, type Source, sourceBeside } from "../source.js";
import { entryName, listZip, unpackedSize } from "../zip.js";
import { layerOfJson, looksLikeJson } from "./formats/geojson.js";
import { layersOfGeoPackage, looksLikeGeoPackage } from "./formats/geopackage.js";
import { layerOfKml, looksLikeKml } from "./formats/kml.js";
import type { Layer } from "./formats/layer.js";
import { layerOfShapefile } from "./formats/shapefile.js";

/** A Shapefile is several files, and any other format one. */
export type PlaceFile = ShapefileSources | { readonly single: Source };

export const RASTER_EXTENSIONS: readonly string[] = [".tif", ".tiff"];
const MAP_EXTENSIONS = [...LAYER_EXTENSIONS, ".kml", ".kmz", ".gpkg"];

export const mainOf = (file: PlaceFile): Source => ("single" in file ? file.single : file.shp);

/** The paths on disk that some files are read from. */
export function pathsOf(files: readonly PlaceFile[]): string[] {
  return files
    .flatMap((file) => ("single" in file ? [file.single] : sourcesOfLayer(file)))
    .map(({ entry, name }) => entry?.archive ?? name);
}

/** In a file, zip, folder or glob. Tables beside polygons are their notes, as text files beside any map are. */
export async function findPlaceFiles(path: string, kind: "sites" | "areas"): Promise<PlaceFile[]> {
  const maps = kind === "areas" ? [...MAP_EXTENSIONS, ...RASTER_EXTENSIONS] : MAP_EXTENSIONS;
  const sources = await findSources(path, [...maps, ...TABLE_EXTENSIONS]);
  const isOf = (extensions: readonly string[]) => (source: Source) => extensions.includes(extensionOf(source.name));
  const notes = !sources.some(isOf(maps)) ? [] : kind === "areas" ? TABLE_EXTENSIONS : [".txt"];
  const layers = sources.some(isOf(LAYER_EXTENSIONS)) ? await findLayers([path]) : [];
  return [
    ...sources.filter((source) => !isOf([...LAYER_EXTENSIONS, ...notes])(source)).map((single) => ({ single })),
    ...layers.map((layer) => ("json" in layer ? { single: layer.json } : layer)),
  ];
}

export interface Content {
  readonly layers: readonly Layer[];
  readonly sheets: readonly Sheet[];
}

export async function contentOf(file: PlaceFile, warn: Warn): Promise<Content> {
  if (!("single" in file)) return { layers: [await layerOfShapefile(file)], sheets: [] };
  const { name, label } = file.single;
  const limit = extensionOf(name) === ".gpkg" ? LIMITS.unpackedBytes : LIMITS.textBytes;
  return contentOfBytes(readSource(file.single, limit), label, warn);
}

/** The bytes tell the format, so they may be an upload. `file` only names them in messages. */
export async function contentOfBytes(bytes: Buffer, file: string, warn: Warn): Promise<Content> {
  const layers = await layersOf(bytes, file, warn);
  if (layers?.every(({ features }) => features.length === 0)) {
    throw refusal(layers.some(({ hasLink }) => hasLink) ? "places.onlyLink" : "places.noFeatures", { file });
  }
  return layers ? { layers, sheets: [] } : { layers: [], sheets: await sheetsOfBytes(bytes, file, warn) };
}

/** Undefined for a table. */
async function layersOf(bytes: Buffer, file: string, warn: Warn): Promise<Layer[] | undefined> {
  if (bytes.toString("hex", 0, 4) === "504b0304") return layersOfZip(bytes, file);
  if (bytes.toString("hex", 0, 4) === "0000270a") throw refusal("places.noDbf", { file });
  if (looksLikeGeoPackage(bytes)) return layersOfGeoPackage(bytes, file, warn);
  if (looksLikeKml(bytes)) return [await layerOfKml(bytes, file)];
  return looksLikeJson(bytes) ? [await layerOfJson(bytes, file)] : undefined;
}

/** A KMZ, or Shapefiles that were zipped to be uploaded. A workbook is a zip with neither. */
async function layersOfZip(bytes: Buffer, file: string): Promise<Layer[] | undefined> {
  const entries = listZip(file, bytes).filter(({ name }) => !isLitter(name));
  const sources = entries.map((entry) => ({ label: entryName(entry), name: entry.name, size: entry.size, entry }));
  const mains = sources.filter(({ name }) => [".kml", ".shp"].includes(extensionOf(name)));
  if (mains.length === 0) return undefined;
  checkSize(file, unpackedSize(entries), LIMITS.textBytes);
  const layers: Layer[] = [];
  for (const main of mains) {
    const isKml = extensionOf(main.name) === ".kml";
    const parts = { shp: main, dbf: sourceBeside(main, ".dbf"), prj: sourceBeside(main, ".prj") };
    layers.push(await (isKml ? layerOfKml(readSource(main), file) : layerOfShapefile(parts)));
  }
  return layers;
}
