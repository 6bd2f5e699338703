/** Every area's revision between two censuses, with the prefectures' sums. */
import { type Place, refusal, type Warn } from "../errors.js";
import { type Message, message } from "../messages/message.js";
import { prefectureOf } from "../municipal/codes.js";
import { SEXES, type Sex } from "../population/ages.js";
import { sum } from "../population/arithmetic.js";
import { addUp, notBelowZero } from "./counts.js";
import { firstDay, monthLabel } from "./months.js";
import { type Revised, reviseAges, reviseSeries, type Series, unknownAgeAt } from "./revision.js";
import type { AgeCounts, Counts } from "./types.js";

export interface AreaSeries<T extends Series = Series> {
  readonly code: string;
  /** By sex. */
  readonly people: readonly T[];
  readonly households?: T;
}

/** The unrevised ages of one area and sex, with the people of unknown age in the two censuses. */
export interface UnrevisedAges extends AgeCounts {
  readonly censusUnknown: readonly [first: number, second: number];
  readonly place?: Place;
}

export interface AgeTable<T> {
  /** The table is of this month's first day. */
  readonly month: number;
  readonly edges: Counts;
  /** By code, then sex. */
  readonly areas: ReadonlyMap<string, readonly T[]>;
}

export interface Period {
  /** The months that the two censuses open. */
  readonly start: number;
  readonly end: number;
  readonly areas: readonly AreaSeries[];
  readonly ageTables: readonly AgeTable<UnrevisedAges>[];
}

interface RevisedAges {
  readonly before: AgeCounts;
  readonly after: AgeCounts;
}

export interface RevisedPeriod {
  readonly start: number;
  readonly end: number;
  readonly areas: readonly AreaSeries<Revised>[];
  /** The sums of the areas. A prefecture that is an area itself is not here. */
  readonly prefectures: readonly AreaSeries<Revised>[];
  /** Areas and prefectures together. */
  readonly ageTables: readonly AgeTable<RevisedAges>[];
}

export function revisePeriod(period: Period, warn: Warn): RevisedPeriod {
  const { start, end } = period;
  const even: Message[] = [];
  const revise = (series: Series, subject: Message): Revised => {
    const result = reviseSeries(series);
    for (const [index, count] of result.revised.entries()) {
      if (count < 0)
        notBelowZero(count, message("revise.atMonthEnd", { series: subject, month: monthLabel(start + index) }));
    }
    if (result.spreadEvenly) even.push(subject);
    return result;
  };
  const areas = period.areas.map(({ code, people, households }) => ({
    code,
    people: SEXES.map((sex) => revise(people[sex], message("revise.series", { area: code, sex }))),
    households: households && revise(households, message("revise.series", { area: code })),
  }));
  if (even.length > 0) {
    warn(message("revise.spreadEvenly", { month: monthLabel(start), series: even }));
  }
  const prefectures = [...byPrefecture(areas.map((area) => [area.code, area]))].map(([code, members]) => ({
    code,
    people: SEXES.map((sex) => addSeries(members.map(({ people }) => people[sex]))),
    households: members[0].households && addSeries(members.flatMap(({ households }) => households ?? [])),
  }));
  const ageTables = period.ageTables.map((table) => reviseAgeTable(table, { start, end, areas }, warn));
  return { start, end, areas, prefectures, ageTables };
}

function byPrefecture<T>(areas: Iterable<readonly [string, T]>): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const [code, area] of areas) {
    const prefecture = prefectureOf(code);
    if (prefecture !== code) groups.set(prefecture, [...(groups.get(prefecture) ?? []), area]);
  }
  return groups;
}

function addSeries(parts: readonly Revised[]): Revised {
  const total = (name: "first" | "second" | "closure"): number => sum(parts.map((part) => part[name]));
  const monthly = (name: "natural" | "social" | "unrevised" | "revised" | "otherChange"): Counts =>
    addUp(parts.map((part) => part[name]));
  return {
    first: total("first"),
    second: total("second"),
    closure: total("closure"),
    spreadEvenly: false,
    natural: monthly("natural"),
    social: monthly("social"),
    unrevised: monthly("unrevised"),
    revised: monthly("revised"),
    otherChange: monthly("otherChange"),
  };
}

function addAges(parts: readonly AgeCounts[]): AgeCounts {
  return { known: addUp(parts.map(({ known }) => known)), unknown: sum(parts.map(({ unknown }) => unknown)) };
}

function reviseAgeTable(
  table: AgeTable<UnrevisedAges>,
  { start, end, areas }: Pick<RevisedPeriod, "start" | "end" | "areas">,
  warn: Warn,
): AgeTable<RevisedAges> {
  const elapsed = table.month - start;
  const date = firstDay(table.month);
  const differing: Message[] = [];
  const revise = (code: string, sex: Sex, series: Revised, before: UnrevisedAges): RevisedAges => {
    const subject = message("revise.series", { area: code, sex });
    if (sum(before.known) + before.unknown !== (series.unrevised[elapsed - 1] ?? series.first)) differing.push(subject);
    const total = series.revised[elapsed - 1] ?? series.first;
    const unknown = unknownAgeAt(...before.censusUnknown, elapsed, end - start);
    notBelowZero(total - unknown, message("revise.knownAgesOf", { series: subject, date }));
    if (total > unknown && sum(before.known) === 0) {
      throw refusal("revise.noKnownAges", { series: subject, date, people: total - unknown }, before.place);
    }
    return { before, after: reviseAges(before.known, total, unknown) };
  };
  const revised = areas.map(({ code, people }) => {
    const sexes = table.areas.get(code) ?? [];
    return [code, SEXES.map((sex) => revise(code, sex, people[sex], sexes[sex]))] as const;
  });
  if (differing.length > 0) {
    warn(message("revise.ageTableDiffers", { date, series: differing }));
  }
  const sums = [...byPrefecture(revised)].map(([code, members]) => {
    const added = (sex: Sex, side: keyof RevisedAges): AgeCounts => addAges(members.map((sexes) => sexes[sex][side]));
    return [code, SEXES.map((sex) => ({ before: added(sex, "before"), after: added(sex, "after") }))] as const;
  });
  return { ...table, areas: new Map([...revised, ...sums]) };
}
