/** The held-out census, on the cells that are scored. */
import { cellOf, type Grid } from "../../grid/grid.js";
import type { Households } from "../../households/kinds.js";
import { sum } from "../../population/arithmetic.js";
import type { Zone } from "../../result/result.js";
import { type CensusRows, hasPeopleButNoAges, matchRows, type Published } from "../census.js";
import type { Blocks } from "./blocks.js";

export interface Truth {
  readonly year: number;
  readonly grid: Grid;
  /** Each cell's number in the projection, or -1 where the projection lacks it. */
  readonly sources: Int32Array;
  readonly zones: readonly Zone[];
  /** The zone with most of each cell's land. */
  readonly zoneOfCell: Int32Array;
  /** Each cell's people in the base census, and in the held-out one. */
  readonly base: Float64Array;
  readonly actual: Float64Array;
  readonly published: Published;
  /** NaN where a count is not the cell's own. */
  readonly households?: Households;
  /** 1 where the published ages are the cell's own. */
  readonly hasAges: Uint8Array;
  /** Of 3 by 3 cells. */
  readonly blocks: Blocks;
  /** Squares of 5 km, which do not overlap. */
  readonly districts: Blocks;
}

export function bothSexes({ totals }: Published): Float64Array {
  const people = new Float64Array(totals.length / 2);
  for (let cell = 0; cell < people.length; cell++) people[cell] = totals[2 * cell] + totals[2 * cell + 1];
  return people;
}

/** A plain table does not link a suppressed cell to the one that gets its ages, but that one has too many. */
function hasOthersAges({ edges, totals, bands }: CensusRows, row: number): boolean {
  const width = 2 * edges.length;
  return sum(bands, row * width, (row + 1) * width) > totals[2 * row] + totals[2 * row + 1] + 0.5;
}

/** Suppression spoils both the cell that loses its ages and the cell that gets them. */
export function cellsWithOwnAges(tables: readonly CensusRows[], grid: Grid): Uint8Array {
  const own = new Uint8Array(grid.keys.length);
  const spoiled: number[] = [];
  for (const table of tables) {
    const { receivers } = table;
    const { rows, cells } = matchRows(table, grid, { from: 0, to: own.length });
    for (const [at, row] of rows.entries()) {
      if (hasPeopleButNoAges(table, row) || receivers[row] !== 0 || hasOthersAges(table, row)) spoiled.push(cells[at]);
      own[cells[at]] = 1;
    }
    for (const row of table.rows) if (receivers[row] !== 0) spoiled.push(cellOf(grid, receivers[row]));
  }
  for (const cell of spoiled) if (cell >= 0) own[cell] = 0;
  return own;
}
