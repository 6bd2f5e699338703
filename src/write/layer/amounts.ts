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
  /** A way to get the half-width of a feature's interval, from its row and its total. */
  halfWidths(): (row: number, total: number) => number;
}

export type AmountsOf = (label: Label, features: Range) => Amounts;

/** Where the features are the result's own cells. */
export function cellAmounts(result: Result): AmountsOf {
  return (label, cells) => ({
    rows: result.read(label, cells),
    halfWidths() {
      const { errorModel } = quantityOf(result, label.quantity);
      if (!errorModel) return () => NaN;
      const interval = new IntervalSum(errorModel, stepsAhead(result.info, label.year));
      const { zoneErrors } = result.facts(cells);
      return (row, total) => interval.clear().add(1, total, zoneErrors[row]).halfWidth();
    },
  });
}

export function summedAmounts(result: Result, members: Members): AmountsOf {
  let last: (Range & { aggregator: Aggregator }) | undefined;
  return (label, { from, to }) => {
    if (last?.from !== from || last.to !== to)
      last = { from, to, aggregator: new Aggregator(result, linesOf(members, { from, to })) };
    const sums = last.aggregator.sum(label);
    return {
      rows: sums.rows,
      halfWidths() {
        const halfWidths = sums.halfWidths();
        return (row) => halfWidths[row];
      },
    };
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
