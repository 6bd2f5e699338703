/** The ways in which an amount is shared out. */
import { message, type PlainCode } from "../messages/message.js";
import { sum } from "../population/arithmetic.js";
import { addUp } from "./counts.js";
import type { AgeCounts, Context, Counts } from "./types.js";

/** The weights to use where a rule's own are all zero, and the warning that says so. */
export interface Fallback {
  readonly weights: Counts;
  readonly warning: PlainCode;
}

/** Shares `amount` out by `weights`; failing those by the fallback's; failing those evenly. */
export function spread(amount: number, weights: Counts, fallback: Fallback, context: Context): number[] {
  const total = sum(weights);
  if (total > 0) return weights.map((weight) => (amount * weight) / total);
  if (amount === 0) return weights.map(() => 0);
  const otherTotal = sum(fallback.weights);
  context.warn(
    message("estimate.fallback", { slice: context.label, rule: message(fallback.warning), isEven: !(otherTotal > 0) }),
  );
  return fallback.weights.map((weight) => (otherTotal > 0 ? (amount * weight) / otherTotal : amount / weights.length));
}

/** Counts by age that include those of unknown age. */
export function withUnknownAges({ known, unknown }: AgeCounts, fallback: Fallback, context: Context): number[] {
  return addUp([known, spread(unknown, known, fallback, context)]);
}

/** Makes signed values add up to `total`. Scaling them would blow up where they nearly cancel. */
export function fitByMagnitude(values: Counts, total: number, fallback: Fallback, context: Context): number[] {
  return addUp([values, spread(total - sum(values), values.map(Math.abs), fallback, context)]);
}
