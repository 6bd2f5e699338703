/** Fits the width of the 80% intervals to a back-test's errors. */
import type { ErrorModel } from "../../src/mesh/intervals.js";
import type { Trial } from "../../src/mesh/score/score.js";
import { scoreTotals, type TotalScores } from "../../src/mesh/score/totals.js";
import type { Truth } from "../../src/mesh/score/truth.js";

export type Width = Pick<ErrorModel, "scale" | "sizePower">;

const LEVEL = 0.8;

/** The 80% quantile regression of ln|error| on ln(projected + 1), over the cells projected at 10 people or more. */
export function calibrate(projected: Float64Array, actual: Float64Array): Width {
  const cells = [...projected.keys()].filter((cell) => projected[cell] >= 10);
  const sizes = Float64Array.from(cells, (cell) => Math.log(projected[cell] + 1));
  const errors = Float64Array.from(cells, (cell) => Math.log(Math.abs(projected[cell] - actual[cell]) + 1e-9));
  const lineOf = (slope: number): { intercept: number; loss: number } => {
    const rest = errors.map((error, at) => error - slope * sizes[at]).sort();
    const intercept = rest[Math.ceil(LEVEL * rest.length) - 1];
    const cost = (miss: number): number => Math.max(LEVEL * miss, (LEVEL - 1) * miss);
    return { intercept, loss: rest.reduce((loss, value) => loss + cost(value - intercept), 0) };
  };
  // The loss is convex in the slope, so a third of the range can go at each turn.
  let [low, high] = [0, 2];
  while (high - low > 1e-4) {
    const third = (high - low) / 3;
    if (lineOf(low + third).loss < lineOf(high - third).loss) high -= third;
    else low += third;
  }
  return { scale: Math.exp(lineOf(low).intercept), sizePower: low };
}

/** A trial's scores, had its intervals been of another width. */
export function withWidth({ totals }: Trial, truth: Truth, width: Width): TotalScores {
  return scoreTotals({ ...totals, errorModel: { ...(totals.errorModel as ErrorModel), ...width } }, truth);
}
