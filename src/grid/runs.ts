import type { Range } from "./grid.js";

/** Reading through a gap this long costs less than another read, which checks a page at each end. */
const LONGEST_GAP = 256;
const LONGEST_RUN = 4096;

/** Ranges of places in the ascending `cells`, each of which is worth reading in one piece. */
export function runsOf(cells: Int32Array): Range[] {
  const runs: Range[] = [];
  for (let from = 0, to = 1; from < cells.length; from = to++) {
    while (to < cells.length && cells[to] - cells[to - 1] <= LONGEST_GAP && cells[to] - cells[from] < LONGEST_RUN) to++;
    runs.push({ from, to });
  }
  return runs;
}

/** The cells that a run spans, its gaps included. */
export function spanOf(cells: Int32Array, { from, to }: Range): Range {
  return { from: cells[from], to: cells[to - 1] + 1 };
}
