/** Where things are: the whole result, and what a search names. */

import { InputError } from "../errors.js";
import type { Grid } from "../grid/grid.js";
import { type Box, boxOfKey, keyOfCode, perKmOfDigits } from "../grid/mesh-code.js";
import { boxAround, boxOfShape } from "../grid/shape.js";
import type { MappedResult, Zone } from "../mesh/result.js";
import { prefectureName } from "../municipal/prefectures.js";
import { checkedPoint, readDegrees } from "../read/places/point.js";
import { LANGUAGES, type Language } from "../write/html.js";
import { rounded } from "../write/table.js";
import type { Bounds, Found } from "./api.js";

const MOST_FOUND = 30;

export const boundsOf = ({ west, south, east, north }: Box): Bounds => [west, south, east, north];

export function boundsOfGrid({ keys, rowStarts, perKm }: Grid): Bounds {
  let box = boxOfKey(keys[0], perKm);
  for (let row = 0; row + 1 < rowStarts.length; row++) {
    if (rowStarts[row] === rowStarts[row + 1]) continue;
    for (const cell of [rowStarts[row], rowStarts[row + 1] - 1]) box = boxAround(box, boxOfKey(keys[cell], perKm));
  }
  return boundsOf(box);
}

/** In Japan a latitude cannot be taken for a longitude, so either may come first. */
function findPoint(text: string): Found[] {
  const halves = text.replace(/^[(@]|\)$/g, "").split(/[\s,、/]+/);
  if (halves.length !== 2) return [];
  try {
    const [lat, lon] = halves.map((half) => readDegrees(half, {})).sort((one, other) => one - other);
    checkedPoint(lat, lon, "");
    return [{ kind: "point", name: `${rounded(lat, 6)}, ${rounded(lon, 6)}`, bounds: [lon, lat, lon, lat] }];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** A square of 80 km or 10 km runs from its first 1 km cell to its last. */
function findMesh(text: string): Found[] {
  const code = text.replace(/[-\s]/g, "");
  if (!/^(\d{4}|\d{6}|\d{8,11})$/.test(code)) return [];
  const keys = ["0000", "7799"].map((rest) => keyOfCode(code + rest.slice(code.length - 4)));
  if (keys[0] < 0) return [];
  const [first, last] = keys.map((key) => boxOfKey(key, perKmOfDigits(Math.max(8, code.length))));
  return [{ kind: "mesh", name: code, bounds: boundsOf(boxAround(first, last)) }];
}

/** Evens out widths, case, and the ケ and ヶ of place names. */
const folded = (text: string): string => text.normalize("NFKC").toLowerCase().replace(/\s/g, "").replaceAll("ヶ", "ケ");

/** Lower is better, and -1 is no match. A prefecture's name, in either script, finds its municipalities last. */
function rankOf({ code, name }: Zone, wanted: string): number {
  const at = code.startsWith(wanted) ? 0 : folded(name).indexOf(wanted);
  if (at >= 0) return at;
  const inFull = LANGUAGES.map((language) => folded((prefectureName(code, language) ?? "") + name));
  return inFull.some((text) => text.startsWith(wanted)) ? Number.MAX_SAFE_INTEGER : -1;
}

function findMunicipalities(result: MappedResult, text: string, language: Language): Found[] {
  const wanted = folded(text);
  return result.info.zones
    .map((zone, index) => ({ ...zone, index, rank: rankOf(zone, wanted) }))
    .filter(({ rank }) => rank >= 0)
    .sort((one, other) => one.rank - other.rank)
    .slice(0, MOST_FOUND)
    .flatMap(({ code, name, index }): Found[] => {
      const shape = result.outline(index);
      const detail = `${prefectureName(code, language) ?? ""} ${code}`.trim();
      return shape.length > 0
        ? [{ kind: "municipality", name: name || code, detail, bounds: boundsOf(boxOfShape(shape)) }]
        : [];
    });
}

export function search(result: MappedResult, query: string, language: Language): Found[] {
  const text = query.normalize("NFKC").trim();
  return text ? [...findPoint(text), ...findMunicipalities(result, text, language), ...findMesh(text)] : [];
}
