/** GeoJSON, feature by feature: the national file is longer than a JavaScript string may be. */
import { InputError } from "../../errors.js";
import { shapeOfPolygons } from "../../grid/shape.js";
import { LIMITS } from "../../limits.js";
import { checkSize } from "../files.js";
import { readSource, type Source } from "../source.js";
import { decodeText, detectEncoding } from "../text.js";
import { ownerOf } from "./attributes.js";
import { projectionOfCrs } from "./projection.js";
import { damaged, type Feature, type Shard, shardsOf } from "./shard.js";

const [QUOTE, BACKSLASH, OPEN, CLOSE] = [34, 92, 123, 125];

export function openGeoJson(source: Source): Shard[] {
  const file = source.label;
  const saved = readSource(source, LIMITS.unpackedBytes);
  // In CP932 a character's second byte can look like a backslash.
  const isUtf8 = detectEncoding(saved) === "utf-8";
  if (!isUtf8) checkSize(file, saved.length, LIMITS.textBytes);
  const bytes = isUtf8 ? saved : Buffer.from(decodeText(saved));
  const members = innerObjects(bytes, file);
  const isCrs = ([start]: [number, number]): boolean =>
    /"crs"\s*:\s*$/.test(bytes.toString("latin1", Math.max(0, start - 40), start));
  const isListed = ([start]: [number, number]): boolean =>
    !/:\s*$/.test(bytes.toString("latin1", Math.max(0, start - 40), start));
  const spans = members.filter(isListed);
  if (spans.length === 0 || !bytes.includes('"FeatureCollection"')) {
    throw new InputError(
      "This is not a GeoJSON FeatureCollection with features.",
      "Give N03 as published, or export it as GeoJSON.",
      { file },
    );
  }
  for (const [start, end] of spans) checkSize(file, end - start, LIMITS.textBytes);
  const crs = members.find(isCrs);
  const projection = crs && projectionOfCrs(bytes.toString("utf8", ...crs), file);
  return shardsOf({ file, content: isUtf8 && !source.entry ? source.name : bytes, spans, projection });
}

/** Where the objects one level inside the outermost start and end. */
function innerObjects(bytes: Buffer, file: string): [number, number][] {
  const spans: [number, number][] = [];
  let depth = 0;
  let start = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) {
      for (at++; at < bytes.length && bytes[at] !== QUOTE; at++) if (bytes[at] === BACKSLASH) at++;
    } else if (byte === OPEN) {
      if (++depth === 2) start = at;
    } else if (byte === CLOSE && depth-- === 2) spans.push([start, at + 1]);
  }
  if (depth !== 0) throw damaged(file, "it is cut off");
  return spans;
}

/** A geometry's polygons, as a MultiPolygon has them. Undefined if it is anything but well-formed areas. */
export function polygonsOfGeometry(geometry: unknown): number[][][][] | undefined {
  if (geometry === null) return [];
  const { type, coordinates, geometries } = (geometry ?? {}) as Record<string, unknown>;
  if (type === "GeometryCollection" && Array.isArray(geometries)) {
    return geometries.flatMap((part) => (/Polygon/.test(part?.type) && polygonsOfGeometry(part)) || []);
  }
  const polygons = type === "Polygon" ? [coordinates] : type === "MultiPolygon" ? coordinates : undefined;
  const isPoint = (point: unknown): boolean =>
    Array.isArray(point) && typeof point[0] === "number" && typeof point[1] === "number";
  const isRing = (ring: unknown): boolean => Array.isArray(ring) && ring.length >= 3 && ring.every(isPoint);
  return Array.isArray(polygons) && polygons.every((rings) => Array.isArray(rings) && rings.every(isRing))
    ? polygons
    : undefined;
}

export function featureOfJson(bytes: Buffer, file: string, feature: number): Feature {
  let parsed: { properties?: Record<string, unknown>; geometry?: unknown };
  try {
    parsed = JSON.parse(bytes.toString("utf8"));
  } catch {
    throw damaged(file, `feature ${feature} is not valid JSON`);
  }
  const polygons = polygonsOfGeometry(parsed.geometry);
  if (!polygons)
    throw new InputError(`Feature ${feature} is not a well-formed polygon.`, "Give the municipalities as polygons.", {
      file,
    });
  return { ...ownerOf(parsed.properties ?? {}, file, feature), shape: shapeOfPolygons(polygons) };
}
