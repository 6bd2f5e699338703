import { rangesOf } from "../grid/grid.js";
import { boxOfKey, columnOf, rowOf } from "../grid/mesh-code.js";
import { boxOfShape, signedArea } from "../grid/shape.js";
import { ratio, sum } from "../population/arithmetic.js";
import type { District } from "../result/districts.js";
import { mainZones } from "../result/members.js";
import type { MappedResult } from "../result/result.js";
import { positionsOf } from "./ground.js";
import type { Label } from "./positions.js";

/**
 * Puts each municipality's name on its cell nearest to its centre of population, which itself may be at sea.
 * Works a piece at a time.
 */
function* municipalLabels(result: MappedResult): Generator<void, Label[]> {
  const { info, grid } = result;
  const { keys } = grid;
  const width = 2 * info.classes;
  const municipalities = info.zones.map(({ name }) => ({
    name,
    people: 0,
    rows: 0,
    columns: 0,
    key: -1,
    gap: Infinity,
  }));
  const zoneOf = mainZones(result);
  const homeOf = new Int32Array(keys.length);
  for (const { from, to } of rangesOf(keys.length)) {
    const people = result.read({ year: info.years[0] }, { from, to });
    for (let at = 0; at < to - from; at++) {
      homeOf[from + at] = zoneOf([from + at]);
      const home = municipalities[homeOf[from + at]];
      const count = sum(people, at * width, (at + 1) * width);
      home.people += count;
      home.rows += count * rowOf(keys[from + at]);
      home.columns += count * columnOf(keys[from + at]);
    }
    yield;
  }
  for (let cell = 0; cell < keys.length; cell++) {
    const [home, key] = [municipalities[homeOf[cell]], keys[cell]];
    const gap =
      (rowOf(key) - ratio(home.rows, home.people)) ** 2 + (columnOf(key) - ratio(home.columns, home.people)) ** 2;
    if (gap >= home.gap) continue;
    home.gap = gap;
    home.key = key;
  }
  return municipalities
    .filter(({ name, key }) => name && key >= 0)
    .map(({ name, people, key }) => {
      const { west, south, east, north } = boxOfKey(key, grid.perKm);
      return { name, people: Math.round(people), at: [(west + east) / 2, (south + north) / 2] };
    });
}

/** In the middle of the widest stretch of it, halfway up its largest ring. */
export function townLabel({ name, shape }: District): Label[] {
  const [ring] = shape.toSorted((one, other) => Math.abs(signedArea(other.points)) - Math.abs(signedArea(one.points)));
  if (!ring || !name) return [];
  const [points, { south, north }] = [positionsOf(ring), boxOfShape([ring])];
  const latitude = (south + north) / 2;
  const crossings = points
    .slice(1)
    .flatMap(([x, y], at) => {
      const [lastX, lastY] = points[at];
      return y > latitude === lastY > latitude ? [] : lastX + ((latitude - lastY) * (x - lastX)) / (y - lastY);
    })
    .sort((one, other) => one - other);
  const [widest] = crossings
    .flatMap((west, at) => (at % 2 ? [] : { west, width: crossings[at + 1] - west }))
    .sort((one, other) => other.width - one.width);
  return widest ? [{ name, at: [widest.west + widest.width / 2, latitude], people: 0, town: true }] : [];
}

export function* findLabels(result: MappedResult): Generator<void, Label[]> {
  return [...(yield* municipalLabels(result)), ...(result.districts()?.list ?? []).flatMap(townLabel)];
}
