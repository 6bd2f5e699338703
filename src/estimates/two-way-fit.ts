/** Scales a table of prefectures by age to both its margins. */
import { ratio, sum } from "../population/arithmetic.js";
import { addUp, NOISE } from "./counts.js";
import type { Counts } from "./types.js";

/** Where the Statistics Bureau stops. */
const MOST_ROUNDS = 11;

export interface Fit {
  readonly values: readonly Counts[];
  readonly rounds: number;
  /** Each margin less the sum that should meet it. */
  readonly ageResiduals: Counts;
  readonly prefectureResiduals: Counts;
}

/** A round scales to the age totals, then to the prefectures' totals, so what is left over lies in the ages. */
export function fitBothWays(first: readonly Counts[], ageTotals: Counts, prefectureTotals: Counts): Fit {
  let values = first;
  for (let rounds = 0; ; rounds++) {
    const ageSums = addUp(values);
    const ageResiduals = ageTotals.map((total, group) => total - ageSums[group]);
    const prefectureResiduals = prefectureTotals.map((total, index) => total - sum(values[index]));
    const fits = [...ageResiduals, ...prefectureResiduals].every((residual) => Math.abs(residual) < NOISE);
    if (fits || rounds === MOST_ROUNDS) return { values, rounds, ageResiduals, prefectureResiduals };
    values = values.map((groups, index) => {
      const byAge = groups.map((count, group) => count * ratio(ageTotals[group], ageSums[group]));
      const factor = ratio(prefectureTotals[index], sum(byAge));
      return byAge.map((count) => count * factor);
    });
  }
}
