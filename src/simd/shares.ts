/** Adds shares of rows to sums. */
import { type Address, addressOf, copyIn, kernel } from "./scratch.js";

const addEntries =
  kernel<
    [
      rows: Address<Float32Array>,
      width: number,
      units: Address<Int32Array>,
      starts: Address<Int32Array>,
      count: number,
      targets: Address<Int32Array>,
      shares: Address<Float64Array>,
      sums: Address<Float64Array>,
      totals: Address<Float64Array>,
    ]
  >("addShares");

export interface Shares {
  /** From the first of `units` to the last, gaps included. */
  readonly rows: Float32Array;
  readonly width: number;
  /** Ascending. `units[i]` has the entries `starts[i]` up to `starts[i + 1]`. */
  readonly units: Int32Array;
  readonly starts: Int32Array;
  /** Each entry adds its share of its unit's row to its target's row of `sums`. */
  readonly targets: Int32Array;
  readonly shares: Float64Array;
  /** Of scratch memory. */
  readonly sums: Float64Array;
  /** Of scratch memory. Each unit's place gets the sum of its row. */
  readonly totals: Float64Array;
}

/** Call it inside `withScratch`. */
export function addShares({ rows, width, units, starts, targets, shares, sums, totals }: Shares): void {
  const [from, to] = [starts[0], starts[units.length]];
  const fromZero = starts.map((start) => start - from);
  addEntries(
    copyIn(rows),
    width,
    copyIn(units),
    copyIn(fromZero),
    units.length,
    copyIn(targets, from, to),
    copyIn(shares, from, to),
    addressOf(sums),
    addressOf(totals),
  );
}
