/** Survival goes on improving: the risk of dying at each age falls a little each year, and ever more slowly, as since 1980. */
import { SEXES } from "../population/ages.js";
import { OLDEST, survivalRatios } from "./standard.js";
import { SURVIVAL_TREND } from "./survival-trend.js";

export type Mortality = "improving" | "fixed";

/** One sex's yearly hazard of death: `exp(level + slope × (age − 75) − fall(age) × years)`, with years from 2015. */
export interface HazardTrend {
  readonly level: number;
  readonly slope: number;
  /** The yearly fall at 75, in 2015. */
  readonly fall: number;
  /** What each further year of age takes off the fall, which stops at zero. */
  readonly fallSlope: number;
  /** The part by which each year's fall is less than the last. */
  readonly slowing: number;
}

/** The share of the newborn who are alive in the middle of each year of age, under the hazards of `year`. */
export function aliveIn({ level, slope, fall, fallSlope, slowing }: HazardTrend, year: number): number[] {
  const years = (1 - Math.exp(-slowing * (year - 2015))) / slowing;
  let risk = 0;
  return Array.from({ length: OLDEST }, (_, age) => {
    const older = age + 0.5 - 75;
    const hazard = Math.exp(level + slope * older - Math.max(0, fall - fallSlope * older) * years);
    risk += hazard;
    return Math.exp(hazard / 2 - risk);
  });
}

/** Japan's survival over the step that starts in `year`, laid out like change ratios, with 1 for the first class. */
export function survivalFrom(year: number, classes: number, step: number): Float64Array {
  const ratios = new Float64Array(2 * classes);
  for (const sex of SEXES)
    ratios.set(survivalRatios(aliveIn(SURVIVAL_TREND[sex], year + step / 2), classes, step), sex * classes);
  return ratios;
}

/** What ratios measured over the step from `measured` are multiplied by, for the step from `year`. */
export function survivalGain(measured: number, year: number, classes: number, step: number): Float64Array {
  const before = survivalFrom(measured, classes, step);
  return survivalFrom(year, classes, step).map((ratio, slot) => ratio / before[slot]);
}

/** Multiplies into `into`, since ratios may be shared between areas. */
export function improved(ratios: Float64Array, gain: Float64Array | undefined, into: Float64Array): Float64Array {
  if (!gain) return ratios;
  for (let slot = 0; slot < ratios.length; slot++) into[slot] = ratios[slot] * gain[slot];
  return into;
}
