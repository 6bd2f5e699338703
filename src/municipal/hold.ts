/** Three ways in which newer knowledge changes a year's table. */

import { FEMALE } from "../population/ages.js";
import { ratio, sum } from "../population/arithmetic.js";
import { aged } from "./cohort.js";
import { commonGroups } from "./groups.js";
import { type MunicipalTable, nearestMonth, withAges } from "./table.js";

export interface Held {
  readonly table: MunicipalTable;
  /** The areas that were changed. */
  readonly codes: ReadonlySet<string>;
}

function addUp({ areas, ages }: MunicipalTable, codes: Iterable<string>): Float64Array {
  const total = new Float64Array(2 * ages.length);
  for (const code of codes) {
    const people = areas.get(code) as Float64Array;
    for (let slot = 0; slot < total.length; slot++) total[slot] += people[slot];
  }
  return total;
}

/** Scales every class in a band of `coarse` alike, so that `level`, which is `table` as a census counts, would meet it. */
export function holdTo(table: MunicipalTable, level: MunicipalTable, coarse: MunicipalTable): Held {
  const bands = coarse.ages.length;
  const bandOf = [0, coarse.sexless ? 0 : bands].flatMap((first) =>
    table.ages.map((age) => first + coarse.ages.findLastIndex((edge) => edge <= age)),
  );
  const inBands = (people: Float64Array, bandAt: (slot: number) => number): Float64Array => {
    const sums = new Float64Array(2 * bands);
    for (let slot = 0; slot < people.length; slot++) sums[bandAt(slot)] += people[slot];
    return sums;
  };
  const everyone = addUp(level, level.areas.keys());
  const everyoneInBands = inBands(everyone, (slot) => bandOf[slot]);
  const [areas, codes] = [new Map(table.areas), new Set<string>()];
  for (const { members, whole } of commonGroups([level.areas.keys(), coarse.areas.keys()])) {
    if (!whole) continue;
    const found = inBands(addUp(level, members[0]), (slot) => bandOf[slot]);
    const wanted = inBands(addUp(coarse, members[1]), (slot) => (coarse.sexless ? slot % bands : slot));
    for (const code of members[0]) {
      const held = (table.areas.get(code) as Float64Array).map((people, slot) => {
        const band = bandOf[slot];
        if (found[band] > 0) return (people * wanted[band]) / found[band];
        // A town that people return to takes the ages of the others.
        return (wanted[band] * ratio(everyone[slot], everyoneInBands[band])) / members[0].length;
      });
      areas.set(code, held);
      codes.add(code);
    }
  }
  return { table: { ...table, areas }, codes };
}

/** `after`, had its cohorts started as `actual` and not as `before`. Children follow the women of 15 to 49. */
export function continueFrom(actual: MunicipalTable, before: MunicipalTable, after: MunicipalTable): MunicipalTable {
  const classes = after.ages.length;
  const women = (people: Float64Array): number =>
    sum(people, FEMALE * classes + 3, FEMALE * classes + Math.min(10, classes));
  const areas = new Map(after.areas);
  for (const [code, planned] of after.areas) {
    const [now, then] = [actual.areas.get(code), before.areas.get(code)];
    if (!now || !then) continue;
    const [cohorts, plannedCohorts] = [aged(now), aged(then)];
    const moved = planned.map((people, slot) => people * ratio(cohorts[slot], plannedCohorts[slot], 1));
    for (const first of [0, classes]) moved[first] *= ratio(women(moved), women(planned), 1);
    areas.set(code, moved);
  }
  return { ...after, areas };
}

/** The part of the five years from October of `year` that `counts` cover, with the last count that it rests on. */
export function coveredBy(
  counts: readonly MunicipalTable[],
  year: number,
): { from: number; to: number; last: MunicipalTable } | undefined {
  if (counts.length === 0) return undefined;
  const months = counts.map(({ date }) => nearestMonth(date));
  const [from, to] = [Math.max(12 * year + 9, months[0]), Math.min(12 * year + 69, months[months.length - 1])];
  return to > from ? { from, to, last: counts[months.findIndex((month) => month >= to)] } : undefined;
}

/** `after`, with its growth from `before` replaced by that of `counts` for the months that they cover. */
export function followGrowth(
  table: MunicipalTable,
  [before, after]: readonly MunicipalTable[],
  counts: readonly MunicipalTable[],
  { from, to }: { from: number; to: number },
): Held {
  const months = counts.map(({ date }) => nearestMonth(date));
  const [first, last] = [months.findLastIndex((month) => month <= from), months.findIndex((month) => month >= to)];
  const tables = [after, before, ...counts.slice(first, last + 1)].map((each) => withAges(each, [0]));
  const [areas, codes] = [new Map(table.areas), new Set<string>()];
  for (const { members, whole } of commonGroups(tables.map((each) => each.areas.keys()))) {
    if (!whole) continue;
    const [end, start, ...counted] = tables.map((each, index) => sum(addUp(each, members[index])));
    if (Math.min(end, start, ...counted) <= 0) continue;
    let factor = (start / end) ** ((to - from) / 60);
    for (let index = 1; index < counted.length; index++) {
      const [opens, closes] = [months[first + index - 1], months[first + index]];
      factor *=
        (counted[index] / counted[index - 1]) ** ratio(Math.min(closes, to) - Math.max(opens, from), closes - opens);
    }
    for (const code of members[0]) {
      areas.set(
        code,
        (table.areas.get(code) as Float64Array).map((people) => people * factor),
      );
      codes.add(code);
    }
  }
  return { table: { ...table, areas }, codes };
}
