/** Adds up people, one year at a time, and reads only the cells that some catchment holds. */

import type { Range } from "../grid/grid.js";
import { runsOf, spanOf } from "../grid/runs.js";
import { IntervalSum } from "../mesh/intervals.js";
import { type Result, stepsAhead } from "../mesh/result.js";
import { copyBytes, kernels, scratch, scratchCopy, withScratch } from "../simd/scratch.js";
import type { Entries } from "./entries.js";
import type { Figure } from "./figures.js";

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

/** A copy that outlasts the scratch memory. */
function kept(values: Float64Array): Float64Array {
  const copy = new Float64Array(values.length);
  copyBytes(values, copy);
  return copy;
}

export class Sums {
  private readonly runs: Range[];
  /** The catchments from south to north, so that the cells in use stay in the processor's cache. */
  private readonly order: number[];
  /** By cell of the grid. */
  private readonly zoneErrors: Float32Array;
  private readonly imputed: Uint8Array;
  /** Each cell's own error in the year in hand. */
  private readonly errors: Float64Array;

  constructor(
    private readonly result: Result,
    private readonly figures: readonly Figure[],
    private readonly entries: Entries,
    private readonly others: OtherShares,
  ) {
    this.runs = runsOf(entries.cells);
    const firstCells = Int32Array.from(figures, ({ cover }) => cover.cells[0] ?? 0);
    this.order = [...figures.keys()].sort((a, b) => firstCells[a] - firstCells[b]);
    this.zoneErrors = new Float32Array(result.grid.keys.length);
    this.errors = new Float64Array(result.grid.keys.length);
    this.imputed = new Uint8Array(result.grid.keys.length);
    for (const cells of this.runs.map((run) => spanOf(entries.cells, run))) {
      const { zoneErrors, imputed } = result.facts(cells);
      this.zoneErrors.set(zoneErrors, cells.from);
      this.imputed.set(imputed, cells.from);
    }
  }

  of(year: number): YearSums {
    const { people, huff, cellTotals } = withScratch(() => this.addClasses(year));
    return { people, huff, cellTotals, shared: this.addShared(cellTotals), ...this.addTotals(year, cellTotals) };
  }

  private addClasses(year: number): Pick<YearSums, "people" | "huff" | "cellTotals"> {
    const { entries, result } = this;
    const width = 2 * result.info.classes;
    const [cells, starts, targets] = [entries.cells, entries.starts, entries.catchments].map(
      (values) => scratchCopy(Int32Array, values).byteOffset,
    );
    const sets = [entries.shares, ...(this.others.huff ? [this.others.huff] : [])].map((shares) => ({
      shares: scratchCopy(Float64Array, shares).byteOffset,
      sums: scratch(Float64Array, this.figures.length * width),
    }));
    const totals = scratch(Float64Array, result.grid.keys.length);
    for (const run of this.runs) {
      const people = result.people(year, spanOf(entries.cells, run));
      withScratch(() => {
        const [rows, skip] = [scratchCopy(Float32Array, people).byteOffset, 4 * run.from];
        for (const { shares, sums } of sets) {
          kernels.addShares(
            rows,
            width,
            cells + skip,
            starts + skip,
            run.to - run.from,
            targets,
            shares,
            sums.byteOffset,
            totals.byteOffset,
          );
        }
      });
    }
    const [people, huff] = sets.map(({ sums }) => kept(sums));
    return { people, huff, cellTotals: kept(totals) };
  }

  private addShared(cellTotals: Float64Array): Float64Array {
    const { cells, starts, catchments } = this.entries;
    const shares = this.others.shared;
    const shared = new Float64Array(this.figures.length);
    for (let index = 0; index < cells.length; index++) {
      for (let entry = starts[index]; entry < starts[index + 1]; entry++) {
        if (shares[entry] > 0) shared[catchments[entry]] += shares[entry] * cellTotals[cells[index]];
      }
    }
    return shared;
  }

  private addTotals(year: number, cellTotals: Float64Array): Pick<YearSums, "totals" | "halfWidths" | "imputed"> {
    const { figures, errors, zoneErrors, imputed: isImputed, result } = this;
    const steps = stepsAhead(result.info, year);
    const interval = new IntervalSum(result.info.errorModel, steps);
    const [totals, halfWidths, imputed] = [0, 1, 2].map(() => new Float64Array(figures.length));
    const held = this.entries.cells;
    for (let at = 0; steps > 0 && at < held.length; at++) errors[held[at]] = interval.errorOf(cellTotals[held[at]]);
    for (const figure of this.order) {
      const { cells, shares } = figures[figure].cover;
      interval.clear();
      let total = 0;
      let filled = 0;
      for (let at = 0; at < cells.length; at++) {
        const cell = cells[at];
        const people = shares[at] * cellTotals[cell];
        total += people;
        filled += isImputed[cell] * people;
        if (steps > 0 && shares[at] > 0) interval.add(shares[at], cellTotals[cell], zoneErrors[cell], errors[cell]);
      }
      totals[figure] = total;
      imputed[figure] = filled;
      halfWidths[figure] = interval.halfWidth();
    }
    return { totals, halfWidths, imputed };
  }
}
