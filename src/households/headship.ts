/** Headship: the households of each kind that a row's people imply, at Japan's rates by age. */
import type { Kind } from "./kinds.js";
import { HEADSHIP } from "./rates.js";

/** What each step keeps of the trend of the step before. Households cannot go on shrinking for ever. */
const FADE = 0.7;

export class Heads {
  readonly rates: Float64Array;
  /** The classes that have any rate. */
  private readonly from: number;
  private readonly to: number;

  constructor(
    kind: Kind,
    private readonly classes: number,
    rates: readonly number[] = HEADSHIP[kind].rates,
  ) {
    this.rates = Float64Array.from({ length: classes }, (_, age) => rates[Math.min(age, rates.length - 1)]);
    this.from = Math.max(
      0,
      this.rates.findIndex((rate) => rate > 0),
    );
    this.to = this.rates.findLastIndex((rate) => rate > 0) + 1;
  }

  of(people: Float32Array | Float64Array, row: number): number {
    const { rates, classes, to } = this;
    const men = 2 * classes * row;
    let heads = 0;
    for (let age = this.from; age < to; age++) heads += rates[age] * (people[men + age] + people[men + classes + age]);
    return heads;
  }
}

/** What the trend multiplies households by, `steps` five-year steps from the base. */
export function trendOf(kind: Kind, steps: number): number {
  return Math.exp((HEADSHIP[kind].trend * (1 - FADE ** steps)) / (1 - FADE));
}
