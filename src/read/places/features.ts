/** The points and polygons of a GeoJSON file, checked. */
import type { Point } from "../../catchment/types.js";
import { InputError, quote } from "../../errors.js";
import { type Shape, shapeOfPolygons } from "../../grid/shape.js";
import { polygonsOfGeometry } from "../boundaries/geojson.js";
import { converterFrom, projectionOfCrs } from "../boundaries/projection.js";
import { labelKey } from "../columns.js";
import { decodeText } from "../text.js";
import { checkedPoint } from "./point.js";
import { checkPolygon } from "./polygon.js";

export const NAME_LABELS = [
  "name",
  "site",
  "store",
  "title",
  "label",
  "店舗名",
  "店名",
  "名称",
  "施設名",
  "地点名",
  "名前",
  "店舗",
  "s_name",
  "id",
] as const;

export type Properties = Readonly<Record<string, unknown>>;

/** It has a `point` or a `shape`. */
export interface PlaceFeature {
  /** How a sentence about it opens: `Feature 3 ("Ujina")`. */
  readonly label: string;
  /** Empty if it has none. */
  readonly name: string;
  readonly properties: Properties;
  readonly point?: Point;
  readonly shape?: Shape;
}

interface Json {
  readonly type?: unknown;
  readonly id?: unknown;
  readonly crs?: unknown;
  readonly features?: unknown;
  readonly geometry?: Json | null;
  readonly coordinates?: unknown;
  readonly properties?: Properties | null;
}

/** The text of the first of `labels` that the feature has, whatever its case or width. */
export function propertyText(properties: Properties, labels: readonly string[]): string | undefined {
  const keys = Object.keys(properties);
  const plainKeys = keys.map(labelKey);
  const at = labels.map((label) => plainKeys.indexOf(labelKey(label))).find((index) => index >= 0);
  if (at === undefined) return undefined;
  const value = properties[keys[at]] ?? "";
  return (typeof value === "object" ? JSON.stringify(value) : String(value)).trim();
}

export function looksLikeJson(bytes: Uint8Array): boolean {
  return /^\s*(\{|\[\s*\{)/.test(decodeText(bytes.subarray(0, 400)).replace(/^[^\s{["\w]{1,3}(?=\s*[{[])/, ""));
}

/** Reads a FeatureCollection, a list of features, one feature or a bare geometry. */
export async function readFeatures(bytes: Uint8Array, file: string): Promise<PlaceFeature[]> {
  const json = parseJson(bytes, file);
  const features: unknown = Array.isArray(json) ? json : (json?.features ?? (json?.type ? [json] : []));
  if (!Array.isArray(features) || features.length === 0) {
    throw new InputError("This file has no GeoJSON features.", "Export the layer as GeoJSON again.", { file });
  }
  const projection = json?.crs ? projectionOfCrs(JSON.stringify(json.crs), file) : undefined;
  const convert = projection ? await converterFrom(projection, file) : undefined;
  return features.map((feature, index) => checkedFeature(feature, index + 1, file, convert));
}

function parseJson(bytes: Uint8Array, file: string): Json | null {
  try {
    return JSON.parse(decodeText(bytes));
  } catch (error) {
    throw new InputError(`This is not valid JSON (${(error as Error).message}).`, "Export it as GeoJSON again.", {
      file,
    });
  }
}

/** `number` counts from 1. `convert` turns a shape into degrees in place. */
export function checkedFeature(
  json: Json | null,
  number: number,
  file: string,
  convert?: (shape: Shape) => void,
): PlaceFeature {
  const properties = json?.properties ?? {};
  const name = propertyText(properties, NAME_LABELS) || propertyText({ id: json?.id }, ["id"]) || "";
  const label = `Feature ${number}${name && ` (${quote(name)})`}`;
  const geometry = json && "geometry" in json ? json.geometry : json;
  const position = positionOf(geometry);
  if (position) {
    convert?.([{ points: position, hole: false }]);
    return { label, name, properties, point: checkedPoint(position[1], position[0], label, { file }) };
  }
  const polygons = geometry ? polygonsOfGeometry(geometry) : undefined;
  if (!polygons) {
    const problem = geometry ? "is neither one point nor a well-formed polygon" : "has no geometry";
    throw new InputError(`${label} ${problem}.`, "Correct it, or leave it out.", { file });
  }
  const shape = shapeOfPolygons(polygons);
  convert?.(shape);
  checkPolygon(shape, label, { file });
  return { label, name, properties, shape };
}

function positionOf(geometry: Json | null | undefined): Float64Array | undefined {
  const { type, coordinates } = geometry ?? {};
  if (!Array.isArray(coordinates)) return undefined;
  const position = type === "Point" ? coordinates : type === "MultiPoint" && coordinates.length === 1 && coordinates[0];
  const isPair = typeof position?.[0] === "number" && typeof position[1] === "number";
  return isPair ? Float64Array.of(position[0], position[1]) : undefined;
}
