/** A catchment table as rows: one for each catchment and year. */
import type { Catchment, CatchmentTable, Overlap } from "../../catchment/types.js";
import { rounded, type Table, type Value } from "../table.js";

/** A row by its column names. */
export type CatchmentRow = Readonly<Record<string, Value>>;

const KEY_COLUMNS = ["site", "radius_m", "year"] as const;
/** What does not change with the years. They end each row. */
export const FACT_COLUMNS = ["inner_m", "lat", "lon", "rival", "area_km2", "outside_pct", "ages_modelled"] as const;

export function factsOf({ site, innerRadius, squareKm, outside }: Catchment, table: CatchmentTable): (number | null)[] {
  const where = site ? [rounded(site.lat, 8), rounded(site.lon, 8), Number(site.rival ?? false)] : [null, null, null];
  return [innerRadius ?? null, ...where, rounded(squareKm), rounded(100 * outside, 1), Number(table.modelledAges)];
}

/** In the order of `table.columns`. `year` is a place in `table.years`. */
export function valuesOf(
  { values, years, columns }: CatchmentTable,
  catchment: number,
  year: number,
): (number | null)[] {
  const start = (catchment * years.length + year) * columns.length;
  return columns.map((_, column) => (Number.isNaN(values[start + column]) ? null : rounded(values[start + column])));
}

export function columnsOf(table: CatchmentTable): string[] {
  return [...KEY_COLUMNS, ...table.columns, ...FACT_COLUMNS];
}

export function* listRows(table: CatchmentTable): Generator<Value[]> {
  for (const [index, catchment] of table.catchments.entries()) {
    const facts = factsOf(catchment, table);
    for (const [at, year] of table.years.entries()) {
      yield [catchment.name, catchment.radius ?? null, year, ...valuesOf(table, index, at), ...facts];
    }
  }
}

export function recordOf(columns: readonly string[], row: readonly Value[]): CatchmentRow {
  return Object.fromEntries(columns.map((column, at) => [column, row[at]]));
}

export function rowsOf(table: CatchmentTable): CatchmentRow[] {
  const columns = columnsOf(table);
  return Array.from(listRows(table), (row) => recordOf(columns, row));
}

export function overlapTable(overlaps: readonly Overlap[], years: readonly number[]): Table {
  return {
    name: "overlaps",
    columns: ["site", "other", "radius_m", "year", "shared"],
    rows: overlaps.flatMap(({ site, other, radius, people }) =>
      years.map((year, at) => [site, other, radius ?? null, year, rounded(people[at])]),
    ),
  };
}
