import { cohortsOf } from "../cohorts.js";
import type { Advance } from "./method.js";

/** Everyone grows five years older where they are, and raking applies the municipality's rates. */
export const advanceCohort: Advance = ({ study, people }, _, { from, to }) => {
  const cohorts = new Float64Array(2 * study.classes);
  for (let cell = from; cell < to; cell++) {
    cohortsOf(people, cell * cohorts.length, study, cohorts);
    people.set(cohorts, cell * cohorts.length);
  }
};
