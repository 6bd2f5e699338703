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

/** Calls `visit` for each row of a table that belongs to a cell in the range. */
export function matchRows(
  table: Pick<CensusRows, "keys" | "rows">,
  { keys }: Grid,
  { from, to }: Range,
  visit: (cell: number, row: number) => void,
): void {
  let cell = from;
  for (let at = lowerBound(table.keys, keys[from]); at < table.keys.length && table.keys[at] <= keys[to - 1]; at++) {
    const key = table.keys[at];
    cell = cell + 1 < to && keys[cell + 1] === key ? cell + 1 : lowerBound(keys, key, cell, to);
    if (keys[cell] === key) visit(cell, table.rows[at]);
  }
}

/** For each of a table's bands, men's and then women's, its place in a row of bands that begin at `starts`. */
export function slotsOf({ edges }: CensusRows, starts: readonly number[]): Int32Array {
  const ofMen = edges.map((edge) => starts.findLastIndex((start) => 5 * start <= edge));
  return Int32Array.from([...ofMen, ...ofMen.map((slot) => starts.length + slot)]);
}

/** Adds the tables' rows to a range of cells in `into`, which starts as zeros. Without `starts` it gets totals alone. */
export function placeRows(
  { tables, grid, into }: { tables: readonly CensusRows[]; grid: Grid; into: Published },
  range: Range,
): void {
  const { starts, totals, bands } = into;
  const width = 2 * starts.length;
  for (const table of tables) {
    if (table.keys[0] > grid.keys[range.to - 1] || table.keys[table.keys.length - 1] < grid.keys[range.from]) continue;
    const slots = width > 0 ? slotsOf(table, starts) : new Int32Array(0);
    const { totals: rowTotals, bands: rowBands } = table;
    matchRows(table, grid, range, (cell, row) => {
      totals[2 * cell] += rowTotals[2 * row];
      totals[2 * cell + 1] += rowTotals[2 * row + 1];
      for (let band = 0; band < slots.length; band++)
        bands[cell * width + slots[band]] += rowBands[row * slots.length + band];
    });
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
