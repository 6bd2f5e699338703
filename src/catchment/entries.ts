/** The covers turned round: for each cell, the catchments that hold some of it. */
import type { Range } from "../grid/grid.js";
import type { Cover } from "./cover.js";

export interface Entries {
  /** The cells that any catchment holds some of, ascending. */
  readonly cells: Int32Array;
  /** `cells[i]` has the entries `starts[i]` up to `starts[i + 1]`, in the order of their catchments. */
  readonly starts: Int32Array;
  readonly catchments: Int32Array;
  readonly shares: Float64Array;
}

export function entriesOf(covers: readonly Cover[], cellCount: number): Entries {
  const next = new Int32Array(cellCount);
  let used = 0;
  for (const { cells } of covers) for (let at = 0; at < cells.length; at++) if (next[cells[at]]++ === 0) used++;
  const [cells, starts] = [new Int32Array(used), new Int32Array(used + 1)];
  for (let cell = 0, index = 0; index < used; cell++) {
    if (next[cell] === 0) continue;
    cells[index] = cell;
    starts[index + 1] = starts[index] + next[cell];
    next[cell] = starts[index++];
  }
  const [catchments, shares] = [new Int32Array(starts[used]), new Float64Array(starts[used])];
  for (const [catchment, cover] of covers.entries()) {
    for (let at = 0; at < cover.cells.length; at++) {
      const entry = next[cover.cells[at]]++;
      catchments[entry] = catchment;
      shares[entry] = cover.shares[at];
    }
  }
  return { cells, starts, catchments, shares };
}

/** Reading through a gap this long costs less than another read. */
const LONGEST_GAP = 64;
const LONGEST_RUN = 4096;

/** Ranges of places in `cells`, each of which is worth reading in one piece. */
export function runsOf(cells: Int32Array): Range[] {
  const runs: Range[] = [];
  for (let from = 0, to = 1; from < cells.length; from = to++) {
    while (to < cells.length && cells[to] - cells[to - 1] <= LONGEST_GAP && cells[to] - cells[from] < LONGEST_RUN) to++;
    runs.push({ from, to });
  }
  return runs;
}
