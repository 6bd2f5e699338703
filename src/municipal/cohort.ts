/**
 * The change ratio method (コーホート変化率法), for classes as wide as the step: single ages by year, or five by five.
 * Ratios are laid out like people, by the class that a cohort moves into. The first class of each sex, which no
 * cohort moves into, holds the child-woman ratio.
 */
import { FEMALE } from "../population/ages.js";
import { ratio, sum } from "../population/arithmetic.js";

/** One area's people at the start and the end of a step. */
export type Interval = readonly [before: Float64Array, after: Float64Array];

export interface PastRatios {
  readonly ratios: Float64Array;
  /** The people that each ratio was divided by, over all the intervals. */
  readonly bases: Float64Array;
}

/** Women aged 25 to 34. */
export function mothers(people: Float64Array, step: number): number {
  const women = (FEMALE * people.length) / 2;
  return sum(people, women + 25 / step, women + 35 / step);
}

/** The people who will be in each class a step later, if nobody dies or moves. The first class has nobody. */
export function aged(people: Float64Array, older: Float64Array = new Float64Array(people.length)): Float64Array {
  const classes = people.length / 2;
  for (let index = 1; index < people.length; index++) older[index] = people[index - 1];
  older[classes - 1] += people[classes - 1];
  older[2 * classes - 1] += people[2 * classes - 1];
  older[0] = older[classes] = 0;
  return older;
}

/** The plain mean of the intervals' ratios, with 1 for an empty cohort. Child-woman ratios are those of `last`. */
export function pastRatios(
  intervals: readonly Interval[],
  step: number,
  last: Interval = intervals[intervals.length - 1],
): PastRatios {
  const ratios = new Float64Array(last[0].length);
  const bases = new Float64Array(ratios.length);
  for (const [before, after] of intervals) {
    const cohorts = aged(before);
    for (let index = 0; index < ratios.length; index++) {
      ratios[index] += ratio(after[index], cohorts[index], 1) / intervals.length;
      bases[index] += cohorts[index];
    }
  }
  const [before, after] = last.map((people) => mothers(people, step));
  for (const first of [0, ratios.length / 2]) {
    ratios[first] = (ratio(last[0][first], before) + ratio(last[1][first], after)) / 2;
    bases[first] = before + after;
  }
  return { ratios, bases };
}

/** The people one step later. */
export function advance(people: Float64Array, ratios: Float64Array, step: number, into?: Float64Array): Float64Array {
  const next = aged(people, into);
  for (let index = 0; index < next.length; index++) next[index] *= ratios[index];
  const women = mothers(next, step);
  next[0] = ratios[0] * women;
  next[next.length / 2] = ratios[next.length / 2] * women;
  return next;
}
