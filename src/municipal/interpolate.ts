/** People on a date between two tables. */
import { type CalendarDate, type MunicipalTable, nearestMonth, sharedAges, withAges } from "./table.js";

/**
 * A straight line, by months, between the tables on either side of `date`; beyond them all, the nearest as it is.
 * An area that only one of the two has keeps that one's people. `tables` are by date.
 */
export function tableOn(tables: readonly MunicipalTable[], date: CalendarDate): MunicipalTable {
  const [before, after] = tablesAround(tables, date);
  if (before === after) return { ...after, date };
  const [start, end] = [nearestMonth(before.date), nearestMonth(after.date)];
  const part = (nearestMonth(date) - start) / (end - start);
  const ages = sharedAges([before, after]);
  const areas = new Map(withAges(before, ages).areas);
  for (const [code, later] of withAges(after, ages).areas) {
    areas.set(code, areas.get(code)?.map((count, index) => count + part * (later[index] - count)) ?? later);
  }
  return { ...after, date, ages, areas };
}

/** The two tables that `tableOn` uses, or one of them twice. */
export function tablesAround(tables: readonly MunicipalTable[], date: CalendarDate): [MunicipalTable, MunicipalTable] {
  const month = nearestMonth(date);
  const before = tables.findLast((table) => nearestMonth(table.date) <= month) ?? tables[0];
  const after = tables.find((table) => nearestMonth(table.date) >= month) ?? before;
  return [before, after];
}

/** A table for each 1 April after the first of `tables`, up to `lastYear`. */
export function eachApril(tables: readonly MunicipalTable[], lastYear: number): MunicipalTable[] {
  const aprils: MunicipalTable[] = [];
  for (let year = tables[0].date.year; year <= lastYear; year++) {
    const date = { year, month: 4, day: 1 };
    if (nearestMonth(date) > nearestMonth(tables[0].date)) aprils.push(tableOn(tables, date));
  }
  return aprils;
}
