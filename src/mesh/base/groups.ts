/**
 * A suppressed cell's ages are published, added to those of the cell that receives them. Such a group's ages are shared
 * among its cells by their own totals, so a suppressed care home is old although its neighbours are not.
 */
import { type Grid, lowerBound, type Range } from "../../grid/grid.js";
import { ratio } from "../../population/arithmetic.js";
import { shared } from "../../population/shared.js";
import { type CensusRows, hasPeopleButNoAges, matchRows, type Published, slotsOf } from "../census.js";

/** For each row of one table. */
export interface GroupRows {
  /** The table and row that hold its ages: its receiver's, or else its own. */
  readonly tables: Int32Array;
  readonly rows: Int32Array;
  /** The men and women of other rows whose ages it holds. */
  readonly folded: Float32Array;
}

/** Undefined where the tables do not say which cell receives which. */
export function findGroups(tables: readonly CensusRows[]): GroupRows[] | undefined {
  if (!tables.some(({ receivers }) => receivers.some((key) => key !== 0))) return undefined;
  const groups = tables.map(({ receivers: { length } }, table) => ({
    tables: shared(Int32Array, length).fill(table),
    rows: shared(Int32Array, length),
    folded: shared(Float32Array, 2 * length),
  }));
  for (const [own, { rows, receivers, totals }] of tables.entries()) {
    for (const row of rows) {
      groups[own].rows[row] = row;
      if (receivers[row] === 0 || !hasPeopleButNoAges(tables[own], row)) continue;
      // A cell on a prefecture's border has a row in each one's table, and each has groups of its own.
      const receives = (table: CensusRows): boolean => rowWithAges(table, receivers[row]) >= 0;
      const table = receives(tables[own]) ? own : tables.findIndex(receives);
      if (table < 0) continue;
      const receiver = rowWithAges(tables[table], receivers[row]);
      groups[own].tables[row] = table;
      groups[own].rows[row] = receiver;
      groups[table].folded[2 * receiver] += totals[2 * row];
      groups[table].folded[2 * receiver + 1] += totals[2 * row + 1];
    }
  }
  return groups;
}

function rowWithAges(table: CensusRows, key: number): number {
  const at = lowerBound(table.keys, key);
  return table.keys[at] === key && !hasPeopleButNoAges(table, table.rows[at]) ? table.rows[at] : -1;
}

/** Like `placeRows`, with each group's ages shared out. `isShared` gets a 1 for a cell that took another's. */
export function placeGroups(
  tables: readonly CensusRows[],
  groups: readonly GroupRows[],
  { grid, into, isShared }: { grid: Grid; into: Published; isShared: Uint8Array },
  range: Range,
): void {
  const { starts, totals, bands } = into;
  const width = 2 * starts.length;
  const slots = tables.map((table) => slotsOf(table, starts));
  for (const [own, table] of tables.entries()) {
    matchRows(table, grid, range, (cell, row) => {
      const [from, source] = [groups[own].tables[row], groups[own].rows[row]];
      const count = tables[from].edges.length;
      if (from !== own || source !== row) isShared[cell] = 1;
      for (let sex = 0; sex < 2; sex++) {
        const people = table.totals[2 * row + sex];
        const share = ratio(people, tables[from].totals[2 * source + sex] + groups[from].folded[2 * source + sex]);
        totals[2 * cell + sex] += people;
        for (let band = sex * count; band < (sex + 1) * count; band++)
          bands[cell * width + slots[from][band]] += share * tables[from].bands[2 * source * count + band];
      }
    });
  }
}
