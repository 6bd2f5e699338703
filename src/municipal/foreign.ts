/** Registers left out foreign residents until July 2012. This adds them from tables of their own. */
import type { Warn } from "../errors.js";
import { message } from "../messages/message.js";
import { SEXES } from "../population/ages.js";
import { ratio, sum } from "../population/arithmetic.js";
import { tableOn, tablesAround } from "./interpolate.js";
import { areaLabel, describeAges, isoDate, type MunicipalTable, nearestMonth, sharedAges, withAges } from "./table.js";

/** Says what it had to interpolate or split. */
export function addForeign(table: MunicipalTable, foreign: readonly MunicipalTable[], warn: Warn): MunicipalTable {
  const day = isoDate(table.date);
  const [before, after] = tablesAround(foreign, table.date);
  if (before !== after) {
    warn(message("municipal.foreignBetween", { day, from: isoDate(before.date), to: isoDate(after.date) }));
  } else if (nearestMonth(after.date) !== nearestMonth(table.date)) {
    warn(message("municipal.foreignNearest", { day, date: isoDate(after.date) }));
  }
  const dated = tableOn(foreign, table.date);
  const ages = sharedAges([table, dated]);
  if (ages.length < table.ages.length) {
    warn(message("municipal.foreignSplit", { ages: describeAges(ages) }));
  }
  const added = withAges(dated, ages).areas;
  const lacking = [...table.areas.keys()].filter((code) => !added.has(code)).map((code) => areaLabel(table, code));
  if (lacking.length > 0) warn(message("municipal.foreignLacking", { file: dated.file, areas: lacking }));
  const spare = [...added.keys()].filter((code) => !table.areas.has(code));
  if (spare.length > 0) {
    warn(message("municipal.foreignSpare", { areas: spare }));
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
