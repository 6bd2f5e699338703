/** Which municipal table serves which year of a mesh projection. */
import { refusal } from "../../errors.js";
import {
  describeAges,
  hasFullAges,
  isoDate,
  type MunicipalTable,
  nearestMonth,
  withAges,
} from "../../municipal/table.js";
import { markProjections } from "../../municipal/undeclared.js";
import { fiveYearEdges } from "../../population/ages.js";
import { isOnCensusBasis, rankTables } from "./table-kinds.js";

/** Tables that count the same people on the same day of the year, by the census year that each stands for. */
export type Series = ReadonlyMap<number, MunicipalTable>;

export interface TableChoice {
  /** Everyone on 1 October, by sex and five-year age: censuses, and projections from them. */
  readonly census: Series;
  /** Any other basis, by sex and five-year age. Only their growth is used. */
  readonly register: Series;
  /** Every table of these two, and those that stand in for a census's ages. */
  readonly all: readonly MunicipalTable[];
  /** A projection's tables of the years in which `census` has a count instead. */
  readonly outranked: Series;
  /** Everyone on 1 October of a census year, in totals or broad ages. */
  readonly coarse: readonly MunicipalTable[];
  /** Counts of one kind by date, from about the last census on. Their growth brings the totals up to date. */
  readonly updates: readonly MunicipalTable[];
  /** The dates of later tables that cannot serve. */
  readonly unused: readonly string[];
  /** True where the later tables were hidden on purpose, so that their absence is no news. */
  readonly laterHidden?: boolean;
}

const monthsFromCensus = ({ date }: MunicipalTable, year: number): number =>
  Math.abs(nearestMonth(date) - (12 * year + 9));

/** Nearest to a census first. */
export function byNearness(tables: readonly MunicipalTable[], year: number): MunicipalTable[] {
  return tables.toSorted(
    (a, b) =>
      monthsFromCensus(a, year) - monthsFromCensus(b, year) || Number(isOnCensusBasis(b)) - Number(isOnCensusBasis(a)),
  );
}

/** `censusYears` ends with the base year. No table after `today` can be a count. */
export function chooseTables(
  given: readonly MunicipalTable[],
  censusYears: readonly number[],
  targetYears: readonly number[],
  today: Date = new Date(),
): TableChoice {
  const baseYear = censusYears[censusYears.length - 1];
  const years = [baseYear - 5, baseYear, ...targetYears];
  const tables = markProjections(given, baseYear, today);
  const { census, outranked, coarse } = rankTables(tables, years);
  const covered = targetYears.every((year) => census.has(year));
  if (census.has(targetYears[0]) && !censusYears.includes(baseYear - 5)) census.delete(baseYear - 5);
  const full = tables.filter(hasFullAges);
  const register: Series = covered
    ? new Map()
    : bestRegister(
        full.filter((table) => !isOnCensusBasis(table)),
        years,
      );
  const serving = [...census.values(), ...register.values()];
  const forProfiles = censusYears.flatMap((year) => byNearness([...serving, ...full], year).slice(0, 1));
  const counts = [...census.values(), ...coarse].filter(({ projected }) => !projected);
  const updates = bestUpdates(tables, Math.max(baseYear, ...counts.map(({ date }) => date.year)));
  const used = new Set([...serving, ...outranked.values(), ...coarse, ...updates]);
  const lastYear = years[years.length - 1];
  const unused = tables.filter(
    (table) =>
      !used.has(table) &&
      !(isOnCensusBasis(table) && years.includes(table.date.year)) &&
      table.date.year > baseYear + 1 &&
      table.date.year <= lastYear + 1 &&
      !(covered && table.projected),
  );
  return {
    census,
    register,
    all: [...new Set([...serving, ...outranked.values(), ...forProfiles])],
    outranked,
    coarse,
    updates,
    unused: [...new Set(unused.map(({ date }) => isoDate(date)))],
  };
}

/** Of the kinds of count that have a table near the census of `year` and a later one, that which reaches furthest. */
function bestUpdates(tables: readonly MunicipalTable[], year: number): MunicipalTable[] {
  const counts = tables.filter((table) => !table.projected && nearestMonth(table.date) > 12 * year - 3);
  const kinds = [
    counts.filter(isOnCensusBasis),
    ...["all", "japanese"].map((scope) => counts.filter((table) => !isOnCensusBasis(table) && table.scope === scope)),
  ];
  const reach = (series: readonly MunicipalTable[]): number => nearestMonth(series[series.length - 1].date);
  const usable = kinds
    .map((series) => series.toSorted((a, b) => nearestMonth(a.date) - nearestMonth(b.date)))
    .filter((series) => series.length > 0 && monthsFromCensus(series[0], year) < 12)
    .filter((series) => reach(series) > Math.max(12 * year + 12, nearestMonth(series[0].date)));
  return usable.sort((a, b) => reach(b) - reach(a))[0] ?? [];
}

function seriesOf(tables: readonly MunicipalTable[], years: readonly number[], offset: number): Series {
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
  return candidates.reduce<Series>((best, series) => (series.size > best.size ? series : best), new Map());
}

/** The open class is the lowest top class among the tables. */
export function classesOf({ all }: TableChoice, leastClasses: number): number {
  const top = ({ ages }: MunicipalTable): number => ages[ages.length - 1];
  const coarsest = all.reduce((a, b) => (top(b) < top(a) ? b : a));
  const classes = Math.floor(top(coarsest) / 5) + 1;
  if (classes >= leastClasses) return classes;
  const values = { ages: describeAges(coarsest.ages), top: 5 * leastClasses - 5 };
  throw refusal("totals.tooCoarse", values, { file: coarsest.file });
}

/** The same choice, with each table changed once. Coarse tables keep the edges that five-year classes have. */
export function convertTables(
  choice: TableChoice,
  classes: number,
  convert: (table: MunicipalTable) => MunicipalTable,
): TableChoice {
  const edges = fiveYearEdges(classes);
  const converted = new Map(choice.all.map((table) => [table, convert(withAges(table, edges))]));
  const series = (tables: Series): Series =>
    new Map([...tables].map(([year, table]) => [year, converted.get(table) ?? table]));
  return {
    ...choice,
    census: series(choice.census),
    register: series(choice.register),
    all: [...converted.values()],
    outranked: series(choice.outranked),
    coarse: choice.coarse.map((table) =>
      convert(
        withAges(
          table,
          table.ages.filter((age) => edges.includes(age)),
        ),
      ),
    ),
    updates: choice.updates.map((table) => convert(withAges(table, [0]))),
  };
}
