/** Where things are: the whole result, the municipalities' labels, and what a search names. */
import { type Grid, rangesOf } from "../grid/grid.js";
import { type Box, boxOfKey, JAPAN, keyOfCode, perKmOfDigits } from "../grid/mesh-code.js";
import { boxAround, boxHolds, boxOfShape } from "../grid/shape.js";
import type { MappedResult, Result } from "../mesh/result.js";
import { mainZone } from "../mesh/weights.js";
import { sum } from "../population/arithmetic.js";
import type { Bounds, Found, Label } from "./api.js";

const MOST_FOUND = 8;

export const boundsOf = ({ west, south, east, north }: Box): Bounds => [west, south, east, north];

export function boundsOfGrid({ keys, rowStarts, perKm }: Grid): Bounds {
  let box = boxOfKey(keys[0], perKm);
  for (let row = 0; row + 1 < rowStarts.length; row++) {
    if (rowStarts[row] === rowStarts[row + 1]) continue;
    for (const cell of [rowStarts[row], rowStarts[row + 1] - 1]) box = boxAround(box, boxOfKey(keys[cell], perKm));
  }
  return boundsOf(box);
}

/** Puts each name on its municipality's fullest cell, where people would look for it. Works a piece at a time. */
export function* findLabels(result: Result): Generator<void, Label[]> {
  const { info, grid } = result;
  const width = 2 * info.classes;
  const towns = info.zones.map(({ name }) => ({ name, people: 0, fullest: -1, most: -1 }));
  for (const cells of rangesOf(grid.keys.length)) {
    const people = result.people(info.years[0], cells);
    const { zones } = result.facts(cells);
    for (let cell = 0; cell < cells.to - cells.from; cell++) {
      const town = towns[mainZone(zones, cell)];
      const count = sum(people, cell * width, (cell + 1) * width);
      town.people += count;
      if (count > town.most) Object.assign(town, { most: count, fullest: cells.from + cell });
    }
    yield;
  }
  return towns
    .filter(({ name, fullest }) => name && fullest >= 0)
    .map(({ name, people, fullest }) => {
      const { west, south, east, north } = boxOfKey(grid.keys[fullest], grid.perKm);
      return { name, people: Math.round(people), at: [(west + east) / 2, (south + north) / 2] };
    });
}

/** In Japan a latitude cannot be taken for a longitude, so either may come first. */
function findPoint(text: string): Found[] {
  const match = /^\(?(\d+(?:\.\d+)?)[°NE]*[\s,、/]+(\d+(?:\.\d+)?)[°NE]*\)?$/i.exec(text);
  if (!match) return [];
  const [latitude, longitude] = [Number(match[1]), Number(match[2])].sort((one, other) => one - other);
  const box = { west: longitude, south: latitude, east: longitude, north: latitude };
  return boxHolds(JAPAN, box) ? [{ kind: "point", name: `${latitude}, ${longitude}`, bounds: boundsOf(box) }] : [];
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

function findMunicipalities(result: MappedResult, text: string): Found[] {
  const wanted = folded(text);
  return result.info.zones
    .map(({ code, name }, zone) => ({
      code,
      name,
      zone,
      at: code.startsWith(wanted) ? 0 : folded(name).indexOf(wanted),
    }))
    .filter(({ at }) => at >= 0)
    .sort((one, other) => one.at - other.at)
    .slice(0, MOST_FOUND)
    .map(({ code, name, zone }) => ({ code, name, box: boxOfShape(result.outline(zone)) }))
    .filter(({ box }) => Number.isFinite(box.west))
    .map(({ code, name, box }) => ({ kind: "municipality", name: name || code, code, bounds: boundsOf(box) }));
}

export function search(result: MappedResult, query: string): Found[] {
  const text = query.normalize("NFKC").trim();
  return text ? [...findPoint(text), ...findMunicipalities(result, text), ...findMesh(text)] : [];
}
