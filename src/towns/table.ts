/** What the tables of towns say, once subtotals are gone. */
import type { CalendarDate } from "../municipal/table.js";

export interface TownName {
  /** The census's code, or one of the table's own, or empty. */
  readonly code: string;
  readonly name: string;
}

/** People who are counted together, and in no other count. */
export interface TownCount {
  /** Their town. There is none for those whom a total has beyond its rows. */
  readonly town?: TownName;
  /** The masked towns whose people are among them. */
  readonly hidden: readonly TownName[];
  /** Men by age band, then women. */
  readonly people: Float64Array;
  readonly households?: number;
}

/** The towns of one area on one date. */
export interface TownTable {
  readonly file: string;
  /** The area's code and name, as far as the table gives them. */
  readonly code: string;
  readonly name: string;
  readonly year: number;
  readonly month?: number;
  readonly day?: number;
  /** Where each age band starts. Five divides them all, and the last band is open. */
  readonly edges: readonly number[];
  readonly counts: readonly TownCount[];
}

/** A row of the user's table of links: people of `from` came to be counted in `to`. */
export interface TownLink {
  readonly from: string;
  readonly to: string;
  /** The municipality's code or name, or empty for any. */
  readonly area: string;
  /** When it happened. */
  readonly year?: number;
  readonly file: string;
  readonly line: number;
}

/** A year alone means 1 October, the day of the census. */
export function dateOf({ year, month = 10, day = 1 }: Pick<TownTable, "year" | "month" | "day">): CalendarDate {
  return { year, month, day };
}

export function namesIn({ town, hidden }: TownCount): TownName[] {
  return town ? [town, ...hidden] : [...hidden];
}

/** The edges that all have. */
export function commonEdges(tables: readonly Pick<TownTable, "edges">[]): number[] {
  return tables[0].edges.filter((edge) => tables.every(({ edges }) => edges.includes(edge)));
}

/** A row of people added up to coarser bands. */
export function onEdges(people: Float64Array, from: readonly number[], to: readonly number[]): Float64Array {
  if (from.length === to.length) return people;
  const coarse = new Float64Array(2 * to.length);
  from.forEach((edge, band) => {
    const target = to.findLastIndex((each) => each <= edge);
    coarse[target] += people[band];
    coarse[to.length + target] += people[from.length + band];
  });
  return coarse;
}

export function addScaled(target: Float64Array, source: ArrayLike<number>, factor = 1): Float64Array {
  for (let index = 0; index < source.length; index++) target[index] += factor * source[index];
  return target;
}

export function sumRows(rows: Iterable<Float64Array>, width: number): Float64Array {
  const sums = new Float64Array(width);
  for (const row of rows) addScaled(sums, row);
  return sums;
}
