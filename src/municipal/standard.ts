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

/** Change ratios and child-woman ratios for `classes` classes of `step` years. */
export function standardRatios(classes: number, step: number): Float64Array {
  const ratios = new Float64Array(2 * classes);
  for (const sex of SEXES) {
    const alive = STANDARD_ALIVE[sex];
    ratios[sex * classes] = CHILDREN_PER_WOMAN * step;
    for (let index = 1; index < classes; index++) {
      const from = Math.min(index * step, 110);
      const to = index === classes - 1 ? OLDEST : from + step;
      ratios[sex * classes + index] = sum(alive, from, to) / sum(alive, from - step, to - step);
    }
  }
  return ratios;
}
