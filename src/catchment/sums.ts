/** Adds up people, one year at a time, and reads only the cells that some catchment holds. */
import type { Range } from "../grid/grid.js";
import { IntervalSum } from "../mesh/intervals.js";
import { type Result, stepsAhead } from "../mesh/result.js";
import { type Entries, runsOf } from "./entries.js";

/** A share for each entry, beside its own. */
export interface OtherShares {
  readonly shared: Float64Array;
  readonly huff?: Float64Array;
}

/** Each by catchment. `people` and `huff` have a row of classes for each. */
export interface YearSums {
  readonly people: Float64Array;
  readonly huff: Float64Array;
  readonly intervals: readonly IntervalSum[];
  readonly shared: Float64Array;
  readonly imputed: Float64Array;
  /** The whole of each cell, by its place in the entries. */
  readonly cellTotals: Float32Array;
}

export class Sums {
  private readonly runs: Range[];
  private readonly zoneErrors: Float32Array;
  private readonly imputed: Uint8Array;
  private readonly width: number;

  constructor(
    private readonly result: Result,
    private readonly entries: Entries,
    private readonly others: OtherShares,
    private readonly count: number,
  ) {
    const { cells } = entries;
    this.runs = runsOf(cells);
    this.width = 2 * result.info.classes;
    this.zoneErrors = new Float32Array(cells.length);
    this.imputed = new Uint8Array(cells.length);
    for (const run of this.runs) {
      const facts = result.facts(this.cellsOf(run));
      for (let index = run.from; index < run.to; index++) {
        this.zoneErrors[index] = facts.zoneErrors[cells[index] - cells[run.from]];
        this.imputed[index] = facts.imputed[cells[index] - cells[run.from]];
      }
    }
  }

  of(year: number): YearSums {
    const { count, width, result } = this;
    const steps = stepsAhead(result.info, year);
    const sums = {
      people: new Float64Array(count * width),
      huff: new Float64Array(this.others.huff ? count * width : 0),
      intervals: Array.from({ length: count }, () => new IntervalSum(result.info.errorModel, steps)),
      shared: new Float64Array(count),
      imputed: new Float64Array(count),
      cellTotals: new Float32Array(this.entries.cells.length),
    };
    for (const run of this.runs) this.addRun(run, result.people(year, this.cellsOf(run)), sums);
    return sums;
  }

  private cellsOf({ from, to }: Range): Range {
    return { from: this.entries.cells[from], to: this.entries.cells[to - 1] + 1 };
  }

  private addRun({ from, to }: Range, people: Float32Array, sums: YearSums): void {
    const { width, zoneErrors, imputed } = this;
    const { cells, starts, catchments, shares } = this.entries;
    const { shared, huff } = this.others;
    for (let index = from; index < to; index++) {
      const row = (cells[index] - cells[from]) * width;
      let total = 0;
      for (let at = 0; at < width; at++) total += people[row + at];
      sums.cellTotals[index] = total;
      for (let entry = starts[index]; entry < starts[index + 1]; entry++) {
        const share = shares[entry];
        if (share === 0) continue;
        const catchment = catchments[entry];
        addRow(sums.people, catchment * width, share, people, row, width);
        if (huff) addRow(sums.huff, catchment * width, huff[entry], people, row, width);
        sums.intervals[catchment].add(share, total, zoneErrors[index]);
        sums.shared[catchment] += shared[entry] * total;
        sums.imputed[catchment] += imputed[index] * share * total;
      }
    }
  }
}

function addRow(
  sums: Float64Array,
  to: number,
  share: number,
  people: Float32Array,
  from: number,
  width: number,
): void {
  for (let at = 0; at < width; at++) sums[to + at] += share * people[from + at];
}
