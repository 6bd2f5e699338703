/** A result's numbers for some features, before they are put into columns. */
import type { Range } from "../../grid/grid.js";
import { Aggregator } from "../../result/aggregator.js";
import { IntervalSum } from "../../result/intervals.js";
import { quantityOf } from "../../result/labels.js";
import type { Members } from "../../result/members.js";
import { type Label, type Result, stepsAhead } from "../../result/result.js";

export interface Amounts {
  /** A row of the quantity's columns for each feature. */
  readonly rows: Float32Array | Float64Array;
  /** The half-width of each feature's interval, given its total. */
  halfWidths(totals: Float64Array): Float64Array;
}

export type AmountsOf = (label: Label, features: Range) => Amounts;

/** Where the features are the result's own cells. */
export function cellAmounts(result: Result): AmountsOf {
  return (label, cells) => ({
    rows: result.read(label, cells),
    halfWidths(totals) {
      const { errorModel } = quantityOf(result, label.quantity);
      if (!errorModel) return totals.map(() => NaN);
      const interval = new IntervalSum(errorModel, stepsAhead(result.info, label.year));
      return interval.halfWidthsOfCells(totals, result.facts(cells).zoneErrors);
    },
  });
}

export function summedAmounts(result: Result, members: Members): AmountsOf {
  let last: (Range & { aggregator: Aggregator }) | undefined;
  return (label, { from, to }) => {
    if (last?.from !== from || last.to !== to)
      last = { from, to, aggregator: new Aggregator(result, linesOf(members, { from, to })) };
    return last.aggregator.sum(label);
  };
}

function linesOf({ by, starts, indexes, shares, whole }: Members, { from, to }: Range): Members {
  const [first, end] = [starts[from], starts[to]];
  return {
    by,
    starts: starts.subarray(from, to + 1).map((start) => start - first),
    indexes: indexes.subarray(first, end),
    shares: shares.subarray(first, end),
    whole: whole?.subarray(from, to),
  };
}
