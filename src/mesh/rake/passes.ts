/**
 * Each pass of raking is, for each sex and class,
 *
 *     correction(zone) = goal / Σ weight × cell
 *     cell             = cell × Σ weight × correction(zone)
 *
 * A cell inside one zone only ever gets that zone's corrections, so the passes work on the zones' inner sums and on the
 * border cells. Where every row is a part there are no border cells, and the first pass is the last.
 */
import { ratio } from "../../population/arithmetic.js";
import { COLUMNS, cellRaker } from "../../simd/rake.js";
import { dirtyScratch, scratch } from "../../simd/scratch.js";
import type { Weights } from "../weights.js";

/** Every goal is met within this many people, or reported. */
export const TOLERANCE = 0.001;
/** Half of it is left for rounding the cells to 32 bits. */
const CLOSE_ENOUGH = TOLERANCE / 2;
/** A miss of less than this part of a zone's inner cells is left to them, which ends the passes much sooner. */
const NEGLIGIBLE = 2e-5;
const MOST_PASSES = 1000;

/** Rows of `COLUMNS`, in scratch memory: one for each border cell, and in the others one for each zone. */
export interface Columns {
  readonly cells: Float64Array;
  readonly inner: Float64Array;
  readonly goals: Float64Array;
}

interface Passes extends Columns {
  readonly sums: Float64Array;
  /** Each correction less 1. */
  readonly changes: Float64Array;
  /** Most zones soon stop moving, and a pass visits only the cells of those that are still off. */
  readonly hasMoved: Uint8Array;
  readonly offZones: Int32Array;
}

/** Scales `cells` and `inner` in place, and returns the zones' sums. */
export function runPasses(border: Weights, columns: Columns): Float64Array {
  const { inner, goals } = columns;
  const zoneCount = goals.length / COLUMNS;
  const weights = weightsWithoutEmptyZones(border, columns);
  const sums = dirtyScratch(Float64Array, inner.length);
  sums.set(inner);
  const [hasMoved, offZones] = [scratch(Uint8Array, zoneCount).fill(1), scratch(Int32Array, zoneCount)];
  const passes = { ...columns, sums, changes: scratch(Float64Array, sums.length), hasMoved, offZones };
  const { addCells, correctCells } = cellRaker({ ...border, ...passes, weights });
  addCells();
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const off = correctZones(passes);
    if (off === 0) break;
    correctCells(off);
  }
  leaveToInner(goals, sums, inner);
  return sums;
}

function leaveToInner(goals: Float64Array, sums: Float64Array, inner: Float64Array): void {
  for (let slot = 0; slot < goals.length; slot++) {
    const miss = goals[slot] - sums[slot];
    if (!(Math.abs(miss) < NEGLIGIBLE * inner[slot])) continue;
    inner[slot] += miss;
    sums[slot] += miss;
  }
}

/** Finds each moved zone's corrections and gives them to its inner cells. Lists the zones that were off, and counts them. */
function correctZones({ goals, sums, inner, changes, hasMoved, offZones }: Passes): number {
  let off = 0;
  for (let zone = 0; zone < hasMoved.length; zone++) {
    if (hasMoved[zone] === 0) continue;
    hasMoved[zone] = 0;
    for (let slot = zone * COLUMNS; slot < (zone + 1) * COLUMNS; slot++) {
      const miss = Math.abs(goals[slot] - sums[slot]);
      const isOff = miss >= CLOSE_ENOUGH && miss >= NEGLIGIBLE * inner[slot] && sums[slot] > 0;
      changes[slot] = isOff ? goals[slot] / sums[slot] - 1 : 0;
      sums[slot] += inner[slot] * changes[slot];
      inner[slot] += inner[slot] * changes[slot];
      if (isOff) hasMoved[zone] = 1;
    }
    if (hasMoved[zone]) offZones[off++] = zone;
  }
  return off;
}

/** A zone whose goal is zero has no weight and nobody: a shared cell's people are its other zones', if it has any. */
function weightsWithoutEmptyZones({ byCell, byZone }: Weights, { cells, inner, goals }: Columns): Float64Array {
  const { starts, indexes, shares } = byCell;
  const weights = inEveryColumn(shares);
  for (let slot = goals.indexOf(0); slot >= 0; slot = goals.indexOf(0, slot + 1)) {
    const [zone, column] = [Math.floor(slot / COLUMNS), slot % COLUMNS];
    const shareOf = (at: number): number => (goals[indexes[at] * COLUMNS + column] === 0 ? 0 : shares[at]);
    inner[slot] = 0;
    for (const cell of byZone.indexes.subarray(byZone.starts[zone], byZone.starts[zone + 1])) {
      let living = 0;
      for (let at = starts[cell]; at < starts[cell + 1]; at++) living += shareOf(at);
      for (let at = starts[cell]; at < starts[cell + 1]; at++)
        weights[at * COLUMNS + column] = ratio(shareOf(at), living);
      if (living === 0) cells[cell * COLUMNS + column] = 0;
    }
  }
  return weights;
}

function inEveryColumn(values: Float64Array): Float64Array {
  const rows = dirtyScratch(Float64Array, values.length * COLUMNS);
  for (let row = 0, slot = 0; row < values.length; row++, slot += COLUMNS)
    rows[slot] = rows[slot + 1] = rows[slot + 2] = rows[slot + 3] = values[row];
  return rows;
}
