/**
 * A suppressed cell's ages are published, added to those of the cell that receives them. Such a group's ages are shared
 * among its cells by their own totals, so a suppressed care home is old although its neighbours are not.
 */
import { type Grid, lowerBound, type Range } from "../../grid/grid.js";
import { ratio } from "../../population/arithmetic.js";
import { shared, sharedNumbers } from "../../population/shared.js";
import {
  addRows,
  type CensusRows,
  hasPeopleButNoAges,
  holderOf,
  type Matches,
  matchRows,
  type Published,
  SEX_SLOTS,
  slotsOf,
  suppressedRows,
} from "../census.js";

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
    rows: sharedNumbers(length),
    folded: shared(Float32Array, 2 * length),
  }));
  for (const [own, { rows, receivers, totals }] of tables.entries()) {
    for (const row of suppressedRows(rows, receivers)) {
      const holder =
        hasPeopleButNoAges(tables[own], row) && holderOf(tables, own, (table) => rowWithAges(table, receivers[row]));
      if (!holder) continue;
      groups[own].tables[row] = holder.table;
      groups[own].rows[row] = holder.row;
      groups[holder.table].folded[2 * holder.row] += totals[2 * row];
      groups[holder.table].folded[2 * holder.row + 1] += totals[2 * row + 1];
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
  for (const [own, table] of tables.entries()) {
    const matches = matchRows(table, grid, range);
    if (matches.rows.length === 0) continue;
    addRows(matches, table.totals, SEX_SLOTS, totals, 2);
    for (const from of markShared(matches, own, groups[own], isShared)) {
      const holder = {
        number: from,
        totals: tables[from].totals,
        bands: tables[from].bands,
        folded: groups[from].folded,
      };
      addAges(matches, table.totals, groups[own], holder, slotsOf(tables[from], starts), bands, 2 * starts.length);
    }
  }
}

/** Returns the tables that hold any of the rows' ages. */
function markShared({ rows, cells }: Matches, own: number, groups: GroupRows, isShared: Uint8Array): Set<number> {
  const holders = new Set([own]);
  for (let at = 0; at < rows.length; at++) {
    const table = groups.tables[rows[at]];
    if (table !== own) holders.add(table);
    if (table !== own || groups.rows[rows[at]] !== rows[at]) isShared[cells[at]] = 1;
  }
  return holders;
}

type Holder = Pick<CensusRows, "totals" | "bands"> & Pick<GroupRows, "folded"> & { readonly number: number };

/** Gives the rows whose ages one table holds their share of them, by their own `people`. */
function addAges(
  { rows, cells }: Matches,
  people: Float32Array,
  { tables, rows: sources }: GroupRows,
  { number, totals, bands, folded }: Holder,
  slots: Int32Array,
  into: Float32Array,
  width: number,
): void {
  const count = slots.length >> 1;
  for (let at = 0; at < rows.length; at++) {
    if (tables[rows[at]] !== number) continue;
    const source = 2 * sources[rows[at]];
    const target = cells[at] * width;
    for (let sex = 0; sex < 2; sex++) {
      const share = ratio(people[2 * rows[at] + sex], totals[source + sex] + folded[source + sex]);
      for (let band = sex * count; band < (sex + 1) * count; band++)
        into[target + slots[band]] += share * bands[source * count + band];
    }
  }
}
