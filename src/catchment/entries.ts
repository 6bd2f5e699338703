/** The covers turned round: for each cell, the catchments that hold some of it. */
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
