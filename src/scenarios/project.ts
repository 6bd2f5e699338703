/** A scenario's projection: the trend, with other fertility or migration, or with the movers that meet a target. */
import { located, refusal, type Warn } from "../errors.js";
import { message } from "../messages/message.js";
import type { Area } from "../municipal/areas.js";
import { sum } from "../population/arithmetic.js";
import { type AreaRows, fertilityOver, migrationOver, rowsByArea } from "./assumptions.js";
import type { Scenario, ScenarioNote, ScenarioRow } from "./scenario.js";
import { type Departure, fertilityToday } from "./step.js";
import { meetTargets } from "./targets.js";
import {
  type Course,
  type Courses,
  coursesOf,
  moversIn,
  type Plans,
  peopleIn,
  type Trend,
  type TrendArea,
} from "./trend.js";

export interface ScenarioProjection {
  /** For each of the trend's areas. */
  readonly courses: readonly Course[];
  readonly notes: readonly ScenarioNote[];
}

/** A target is named as unlikely if it needs this part of the people to move each year, beyond the trend's movers. */
const UNLIKELY = 0.005;
export function projectScenario(
  trend: Trend,
  scenario: Scenario,
  find: (text: string) => Area,
  warn: Warn,
): ScenarioProjection {
  const named = rowsByArea(scenario, find);
  for (const row of scenario.rows) checkYear(trend, row, warn);
  const members = new Map(named.map((area) => [area, membersOf(trend, area)]));
  const plans: Plans = new Map();
  for (const area of new Set([...members.values()].flat())) {
    plans.set(
      area,
      planOf(
        trend,
        area,
        named.filter(({ codes }) => codes.includes(area.code)),
      ),
    );
  }
  const held = new Set<TrendArea>();
  for (const [area, own] of members) {
    if (own.length === 0 || !area.rows.some(({ population }) => population !== undefined)) continue;
    meetTargets(
      trend,
      area,
      own,
      own.filter((each) => !held.has(each)),
      plans,
    );
    for (const each of own) held.add(each);
  }
  const courses = coursesOf(trend, [...plans.keys()], plans);
  const notes = [...members].flatMap(([area, own]) =>
    own.length > 0
      ? notesOf(trend, scenario, area, new Map(own.map((each) => [each, courses.get(each) as Course])), warn)
      : [],
  );
  return { courses: trend.areas.map((area) => courses.get(area) ?? area.course), notes };
}

function membersOf({ areas }: Trend, { codes }: Area): TrendArea[] {
  const wanted = new Set(codes);
  return areas.filter(({ code }) => wanted.has(code));
}

function checkYear(
  { years, counted }: Trend,
  { year, fertility, migration, population, place }: ScenarioRow,
  warn: Warn,
): void {
  const [first, last] = [years[counted], years[years.length - 1]];
  if (population !== undefined && year <= first) throw refusal("scenario.counted", { year, first }, place);
  if (population !== undefined && year > last) throw refusal("scenario.targetTooLate", { year, last }, place);
  if (year < years[0] && fertility !== undefined) throw refusal("scenario.counted", { year, first: years[0] }, place);
  if (first === last || (migration !== undefined && year >= last))
    warn(located(message("scenario.noEffect", { last }), place));
}

/** For each kind of assumption, the narrowest area that states it decides. */
function planOf({ years, counted }: Trend, { course }: TrendArea, around: readonly AreaRows[]): Departure[] {
  const [fertility, migration] = (["fertility", "migration"] as const).map(
    (name) =>
      around.map(({ rows }) => rows.filter((row) => row[name] !== undefined)).find(({ length }) => length > 0) ?? [],
  );
  const step = years[1] - years[0];
  const today = {
    year: years[counted],
    fertility: fertilityToday(course[counted], course[counted + 1] ?? course[counted], step),
  };
  return years.slice(counted, -1).map((year) => ({
    moreFertility: fertility.length > 0 ? fertilityOver(fertility, today, year, step) - today.fertility : 0,
    migration: migrationOver(migration, year, step),
  }));
}

function notesOf(trend: Trend, scenario: Scenario, area: AreaRows, courses: Courses, warn: Warn): ScenarioNote[] {
  const { years, counted } = trend;
  if (counted === years.length - 1) return [];
  const onTrend: Courses = new Map([...courses.keys()].map((each) => [each, each.course]));
  const [start, next] = [counted, counted + 1].map((step) => {
    const rows = [...onTrend.values()].map((course) => course[step]);
    return rows[0].map((_, slot) => sum(rows.map((people) => people[slot])));
  });
  const today = fertilityToday(start, next, years[1] - years[0]);
  const targets = new Map(area.rows.flatMap((row) => (row.population === undefined ? [] : [[row.year, row.place]])));
  const ends = targets.size > 0 ? [...targets.keys()] : years.slice(-1);
  return ends.map((to, index) => {
    const from = index > 0 ? (years.find((year) => year >= ends[index - 1]) as number) : years[counted];
    const [population, trendPopulation] = [courses, onTrend].map((each) => peopleIn(trend, each, to));
    const [netMovers, trendNetMovers] = [courses, onTrend].map((each) => moversIn(trend, each, from, to));
    const place = targets.get(to);
    if (place && Math.abs(netMovers - trendNetMovers) > UNLIKELY * peopleIn(trend, onTrend, from))
      warn(located(message("scenario.unlikely", { netMovers, trendNetMovers }), place));
    const { code, name } = area;
    return {
      scenario: scenario.name,
      code,
      name,
      fertilityToday: today,
      from,
      to,
      isTarget: targets.size > 0,
      population,
      trendPopulation,
      netMovers,
      trendNetMovers,
    };
  });
}
