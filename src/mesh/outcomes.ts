/** Everything that a run projects: the trend and each scenario, with their households, a year at a time. */
import type { Warn } from "../errors.js";
import { type Goal, Householder } from "../households/project.js";
import { sum } from "../population/arithmetic.js";
import type { Runner } from "../population/runner.js";
import { shared, sharedCopy } from "../population/shared.js";
import { TREND } from "../result/result.js";
import type { SitedInZone } from "./developer.js";
import { rowsOf } from "./developments.js";
import { METHODS } from "./methods/index.js";
import { splitIntoParts } from "./parts.js";
import { type Assumptions, copyOf, learningTools, type ProjectedYear, projectYears } from "./projection.js";
import { rake } from "./rake/rake.js";
import { type Layout, layoutOf, rowCount, type Study } from "./study.js";

/** How a scenario departs from the trend. */
export interface Departure {
  readonly name: string;
  readonly plan: Assumptions["plan"];
  /** Its own, beside those that the trend has too. */
  readonly developments: readonly SitedInZone[];
}

export interface Run extends Omit<Assumptions, "adjust" | "learned"> {
  /** Gives each projection an `adjust` of its own. */
  readonly adjuster?: () => Assumptions["adjust"];
  readonly scenarios: readonly Departure[];
  readonly householdGoals: readonly (Goal & { readonly year: number })[];
  /** True to give parts even where the method works on cells. */
  readonly wantsParts: boolean;
}

/** Its arrays are good only until the next outcome is asked for. */
export interface Outcome extends Omit<ProjectedYear, "sums"> {
  readonly scenario: string;
  readonly layout: Layout;
  readonly households?: Float32Array;
  /** Within the boundaries. */
  readonly total: number;
  readonly totalHouseholds?: number;
}

/**
 * The trend comes first in each year. A scenario is the trend's parts scaled to its own goals, so whatever it does not
 * change, a zone or a cohort, keeps the trend's very numbers.
 */
export async function* projectOutcomes(study: Study, run: Run, runner: Runner, warn: Warn): AsyncGenerator<Outcome> {
  const { scenarios, plan } = run;
  const layout =
    study.by === "cell" && (run.wantsParts || scenarios.length > 0) ? layoutOf(study.weights, "part") : study;
  const room = (): Float32Array => shared(Float32Array, rowCount(layout) * 2 * study.classes);
  const learned = scenarios.some(({ developments }) => developments.length > 0)
    ? await METHODS[run.method].learn(study, learningTools(study, run.method, runner))
    : undefined;
  const yearsWith = (developments: readonly SitedInZone[]): AsyncGenerator<ProjectedYear> =>
    inLayout(
      projectYears(
        study,
        { ...run, learned, adjust: run.adjuster?.(), developments: [...(run.developments ?? []), ...developments] },
        runner,
        warn,
      ),
      study,
      layout === study ? undefined : room(),
      runner,
    );
  const ownYears = scenarios.map(({ developments }) => (developments.length > 0 ? yearsWith(developments) : undefined));
  const departed = scenarios.length > 0 ? room() : undefined;
  const ownZones = [...study.zones.keys()].filter((zone) => !study.zones[zone].beyond);

  let householder: Householder | undefined;
  const outcome = async (scenario: string, { year, people, sums, residual }: ProjectedYear): Promise<Outcome> => {
    householder ??= study.households && (await Householder.from(study.households, layout, people, runner));
    const goals = scenario === TREND ? run.householdGoals.filter((goal) => goal.year === year) : [];
    const households = await householder?.households(people, (year - study.baseYear) / 5, goals);
    const total = sum(sums, 0, ownZones.length * 2 * study.classes);
    return {
      scenario,
      year,
      layout,
      people,
      households,
      residual,
      total,
      totalHouseholds: households && householder?.count(households, ownZones),
    };
  };
  for await (const trend of yearsWith([])) {
    yield await outcome(TREND, trend);
    const step = plan.findIndex(({ year }) => year === trend.year);
    for (const [index, scenario] of scenarios.entries()) {
      const own: ProjectedYear | undefined = (await ownYears[index]?.next())?.value;
      if (step < 0) continue;
      const people = await copyOf(trend.people, runner, departed);
      if (own) takeZones(zonesOf(scenario.developments, study), layout, own.people, people);
      const changed = scenario.plan[step].goals.map((goal, slot) => (goal === plan[step].goals[slot] ? NaN : goal));
      const sums = await rake(layout, people, sharedCopy(Float64Array, changed), runner);
      yield await outcome(scenario.name, { ...trend, people, sums });
    }
  }
}

async function* inLayout(
  years: AsyncGenerator<ProjectedYear>,
  { weights }: Study,
  parts: Float32Array | undefined,
  runner: Runner,
): AsyncGenerator<ProjectedYear> {
  for await (const year of years)
    yield parts ? { ...year, people: await splitIntoParts(weights, { ...year, parts }, runner) } : year;
}

function zonesOf(developments: readonly SitedInZone[], study: Study): Set<number> {
  const { starts, indexes } = study.rows.byCell;
  return new Set(
    developments
      .flatMap((each) => rowsOf(each, study))
      .flatMap(({ row }) => [...indexes.subarray(starts[row], starts[row + 1])]),
  );
}

/** Copies some zones' parts. */
function takeZones(zones: Iterable<number>, layout: Layout, source: Float32Array, target: Float32Array): void {
  const { starts, indexes } = layout.rows.byZone;
  const width = source.length / rowCount(layout);
  for (const zone of zones)
    for (const part of indexes.subarray(starts[zone], starts[zone + 1]))
      target.set(source.subarray(part * width, (part + 1) * width), part * width);
}
