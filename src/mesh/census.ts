/** A census as published, and its counts laid out on a study's cells. */
import { type Grid, lowerBound, type Range } from "../grid/grid.js";
import { sum } from "../population/arithmetic.js";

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

/** Rows of one cell in several tables are different people. */
export interface Census {
  readonly year: number;
  readonly perKm: number;
  /** The edges that all the tables have. */
  readonly edges: readonly number[];
  readonly tables: readonly CensusRows[];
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

/** The tables that may have rows in a range of cells. */
export function tablesIn(tables: readonly CensusRows[], { keys }: Grid, { from, to }: Range): CensusRows[] {
  return tables
    .filter((table) => table.keys[0] <= keys[to - 1] && table.keys[table.keys.length - 1] >= keys[from])
    .map(({ edges, keys, rows, totals, bands, receivers }) => ({ edges, keys, rows, totals, bands, receivers }));
}

/** Calls `visit` for each row of a table that belongs to a cell in the range. */
export function matchRows(
  table: CensusRows,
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

/** Adds the tables' rows to a range of cells in `into`, whose totals start as zeros. */
export function placeRows(
  { tables, grid, into }: { tables: readonly CensusRows[]; grid: Grid; into: Published },
  range: Range,
): void {
  const { starts, totals, bands } = into;
  const width = 2 * starts.length;
  // Fresh memory that is read before it is written costs the system two faults a page.
  bands.fill(0, range.from * width, range.to * width);
  for (const table of tables) {
    const slots = Int32Array.from(
      [0, starts.length].flatMap((first) =>
        table.edges.map((edge) => first + starts.findLastIndex((start) => 5 * start <= edge)),
      ),
    );
    const { totals: rowTotals, bands: rowBands } = table;
    matchRows(table, grid, range, (cell, row) => {
      totals[2 * cell] += rowTotals[2 * row];
      totals[2 * cell + 1] += rowTotals[2 * row + 1];
      for (let band = 0; band < slots.length; band++)
        bands[cell * width + slots[band]] += rowBands[row * slots.length + band];
    });
  }
}
