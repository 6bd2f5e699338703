import { strideOf } from "./blend.js";
import { type Address, addressOf, copyIn, copyOut, dirtyScratch, kernel, reserve, scratch } from "./scratch.js";

type Floats = Address<Float32Array>;
type Ints = Address<Int32Array>;

const raw =
  kernel<
    [
      count: number,
      classes: number,
      youngestMother: number,
      pastMothers: number,
      earlier: Floats,
      later: Floats,
      zones: Ints,
      shares: Address<Float64Array>,
      rates: Floats,
      slack: number,
      perArrival: number,
      noise: number,
      arrivals: Address<Int16Array>,
      sums: Floats,
      masks: Ints,
      room: Floats,
    ]
  >("compareSteps");

interface Range {
  readonly from: number;
  readonly to: number;
}

export interface Comparison {
  readonly classes: number;
  readonly mothers: Range;
  /** Each part's zone, and its share of its cell. */
  readonly parts: { readonly indexes: Int32Array; readonly shares: Float64Array };
  /** Two censuses, by part. */
  readonly earlier: Float32Array;
  readonly later: Float32Array;
  /** For each zone: rows of each sex's cohort rates, and then of its rates of the same ages, padded to `strideOf`. */
  readonly rates: Float32Array;
  /** Gets each part's and class's `2 × (found − aged) / (found + aged + 2 × slack × share)`, in units of `perArrival`. */
  readonly arrivals: Int16Array;
  readonly slack: number;
  readonly perArrival: number;
  /** A miss is `Σ (found − scaled guess)² / (found + noise × share)`, where the guess is scaled to the people found. */
  readonly noise: number;
  /** Two runs of classes. */
  readonly groups: readonly [Range, Range];
}

/** The misses of `aged` and of `same`; then the first group's `found` and `aged`, and the second's. */
export const STEP_SUMS = 6;

/**
 * Compares the people `found` in a range of parts with those had the cohorts stayed (`aged`), and had the `same` ages been
 * there again. Both sexes count together. Returns `STEP_SUMS` numbers for each part, in scratch memory.
 */
export function compareSteps(given: Comparison, { from, to }: Range): Float32Array {
  const { classes, mothers, parts, groups } = given;
  const stride = strideOf(classes);
  const masks = scratch(Int32Array, 4 * stride);
  for (const [row, own] of [{ from: 0, to: classes }, { from: classes - 1, to: classes }, ...groups].entries())
    masks.fill(-1, row * stride + own.from, row * stride + Math.min(own.to, classes));
  const [arrivals, sums] = [
    reserve(Int16Array, classes * (to - from)),
    dirtyScratch(Float32Array, STEP_SUMS * (to - from)),
  ];
  const [earlier, later] = [given.earlier, given.later].map((people) =>
    copyIn(people, 2 * classes * from, 2 * classes * to),
  );
  raw(
    to - from,
    classes,
    mothers.from,
    mothers.to,
    earlier,
    later,
    copyIn(parts.indexes, from, to),
    copyIn(parts.shares, from, to),
    copyIn(given.rates),
    given.slack,
    given.perArrival,
    given.noise,
    arrivals,
    addressOf(sums),
    addressOf(masks),
    reserve(Float32Array, 3 * stride),
  );
  copyOut(arrivals, given.arrivals, classes * from, classes * to);
  return sums;
}
