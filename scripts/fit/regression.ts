/**
 * Robust regression of the cohorts' misses on the terms, with a coefficient for each term and class. It minimises
 *
 *     Σ huber(miss in a class) + Σ huber(miss in a cell's total) + Σ (miss in a class, over all old places)² + penalty
 *
 * Huber's loss is the square of a small miss and the size of a large one, so one new estate does not set the rule.
 * It aims at a median, which in a hamlet is no children at all: the third sum keeps such places right on the whole.
 */
import { sum } from "../../src/population/arithmetic.js";
import { addOuter, solverOf } from "./linear.js";

/** One cell's step from one census to the next, with both sexes together. */
export interface Observation {
  /** For each class, the value of each term. */
  readonly terms: Float32Array;
  /** For each class: the actual people less the uncorrected guess, and about how many people that is a miss in. */
  readonly misses: Float32Array;
  readonly sizes: Float32Array;
  /** False where only the total of `misses` was published. */
  readonly hasAges: boolean;
  /** At least half its people were 65 or over. */
  readonly isOld: boolean;
}

/** Misses count as large from these times `(people + 1)^0.6`, in a class and in a total. */
const [LARGE_IN_CLASS, LARGE_IN_TOTAL] = [0.6, 0.3];
const TOTALS = 1;
const OLD_PLACES = 60;
/** Penalties on a coefficient's distance from `SHARED` times its term's mean, and from the next class's coefficient. */
const [RIDGE, SHARED, SMOOTH] = [1000, 0.5, 3000];
const TURNS = 12;

/** For each class and then the total: the miss up to which the loss is a square, and the loss's weight. */
interface Weighed extends Pick<Observation, "terms" | "misses"> {
  readonly large: Float32Array;
  readonly weights: Float32Array;
}

/** Observations that are fitted on or left out together. Their costly sums are made once, for any number of fits. */
export class Block {
  readonly classes: number;
  readonly terms: number;
  /** The loss's curvature with no correction. A correction explains little of a miss, so this serves every turn. */
  readonly curvature: Float64Array;
  /** The sum of each term's weighted squares. */
  readonly spreads: Float64Array;
  private readonly rows: readonly Weighed[];

  constructor(observations: readonly Observation[], weight: number) {
    const [{ terms, misses }] = observations;
    [this.classes, this.terms] = [misses.length, terms.length / misses.length];
    this.curvature = new Float64Array(terms.length ** 2);
    this.spreads = new Float64Array(this.terms);
    const old = oldPlacesOf(observations, weight);
    this.rows = [...observations.map((each) => weighed(each, weight)), old];
    for (const row of this.rows) {
      addOuter(this.curvature, row.terms, weightAt(row, this.classes, sum(row.misses)));
      for (const [age, miss] of row.misses.entries()) {
        const [own, ownWeight] = [
          row.terms.subarray(age * this.terms, (age + 1) * this.terms),
          weightAt(row, age, miss),
        ];
        addOuter(this.curvature, own, ownWeight, age * this.terms);
        if (row !== old) for (let term = 0; term < own.length; term++) this.spreads[term] += ownWeight * own[term] ** 2;
      }
    }
  }

  /** Adds the direction in which the loss falls. */
  addSlope(coefficients: Float64Array, slope: Float64Array): void {
    const { classes, terms: count } = this;
    const left = new Float64Array(classes);
    for (const row of this.rows) {
      const { terms } = row;
      for (let age = 0, at = 0; age < classes; age++) {
        let miss = row.misses[age];
        for (let term = 0; term < count; term++, at++) miss -= terms[at] * coefficients[at];
        left[age] = miss;
      }
      const ofTotal = sum(left) * weightAt(row, classes, sum(left));
      for (let age = 0, at = 0; age < classes; age++) {
        const pull = left[age] * weightAt(row, age, left[age]) + ofTotal;
        for (let term = 0; term < count; term++, at++) slope[at] += pull * terms[at];
      }
    }
  }
}

const weightAt = ({ weights, large }: Weighed, at: number, miss: number): number =>
  weights[at] / Math.max(Math.abs(miss), large[at]);

function weighed({ terms, misses, sizes, hasAges }: Observation, weight: number): Weighed {
  return {
    terms,
    misses,
    large: Float32Array.of(
      ...sizes.map((size) => LARGE_IN_CLASS * (size + 1) ** 0.6),
      LARGE_IN_TOTAL * (sum(sizes) + 1) ** 0.6,
    ),
    weights: Float32Array.of(...sizes.map(() => (hasAges ? weight : 0)), weight * TOTALS),
  };
}

/** All the old places as one, whose misses are never large. */
function oldPlacesOf(observations: readonly Observation[], weight: number): Weighed {
  const old = observations.filter(({ isOld, hasAges }) => isOld && hasAges);
  const total = (field: "terms" | "misses" | "sizes"): Float32Array =>
    observations[0][field].map((_, at) => old.reduce((all, each) => all + each[field][at], 0));
  const large = Float32Array.of(...total("sizes").map((size) => size + 10), 1);
  const weights = large.map((_, at) => (at < large.length - 1 ? weight * OLD_PLACES : 0));
  return { terms: total("terms"), misses: total("misses"), large, weights };
}

/** For each class, the coefficient of each term. */
export function regress(blocks: readonly Block[]): Float64Array {
  const penalty = penaltyOf(blocks);
  const size = Math.sqrt(penalty.length);
  const solve = solverOf(penalty.map((value, at) => blocks.reduce((all, block) => all + block.curvature[at], value)));
  const coefficients = new Float64Array(size);
  for (let turn = 0; turn < TURNS; turn++) {
    const slope = new Float64Array(size);
    for (const block of blocks) block.addSlope(coefficients, slope);
    for (let at = 0; at < penalty.length; at++) slope[Math.floor(at / size)] -= penalty[at] * coefficients[at % size];
    for (const [at, move] of solve(slope).entries()) coefficients[at] += move;
  }
  return coefficients;
}

/** A term that varies little is held less tightly, so that its unit does not decide whether it counts. */
function penaltyOf(blocks: readonly Block[]): Float64Array {
  const [{ classes, terms }] = blocks;
  const spreads = Array.from({ length: terms }, (_, term) => sum(blocks.map((block) => block.spreads[term])));
  const usual = spreads.toSorted((a, b) => a - b)[terms >> 1];
  const penalty = new Float64Array((classes * terms) ** 2);
  for (const [term, spread] of spreads.entries()) {
    const tightness = Math.max(Math.sqrt(spread / usual), 0.01);
    for (let age = 0; age < classes; age++) {
      const neighbours = Number(age > 0) + Number(age < classes - 1);
      for (let other = 0; other < classes; other++) {
        const own = other === age ? RIDGE + SMOOTH * neighbours : Math.abs(other - age) === 1 ? -SMOOTH : 0;
        penalty[(age * terms + term) * classes * terms + other * terms + term] =
          tightness * (own - (RIDGE * SHARED) / classes);
      }
    }
  }
  return penalty;
}
