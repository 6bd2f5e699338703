/** How each zone's people must change in a step to meet its goals. Every array has a row for each zone. */
import { ratio, sum } from "../population/arithmetic.js";
import { shared, sharedCopy } from "../population/shared.js";
import { cohortsOf } from "./cohorts.js";
import type { Study } from "./study.js";

type Ages = Pick<Study, "classes" | "mothers">;

export interface ZoneRates {
  /** The goal over the same cohort, five years younger. */
  readonly ofCohort: Float64Array;
  /** The goal over the same ages. */
  readonly ofAge: Float64Array;
  /** The goal's shares by sex and class. */
  readonly structure: Float64Array;
}

function zoneCohorts(sums: Float64Array, ages: Ages): Float64Array {
  const width = 2 * ages.classes;
  const cohorts = new Float64Array(sums.length);
  for (let row = 0; row < sums.length; row += width) cohortsOf(sums, row, ages, cohorts.subarray(row, row + width));
  return cohorts;
}

export function zoneRates(sums: Float64Array, goals: Float64Array, ages: Ages): ZoneRates {
  const width = 2 * ages.classes;
  const cohorts = zoneCohorts(sums, ages);
  const [ofCohort, ofAge, structure] = [0, 1, 2].map(() => shared(Float64Array, goals.length));
  for (let row = 0; row < goals.length; row += width) {
    const total = sum(goals, row, row + width);
    for (let index = row; index < row + width; index++) {
      ofCohort[index] = ratio(goals[index], cohorts[index], 1);
      ofAge[index] = ratio(goals[index], sums[index], 1);
      structure[index] = ratio(goals[index], total);
    }
  }
  return { ofCohort, ofAge, structure };
}

/** Gives each zone without goals (NaN) those that the other zones' cohort ratios, pooled, lead to. */
export function withPooledGoals(sums: Float64Array, goals: Float64Array, ages: Ages): Float64Array {
  if (!goals.includes(NaN)) return goals;
  const width = 2 * ages.classes;
  const cohorts = zoneCohorts(sums, ages);
  const [pooledGoals, pooledCohorts] = [new Float64Array(width), new Float64Array(width)];
  for (const [index, goal] of goals.entries()) {
    if (Number.isNaN(goal)) continue;
    pooledGoals[index % width] += goal;
    pooledCohorts[index % width] += cohorts[index];
  }
  const pooled = (index: number): number =>
    cohorts[index] * ratio(pooledGoals[index % width], pooledCohorts[index % width]);
  return sharedCopy(
    Float64Array,
    goals.map((goal, index) => (Number.isNaN(goal) ? pooled(index) : goal)),
  );
}
