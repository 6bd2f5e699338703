import { rangesOf } from "../grid/grid.js";
import { boxOfKey, columnOf, rowOf } from "../grid/mesh-code.js";
import type { Result } from "../mesh/result.js";
import { mainZone } from "../mesh/weights.js";
import { ratio, sum } from "../population/arithmetic.js";
import type { Label } from "./api.js";

/**
 * Puts each municipality's name on its cell nearest to its centre of population, which itself may be at sea.
 * Works a piece at a time.
 */
export function* findLabels(result: Result): Generator<void, Label[]> {
  const { info, grid } = result;
  const { keys } = grid;
  const width = 2 * info.classes;
  const towns = info.zones.map(({ name }) => ({ name, people: 0, rows: 0, columns: 0, key: -1, gap: Infinity }));
  const townOf = new Int32Array(keys.length);
  for (const { from, to } of rangesOf(keys.length)) {
    const people = result.people(info.years[0], { from, to });
    const { zones } = result.facts({ from, to });
    for (let at = 0; at < to - from; at++) {
      townOf[from + at] = mainZone(zones, at);
      const town = towns[townOf[from + at]];
      const count = sum(people, at * width, (at + 1) * width);
      town.people += count;
      town.rows += count * rowOf(keys[from + at]);
      town.columns += count * columnOf(keys[from + at]);
    }
    yield;
  }
  for (let cell = 0; cell < keys.length; cell++) {
    const [town, key] = [towns[townOf[cell]], keys[cell]];
    const gap =
      (rowOf(key) - ratio(town.rows, town.people)) ** 2 + (columnOf(key) - ratio(town.columns, town.people)) ** 2;
    if (gap >= town.gap) continue;
    town.gap = gap;
    town.key = key;
  }
  return towns
    .filter(({ name, key }) => name && key >= 0)
    .map(({ name, people, key }) => {
      const { west, south, east, north } = boxOfKey(key, grid.perKm);
      return { name, people: Math.round(people), at: [(west + east) / 2, (south + north) / 2] };
    });
}
