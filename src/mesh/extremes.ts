/** Names the cells whose growth nobody should believe. */
import type { Warn } from "../errors.js";
import { codeOfKey } from "../grid/mesh-code.js";
import { message } from "../messages/message.js";
import { sumByAge } from "../simd/by-age.js";
import { withScratch } from "../simd/scratch.js";
import type { Outcome } from "./outcomes.js";
import type { Assumptions } from "./projection.js";
import type { Layout, Study } from "./study.js";

/** A cell is absurd that gains this many people a km², and either grows tenfold or doubles the fullest cell of the base. */
const [GAIN_PER_KM2, TIMES, TIMES_THE_FULLEST] = [2000, 10, 2];

/** The cells of developments grow because the user said so. */
export function warnOfExtremes(
  study: Study,
  { year, people, layout }: Outcome,
  { method, developments = [] }: Assumptions,
  warn: Warn,
): void {
  const { grid, base, classes } = study;
  const [before, after] = [totalsOfCells(study, base.people, classes), totalsOfCells(layout, people, classes)];
  const planned = new Set(developments.flatMap(({ cells }) => cells.map(({ cell }) => cell)));
  const leastGain = GAIN_PER_KM2 / grid.perKm ** 2;
  const grown: { cell: number; from: number; to: number }[] = [];
  let fullest = 0;
  for (let cell = 0; cell < grid.keys.length; cell++) {
    const from = before[cell];
    const to = after[cell];
    fullest = Math.max(fullest, from);
    if (to - from >= leastGain && !planned.has(cell)) grown.push({ cell, from, to });
  }
  const cells = grown
    .filter(({ from, to }) => to > TIMES * from || to > TIMES_THE_FULLEST * fullest)
    .sort((a, b) => b.to - b.from - (a.to - a.from))
    .map(({ cell, from, to }) => ({ mesh: String(codeOfKey(grid.keys[cell], grid.perKm)), from, to }));
  if (cells.length > 0)
    warn(message("project.absurdCells", { year, method, count: cells.length, cells: cells.slice(0, 3) }));
}

function totalsOfCells({ firstRows }: Layout, rows: Float32Array, classes: number): Float32Array {
  const totals = new Float32Array(firstRows.length - 1);
  withScratch(() => {
    const ofRows = sumByAge({ rows, weights: [new Float64Array(classes).fill(1)] });
    for (let cell = 0; cell < totals.length; cell++)
      for (let row = firstRows[cell]; row < firstRows[cell + 1]; row++) totals[cell] += ofRows[row];
  });
  return totals;
}
