import { hasFullAges, isoDate, type MunicipalTable, nearestMonth } from "./table.js";

/** A file that reaches past today without saying what it is holds a projection, from after the base year. */
export function markProjections(tables: readonly MunicipalTable[], baseYear: number, today: Date): MunicipalTable[] {
  const day = today.toISOString().slice(0, 10);
  const ahead = new Set(
    tables.filter(({ date, projected }) => !projected && isoDate(date) > day).map(({ file }) => file),
  );
  const isCountedElsewhere = ({ date, file }: MunicipalTable): boolean =>
    tables.some(
      (other) =>
        !ahead.has(other.file) && !other.projected && isoDate(other.date) === isoDate(date) && hasFullAges(other),
    ) && tables.some((other) => other.file === file && other.date.year < date.year);
  return tables.map((table) =>
    ahead.has(table.file) && (nearestMonth(table.date) > 12 * baseYear + 12 || isCountedElsewhere(table))
      ? { ...table, projected: true }
      : table,
  );
}
