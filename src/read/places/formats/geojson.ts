/** A FeatureCollection, a list of features, one feature or a bare geometry. */
import { refusal } from "../../../errors.js";
import { converterFrom, projectionOfCrs } from "../../boundaries/projection.js";
import { decodeText } from "../../text.js";
import type { Properties } from "../fields.js";
import type { Layer, RawFeature } from "./layer.js";

export function looksLikeJson(bytes: Uint8Array): boolean {
  return /^\s*(\{|\[\s*\{)/.test(decodeText(bytes.subarray(0, 400)).replace(/^[^\s{["\w]{1,3}(?=\s*[{[])/, ""));
}

export async function layerOfJson(bytes: Uint8Array, file: string): Promise<Layer> {
  const json = objectOf(parseJson(bytes, file));
  const features: unknown = Array.isArray(json) ? json : (json.features ?? (json.type ? [json] : []));
  if (!Array.isArray(features) || features.length === 0) throw refusal("places.noFeatures", { file });
  const projection = json.crs ? projectionOfCrs(JSON.stringify(json.crs), file) : undefined;
  return {
    file,
    features: features.map(rawFeature),
    convert: projection ? await converterFrom(projection, file) : undefined,
  };
}

const objectOf = (value: unknown): Properties => (typeof value === "object" && value ? (value as Properties) : {});

function rawFeature(given: unknown): RawFeature {
  const json = objectOf(given);
  return { properties: objectOf(json.properties), geometry: "geometry" in json ? json.geometry : json, id: json.id };
}

function parseJson(bytes: Uint8Array, file: string): unknown {
  const text = decodeText(bytes);
  try {
    return JSON.parse(text);
  } catch (error) {
    const at = /position (\d+)/.exec((error as Error).message)?.[1];
    throw refusal("places.notJson", { file, line: at ? text.slice(0, Number(at)).split("\n").length : undefined });
  }
}
