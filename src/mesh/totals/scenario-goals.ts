/** Each scenario's goals for the zones, from the trend's. */
import { located, type Warn } from "../../errors.js";
import { message } from "../../messages/message.js";
import { areaFinder, labelOf } from "../../municipal/areas.js";
import { survivalFrom } from "../../municipal/survival.js";
import { sharedCopy } from "../../population/shared.js";
import { projectScenario } from "../../scenarios/project.js";
import type { Scenario, ScenarioNote } from "../../scenarios/scenario.js";
import type { TrendArea } from "../../scenarios/trend.js";
import type { GoalInputs } from "./basis.js";
import type { YearGoals } from "./goals.js";

export interface ScenarioGoals {
  readonly name: string;
  /** For the trend's years. A zone or cohort that the scenario does not change has the trend's very numbers. */
  readonly goals: readonly YearGoals[];
  readonly notes: readonly ScenarioNote[];
}

export function scenarioGoals(
  { zones, baseYear, baseSums, parts, mortality }: Omit<GoalInputs, "choice">,
  trend: readonly YearGoals[],
  scenarios: readonly Scenario[],
  warn: Warn,
): ScenarioGoals[] {
  const width = baseSums.length / zones.length;
  const years = [baseYear, ...trend.map(({ year }) => year)];
  const rates = years.map((year) => survivalFrom(mortality === "fixed" ? baseYear - 5 : year, width / 2, 5));
  const all = zones.map(({ code, name }, zone) => ({
    code,
    name,
    zone,
    course: [baseSums, ...trend.map(({ goals }) => goals)].map((rows) =>
      rows.subarray(zone * width, (zone + 1) * width),
    ),
    part: parts[zone],
    survival: (step: number) => rates[step],
  }));
  const isRaked = ({ course, part }: TrendArea): boolean => part > 0 && !course.some((people) => people.includes(NaN));
  const [areas, others] = [all.filter(isRaked), all.filter((zone) => !isRaked(zone))];
  const counted = trend.findLastIndex(({ heldBy }) => heldBy?.at(-1)?.kind === "count") + 1;
  const find = areaFinder(zones);
  return scenarios.map((scenario) => {
    const { courses, notes } = projectScenario({ areas, years, counted }, scenario, find, warn);
    for (const { area, place } of scenario.rows) {
      const unraked = others.filter(({ code }) => !area || find(area).codes.includes(code));
      if (unraked.length > 0)
        warn(located(message("scenario.noTotals", { areas: unraked.map(labelOf) }), { file: place.file }));
    }
    const goals = trend.map((year, step) => {
      const own = sharedCopy(Float64Array, year.goals);
      for (const [index, { zone }] of areas.entries()) own.set(courses[index][step + 1], zone * width);
      return { ...year, goals: own };
    });
    return { name: scenario.name, goals, notes };
  });
}
