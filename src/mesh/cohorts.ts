import type { Study } from "./study.js";

/**
 * Each class's cohort as it was counted five years before: the class below, and for the open class the top two.
 * The mothers stand for ages 0–4. Reads one area's row from `people[first…]`.
 */
export function cohortsOf(
  people: Float32Array | Float64Array,
  first: number,
  { classes, mothers }: Pick<Study, "classes" | "mothers">,
  cohorts: Float64Array,
): void {
  for (let index = 1; index < 2 * classes; index++) cohorts[index] = people[first + index - 1];
  cohorts[classes - 1] += people[first + classes - 1];
  cohorts[2 * classes - 1] += people[first + 2 * classes - 1];
  cohorts[0] = cohorts[classes] = womenIn(people, first, classes, mothers);
}

export function womenIn(
  people: Float32Array | Float64Array,
  first: number,
  classes: number,
  ages: Study["mothers"],
): number {
  let women = 0;
  for (let age = ages.from; age < ages.to; age++) women += people[first + classes + age];
  return women;
}
