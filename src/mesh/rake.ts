/**
 * Raking: scale the cells until, added up by weight, they equal each zone's goal for each sex and class.
 * In each pass a cell is multiplied by the weighted mean of its zones' corrections. Cells inside one zone all get the
 * same factor, so only the border cells take part in the passes, and only those of zones that are still off.
 */
import type { Range } from "../grid/grid.js";
import { ratio, sum } from "../population/arithmetic.js";
import { shared, sharedCopy } from "../population/shared.js";
import { lineCount, type Sparse, type Weights, weightsOf } from "./weights.js";

/** Every goal is met within this many people, or reported. */
export const TOLERANCE = 0.001;
/** Half of it is left for rounding the cells to 32 bits. */
const CLOSE_ENOUGH = TOLERANCE / 2;
const MOST_PASSES = 1000;
/** Small enough to vanish in a zone that has people of the class. */
const SEED = 1e-6;

/** The cells that lie in several zones, with weights that number them from 0. */
export interface Border extends Weights {
  readonly cells: Int32Array;
}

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

export function borderOf({ byCell, byZone }: Weights): Border {
  const [cells, starts, indexes, shares]: number[][] = [[], [0], [], []];
  for (let cell = 0; cell < lineCount(byCell); cell++) {
    if (byCell.starts[cell + 1] - byCell.starts[cell] < 2) continue;
    for (let at = byCell.starts[cell]; at < byCell.starts[cell + 1]; at++) {
      indexes.push(byCell.indexes[at]);
      shares.push(byCell.shares[at]);
    }
    cells.push(cell);
    starts.push(indexes.length);
  }
  const matrix = {
    starts: sharedCopy(Int32Array, starts),
    indexes: sharedCopy(Int32Array, indexes),
    shares: sharedCopy(Float64Array, shares),
  };
  return { cells: sharedCopy(Int32Array, cells), ...weightsOf(matrix, lineCount(byZone)) };
}

export function newRaking(weights: Weights, border: Border, people: Float32Array, goals: Float64Array): Raking {
  const [innerSums, factors, sums] = [0, 1, 2].map(() => shared(Float64Array, goals.length));
  return { weights, border, people, goals, innerSums, factors, sums };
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
    for (let at = starts[zone]; at < starts[zone + 1]; at++) {
      const row = indexes[at] * width;
      people[row + (slot % width)] += SEED * shares[at] * sum(people, row, row + width);
      if (shares[at] === 1) innerSums[slot] += people[row + (slot % width)];
    }
  }
}

/** Rakes a range of the columns, which do not affect each other. Border cells are scaled here, inner ones later. */
export function rakeColumns(raking: Raking, columns: Range): void {
  const { border, people } = raking;
  const zoneCount = lineCount(border.byZone);
  const rowWidth = raking.goals.length / zoneCount;
  const width = columns.to - columns.from;
  const goals = pick(raking.goals, zoneCount, (zone) => zone * rowWidth, columns);
  const inner = pick(raking.innerSums, zoneCount, (zone) => zone * rowWidth, columns);
  const cells = pick(people, border.cells.length, (member) => border.cells[member] * rowWidth, columns);
  const factors = new Float64Array(goals.length).fill(1);
  const sums = inner.slice();
  for (let member = 0; member < border.cells.length; member++)
    addToZones(border.byCell, member, cells, member * width, sums, width);

  /** Each correction less 1, so that a zone that is on target has zeros. */
  const changes = new Float64Array(goals.length);
  const gains = new Float64Array(width);
  const lastPass = new Int32Array(border.cells.length);
  for (let pass = 1; pass <= MOST_PASSES; pass++) {
    const zonesOff = findChanges(goals, sums, changes, width);
    if (zonesOff.length === 0) break;
    for (const zone of zonesOff) {
      for (let slot = zone * width; slot < (zone + 1) * width; slot++) {
        sums[slot] += inner[slot] * factors[slot] * changes[slot];
        factors[slot] *= 1 + changes[slot];
      }
      for (let at = border.byZone.starts[zone]; at < border.byZone.starts[zone + 1]; at++) {
        const member = border.byZone.indexes[at];
        if (lastPass[member] === pass) continue;
        lastPass[member] = pass;
        correctCell(border.byCell, member, changes, cells, gains);
        addToZones(border.byCell, member, gains, 0, sums, width);
      }
    }
  }
  putBack(factors, raking.factors, (zone) => zone * rowWidth, columns);
  putBack(sums, raking.sums, (zone) => zone * rowWidth, columns);
  putBack(cells, people, (member) => border.cells[member] * rowWidth, columns);
}

/** Returns the zones that can still be brought closer to a goal. */
function findChanges(goals: Float64Array, sums: Float64Array, changes: Float64Array, width: number): number[] {
  const zonesOff: number[] = [];
  for (let slot = 0; slot < goals.length; slot++) {
    const miss = goals[slot] - sums[slot];
    changes[slot] = 0;
    if (!(Math.abs(miss) >= CLOSE_ENOUGH && sums[slot] > 0)) continue;
    changes[slot] = ratio(miss, sums[slot]);
    const zone = (slot / width) | 0;
    if (zonesOff[zonesOff.length - 1] !== zone) zonesOff.push(zone);
  }
  return zonesOff;
}

/** Scales one border cell, and leaves in `gains` what that added. */
function correctCell(
  zones: Sparse,
  member: number,
  changes: Float64Array,
  cells: Float64Array,
  gains: Float64Array,
): void {
  const width = gains.length;
  const { starts, indexes, shares } = zones;
  for (let column = 0; column < width; column++) {
    let change = 0;
    for (let at = starts[member]; at < starts[member + 1]; at++)
      change += shares[at] * changes[indexes[at] * width + column];
    gains[column] = cells[member * width + column] * Math.max(change, -1);
    cells[member * width + column] += gains[column];
  }
}

function addToZones(
  { starts, indexes, shares }: Sparse,
  member: number,
  values: Float64Array,
  first: number,
  sums: Float64Array,
  width: number,
): void {
  for (let at = starts[member]; at < starts[member + 1]; at++) {
    const row = indexes[at] * width;
    const share = shares[at];
    for (let column = 0; column < width; column++) sums[row + column] += share * values[first + column];
  }
}

/** Some columns of some rows, side by side. */
function pick(
  source: Float32Array | Float64Array,
  rows: number,
  rowAt: (row: number) => number,
  { from, to }: Range,
): Float64Array {
  const picked = new Float64Array(rows * (to - from));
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

export function scaleInnerCells({ weights, people, factors }: Raking, { from, to }: Range): void {
  const { starts, indexes } = weights.byCell;
  const width = factors.length / lineCount(weights.byZone);
  for (let cell = from; cell < to; cell++) {
    if (starts[cell + 1] - starts[cell] > 1) continue;
    const row = cell * width;
    const zoneRow = indexes[starts[cell]] * width;
    for (let index = 0; index < width; index++) people[row + index] *= factors[zoneRow + index];
  }
}
