/** A catchment table as rows: one for each catchment, scenario and year. */
import type { Catchment, CatchmentTable, Moment } from "../../catchment/types.js";
import { rounded } from "../../numbers.js";
import type { Value } from "../table.js";

/** A row by its column names. */
export type CatchmentRow = Readonly<Record<string, Value>>;

const FACT_COLUMNS = ["inner_m", "lat", "lon", "rival", "area_km2", "outside_pct", "ages_modelled"];
/** Sheets are built on where the columns stand, so the numbers from this one on come after the facts. */
const FIRST_LATER_COLUMN = "per_ha";

/**
 * A row is its site and radius, its moment, the first numbers, the facts, the later numbers, and last the extras:
 * what else was found of the catchment, and the attributes of its source.
 */
export class RowLayout {
  /** How many of the table's columns are the first numbers. */
  readonly firstNumbers: number;
  readonly factColumns = FACT_COLUMNS;
  readonly extraColumns: readonly string[];
  readonly columns: readonly string[];
  private readonly details: readonly string[];
  /** The last of the columns, by their names in the source. */
  readonly attributes: readonly string[];

  constructor(private readonly table: CatchmentTable) {
    const { catchments, columns } = table;
    this.firstNumbers = columns.indexOf(FIRST_LATER_COLUMN);
    this.details = keysOf(catchments.map(({ details }) => details));
    this.attributes = keysOf(catchments.map(({ attributes = {} }) => attributes));
    const [first, later] = [columns.slice(0, this.firstNumbers), columns.slice(this.firstNumbers)];
    const own = ["site", "radius_m", ...momentColumns(table), ...first, ...FACT_COLUMNS, ...later];
    const taken = new Set([...own, ...this.details].map((name) => name.toLowerCase()));
    const free = (name: string): string =>
      taken.has(name.toLowerCase()) ? free(`source_${name}`) : taken.add(name.toLowerCase()) && name;
    this.extraColumns = [...this.details, ...this.attributes.map(free)];
    this.columns = [...own, ...this.extraColumns];
  }

  factsOf({ site, innerRadius, squareKm, outside }: Catchment): (number | null)[] {
    const where = site ? [rounded(site.lat, 8), rounded(site.lon, 8), Number(site.rival ?? false)] : [null, null, null];
    return [
      innerRadius ?? null,
      ...where,
      rounded(squareKm),
      rounded(100 * outside, 1),
      Number(this.table.modelledAges),
    ];
  }

  extrasOf({ details, attributes = {}, site }: Catchment): Value[] {
    const detail = (name: string): Value => details[name] ?? (name === "located_by" && site ? "coordinates" : null);
    return [
      ...this.details.map(detail),
      ...this.attributes.map((name) => (Object.hasOwn(attributes, name) ? attributes[name] : null)),
    ];
  }

  *rows(): Generator<Value[]> {
    const { table } = this;
    for (const [index, catchment] of table.catchments.entries()) {
      const [facts, extras] = [this.factsOf(catchment), this.extrasOf(catchment)];
      for (const [at, moment] of table.moments.entries()) {
        const numbers: Value[] = valuesOf(table, index, at).toSpliced(this.firstNumbers, 0, ...facts);
        yield [catchment.name, catchment.radius ?? null, ...momentCells(table, moment), ...numbers, ...extras];
      }
    }
  }
}

function keysOf(records: readonly object[]): string[] {
  const keys = new Set<string>();
  for (const record of records) for (const key of Object.keys(record)) keys.add(key);
  return [...keys];
}

export const momentColumns = ({ hasScenarios }: CatchmentTable): string[] =>
  hasScenarios ? ["year", "scenario"] : ["year"];

export function momentCells({ hasScenarios }: CatchmentTable, { year, scenario }: Moment): Value[] {
  return hasScenarios ? [year, scenario] : [year];
}

/** In the order of `table.columns`. `moment` is a place in `table.moments`. */
export function valuesOf(
  { values, moments, columns }: CatchmentTable,
  catchment: number,
  moment: number,
): (number | null)[] {
  const start = (catchment * moments.length + moment) * columns.length;
  return columns.map((_, column) => (Number.isNaN(values[start + column]) ? null : rounded(values[start + column])));
}

export function recordOf(columns: readonly string[], row: readonly Value[]): CatchmentRow {
  return Object.fromEntries(columns.map((column, at) => [column, row[at]]));
}

export function rowsOf(table: CatchmentTable): CatchmentRow[] {
  const layout = new RowLayout(table);
  return Array.from(layout.rows(), (row) => recordOf(layout.columns, row));
}
