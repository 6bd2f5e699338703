/** What a report tells of one place in one year. */
import { type Ages, groupSum } from "../map/theme.js";
import { Aggregator, type Sums } from "../result/aggregator.js";
import type { Members } from "../result/members.js";
import { HOUSEHOLDS } from "../result/quantity.js";
import type { Result } from "../result/result.js";

/** A total and its 80% interval. */
export interface Estimate {
  readonly total: number;
  readonly low: number;
  readonly high: number;
}

export interface Figures {
  readonly year: number;
  readonly people: Estimate;
  /** Men by five-year class, and then women. */
  readonly ages: Float64Array;
  /** The people in cells whose ages the census suppressed. */
  readonly imputed: number;
  /** `row` has the quantity's columns. */
  readonly households?: Estimate & { readonly row?: Float64Array };
}

/** One place's figures, by ascending year. */
export type Course = readonly Figures[];

const CHILDREN: Ages = { from: 0, to: 3 };
const WORKING_AGE: Ages = { from: 3, to: 13 };
export const ELDERLY: Ages = { from: 13, to: Infinity };
export const BROAD_AGES = [CHILDREN, WORKING_AGE, ELDERLY];

export const lastOf = <Item>(items: readonly Item[]): Item => items[items.length - 1];

/** The first and the last, or the only one. */
export const endsOf = <Item>(items: readonly Item[]): Item[] => [...new Set([items[0], lastOf(items)])];

export function peopleAged({ ages }: Figures, { from, to }: Ages, sex: "both" | "female" = "both"): number {
  const classes = ages.length / 2;
  return groupSum(ages, 0, classes, { sex, from, to: Math.min(to, classes) });
}

/** NaN where there is nobody to divide by. */
export const partOf = (part: number, whole: number): number => (whole < 0.0005 ? NaN : part / whole);

export const shareAged = (figures: Figures, ages: Ages): number =>
  partOf(peopleAged(figures, ages), figures.people.total);

export const changeOf = (course: Course, { people }: Figures = lastOf(course)): number =>
  partOf(people.total, course[0].people.total) - 1;

export function hasHouseholds({ quantities }: Result): boolean {
  return quantities.some(({ name }) => name === HOUSEHOLDS);
}

/** A course for each line. */
export function coursesOf(result: Result, members: Members, years: readonly number[], scenario: string): Course[] {
  const aggregator = new Aggregator(result, members);
  const byYear = years.map((year) => {
    const sums = aggregator.sum({ scenario, year });
    const households = hasHouseholds(result) ? linesOf(aggregator.sum({ quantity: HOUSEHOLDS, scenario, year })) : [];
    const imputed = sums.imputed();
    return linesOf(sums).map(
      ({ row, ...people }, line): Figures => ({
        year,
        people,
        ages: row,
        imputed: imputed[line],
        households: households[line],
      }),
    );
  });
  return byYear[0].map((_, line) => byYear.map((lines) => lines[line]));
}

function linesOf(sums: Sums): (Estimate & { row: Float64Array })[] {
  const [halfWidths, width] = [sums.halfWidths(), sums.quantity.columns.length];
  return Array.from(sums.totals, (total, line) => ({
    total,
    low: Math.max(0, total - halfWidths[line]),
    high: total + halfWidths[line],
    row: sums.rows.subarray(line * width, (line + 1) * width),
  }));
}
