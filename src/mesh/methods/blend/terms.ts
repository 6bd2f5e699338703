/** The terms of the correction, by the names that `coefficients.ts` and docs/blend.md give them. */
import type { Population } from "../../study.js";

/** How far another guess lies from the cohort, in people. The last three are those times a sign of the place. */
const PULLS = ["sameAges", "typicalAges", "sameAgesInTown", "typicalAgesInTown", "broadSameAgesAlone"] as const;

/** The first five-year class of each group of ages whose weight in a place is a sign. */
export const GROUP_STARTS = [0, 1, 3, 4, 6, 9, 13, 15];

/** Signs that are read afresh in every step, from the ages that a place has by then. */
const AGE_SIGNS = [
  "aged0to4",
  "aged5to14",
  "aged15to19",
  "aged20to29",
  "aged30to44",
  "aged45to64",
  "aged65to74",
  "aged75up",
  "oldPlace",
] as const;

/** Signs that are read once from the censuses, and fade. */
export const PAST_SIGNS = ["growth", "boom", "neighbours", "room", "town", "familiesCame", "eldersCame"] as const;

/** The last sign makes up for ages that were split out of broad bands. It acts in the first step alone. */
const SIGNS = [...AGE_SIGNS, ...PAST_SIGNS, "broadSmallChildren"] as const;

/** What is added to a term's coefficient in the first step from broad bands. */
export const BROAD_EXTRAS = {
  broadSameAges: "sameAges",
  broadTypicalAges: "typicalAges",
  broadOldPlace: "oldPlace",
} as const;

/** In the order in which the kernel applies them. `ageCame` is the one sign that differs from class to class. It fades. */
export const APPLIED_TERMS = [...PULLS, "ageCame", ...SIGNS] as const;

export type Term = (typeof APPLIED_TERMS)[number] | keyof typeof BROAD_EXTRAS;

/** For each term, a coefficient for each five-year class from 0–4 to 90+. */
export type Coefficients = Readonly<Record<Term, readonly number[]>>;

/** The classes that start at 65. */
export const ELDERLY = 13;

/** Fewer bands than reach 65+ in five-year steps. */
export function isBroad({ starts }: Pick<Population, "starts">): boolean {
  return starts.length <= ELDERLY;
}

/**
 * Close to the logarithm of `found / usual`, but within ±2 and much cheaper. The `slack` is added to both, so that one
 * family more in a hamlet does not read as a large difference.
 */
export function contrast(found: number, usual: number, slack: number): number {
  return found === usual ? 0 : (2 * (found - usual)) / (found + usual + 2 * slack);
}
