/** The default projection from two tables, for callers that have nothing to choose. */
import type { Warn } from "../errors.js";
import { advance, type PastRatios, pastRatios } from "./cohort.js";
import { steadyRatios } from "./steady.js";
import { improved, type Mortality, survivalGain } from "./survival.js";
import { type MunicipalTable, rowMaker, startYear, yearsLater } from "./table.js";

/** One table for each of `steps` five-year steps after `later`. Both tables have the same five-year ages. */
export function projectSteady(
  earlier: MunicipalTable,
  later: MunicipalTable,
  steps: number,
  warn: Warn,
  mortality: Mortality = "improving",
): MunicipalTable[] {
  const past = new Map<string, PastRatios>();
  for (const [code, after] of later.areas) {
    const before = earlier.areas.get(code);
    if (before) past.set(code, pastRatios([[before, after]], 5));
  }
  const ratiosAhead = steadyRatios(past, later, warn);
  const tables = [later];
  const [year, classes] = [startYear(later.date), later.ages.length];
  const [newRow, ratios] = [rowMaker(steps * later.areas.size, 2 * classes), new Float64Array(2 * classes)];
  for (let ahead = 0; ahead < steps; ahead++) {
    const gain = mortality === "fixed" ? undefined : survivalGain(year - 5, year + 5 * ahead, classes, 5);
    const areas = new Map<string, Float64Array>();
    for (const [code, people] of tables[ahead].areas)
      areas.set(code, advance(people, improved(ratiosAhead(code, ahead, people), gain, ratios), 5, newRow()));
    tables.push({ ...later, date: yearsLater(later.date, 5 * (ahead + 1)), projected: true, areas });
  }
  return tables.slice(1);
}
