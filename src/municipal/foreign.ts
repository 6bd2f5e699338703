/** Registers left out foreign residents until July 2012. This adds them from tables of their own. */
import { listSome, type Warn } from "../errors.js";
import { SEXES } from "../population/ages.js";
import { ratio, sum } from "../population/arithmetic.js";
import { tableOn, tablesAround } from "./interpolate.js";
import { areaLabel, describeAges, isoDate, type MunicipalTable, monthNumber, sharedAges, withAges } from "./table.js";

/** Says what it had to interpolate or split. */
export function addForeign(table: MunicipalTable, foreign: readonly MunicipalTable[], warn: Warn): MunicipalTable {
  const day = isoDate(table.date);
  const [before, after] = tablesAround(foreign, table.date);
  if (before !== after) {
    warn(`Foreign residents on ${day} are interpolated between ${isoDate(before.date)} and ${isoDate(after.date)}.`);
  } else if (monthNumber(after.date) !== monthNumber(table.date)) {
    warn(`Foreign residents on ${day} are those of ${isoDate(after.date)}, as no table lies on the other side.`);
  }
  const dated = tableOn(foreign, table.date);
  const ages = sharedAges([table, dated]);
  if (ages.length < table.ages.length) {
    warn(`Foreign residents' classes (${describeAges(ages)}) are split by the ages of each area's Japanese nationals.`);
  }
  const added = withAges(dated, ages).areas;
  const lacking = [...table.areas.keys()].filter((code) => !added.has(code)).map((code) => areaLabel(table, code));
  if (lacking.length > 0) warn(`${dated.file} has no row for ${listSome(lacking)}, so nobody is added there.`);
  const spare = [...added.keys()].filter((code) => !table.areas.has(code));
  if (spare.length > 0) {
    warn(`The foreign residents of ${listSome(spare)} are left out: the main table lacks these areas. See --mergers.`);
  }

  const size = table.ages.length;
  const starts = [...ages.map((age) => table.ages.indexOf(age)), size];
  const areas = new Map<string, Float64Array>();
  for (const [code, people] of table.areas) {
    const all = people.slice();
    for (const sex of SEXES) {
      for (let wide = 0; wide < ages.length; wide++) {
        const [from, to] = [sex * size + starts[wide], sex * size + starts[wide + 1]];
        const [count, nationals] = [added.get(code)?.[sex * ages.length + wide] ?? 0, sum(people, from, to)];
        for (let index = from; index < to; index++)
          all[index] += count * ratio(people[index], nationals, 1 / (to - from));
      }
    }
    areas.set(code, all);
  }
  return { ...table, scope: "all", areas };
}
