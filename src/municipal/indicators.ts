/** The situation analysis (現状分析): each indicator for every municipality of a prefecture, and for them together. */
import { type AgeBand, ALL_AGES, SEXES } from "../population/ages.js";
import { ratio, sum } from "../population/arithmetic.js";
import { type Births, MOTHER_AGES, womenByMother } from "./births.js";
import { tableOn } from "./interpolate.js";
import { type CalendarDate, type MunicipalTable, nearestMonth, totalPeople } from "./table.js";

export interface IndicatorPoint {
  readonly year: number;
  /** The day of a count of people. A year's events have none. */
  readonly date?: CalendarDate;
  readonly projected: boolean;
  readonly values: ReadonlyMap<string, number>;
  readonly prefecture?: number;
}

export interface Indicator {
  /** `population_0_14`, `share_65_plus`, `fertility_25_29`, or the label of a user's column. */
  readonly id: string;
  /** `per_1000` is births per 1,000 women, and `own` whatever the user's column is in. */
  readonly unit: "people" | "index" | "percent" | "per_1000" | "children" | "own";
  readonly band?: AgeBand;
  readonly points: readonly IndicatorPoint[];
}

const band = (from: number, to: number): AgeBand => ({ from, to });
const CHILD_BANDS = [band(0, 18), band(0, 6), band(6, 12), band(12, 15), band(15, 18)];
const MAIN_BANDS = [band(0, 15), band(15, 65), band(65, Infinity)];

function bandId({ from, to }: AgeBand): string {
  return `${from}_${to === Infinity ? "plus" : to - 1}`;
}

/** 1 for the highest value. Equal values share a rank. */
export function rankOf({ values }: IndicatorPoint, code: string): number {
  const own = values.get(code) ?? NaN;
  return 1 + [...values.values()].filter((value) => value - own > 1e-9 * Math.abs(own)).length;
}

/** The last table that is a count, or the first where all are projections. */
export function referenceTable(tables: readonly MunicipalTable[]): MunicipalTable {
  return tables.findLast(({ projected }) => !projected) ?? tables[0];
}

/** Each area's people of these ages, or undefined where the table's classes do not end there. */
function peopleAged({ ages, areas }: MunicipalTable, { from, to }: AgeBand): Map<string, number> | undefined {
  const [first, end] = [ages.indexOf(from), to === Infinity ? ages.length : ages.indexOf(to)];
  if (first < 0 || end < 0) return undefined;
  const count = (people: Float64Array): number =>
    sum(SEXES.map((sex) => sum(people, sex * ages.length + first, sex * ages.length + end)));
  return new Map([...areas].map(([code, people]) => [code, count(people)]));
}

type Measured = Pick<IndicatorPoint, "values" | "prefecture">;

function counted(values: ReadonlyMap<string, number>): Measured {
  return { values, prefecture: sum([...values.values()]) };
}

/** `scale × top / bottom` for each area with a bottom, and for all those that have both. */
function divided(tops: ReadonlyMap<string, number>, bottoms: ReadonlyMap<string, number>, scale: number): Measured {
  const pairs = [...tops].flatMap(([code, top]) =>
    bottoms.has(code) ? [{ code, top, bottom: bottoms.get(code) ?? 0 }] : [],
  );
  return {
    values: new Map(
      pairs.filter(({ bottom }) => bottom > 0).map(({ code, top, bottom }) => [code, (scale * top) / bottom]),
    ),
    prefecture: scale * ratio(sum(pairs.map(({ top }) => top)), sum(pairs.map(({ bottom }) => bottom))),
  };
}

/** `tables` hold one prefecture's areas, by date. An indicator has no point where a table's ages cannot give it. */
export function populationIndicators(tables: readonly MunicipalTable[]): Indicator[] {
  const totalsOf = (table: MunicipalTable): Map<string, number> => peopleAged(table, ALL_AGES) ?? new Map();
  const points = (
    ages: AgeBand,
    measure: (people: Map<string, number>, table: MunicipalTable) => Measured,
  ): IndicatorPoint[] =>
    tables.flatMap((table) => {
      const [people, { date, projected = false }] = [peopleAged(table, ages), table];
      return people ? [{ year: date.year, date, projected, ...measure(people, table) }] : [];
    });
  const reference = totalsOf(referenceTable(tables));
  return [
    { id: "population", unit: "people", points: points(ALL_AGES, counted) },
    { id: "population_index", unit: "index", points: points(ALL_AGES, (people) => divided(people, reference, 100)) },
    ...[...CHILD_BANDS, ...MAIN_BANDS].map((band): Indicator => {
      return { id: `population_${bandId(band)}`, unit: "people", band, points: points(band, counted) };
    }),
    ...[CHILD_BANDS[0], ...MAIN_BANDS].map((band): Indicator => {
      const shares = points(band, (people, table) => divided(people, totalsOf(table), 100));
      return { id: `share_${bandId(band)}`, unit: "percent", band, points: shares };
    }),
  ];
}

/** Women by mother's class in the middle of a year of births, or undefined if no table lies within a year of it. */
function womenIn(year: number, tables: readonly MunicipalTable[]): Map<string, number[]> | undefined {
  const fit = tables.filter(({ ages }) => MOTHER_AGES.every((age) => ages.includes(age)));
  if (fit.length === 0) return undefined;
  // Registers of 1 January go with calendar years. Otherwise births are by fiscal year, or set against the census day.
  const date = { year, month: nearestMonth(fit[fit.length - 1].date) % 12 === 0 ? 7 : 10, day: 1 };
  const [first, last] = [fit[0], fit[fit.length - 1]].map((table) => nearestMonth(table.date));
  if (nearestMonth(date) < first - 12 || nearestMonth(date) > last + 12) return undefined;
  const { areas, ages } = tableOn(fit, date);
  return new Map([...areas].map(([code, people]) => [code, womenByMother(people, ages)]));
}

/** Births, fertility by mother's age and the total fertility rate. `births` hold one prefecture's areas. */
export function birthIndicators(births: Births, tables: readonly MunicipalTable[], projected: boolean): Indicator[] {
  const bands = MOTHER_AGES.slice(0, -1).map((age) => band(age, age + 5));
  const counts: IndicatorPoint[] = [];
  const totalRates: IndicatorPoint[] = [];
  const rates = bands.map((): IndicatorPoint[] => []);
  for (const year of [...new Set([...births.values()].flatMap((years) => [...years.keys()]))].sort()) {
    const born = new Map(
      [...births].flatMap(([code, years]) =>
        years.has(year) ? [[code, years.get(year)?.byMother ?? []] as const] : [],
      ),
    );
    const each = (
      source: ReadonlyMap<string, readonly number[]>,
      pick: (row: readonly number[]) => number,
    ): Map<string, number> => new Map([...source].map(([code, row]) => [code, pick(row)]));
    counts.push({ year, projected, ...counted(each(born, (row) => sum(row))) });
    const women = womenIn(year, tables);
    if (!women) continue;
    const byClass = bands.map((_, index) =>
      divided(
        each(born, (row) => row[index]),
        each(women, (row) => row[index]),
        1000,
      ),
    );
    for (const [index, measured] of byClass.entries()) rates[index].push({ year, projected, ...measured });
    const total = (rateOf: (measured: Measured) => number | undefined): number =>
      (5 * sum(byClass.map((measured) => rateOf(measured) ?? 0))) / 1000;
    const codes = [...born.keys()].filter((code) => sum(women.get(code) ?? []) > 0);
    const values = new Map(codes.map((code) => [code, total(({ values }) => values.get(code))]));
    totalRates.push({ year, projected, values, prefecture: total(({ prefecture }) => prefecture) });
  }
  return [
    { id: "births", unit: "people", points: counts },
    { id: "total_fertility_rate", unit: "children", points: totalRates },
    ...bands.map(
      (band, index): Indicator => ({ id: `fertility_${bandId(band)}`, unit: "per_1000", band, points: rates[index] }),
    ),
  ];
}

/** Drops the prefecture's value where a point lacks areas that hold over 1% of the `reference` table's people. */
export function withoutPartialSums(indicator: Indicator, reference: MunicipalTable): Indicator {
  const points = indicator.points.map((point) => {
    // Areas that the reference lacks have merged since, and stand for those that it has.
    if ([...point.values.keys()].some((code) => !reference.areas.has(code))) return point;
    const lacking = new Map([...reference.areas].filter(([code]) => !point.values.has(code)));
    return totalPeople({ areas: lacking }) > 0.01 * totalPeople(reference)
      ? { ...point, prefecture: undefined }
      : point;
  });
  return { ...indicator, points };
}

/** One municipality among the others of its prefecture. */
export interface Situation {
  readonly code: string;
  /** The prefecture's areas, by date. */
  readonly tables: readonly MunicipalTable[];
  readonly indicators: readonly Indicator[];
  /** Whether the last tables were projected for this analysis, not given. */
  readonly projectedHere: boolean;
}
