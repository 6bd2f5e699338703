/** How far a forecast of towns is from their count. */
import { rounded } from "../numbers.js";
import { ratio, sum } from "../population/arithmetic.js";

/** Each is the absolute errors over the people counted, in per cent. */
export interface TownErrors {
  /** Of each town's total. */
  readonly wape: number;
  /** Of each town's people by sex and five-year age. */
  readonly wapeAge: number;
  /** Of each town's people of 65 and over. */
  readonly wapeElderly: number;
}

const FIRST_ELDERLY = 13;

export function errorsOf(forecast: readonly Float64Array[], actual: readonly Float64Array[]): TownErrors {
  const classes = actual[0].length / 2;
  const wapeOf = (figuresOf: (row: Float64Array) => ArrayLike<number>): number => {
    let [missed, people] = [0, 0];
    for (const [town, row] of actual.entries()) {
      const [found, expected] = [figuresOf(row), figuresOf(forecast[town])];
      for (let at = 0; at < found.length; at++) missed += Math.abs(found[at] - expected[at]);
      people += sum(found);
    }
    return rounded(100 * ratio(missed, people));
  };
  return {
    wape: wapeOf((row) => [sum(row)]),
    wapeAge: wapeOf((row) => row),
    wapeElderly: wapeOf((row) => [sum(row, FIRST_ELDERLY, classes) + sum(row, classes + FIRST_ELDERLY)]),
  };
}
