/** Adds up people, one year at a time, and reads only the cells that some catchment holds. */

import type { Range } from "../grid/grid.js";
import { runsOf, spanOf } from "../grid/runs.js";
import { IntervalSum } from "../mesh/intervals.js";
import { type Result, stepsAhead } from "../mesh/result.js";
import { copyIn, kernels, scratch, withScratch } from "../simd/scratch.js";
import type { Cover } from "./cover.js";
import type { Entries } from "./entries.js";

/** A share for each entry, beside its own. */
interface OtherShares {
  readonly shared: Float64Array;
  readonly huff?: Float64Array;
}

/** Each by catchment, but for `cellTotals`. `people` and `huff` have a row of classes for each. */
export interface YearSums {
  readonly people: Float64Array;
  readonly huff?: Float64Array;
  readonly totals: Float64Array;
  readonly halfWidths: Float64Array;
  readonly shared: Float64Array;
  readonly imputed: Float64Array;
  /** By cell of the grid; 0 for those that no catchment holds. */
  readonly cellTotals: Float64Array;
}

/** Make and use it inside `withScratch`. */
export class Sums {
  private readonly runs: Range[];
  /** By cell of the grid. */
  private readonly zoneErrors: Float32Array;
  private readonly imputed: Uint8Array;
  private readonly cellTotals: Float64Array;
  /** Each cell's own error in the year in hand. */
  private readonly errors: Float64Array;
  /** The catchments from south to north, so that the cells in use stay in the processor's cache. */
  private readonly order: number[];
  /** Addresses for the kernel. */
  private readonly at: { cells: number; starts: number; catchments: number };
  /** The plain shares and then the Huff model's, each with its rows of classes. */
  private readonly sets: { shares: number; sums: Float64Array }[];

  constructor(
    private readonly result: Result,
    private readonly covers: readonly Cover[],
    private readonly entries: Entries,
    private readonly others: OtherShares,
  ) {
    const { grid, info } = result;
    const [cells, starts, catchments] = [entries.cells, entries.starts, entries.catchments].map((values) =>
      copyIn(values),
    );
    this.at = { cells, starts, catchments };
    this.sets = [entries.shares, ...(others.huff ? [others.huff] : [])].map((shares) => ({
      shares: copyIn(shares),
      sums: scratch(Float64Array, covers.length * 2 * info.classes),
    }));
    this.cellTotals = scratch(Float64Array, grid.keys.length);
    this.errors = new Float64Array(grid.keys.length);
    const firstCells = Int32Array.from(covers, (cover) => cover.cells[0] ?? 0);
    this.order = [...covers.keys()].sort((a, b) => firstCells[a] - firstCells[b]);
    this.runs = runsOf(entries.cells);
    this.zoneErrors = new Float32Array(grid.keys.length);
    this.imputed = new Uint8Array(grid.keys.length);
    for (const span of this.runs.map((run) => spanOf(entries.cells, run))) {
      const { zoneErrors, imputed } = result.facts(span);
      this.zoneErrors.set(zoneErrors, span.from);
      this.imputed.set(imputed, span.from);
    }
  }

  /** The arrays are good until the next call. */
  of(year: number): YearSums {
    const { covers, result, sets, cellTotals } = this;
    const steps = stepsAhead(result.info, year);
    const interval = new IntervalSum(result.info.errorModel, steps);
    const [totals, halfWidths, shared, imputed] = [0, 1, 2, 3].map(() => new Float64Array(covers.length));
    for (const { sums } of sets) Buffer.from(sums.buffer, sums.byteOffset, sums.byteLength).fill(0);
    for (const run of this.runs) {
      withScratch(() => this.addClasses(year, run));
      this.addShared(run, shared);
      this.findErrors(run, steps > 0 ? interval : undefined);
    }
    for (const catchment of this.order) {
      imputed[catchment] = this.addCover(covers[catchment], interval.clear());
      totals[catchment] = interval.people;
      halfWidths[catchment] = interval.halfWidth();
    }
    return { people: sets[0].sums, huff: sets[1]?.sums, totals, halfWidths, shared, imputed, cellTotals };
  }

  private addClasses(year: number, run: Range): void {
    const { result, entries, cellTotals } = this;
    const rows = copyIn(result.people(year, spanOf(entries.cells, run)));
    const [cells, starts] = [this.at.cells + 4 * run.from, this.at.starts + 4 * run.from];
    const [width, count] = [2 * result.info.classes, run.to - run.from];
    for (const { shares, sums } of this.sets) {
      kernels.addShares(
        rows,
        width,
        cells,
        starts,
        count,
        this.at.catchments,
        shares,
        sums.byteOffset,
        cellTotals.byteOffset,
      );
    }
  }

  private addShared({ from, to }: Range, shared: Float64Array): void {
    const { cells, starts, catchments } = this.entries;
    const shares = this.others.shared;
    for (let index = from; index < to; index++) {
      const people = this.cellTotals[cells[index]];
      for (let entry = starts[index], end = starts[index + 1]; entry < end; entry++) {
        shared[catchments[entry]] += shares[entry] * people;
      }
    }
  }

  /** The census has no interval. */
  private findErrors({ from, to }: Range, interval?: IntervalSum): void {
    const { cells } = this.entries;
    for (let at = from; at < to; at++)
      this.errors[cells[at]] = interval ? interval.errorOf(this.cellTotals[cells[at]]) : 0;
  }

  /** Returns the people whose ages were filled in. */
  private addCover({ cells, shares }: Cover, interval: IntervalSum): number {
    const { cellTotals, zoneErrors, errors, imputed } = this;
    let filled = 0;
    for (let at = 0; at < cells.length; at++) {
      const cell = cells[at];
      interval.add(shares[at], cellTotals[cell], zoneErrors[cell], errors[cell]);
      filled += imputed[cell] * shares[at] * cellTotals[cell];
    }
    return filled;
  }
}
