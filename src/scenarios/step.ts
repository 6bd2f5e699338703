/** One area's next step under a scenario, as a departure from the same step of the trend. */
import { USUAL_SHARES } from "../municipal/births.js";
import { aged } from "../municipal/cohort.js";
import { FEMALE, SEXES } from "../population/ages.js";
import { ratio, sum } from "../population/arithmetic.js";
import { CHILDREN_COUNTED } from "./children-counted.js";

/** By five-year class from 0–4: the part of a woman's children that she bears at those ages. */
const BEARING = [0, 0, 0, 0.01, 0.09, 0.28, 0.36, 0.21, 0.05];
/** By five-year class from 0–4: the part of all movers. The youngest come with their mothers. */
const MOVING = [0, 0.06, 0.03, 0.07, 0.18, 0.2, 0.16, 0.11, 0.07, 0.05, 0.03, 0.02, 0.02];

/** So many weighted women count as much as the trend does. */
const FEW_WOMEN = 50;

const partIn = (parts: readonly number[], index: number, step: number): number =>
  ((parts[Math.floor((index * step) / 5)] ?? 0) * step) / 5;

/** The children of the last step that a census would find with these women, at a total fertility rate of 1. */
function bearing(people: Float64Array, step: number): number {
  const classes = people.length / 2;
  let children = 0;
  // A woman spent half of the step in her class, and half in the one below.
  for (let index = 1; index < classes - 1; index++)
    children +=
      (people[FEMALE * classes + index] * (partIn(BEARING, index, step) + partIn(BEARING, index - 1, step))) / 2;
  return CHILDREN_COUNTED * children;
}

export function impliedFertility(people: Float64Array, step: number): number {
  return ratio(people[0] + people[people.length / 2], bearing(people, step));
}

/** The rate that `people` imply. In a village that is mostly chance, so it leans on the trend's `next` step. */
export function fertilityToday(people: Float64Array, next: Float64Array, step: number): number {
  const women = bearing(people, step);
  const weight = women / (women + (FEW_WOMEN * step) / 5);
  return weight * impliedFertility(people, step) + (1 - weight) * impliedFertility(next, step);
}

interface TrendStep {
  readonly years: number;
  readonly before: Float64Array;
  readonly after: Float64Array;
  readonly survival: Float64Array;
}

export interface Departure {
  /** What the total fertility rate gains on the trend's, over the step. */
  readonly moreFertility: number;
  /** The part of the trend's net migration. */
  readonly migration: number;
  /** Further people who arrive in each year. */
  readonly arriving?: number;
  /** The yearly rate at which further people leave, before it is shared among the ages. */
  readonly leaving?: number;
}

/** A cohort and an assumption that are the trend's give the trend's number to the last bit. */
export function stepFrom(people: Float64Array, trend: TrendStep, departure: Departure): Float64Array {
  const { years, before, after, survival } = trend;
  const { moreFertility, migration, arriving = 0, leaving = 0 } = departure;
  const classes = people.length / 2;
  const [cohorts, trendCohorts] = [aged(people), aged(before)];
  const next = after.map((planned, slot) => {
    const survivors = cohorts[slot] * survival[slot];
    const onTrend = trendCohorts[slot] > 0 ? planned * (cohorts[slot] / trendCohorts[slot]) : planned + survivors;
    const kept = migration === 1 ? onTrend : Math.max(0, survivors + migration * (onTrend - survivors));
    const moving = partIn(MOVING, slot % classes, years);
    return kept * Math.exp(-5 * leaving * moving) + (arriving * years * moving) / 2;
  });
  const [mothers, trendMothers] = [bearing(next, years), bearing(after, years)];
  for (const sex of SEXES) {
    const first = sex * classes;
    const onTrend = after[first] * ratio(mothers, trendMothers, 1);
    next[first] = Math.max(0, onTrend + moreFertility * mothers * USUAL_SHARES[sex]);
  }
  return next;
}

/** The cohorts' change over a step that deaths do not explain. */
export function netMoves(before: Float64Array, after: Float64Array, survival: Float64Array): number {
  const survivors = aged(before).map((people, slot) => people * survival[slot]);
  return sum(after) - after[0] - after[after.length / 2] - sum(survivors);
}
