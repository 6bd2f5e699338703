import { errorModelOf } from "../../../result/intervals.js";
import { cohortsOf } from "../../cohorts.js";
import { LEARNS_NOTHING, type Method } from "../method.js";

/** Everyone grows five years older where they are, and raking applies the municipality's rates. */
export const cohort: Method<void, void> = {
  needs: { censuses: 1, zones: true, base: "completed" },
  ...LEARNS_NOTHING,
  advance({ study, people }, { from, to }) {
    const cohorts = new Float64Array(2 * study.classes);
    for (let row = study.firstRows[from]; row < study.firstRows[to]; row++) {
      cohortsOf(people, row * cohorts.length, study, cohorts);
      people.set(cohorts, row * cohorts.length);
    }
  },
  errorModel: () => errorModelOf("cohort", 1),
};
