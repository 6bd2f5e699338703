/** The municipal projection: past ratios, steadied or split into components, applied step by step. */
import { refusal, type Warn } from "../errors.js";
import { message } from "../messages/message.js";
import { sum } from "../population/arithmetic.js";
import {
  addInfants,
  type BirthInterval,
  type Births,
  type Fertility,
  pastFertility,
  type YearOfBirths,
} from "./births.js";
import { prefectureOf } from "./codes.js";
import { advance, type Interval, type PastRatios, pastRatios } from "./cohort.js";
import { buildComponents } from "./components.js";
import type { Assumption } from "./rates.js";
import { reportChangedAreas, type Series } from "./series.js";
import { byPrefecture, type RatiosAhead, steadyRatios } from "./steady.js";
import { improved, type Mortality, survivalFrom, survivalGain } from "./survival.js";
import { areaLabel, isoDate, type MunicipalTable, regroup, startYear, yearsLater } from "./table.js";
import { type UnusualInterval, unusualIntervals } from "./unusual.js";

export interface ProjectionSettings {
  readonly ratios: "raw" | "steady";
  /** How many of the last intervals the ratios are the mean of. */
  readonly intervals: number;
  /** The years in which the intervals to leave out end. */
  readonly skip?: readonly number[];
  /** The default is `improving`, but `fixed` for raw ratios. */
  readonly mortality?: Mortality;
  readonly childWoman?: "own" | "prefecture";
  readonly births?: Births;
  /** At most how many of the last years fertility is the mean of. */
  readonly birthYears?: number;
  /** With these, the method is components. */
  readonly assumptions?: readonly Assumption[];
  /** The areas to project. The others still count toward their prefectures' ratios. */
  readonly isWanted?: (code: string) => boolean;
}

export interface Projection {
  /** One for each step. */
  readonly tables: readonly MunicipalTable[];
  /** The dates between which the ratios were measured. */
  readonly intervals: readonly { readonly from: string; readonly to: string }[];
  readonly unusual: readonly UnusualInterval[];
  /** Those of the years ahead, for areas whose age 0 comes from births. */
  readonly births: Births;
  /** The survival in one of the steps: the user's, or else Japan's. */
  readonly survival: (code: string, step: number) => Float64Array;
}

/** With steady ratios, infants per birth are drawn toward 1 as if so many more had been born. */
const PRIOR_BIRTHS = 20;

export function mortalityOf({ mortality, ratios }: ProjectionSettings): Mortality {
  return mortality ?? (ratios === "raw" ? "fixed" : "improving");
}

export function projectSeries(series: Series, steps: number, settings: ProjectionSettings, warn: Warn): Projection {
  const { tables, step } = series;
  const latest = tables[tables.length - 1];
  const kept = keptIntervals(series, settings);
  const used = kept.slice(-settings.intervals);
  for (const end of used) reportChangedAreas(tables[end - 1], tables[end], warn);
  const codes = [...latest.areas.keys()].filter(settings.isWanted ?? Boolean);
  const ratiosAhead = chooseRatios(series, used, codes, settings, warn);
  const components = settings.assumptions && buildComponents(settings.assumptions, series, used, codes, warn);
  const fertility = fertilityByArea(series, kept, codes, settings, warn);

  const projected = Array.from({ length: steps }, (_, ahead) => {
    const date = yearsLater(latest.date, step * (ahead + 1));
    return { ...latest, date, projected: true, areas: new Map<string, Float64Array>() };
  });
  const measured = sum(used.map((end) => startYear(tables[end - 1].date))) / used.length;
  const gains = projected.map((_, ahead) =>
    mortalityOf(settings) === "fixed"
      ? undefined
      : survivalGain(measured, startYear(latest.date) + step * ahead, latest.ages.length, step),
  );
  const room = new Float64Array(2 * latest.ages.length);
  const births = new Map([...fertility.keys()].map((code) => [code, new Map<number, YearOfBirths>()]));
  for (const code of codes) {
    let people = latest.areas.get(code) as Float64Array;
    for (const [ahead, { areas }] of projected.entries()) {
      const year = startYear(latest.date) + step * ahead;
      const ratios = ratiosAhead(code, ahead, people);
      const next = advance(
        people,
        components?.ratios(code, year, ratios, gains[ahead]) ?? improved(ratios, gains[ahead], room),
        step,
      );
      const own = fertility.get(code);
      if (own) births.get(code)?.set(year, addInfants(own, [people, next]));
      areas.set(code, next);
      people = next;
    }
  }
  const national: Float64Array[] = [];
  return {
    tables: projected,
    intervals: used.map((end) => ({ from: isoDate(tables[end - 1].date), to: isoDate(tables[end].date) })),
    unusual: unusualIntervals(series, used).filter(({ code }) => settings.isWanted?.(code) ?? true),
    births,
    survival(code, ahead) {
      const year = startYear(latest.date) + step * ahead;
      national[ahead] ??= survivalFrom(gains[ahead] ? year : measured, latest.ages.length, step);
      return components?.survival(code, year, gains[ahead]) ?? national[ahead];
    },
  };
}

/** Each interval that is not skipped, as the index of the table at its end. */
function keptIntervals({ tables }: Series, { skip = [], intervals }: ProjectionSettings): number[] {
  const years = tables.slice(1).map(({ date }) => date.year);
  const stray = skip.find((year) => !years.includes(year));
  if (stray !== undefined) {
    throw refusal("municipal.noSuchInterval", { year: stray, years });
  }
  const kept = years.flatMap((year, index) => (skip.includes(year) ? [] : [index + 1]));
  if (kept.length >= intervals) return kept;
  throw refusal("municipal.tooFewIntervals", { wanted: intervals, left: kept.length });
}

function intervalOf({ tables }: Series, end: number, code: string): Interval | undefined {
  const [before, after] = [tables[end - 1].areas.get(code), tables[end].areas.get(code)];
  return before && after && [before, after];
}

function chooseRatios(
  series: Series,
  used: readonly number[],
  codes: readonly string[],
  settings: ProjectionSettings,
  warn: Warn,
): RatiosAhead {
  const last = series.tables.length - 1;
  const latest = series.tables[last];
  const past = new Map<string, PastRatios>();
  for (const code of latest.areas.keys()) {
    const intervals = used.map((end) => intervalOf(series, end, code)).filter((each) => each !== undefined);
    if (intervals.length > 0) past.set(code, pastRatios(intervals, series.step, intervalOf(series, last, code)));
  }
  const prefectures = byPrefecture(past);
  const fresh = codes.filter((code) => !past.has(code));
  const named = (some: string[]): string[] => some.map((code) => areaLabel(latest, code));
  const stranded = fresh.filter((code) => !prefectures.has(prefectureOf(code)));
  if (stranded.length > 0) {
    throw refusal("municipal.noPast", { areas: named(stranded) }, { file: series.tables[used[0] - 1].file });
  }
  if (fresh.length > 0) warn(message("municipal.fresh", { areas: named(fresh) }));
  const around = (code: string): PastRatios => prefectures.get(prefectureOf(code)) as PastRatios;
  const own: RatiosAhead =
    settings.ratios === "raw"
      ? (code) => (past.get(code) ?? around(code)).ratios
      : steadyRatios(
          past,
          { ...latest, areas: new Map([...latest.areas].filter(([code]) => settings.isWanted?.(code) ?? true)) },
          warn,
        );
  if (settings.childWoman !== "prefecture") return own;
  const whole = [last - 1, last].map((index) => regroup(series.tables[index], prefectureOf).areas);
  const childWoman = new Map<string, Float64Array>();
  for (const [prefecture, after] of whole[1]) {
    childWoman.set(prefecture, pastRatios([[whole[0].get(prefecture) ?? after, after]], series.step).ratios);
  }
  return (code, ahead, people) => {
    const shared = childWoman.get(prefectureOf(code)) as Float64Array;
    return own(code, ahead, people).map((ratio, slot) => (slot % latest.ages.length === 0 ? shared[slot] : ratio));
  };
}

function fertilityByArea(
  series: Series,
  kept: readonly number[],
  codes: readonly string[],
  { births, birthYears = 5, intervals, ratios }: ProjectionSettings,
  warn: Warn,
): Map<string, Fertility> {
  const fertility = new Map<string, Fertility>();
  if (!births) return fertility;
  if (series.step !== 1) {
    throw refusal("municipal.birthsNeedYears");
  }
  const yearOf = (end: number): number => startYear(series.tables[end - 1].date);
  const sexless: string[] = [];
  for (const code of codes) {
    const known = kept.flatMap((end): BirthInterval[] => {
      const [born, people] = [births.get(code)?.get(yearOf(end)), intervalOf(series, end, code)];
      return born && people ? [{ births: born, people }] : [];
    });
    if (known.length === 0) continue;
    const years = known.slice(-birthYears);
    if (!years.some((year) => year.births.bySex)) sexless.push(code);
    fertility.set(code, pastFertility(years, known.slice(-intervals), ratios === "raw" ? 0 : PRIOR_BIRTHS));
  }
  const lacking = codes.filter((code) => !fertility.has(code));
  const years = kept.map(yearOf);
  if (fertility.size === 0) {
    throw refusal("municipal.noBirths", { areas: lacking, years });
  }
  if (lacking.length > 0) warn(message("municipal.birthsLacking", { areas: lacking, years }));
  if (sexless.length > 0) warn(message("municipal.birthsSexless", { areas: sexless }));
  return fertility;
}
