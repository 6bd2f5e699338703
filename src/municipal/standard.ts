/** A population without migration, with roughly Japan's mortality and fertility. It steadies very small samples. */
import { SEXES } from "../population/ages.js";
import { sum } from "../population/arithmetic.js";

/** Gompertz's law for each sex: the yearly hazard of death is `exp(level + slope × age)`. */
const MORTALITY = [
  { level: -11.42, slope: 0.105 },
  { level: -13.9, slope: 0.127 },
] as const;
/** Children of one sex and one year of age, per woman aged 25 to 34. */
const CHILDREN_PER_WOMAN = 0.072;
export const OLDEST = 130;

/** For each sex, the share of the newborn who are alive in the middle of each year of age. */
export const STANDARD_ALIVE: readonly (readonly number[])[] = MORTALITY.map(({ level, slope }) =>
  Array.from({ length: OLDEST }, (_, age) => Math.exp(-Math.exp(level + slope * (age + 0.5)) / slope)),
);

/** One sex's survival into each of `classes` classes of `step` years, from its share `alive` at each age. */
export function survivalRatios(alive: readonly number[], classes: number, step: number): number[] {
  return Array.from({ length: classes }, (_, index) => {
    const from = Math.min(index * step, 110);
    const to = index === classes - 1 ? OLDEST : from + step;
    return index === 0 ? 1 : sum(alive, from, to) / sum(alive, from - step, to - step);
  });
}

/** Change ratios and child-woman ratios for `classes` classes of `step` years. */
export function standardRatios(classes: number, step: number): Float64Array {
  const ratios = new Float64Array(2 * classes);
  for (const sex of SEXES) {
    ratios.set(survivalRatios(STANDARD_ALIVE[sex], classes, step), sex * classes);
    ratios[sex * classes] = CHILDREN_PER_WOMAN * step;
  }
  return ratios;
}
