/** A census's households, laid out on a study's cells. */
import { type Grid, lowerBound } from "../grid/grid.js";
import { addRows, type HouseholdRows, holderOf, type Matches, matchRows, suppressedRows } from "../mesh/census.js";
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
  const matches = tables.map((table) => matchRows(table, grid, { from: 0, to: grid.keys.length }));
  const values = shared(Float32Array, grid.keys.length * kinds.length);
  const add = (table: number, place: number, counts: Float32Array): void =>
    addRows(matches[table], counts, Int32Array.of(place), values, kinds.length);
  const totals = tables.map((table) => countsOf(table, "all") as Float32Array);
  for (const [table, counts] of totals.entries()) add(table, 0, counts);
  if (kinds.length === 1) return { kinds, values };

  const types = tables.map((table) => kinds.map((kind) => (countsOf(table, kind) as Float32Array).slice()));
  const sizes = totals.map(({ length }, table) => sizesOf(matches[table], length, people, values, kinds.length));
  const group = new Group(kinds);
  for (const members of groupsOf(tables)) group.shareTypes(members, totals, sizes, types, Boolean(people));
  for (const [table, own] of types.entries())
    for (let place = 1; place < kinds.length; place++) add(table, place, own[place]);
  return { kinds, values };
}

/** For each of a table's rows, the people in a household of its cell. */
function sizesOf(
  { rows, cells }: Matches,
  count: number,
  people: Float32Array | undefined,
  values: Float32Array,
  width: number,
): Float32Array {
  const sizes = new Float32Array(count).fill(USUAL_SIZE);
  for (let at = 0; at < rows.length; at++)
    sizes[rows[at]] = ratio(people ? people[cells[at]] : 0, values[cells[at] * width], USUAL_SIZE);
  return sizes;
}

interface Member {
  readonly table: number;
  readonly row: number;
}

/** Each group's rows, the receiver first. */
function groupsOf(tables: readonly HouseholdRows[]): Iterable<Member[]> {
  const groups = new Map<number, Member[]>();
  for (const [own, { rows, receivers }] of tables.entries()) {
    for (const row of suppressedRows(rows, receivers)) {
      const holder = holderOf(tables, own, (table) => receivingRow(table, receivers[row]));
      if (!holder) continue;
      const name = holder.row * tables.length + holder.table;
      if (!groups.has(name)) groups.set(name, [holder]);
      groups.get(name)?.push({ table: own, row });
    }
  }
  return groups.values();
}

function receivingRow({ keys, rows, receivers }: HouseholdRows, key: number): number {
  const at = lowerBound(keys, key);
  return keys[at] === key && receivers[rows[at]] === 0 ? rows[at] : -1;
}

/** Works on one group at a time. Its lists have a number for each member. */
class Group {
  private readonly households: number[] = [];
  /** Those who must live alone, and the further households that could. */
  private readonly least: number[] = [];
  private readonly room: number[] = [];
  private readonly singles: number[] = [];
  private readonly others: number[] = [];
  private count = 0;

  constructor(private readonly kinds: readonly Kind[]) {}

  /** Replaces each type's count in the receiver's row by every member's part of it. Each array has one for each table. */
  shareTypes(
    members: readonly Member[],
    totals: Float32Array[],
    sizes: Float32Array[],
    types: Float32Array[][],
    isKnown: boolean,
  ): void {
    const { kinds, households, least, room, singles, others } = this;
    const publishedOf = (place: number): number =>
      isKnown && place >= 0 ? types[members[0].table][place][members[0].row] : NaN;
    this.count = members.length;
    for (let at = 0; at < members.length; at++) {
      const size = sizes[members[at].table][members[at].row];
      households[at] = totals[members[at].table][members[at].row];
      // A cell's own people and households say much: five people in four households are at least three who live alone.
      least[at] = households[at] * clamp(2 - size, 0, 1);
      room[at] = Math.max(0, households[at] - Number(size > 1.001) - least[at]);
    }
    const alone = publishedOf(kinds.indexOf("single"));
    const beyond = alone - sum(least, 0, this.count);
    for (let at = 0; at < members.length; at++) {
      singles[at] = beyond > 0 ? least[at] + beyond * this.partOf(room, at) : alone * this.partOf(least, at);
      others[at] = Number.isNaN(alone) ? households[at] : Math.max(0, households[at] - singles[at]);
    }
    for (let place = 1; place < kinds.length; place++) {
      const published = publishedOf(place);
      const weights = kinds[place] === "elderlySingle" && !Number.isNaN(alone) ? singles : others;
      for (let at = 0; at < members.length; at++)
        types[members[at].table][place][members[at].row] =
          kinds[place] === "single" ? singles[at] : published * this.partOf(weights, at);
    }
  }

  private partOf(weights: readonly number[], member: number): number {
    return ratio(weights[member], sum(weights, 0, this.count), 1 / this.count);
  }
}
