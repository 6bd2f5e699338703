/** A census's households, laid out on a study's cells. */
import { type Grid, lowerBound } from "../grid/grid.js";
import { type HouseholdRows, matchRows } from "../mesh/census.js";
import { clamp, ratio, sum } from "../population/arithmetic.js";
import { shared } from "../population/shared.js";
import { type Households, KINDS, type Kind } from "./kinds.js";

/** Stands in for the people of a group's cell that lies outside the grid. */
const USUAL_SIZE = 2.2;

/** General households are all but the institutions, and serve where a table has no other total. */
const countsOf = ({ households }: HouseholdRows, kind: Kind): Float32Array | undefined =>
  kind === "all" ? (households.all ?? households.general) : households[kind];

/** The kinds that every table has; none without a total. */
function kindsOf(tables: readonly HouseholdRows[]): Kind[] {
  const kinds = KINDS.filter((kind) => tables.length > 0 && tables.every((table) => countsOf(table, kind)));
  return kinds.includes("all") ? kinds : [];
}

/**
 * NaN where a count is not known. Given each cell's `people`, a group's types are shared among its cells; without,
 * the types of all its cells are NaN, since none is the cell's own. Undefined where the census has no households.
 */
export function placeHouseholds(
  tables: readonly HouseholdRows[],
  grid: Grid,
  people?: Float32Array,
): Households | undefined {
  const kinds = kindsOf(tables);
  if (kinds.length === 0) return undefined;
  const everywhere = { from: 0, to: grid.keys.length };
  const values = shared(Float32Array, grid.keys.length * kinds.length);
  const add = (table: HouseholdRows, place: number, counts: Float32Array): void =>
    matchRows(table, grid, everywhere, (cell, row) => {
      values[cell * kinds.length + place] += counts[row];
    });
  const totals = tables.map((table) => countsOf(table, "all") as Float32Array);
  for (const [index, table] of tables.entries()) add(table, 0, totals[index]);
  if (kinds.length === 1) return { kinds, values };

  const types = tables.map((table) => kinds.map((kind) => (countsOf(table, kind) as Float32Array).slice()));
  const sizes = tables.map((table, index) => {
    const own = new Float32Array(totals[index].length).fill(USUAL_SIZE);
    matchRows(table, grid, everywhere, (cell, row) => {
      own[row] = ratio(people?.[cell] ?? 0, values[cell * kinds.length], USUAL_SIZE);
    });
    return own;
  });
  for (const members of groupsOf(tables)) {
    const cells = members.map(([table, row]) => ({ households: totals[table][row], size: sizes[table][row] }));
    const published = types[members[0][0]].map((counts) => (people ? counts[members[0][1]] : NaN));
    for (const [place, shares] of shareTypes(kinds, published, cells).entries())
      for (const [member, [table, row]] of members.entries()) types[table][place][row] = shares[member];
  }
  for (const [index, table] of tables.entries())
    for (let place = 1; place < kinds.length; place++) add(table, place, types[index][place]);
  return { kinds, values };
}

type Member = readonly [table: number, row: number];

/** Each group's rows, the receiver first. */
function groupsOf(tables: readonly HouseholdRows[]): Iterable<Member[]> {
  const groups = new Map<number, Member[]>();
  for (const [own, { rows, receivers }] of tables.entries()) {
    for (const row of rows) {
      const key = receivers[row];
      if (key === 0) continue;
      const rowIn = (table: HouseholdRows): number => {
        const at = lowerBound(table.keys, key);
        return table.keys[at] === key && table.receivers[table.rows[at]] === 0 ? table.rows[at] : -1;
      };
      const table = rowIn(tables[own]) >= 0 ? own : tables.findIndex((other) => rowIn(other) >= 0);
      if (table < 0) continue;
      const receiver = rowIn(tables[table]);
      const name = receiver * tables.length + table;
      groups.set(name, [...(groups.get(name) ?? [[table, receiver]]), [own, row]]);
    }
  }
  return groups.values();
}

/** For each kind, each cell's part of the group's `published` count. */
function shareTypes(
  kinds: readonly Kind[],
  published: readonly number[],
  cells: readonly { households: number; size: number }[],
): number[][] {
  const like = (count: number, weights: readonly number[]): number[] =>
    weights.map((weight) => count * ratio(weight, sum(weights), 1 / weights.length));
  const totals = cells.map(({ households }) => households);
  // A cell's own people and households say much: five people in four households are at least three who live alone.
  const least = cells.map(({ households, size }) => households * clamp(2 - size, 0, 1));
  const room = cells.map(({ households, size }, at) => Math.max(0, households - Number(size > 1.001) - least[at]));
  const alone = kinds.includes("single") ? published[kinds.indexOf("single")] : NaN;
  const singles =
    alone > sum(least) ? like(alone - sum(least), room).map((more, at) => least[at] + more) : like(alone, least);
  const [lone, others] = Number.isNaN(alone)
    ? [totals, totals]
    : [singles, totals.map((count, at) => Math.max(0, count - singles[at]))];
  return kinds.map((kind, place) =>
    kind === "single" ? singles : like(published[place], kind === "elderlySingle" ? lone : others),
  );
}
