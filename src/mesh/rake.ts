/**
 * Raking: scale the cells until, added up by weight, they equal each zone's goal for each sex and class.
 * In each pass a cell is multiplied by the weighted mean of its zones' corrections. Cells inside one zone all get the
 * same factor, so only the border cells take part in the passes, and only those of zones that are still off.
 */
import type { Range } from "../grid/grid.js";
import { ratio, sum } from "../population/arithmetic.js";
import { dirtyScratch, kernels, scratch, scratchCopy } from "../simd/scratch.js";
import { type Border, lineCount, type Weights } from "./weights.js";

/** Every goal is met within this many people, or reported. */
export const TOLERANCE = 0.001;
/** Half of it is left for rounding the cells to 32 bits. */
const CLOSE_ENOUGH = TOLERANCE / 2;
const MOST_PASSES = 1000;
/** Small enough to vanish in a zone that has people of the class. */
const SEED = 1e-6;

/** The zones' arrays have a row for each zone, laid out like a cell's. */
export interface Raking {
  readonly weights: Weights;
  readonly border: Border;
  readonly people: Float32Array;
  /** NaN leaves a zone as it is. */
  readonly goals: Float64Array;
  /** The sums of each zone's inner cells. */
  readonly innerSums: Float64Array;
  /** Gets the factors for the inner cells. */
  readonly factors: Float64Array;
  /** Gets the sums that were reached. */
  readonly sums: Float64Array;
}

/** A goal with nobody to scale is spread by the cells' whole populations: this gives raking something to start from. */
export function seedEmptyClasses({ weights, border, people, goals, innerSums }: Raking): void {
  const { starts, indexes, shares } = weights.byZone;
  const width = goals.length / lineCount(weights.byZone);
  const empty: number[] = [];
  for (let slot = 0; slot < goals.length; slot++) {
    if (innerSums[slot] > 0 || !(goals[slot] > 0)) continue;
    const zone = Math.floor(slot / width);
    const members = border.byZone.indexes.subarray(border.byZone.starts[zone], border.byZone.starts[zone + 1]);
    if (members.every((member) => people[border.cells[member] * width + (slot % width)] === 0)) empty.push(slot);
  }
  for (const slot of empty) {
    const zone = Math.floor(slot / width);
    const peopleOf = (cell: number): number => sum(people, cell * width, (cell + 1) * width);
    // People who return to an emptied town go to its cells by their weights alone.
    const isDeserted = indexes.subarray(starts[zone], starts[zone + 1]).every((cell) => peopleOf(cell) === 0);
    for (let at = starts[zone]; at < starts[zone + 1]; at++) {
      const row = indexes[at] * width;
      people[row + (slot % width)] += SEED * shares[at] * (isDeserted ? 1 : peopleOf(indexes[at]));
      if (shares[at] === 1) innerSums[slot] += people[row + (slot % width)];
    }
  }
}

/** Rakes an even number of the columns. Border cells are scaled here, and inner ones later by `factors`. */
export function rakeColumns(raking: Raking, columns: Range): void {
  const { border, people } = raking;
  const zoneCount = lineCount(border.byZone);
  const rowWidth = raking.goals.length / zoneCount;
  const width = columns.to - columns.from;
  const goals = pick(raking.goals, zoneCount, (zone) => zone * rowWidth, columns);
  const inner = pick(raking.innerSums, zoneCount, (zone) => zone * rowWidth, columns);
  const cells = pick(people, border.cells.length, (member) => border.cells[member] * rowWidth, columns);
  const before = inner.slice();
  const [sums, changes] = [scratchCopy(Float64Array, inner), scratch(Float64Array, goals.length)];
  const { byCell, byZone } = border;
  const addresses = [
    scratchCopy(Int32Array, byCell.starts),
    scratchCopy(Int32Array, byCell.indexes),
    scratchCopy(Float64Array, byCell.shares),
    ...[goals, cells, inner, sums, changes],
    scratch(Int32Array, zoneCount),
    scratchCopy(Int32Array, byZone.starts),
    scratchCopy(Int32Array, byZone.indexes),
    scratch(Int32Array, border.cells.length),
  ].map(({ byteOffset }) => byteOffset);
  for (let pass = 1; pass <= MOST_PASSES; pass++) {
    if (!kernels.rakePass(pass, CLOSE_ENOUGH, width, zoneCount, border.cells.length, ...addresses)) break;
  }
  const factors = inner.map((after, slot) => ratio(after, before[slot], 1));
  putBack(factors, raking.factors, (zone) => zone * rowWidth, columns);
  putBack(sums, raking.sums, (zone) => zone * rowWidth, columns);
  putBack(cells, people, (member) => border.cells[member] * rowWidth, columns);
}

/** Some columns of some rows, side by side. */
function pick(
  source: Float32Array | Float64Array,
  rows: number,
  rowAt: (row: number) => number,
  { from, to }: Range,
): Float64Array {
  const picked = dirtyScratch(Float64Array, rows * (to - from));
  for (let row = 0, at = 0; row < rows; row++) {
    for (let index = rowAt(row) + from, end = index + to - from; index < end; index++) picked[at++] = source[index];
  }
  return picked;
}

function putBack(
  picked: Float64Array,
  target: Float32Array | Float64Array,
  rowAt: (row: number) => number,
  { from, to }: Range,
): void {
  for (let row = 0, at = 0; at < picked.length; row++) {
    for (let index = rowAt(row) + from, end = index + to - from; index < end; index++) target[index] = picked[at++];
  }
}
