/** The ways to divide a place for the district table. */
import { coarseKey, codeOfCell } from "../../grid/coarse.js";
import { boxOfKey, sizeName } from "../../grid/mesh-code.js";
import { type Shape, shapeOfPolygons } from "../../grid/shape.js";
import type { Districts } from "../../result/districts.js";
import { cellMembers, type Members, type Municipality, pickMembers, zoneMembers } from "../../result/members.js";
import type { MappedResult } from "../../result/result.js";
import { cellOfPart } from "../../result/units.js";
import { groupBy } from "../../towns/groups.js";

export interface Division {
  readonly kind: "districts" | "municipalities" | "squares";
  /** The shape is empty where the result has none. */
  readonly list: readonly { readonly name: string; readonly shape: Shape }[];
  /** A line for each. */
  readonly members: Members;
  /** Of the squares. */
  readonly size?: string;
}

const MOST_SQUARES = 40;
const SQUARES_PER_KM = [1, 1 / 2, 1 / 5, 1 / 10, 1 / 80];

/** Where they lie in several municipalities, each name has its municipality's before it. */
export function byDistrict(
  { list, weights }: Districts,
  lines: readonly number[],
  all: readonly Municipality[],
): Division {
  const picked = lines.map((line) => list[line]);
  const isMixed = picked.some(({ code }) => code !== picked[0].code);
  const homes = new Map(isMixed ? all.map(({ code, name }) => [code, name]) : []);
  return {
    kind: "districts",
    list: picked.map(({ name, key, code, shape }) => ({
      name: `${homes.get(code) ?? ""} ${name || key}`.trim(),
      shape,
    })),
    members: pickMembers({ ...weights, by: "part" }, lines),
  };
}

/** The municipalities, or the towns that the one municipality was projected by. */
export function byZone(result: MappedResult, inside: readonly Municipality[]): Division | undefined {
  if (inside.length > 1) {
    const list = inside.map(({ name, code, zones }) => ({ name: name || code, shape: result.outline(zones[0]) }));
    return {
      kind: "municipalities",
      list,
      members: zoneMembers(
        result,
        inside.map(({ zones }) => zones),
      ),
    };
  }
  const towns = inside.flatMap(({ zones }) => zones).filter((zone) => result.info.zones[zone].town);
  if (towns.length === 0) return undefined;
  const list = towns.map((zone) => ({ name: result.info.zones[zone].town?.name ?? "", shape: [] }));
  return {
    kind: "districts",
    list,
    members: zoneMembers(
      result,
      towns.map((zone) => [zone]),
    ),
  };
}

/** The smallest standard squares that fit a page, from the north-west. */
export function bySquare(result: MappedResult, { indexes }: Members): Division {
  const [{ keys, perKm: own }, parts] = [result.grid, result.parts()];
  const squaresOf = (perKm: number): Map<number, number[]> =>
    groupBy(indexes, (part) => coarseKey(keys[cellOfPart(parts, part)], own, perKm));
  const perKm = SQUARES_PER_KM.find((each) => squaresOf(each).size <= MOST_SQUARES) ?? 1 / 80;
  const squares = [...squaresOf(perKm)]
    .map(([key, cells]) => ({ key, cells, ...boxOfKey(key, perKm) }))
    .sort((one, other) => other.north - one.north || one.west - other.west);
  return {
    kind: "squares",
    size: sizeName(perKm),
    list: squares.map(({ key, west, south, east, north }) => ({
      name: String(codeOfCell(key, perKm)),
      shape: shapeOfPolygons([
        [
          [
            [west, south],
            [east, south],
            [east, north],
            [west, north],
          ],
        ],
      ]),
    })),
    members: { ...cellMembers(squares), by: "part" },
  };
}
