/** What a study's zones are raked to in each year. */

import { located, refusal, type Warn } from "../errors.js";
import { message } from "../messages/message.js";
import { labelOf } from "../municipal/areas.js";
import type { Mortality } from "../municipal/survival.js";
import type { HouseholdTable } from "../municipal/table.js";
import { sum } from "../population/arithmetic.js";
import type { Runner } from "../population/runner.js";
import { shared } from "../population/shared.js";
import { TREND } from "../result/result.js";
import type { Scenario } from "../scenarios/scenario.js";
import { type SitedInZone, siteInZone } from "./developer.js";
import type { Development } from "./developments.js";
import { METHODS, type MethodName } from "./methods/index.js";
import type { Departure, Run } from "./outcomes.js";
import type { Region } from "./region.js";
import type { Study } from "./study.js";
import type { GoalInputs } from "./totals/basis.js";
import { goalsByYear, type YearGoals } from "./totals/goals.js";
import { householdGoals } from "./totals/household-goals.js";
import { type ScenarioGoals, scenarioGoals } from "./totals/scenario-goals.js";
import { sumZones } from "./zone-sums.js";

interface Settings {
  readonly method: MethodName;
  readonly mortality?: Mortality;
}

export interface Requests extends Settings {
  readonly scenarios: readonly Scenario[];
  readonly developments: readonly Development[];
  readonly households: readonly HouseholdTable[];
}

export interface PlannedRun extends Omit<Run, "wantsParts"> {
  readonly plan: readonly YearGoals[];
  readonly scenarios: readonly (Departure & Pick<ScenarioGoals, "notes">)[];
}

/** The trend's goals alone. */
export async function planGoals(
  region: Region,
  study: Study,
  settings: Settings,
  runner: Runner,
  warn: Warn,
): Promise<YearGoals[]> {
  return (
    await planRun(region, study, { ...settings, scenarios: [], developments: [], households: [] }, runner, warn)
  ).plan.slice();
}

export async function planRun(
  region: Region,
  study: Study,
  requests: Requests,
  runner: Runner,
  warn: Warn,
): Promise<PlannedRun> {
  const { method } = requests;
  const { zones, years, zoneOf } = region;
  const sited = requests.developments.map((development) => siteInZone(development, study, warn));
  if (sited.length > 0 && method === "paper") warn(message("development.underPaper"));
  const developmentsOf = (name: string): SitedInZone[] => sited.filter(({ scenario = TREND }) => scenario === name);
  const scenarios = withScenariosOf(sited, requests.scenarios, warn);
  if (!region.hasBoundaries && scenarios.length > 0) throw refusal("project.scenariosNeedBoundaries");
  if (!region.hasBoundaries) warn(message("project.notRaked"));

  const inputs = await goalInputs(region, study, requests, runner);
  const width = 2 * study.classes;
  const trend: YearGoals[] = region.hasBoundaries
    ? goalsByYear(inputs, years, warn)
    : years.map((year) => ({ year, source: "none", goals: new Float64Array(0) }));
  /** With a row of NaN for each zone that no table has, such as the ground beyond the boundaries. */
  const padded = (year: YearGoals): YearGoals => {
    const goals = shared(Float64Array, study.zones.length * width).fill(NaN);
    goals.set(year.goals);
    return { ...year, goals };
  };
  const plan = trend.map(padded);
  if (region.hasBoundaries) warnOfPartialZones(region, study, plan, METHODS[method].needs.zones, warn);
  const departures = scenarios.length > 0 ? scenarioGoals(inputs, trend, scenarios, warn) : [];

  const { households: tables } = requests;
  if (tables.length > 0 && !study.households) throw refusal("households.tableWithoutCensus", { file: tables[0].file });
  const people = zones.map((_, zone) => sum(inputs.baseSums, zone * width, (zone + 1) * width));
  return {
    method,
    plan,
    developments: developmentsOf(TREND),
    scenarios: departures.map(({ name, goals, notes }) => ({
      name,
      notes,
      plan: goals.map(padded),
      developments: developmentsOf(name),
    })),
    householdGoals: tables.length > 0 ? householdGoals({ ...inputs, tables, zoneOf, people }, years, warn) : [],
  };
}

/** A scenario that only developments name changes nothing else. */
function withScenariosOf(developments: readonly Development[], given: readonly Scenario[], warn: Warn): Scenario[] {
  const all = [...given];
  for (const { scenario: name = TREND, place } of developments) {
    if (name === TREND || all.some((scenario) => scenario.name === name)) continue;
    if (given.length > 0) warn(located(message("development.ownScenario", { name }), place));
    all.push({ name, rows: [] });
  }
  return all;
}

async function goalInputs(
  { tables: choice, zones, years }: Region,
  study: Study,
  { mortality }: Settings,
  runner: Runner,
): Promise<GoalInputs> {
  const sumsOf = async (people: Float32Array): Promise<Float64Array> =>
    (await sumZones(study.rows, people, runner)).subarray(0, zones.length * 2 * study.classes);
  const allGiven = years.every((year) => choice.census.has(year));
  return {
    choice,
    zones,
    baseYear: study.baseYear,
    mortality,
    parts: study.held.subarray(0, zones.length),
    baseSums: await sumsOf(study.base.people),
    earlierSums: study.earlier && !allGiven ? await sumsOf(study.earlier.people) : undefined,
  };
}

function warnOfPartialZones(
  { tables }: Region,
  study: Study,
  plan: readonly YearGoals[],
  followsZones: boolean,
  warn: Warn,
): void {
  const { held, classes, baseYear: year } = study;
  const zones = study.zones.filter(({ beyond }) => !beyond);
  const named = (test: (zone: number) => boolean): string[] =>
    zones.filter(({ partial }, zone) => partial && test(zone)).map(labelOf);
  const unraked = named((zone) => plan.some(({ goals }) => Number.isNaN(goals[zone * 2 * classes])));
  if (unraked.length === zones.length && followsZones) throw refusal("project.noneRaked", { year });
  if (unraked.length > 0) warn(message("project.partNotRaked", { zones: unraked, year, followsZones }));
  const scaled = named((zone) => tables.census.has(year) && Math.abs(held[zone] - 1) > 0.01);
  if (scaled.length > 0) warn(message("project.partRaked", { zones: scaled }));
}
