/** Adds up people, one year at a time, and reads only the cells that some catchment holds. */
import type { Range } from "../grid/grid.js";
import { runsOf, spanOf } from "../grid/runs.js";
import { IntervalSum } from "../mesh/intervals.js";
import { type Result, stepsAhead } from "../mesh/result.js";
import { kernels, scratch, scratchCopy, withScratch } from "../simd/scratch.js";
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
  readonly intervals: readonly IntervalSum[];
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
  /** Addresses for the kernel. */
  private readonly at: { cells: number; starts: number; catchments: number };
  /** The plain shares and then the Huff model's, each with its rows of classes. */
  private readonly sets: { shares: number; sums: Float64Array }[];

  constructor(
    private readonly result: Result,
    private readonly count: number,
    private readonly entries: Entries,
    private readonly others: OtherShares,
  ) {
    const { grid, info } = result;
    const [cells, starts, catchments] = [entries.cells, entries.starts, entries.catchments].map(
      (values) => scratchCopy(Int32Array, values).byteOffset,
    );
    this.at = { cells, starts, catchments };
    this.sets = [entries.shares, ...(others.huff ? [others.huff] : [])].map((shares) => ({
      shares: scratchCopy(Float64Array, shares).byteOffset,
      sums: scratch(Float64Array, count * 2 * info.classes),
    }));
    this.cellTotals = scratch(Float64Array, grid.keys.length);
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
    const { count, result, sets, cellTotals } = this;
    const steps = stepsAhead(result.info, year);
    const sums = {
      people: sets[0].sums,
      huff: sets[1]?.sums,
      intervals: Array.from({ length: count }, () => new IntervalSum(result.info.errorModel, steps)),
      shared: new Float64Array(count),
      imputed: new Float64Array(count),
      cellTotals,
    };
    for (const set of sets) Buffer.from(set.sums.buffer, set.sums.byteOffset, set.sums.byteLength).fill(0);
    for (const run of this.runs) {
      withScratch(() => this.addClasses(year, run));
      this.addTotals(run, sums);
    }
    return sums;
  }

  private addClasses(year: number, run: Range): void {
    const { result, entries, cellTotals } = this;
    const rows = scratchCopy(Float32Array, result.people(year, spanOf(entries.cells, run))).byteOffset;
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

  private addTotals({ from, to }: Range, { intervals, shared, imputed, cellTotals }: YearSums): void {
    const { cells, starts, catchments, shares } = this.entries;
    const sharedShares = this.others.shared;
    for (let index = from; index < to; index++) {
      const people = cellTotals[cells[index]];
      const zoneError = this.zoneErrors[cells[index]];
      const isImputed = this.imputed[cells[index]] === 1;
      const error = intervals[0].errorOf(people);
      for (let entry = starts[index], end = starts[index + 1]; entry < end; entry++) {
        const catchment = catchments[entry];
        intervals[catchment].add(shares[entry], people, zoneError, error);
        shared[catchment] += sharedShares[entry] * people;
        if (isImputed) imputed[catchment] += shares[entry] * people;
      }
    }
  }
}
