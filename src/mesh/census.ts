/** A census as published, and its counts laid out on a study's cells. */

import { type Grid, lowerBound, type Range, rangesOf } from "../grid/grid.js";
import type { Kind } from "../households/kinds.js";
import { sum } from "../population/arithmetic.js";
import type { Runner } from "../population/runner.js";
import { shared } from "../population/shared.js";

/** The rows of one published table. */
export interface CensusRows {
  /** Where each age band starts. Five divides them all. */
  readonly edges: readonly number[];
  /** The cells, sorted, and the row of each in the arrays below. */
  readonly keys: Int32Array;
  readonly rows: Int32Array;
  /** Men and women, unknown ages included. */
  readonly totals: Float32Array;
  /** Men by band, then women by band; zero where suppressed. */
  readonly bands: Float32Array;
  /** For a suppressed row, the key of the cell that its ages are counted in; otherwise 0. */
  readonly receivers: Int32Array;
}

/** One table's households. A receiving cell's types include those of its suppressed cells, but `all` is each cell's own. */
export interface HouseholdRows extends Pick<CensusRows, "keys" | "rows" | "receivers"> {
  /** NaN where a count is suppressed or blank. */
  readonly households: Readonly<Partial<Record<Kind | "general", Float32Array>>>;
}

/** Rows of one cell in several tables are different people. */
export interface Census {
  readonly year: number;
  readonly perKm: number;
  readonly datum?: string;
  /** The edges that all the tables have. */
  readonly edges: readonly number[];
  readonly tables: readonly (CensusRows & { readonly file: string })[];
  readonly households?: readonly HouseholdRows[];
  /** The cells that any table has, sorted. */
  readonly keys: Int32Array;
}

/** A census on a grid's cells, in the layout of `CensusRows`. */
export interface Published {
  /** The first five-year class of each band. */
  readonly starts: readonly number[];
  readonly totals: Float32Array;
  readonly bands: Float32Array;
}

/** Bands above the open class are part of it. */
export function bandStarts(edges: readonly number[], classes: number): number[] {
  return edges.map((edge) => edge / 5).filter((start) => start < classes);
}

export function peopleIn({ rows, totals }: CensusRows): number {
  let people = 0;
  for (let at = 0; at < rows.length; at++) people += totals[2 * rows[at]] + totals[2 * rows[at] + 1];
  return people;
}

export function hasPeopleButNoAges({ edges, totals, bands }: CensusRows, row: number): boolean {
  const width = 2 * edges.length;
  return totals[2 * row] + totals[2 * row + 1] > 0 && sum(bands, row * width, (row + 1) * width) === 0;
}

export function suppressedRows(rows: Int32Array, receivers: Int32Array): number[] {
  const suppressed: number[] = [];
  for (let at = 0; at < rows.length; at++) if (receivers[rows[at]] !== 0) suppressed.push(rows[at]);
  return suppressed;
}

/**
 * The row that receives one of table `own`, given a way to look for it that answers -1 where a table has none.
 * A cell on a prefecture's border has a row in each one's table, and each has groups of its own.
 */
export function holderOf<Table>(
  tables: readonly Table[],
  own: number,
  rowIn: (table: Table) => number,
): { table: number; row: number } | undefined {
  const row = rowIn(tables[own]);
  if (row >= 0) return { table: own, row };
  const table = tables.findIndex((other) => rowIn(other) >= 0);
  return table < 0 ? undefined : { table, row: rowIn(tables[table]) };
}

/** The tables without what their reader added, which need not go to other threads. */
export function rowsOf({ tables }: Pick<Census, "tables">): CensusRows[] {
  return tables.map(({ edges, keys, rows, totals, bands, receivers }) => ({
    edges,
    keys,
    rows,
    totals,
    bands,
    receivers,
  }));
}

/** Some rows of a table, and the cell of each. */
export interface Matches {
  readonly rows: Int32Array;
  readonly cells: Int32Array;
}

/** The rows of a table that belong to the cells of a range. */
export function matchRows(table: Pick<CensusRows, "keys" | "rows">, { keys }: Grid, { from, to }: Range): Matches {
  const [first, end] = [lowerBound(table.keys, keys[from]), lowerBound(table.keys, keys[to - 1] + 1)];
  const [rows, cells] = [table.rows.slice(first, end), table.keys.slice(first, end)];
  const count = keepCells(rows, cells, keys, from, to);
  return { rows: rows.subarray(0, count), cells: cells.subarray(0, count) };
}

/** Turns the keys in `cells` into cells, drops the rows that have none, and counts the others. */
function keepCells(rows: Int32Array, cells: Int32Array, keys: Int32Array, from: number, to: number): number {
  let count = 0;
  for (let at = 0, cell = from; at < rows.length; at++) {
    cell = cell + 1 < to && keys[cell + 1] === cells[at] ? cell + 1 : lowerBound(keys, cells[at], cell, to);
    if (keys[cell] !== cells[at]) continue;
    rows[count] = rows[at];
    cells[count++] = cell;
  }
  return count;
}

/** Adds the matched rows of `values` to their cells' rows of `into`, which are `width` wide. `slots` has each column's place. */
export function addRows(
  { rows, cells }: Matches,
  values: Float32Array,
  slots: Int32Array,
  into: Float32Array,
  width: number,
): void {
  const count = slots.length;
  for (let at = 0; at < rows.length; at++) {
    const source = rows[at] * count;
    const target = cells[at] * width;
    for (let column = 0; column < count; column++) into[target + slots[column]] += values[source + column];
  }
}

export const SEX_SLOTS = Int32Array.of(0, 1);

/** For each of a table's bands, men's and then women's, its place in a row of bands that begin at `starts`. */
export function slotsOf({ edges }: CensusRows, starts: readonly number[]): Int32Array {
  const slots = new Int32Array(2 * edges.length);
  for (let band = 0, slot = 0; band < edges.length; band++) {
    while (5 * starts[slot + 1] <= edges[band]) slot++;
    slots[band] = slot;
    slots[edges.length + band] = starts.length + slot;
  }
  return slots;
}

/** Adds the tables' rows to a range of cells in `into`, which starts as zeros. Without `starts` it gets totals alone. */
export function placeRows(
  { tables, grid, into }: { tables: readonly CensusRows[]; grid: Grid; into: Published },
  range: Range,
): void {
  const { starts, totals, bands } = into;
  for (const table of tables) {
    const matches = matchRows(table, grid, range);
    if (matches.rows.length === 0) continue;
    addRows(matches, table.totals, SEX_SLOTS, totals, 2);
    if (starts.length > 0) addRows(matches, table.bands, slotsOf(table, starts), bands, 2 * starts.length);
  }
}

/** With 0 `classes`, only the totals by sex are placed. */
export async function placeCensus(
  census: Census,
  { grid, classes }: { grid: Grid; classes: number },
  runner: Runner,
): Promise<Published> {
  const starts = bandStarts(census.edges, classes);
  const cells = grid.keys.length;
  const into = {
    starts,
    totals: shared(Float32Array, 2 * cells),
    bands: shared(Float32Array, 2 * cells * starts.length),
  };
  await runner.each(placeRows, { tables: rowsOf(census), grid, into }, rangesOf(cells));
  return into;
}
