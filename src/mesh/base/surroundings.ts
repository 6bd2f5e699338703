/** A census is laid out a range of cells at a time, so that all Japan's bands never stand in memory twice. */
import { type Grid, gridOf, type Range, rowStart } from "../../grid/grid.js";
import { rowOf } from "../../grid/mesh-code.js";
import { scratch } from "../../simd/scratch.js";
import { addToZones } from "../../simd/zones.js";
import { type CensusRows, type Published, placeRows } from "../census.js";
import type { Sparse } from "../weights.js";
import type { PartialSums } from "../zone-sums.js";
import { type GroupRows, placeGroups } from "./groups.js";

export interface Source {
  readonly grid: Grid;
  readonly tables: readonly CensusRows[];
  /** The first class of each band. */
  readonly starts: readonly number[];
  /** Given where a group's ages are to be shared among its cells. */
  readonly groups?: readonly GroupRows[];
}

/** Some rows of the grid, whose cells are numbered from 0. Its arrays are in scratch memory. */
export interface Surroundings extends Published {
  readonly grid: Grid;
  /** The number that its cell 0 has in the whole grid. */
  readonly first: number;
  /** 1 for a cell that took its group's ages. */
  readonly isShared: Uint8Array;
}

/** The rows of a range of cells, and `reach` more on either side. */
export function surroundingsOf(
  { grid: whole, tables, starts, groups }: Source,
  cells: Range,
  reach: number,
): Surroundings {
  const first = rowStart(whole, rowOf(whole.keys[cells.from]) - reach);
  const count = rowStart(whole, rowOf(whole.keys[cells.to - 1]) + reach + 1) - first;
  const grid = gridOf(whole.keys.subarray(first, first + count), whole.perKm);
  const into = {
    starts,
    totals: scratch(Float32Array, 2 * count),
    bands: scratch(Float32Array, 2 * count * starts.length),
  };
  const isShared = scratch(Uint8Array, count);
  if (groups) placeGroups(tables, groups, { grid, into, isShared }, { from: 0, to: count });
  else placeRows({ tables, grid, into }, { from: 0, to: count });
  // A spread would give each range's object a shape of its own, and have the loop over cells compiled again.
  return { starts, totals: into.totals, bands: into.bands, grid, first, isShared };
}

/** The published bands of a range of cells, added up by zone. */
export function sumPublished(given: Source & { byCell: Sparse; zoneCount: number }, cells: Range): PartialSums {
  const { first, bands: values, starts } = surroundingsOf(given, cells, 0);
  const weights = { ...given.byCell, starts: given.byCell.starts.subarray(first) };
  const range = { from: cells.from - first, to: cells.to - first };
  return addToZones({ weights, values, width: 2 * starts.length, range, zoneCount: given.zoneCount, innerOnly: false });
}
