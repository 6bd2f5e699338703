/** The projection itself: five years on, then rake, again and again. */
import { refusal, type Warn } from "../errors.js";
import { rangesOf } from "../grid/grid.js";
import { message } from "../messages/message.js";
import { labelOf } from "../municipal/areas.js";
import { sum } from "../population/arithmetic.js";
import type { Runner } from "../population/runner.js";
import { copyRange, shared } from "../population/shared.js";
import { Developer, type SitedInZone } from "./developer.js";
import type { MethodName } from "./methods/index.js";
import { advanceCells, METHODS, runPass } from "./methods/index.js";
import type { LearningTools } from "./methods/method.js";
import { TOLERANCE } from "./rake/passes.js";
import { rake } from "./rake/rake.js";
import type { Study } from "./study.js";
import { withPooledGoals } from "./zone-rates.js";
import { sumZones } from "./zone-sums.js";

export interface Assumptions {
  readonly method: MethodName;
  /** For each step: a row for each zone, of NaN for one that is not raked. */
  readonly plan: readonly { readonly year: number; readonly goals: Float64Array }[];
  /** What the method has learned from this study already. */
  readonly learned?: unknown;
  readonly developments?: readonly SitedInZone[];
  /** Changes a step's rows in place before they are raked. */
  readonly adjust?: (year: number, people: Float32Array) => void;
}

export interface ProjectedYear {
  readonly year: number;
  /** By the study's rows. They are good only until the next year is asked for, and not to be changed. */
  readonly people: Float32Array;
  /** A row for each zone. */
  readonly sums: Float64Array;
  /** The most people by which any zone misses a goal. */
  readonly residual: number;
}

/** Yields the base year, and then each year of the plan. The study stays as it is, and can be projected again. */
export async function* projectYears(
  study: Study,
  assumptions: Assumptions,
  runner: Runner,
  warn: Warn,
): AsyncGenerator<ProjectedYear> {
  const { method: name, plan, developments = [], adjust } = assumptions;
  const method = METHODS[name];
  if (method.needs.censuses > 1 && !study.earlier) throw refusal("project.needsTwoCensuses", { method: name });
  let sums = await sumZones(study.rows, study.base.people, runner);
  yield { year: study.baseYear, people: study.base.people, sums, residual: 0 };

  const learned = assumptions.learned ?? (await method.learn(study, learningTools(study, name, runner)));
  const developer = developments.length > 0 ? new Developer(developments, study, warn) : undefined;
  const people = await copyOf(study.base.people, runner);
  for (const [number, { year, goals: stated }] of plan.entries()) {
    const goals = method.needs.zones ? withPooledGoals(sums, stated, study) : stated;
    const planned = method.plan(study, { number, sums, goals }, learned);
    const step = { study, learned, planned, number, people, newcomers: developer?.newcomers };
    await runner.each(advanceCells, { method: name, step }, rangesOf(study.grid.keys.length));
    adjust?.(year, people);
    const rakeTo = (targets: Float64Array): Promise<Float64Array> => rake(study, people, targets, runner);
    sums = await (developer?.rakeWith(year, people, goals, sums, rakeTo) ?? rakeTo(goals));
    if (!Number.isFinite(sum(sums))) throw refusal("project.unbounded", { year });
    yield { year, people, sums, residual: reportResiduals(study, goals, sums, year, warn) };
  }
}

export function learningTools(study: Study, method: MethodName, runner: Runner): LearningTools {
  const cells = rangesOf(study.grid.keys.length);
  return {
    pass: async (pass, input) =>
      void (await runner.each(runPass, { method, pass: METHODS[method].passes.indexOf(pass), input }, cells)),
    sumZones: (values) => sumZones(study.rows, values, runner),
  };
}

export async function copyOf(
  source: Float32Array,
  runner: Runner,
  target: Float32Array = shared(Float32Array, source.length),
): Promise<Float32Array> {
  await runner.each(copyRange, { source, target }, rangesOf(source.length, 1 << 20));
  return target;
}

function reportResiduals({ zones }: Study, goals: Float64Array, sums: Float64Array, year: number, warn: Warn): number {
  const width = goals.length / zones.length;
  const misses = new Float64Array(zones.length);
  for (let slot = 0; slot < goals.length; slot++) {
    const miss = Math.abs(goals[slot] - sums[slot]);
    if (miss > misses[(slot / width) | 0]) misses[(slot / width) | 0] = miss;
  }
  const missed = [...misses.keys()].filter((zone) => misses[zone] > TOLERANCE).sort((a, b) => misses[b] - misses[a]);
  const gaps = missed.map((zone) => ({ zone: labelOf(zones[zone]), people: misses[zone] }));
  if (gaps.length > 0) warn(message("project.totalsNotMet", { year, gaps }));
  return misses.reduce((most, miss) => Math.max(most, miss), 0);
}
