/** Which municipal table serves which year of a mesh projection. */
import { InputError, listSome, type Warn } from "../errors.js";
import { describeAges, isoDate, type MunicipalTable, monthNumber, withAges } from "../municipal/table.js";
import { fiveYearEdges } from "../population/ages.js";

/** Tables that count the same people on the same day of the year, by the census year that each stands for. */
export type Series = ReadonlyMap<number, MunicipalTable>;

export interface TableChoice {
  /** Everyone on 1 October: censuses, and projections from them. */
  readonly census: Series;
  /** Any other basis. Only their growth is used. */
  readonly register: Series;
  /** Every table in use. */
  readonly all: readonly MunicipalTable[];
  /** True where the later tables were hidden on purpose, so that their absence is no news. */
  readonly laterHidden?: boolean;
}

const isOnCensusBasis = ({ date, scope }: MunicipalTable): boolean => scope === "all" && monthNumber(date) % 12 === 9;
const monthsFromCensus = ({ date }: MunicipalTable, year: number): number =>
  Math.abs(monthNumber(date) - (12 * year + 9));

/** Nearest to a census first. */
export function byNearness(tables: readonly MunicipalTable[], year: number): MunicipalTable[] {
  return tables.toSorted(
    (a, b) =>
      monthsFromCensus(a, year) - monthsFromCensus(b, year) || Number(isOnCensusBasis(b)) - Number(isOnCensusBasis(a)),
  );
}

/** `censusYears` ends with the base year. */
export function chooseTables(
  tables: readonly MunicipalTable[],
  censusYears: readonly number[],
  targetYears: readonly number[],
): TableChoice {
  const baseYear = censusYears[censusYears.length - 1];
  const years = [baseYear - 5, baseYear, ...targetYears];
  const census = seriesOf(tables.filter(isOnCensusBasis), years, 0);
  const covered = targetYears.every((year) => census.has(year));
  if (census.has(targetYears[0]) && !censusYears.includes(baseYear - 5)) census.delete(baseYear - 5);
  const register = covered
    ? new Map()
    : bestRegister(
        tables.filter((table) => !isOnCensusBasis(table)),
        years,
      );
  const forProfiles = censusYears.flatMap((year) => byNearness(tables, year).slice(0, 1));
  return { census, register, all: [...new Set([...census.values(), ...register.values(), ...forProfiles])] };
}

/** Tables of the years ahead that cannot serve, where the totals must therefore be projected. */
export function warnOfUnusedTables(
  tables: readonly MunicipalTable[],
  { census, register }: TableChoice,
  years: readonly number[],
  warn: Warn,
): void {
  if (years.every((year) => census.has(year) || register.has(year))) return;
  const [baseYear, used] = [years[0] - 5, [...census.values(), ...register.values()]];
  const unused = tables.filter(
    (table) =>
      !used.includes(table) && table.date.year > baseYear + 1 && table.date.year <= years[years.length - 1] + 1,
  );
  if (unused.length === 0) return;
  warn(
    `The municipal tables of ${listSome(unused.map(({ date }) => isoDate(date)))} are not raked to. A table must count everyone on 1 October ` +
      `of ${years[0]}, ${years[0] + 5}…, or follow, in five-year steps, one of its own kind from about ${baseYear}.`,
  );
}

function seriesOf(
  tables: readonly MunicipalTable[],
  years: readonly number[],
  offset: number,
): Map<number, MunicipalTable> {
  return new Map(
    years.flatMap((year) =>
      byNearness(
        tables.filter(({ date }) => date.year === year + offset),
        year,
      )
        .slice(0, 1)
        .map((table) => [year, table] as const),
    ),
  );
}

/** A register of January stands for the October before or after it: whichever gives more of the years. */
function bestRegister(tables: readonly MunicipalTable[], years: readonly number[]): Series {
  const baseYear = years[1];
  const candidates = byNearness(tables, baseYear)
    .filter((anchor) => monthsFromCensus(anchor, baseYear) < 12)
    .map((anchor) =>
      seriesOf(
        tables.filter(({ scope }) => scope === anchor.scope),
        years,
        anchor.date.year - baseYear,
      ),
    );
  return candidates.reduce((best, series) => (series.size > best.size ? series : best), new Map());
}

/** The open class is the lowest top class among the tables. */
export function classesOf({ all }: TableChoice, leastClasses: number): number {
  const top = ({ ages }: MunicipalTable): number => ages[ages.length - 1];
  const coarsest = all.reduce((a, b) => (top(b) < top(a) ? b : a));
  const classes = Math.floor(top(coarsest) / 5) + 1;
  if (classes >= leastClasses) return classes;
  throw new InputError(
    `The ages of this table (${describeAges(coarsest.ages)}) are too coarse to rake to.`,
    `Give five-year classes, up to ${5 * leastClasses - 5}+ at the least.`,
    { file: coarsest.file },
  );
}

/** The same choice, with each table changed once. */
export function convertTables(
  choice: TableChoice,
  classes: number,
  convert: (table: MunicipalTable) => MunicipalTable,
): TableChoice {
  const converted = new Map(choice.all.map((table) => [table, convert(withAges(table, fiveYearEdges(classes)))]));
  const series = (tables: Series): Series =>
    new Map([...tables].map(([year, table]) => [year, converted.get(table) ?? table]));
  return { census: series(choice.census), register: series(choice.register), all: [...converted.values()] };
}
