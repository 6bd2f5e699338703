/** Made-up age structures, and five years of made-up lives. */
import { sum } from "../../src/population/arithmetic.js";
import type { Chance } from "./chance.js";
import { CLASSES } from "./published.js";

/** Relative numbers from 0–4 up. */
export const AGES = {
  town: [5, 5.5, 6, 7, 8, 7, 6.5, 6.5, 7, 8.5, 7, 6.5, 6, 5, 3.7, 2.6, 1.8, 0.9, 0.3, 0.05],
  hamlet: [0.5, 0.8, 1, 1, 0.6, 0.8, 1, 1.6, 2, 3, 4, 7, 11, 13, 11, 8, 5, 2.4, 0.8, 0.1],
  estate: [16, 13, 6, 2, 2, 10, 21, 16, 7, 3, 1.5, 1, 0.7, 0.5, 0.3, 0.2, 0.1, 0, 0, 0],
};

export function settlers(count: number, ages: readonly number[], chance: Chance): Int32Array {
  const each = count / (2 * sum(ages));
  return Int32Array.from({ length: 2 * CLASSES }, (_, index) => chance.poisson(each * ages[index % CLASSES]));
}

/** The expected people five years on. `pull` is the net migration of young adults, as a part of them. */
export function expectedLater(people: ArrayLike<number>, pull: number): Float64Array {
  const later = new Float64Array(2 * CLASSES);
  for (let index = 0; index < later.length; index++) {
    const age = index % CLASSES;
    const survival = Math.exp(-(index < CLASSES ? 0.0004 : 0.00022) * Math.exp(0.43 * age));
    const mobility = age >= 3 && age <= 6 ? 1 : age < 9 ? 0.35 : 0.08;
    later[age === CLASSES - 1 ? index : index + 1] += people[index] * survival * (1 + pull * mobility);
  }
  later[0] = later[CLASSES] =
    (0.25 * sum(later, CLASSES + 5, CLASSES + 8)) / 2 + 0.04 * sum(later, CLASSES + 3, CLASSES + 10);
  return later;
}

/** Whole people five years on. A part of each class is replaced, which is where the noise comes from. */
export function livedOn(people: ArrayLike<number>, pull: number, chance: Chance): Int32Array {
  return Int32Array.from(
    expectedLater(people, pull),
    (mean) => chance.round(0.75 * mean) + chance.poisson(0.25 * mean),
  );
}
