/** The tables beside the catchments: pairs that overlap, what candidates win, and which stores they take it from. */
import type { CatchmentTable, Opening, Site } from "../../catchment/types.js";
import { rounded } from "../../numbers.js";
import type { Table, Value } from "../table.js";
import { momentCells, momentColumns } from "./rows.js";

/** A row for each moment, with the numbers of that moment from each of the lists. */
function rowsOver(table: CatchmentTable, keys: readonly Value[], lists: readonly (readonly number[])[]): Value[][] {
  return table.moments.map((moment, at) => [
    ...keys,
    ...momentCells(table, moment),
    ...lists.map((list) => rounded(list[at])),
  ]);
}

/** More than `mostRows` are refused, as soon as that is known. */
export function overlapTable(table: CatchmentTable, mostRows?: number): Table {
  const pairs = table.overlaps(mostRows && Math.floor(mostRows / table.moments.length));
  return {
    name: "overlaps",
    columns: ["site", "other", "radius_m", ...momentColumns(table), "shared"],
    rows: pairs.flatMap(({ site, other, radius, people }) => rowsOver(table, [site, other, radius ?? null], [people])),
  };
}

const nameOf = ({ candidates }: Opening): string => (candidates.length > 1 ? "all_candidates" : candidates[0].name);

export function openingTable(table: CatchmentTable): Table {
  return {
    name: "openings",
    columns: ["opening", ...momentColumns(table), "customers", "from_rivals", "from_own", "from_unserved", "net_gain"],
    rows: table.openings.flatMap((it) =>
      rowsOver(table, [nameOf(it)], [it.customers, it.fromRivals, it.fromOwn, it.fromUnserved, it.netGain]),
    ),
  };
}

const roleOf = ({ candidate, rival }: Site): string => (candidate ? "candidate" : rival ? "rival" : "own");

export function impactTable(table: CatchmentTable): Table {
  return {
    name: "impacts",
    columns: ["opening", "site", "role", ...momentColumns(table), "before", "after", "gain"],
    rows: table.openings.flatMap((opening) =>
      opening.impacts.flatMap(({ store, before, change }) => {
        const after = before.map((customers, at) => customers + change[at]);
        return rowsOver(table, [nameOf(opening), store.name, roleOf(store)], [before, after, change]);
      }),
    ),
  };
}
