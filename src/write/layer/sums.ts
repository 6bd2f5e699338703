/** Adds up cells into features. */

import type { Range } from "../../grid/grid.js";
import { runsOf, spanOf } from "../../grid/runs.js";
import { IntervalSum } from "../../mesh/intervals.js";
import { type Result, stepsAhead } from "../../mesh/result.js";
import type { Sparse } from "../../mesh/weights.js";

export interface Sums {
  /** A row for each feature, laid out as a cell's. */
  readonly people: Float64Array;
  readonly intervals: readonly IntervalSum[];
}

/** Prepares the reads for some features, and gives their sums for any year. */
export function summer(result: Result, members: Sparse, { from, to }: Range): (year: number) => Sums {
  const { starts, indexes: cells, shares } = members;
  const first = starts[from];
  const rowOf = new Int32Array(starts[to] - first);
  for (let feature = from; feature < to; feature++)
    rowOf.fill(feature - from, starts[feature] - first, starts[feature + 1] - first);
  const entries = rowOf.map((_, at) => first + at).sort((a, b) => cells[a] - cells[b]);
  const sorted = entries.map((entry) => cells[entry]);
  const runs = runsOf(sorted).map((run) => {
    const span = spanOf(sorted, run);
    return { ...span, entries: entries.subarray(run.from, run.to), zoneErrors: result.facts(span).zoneErrors };
  });
  const width = 2 * result.info.classes;
  return (year) => {
    const steps = stepsAhead(result.info, year);
    const sums = new Float64Array((to - from) * width);
    const intervals = Array.from({ length: to - from }, () => new IntervalSum(result.info.errorModel, steps));
    for (const run of runs) {
      const people = result.people(year, run);
      for (const entry of run.entries) {
        const cell = cells[entry] - run.from;
        const row = rowOf[entry - first];
        let total = 0;
        for (let index = 0; index < width; index++) {
          sums[row * width + index] += shares[entry] * people[cell * width + index];
          total += people[cell * width + index];
        }
        intervals[row].add(shares[entry], total, run.zoneErrors[cell]);
      }
    }
    return { people: sums, intervals };
  };
}
