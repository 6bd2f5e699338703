/** The numbers that a catchment has for a year. */
import { ratio, sum } from "../population/arithmetic.js";
import type { AgeColumn } from "./bands.js";
import type { YearSums } from "./sums.js";

export function columnNames(ages: readonly AgeColumn[], huff: boolean): string[] {
  const people = ["total", ...ages.map(({ name }) => name)];
  const others = ["total_low", "total_high", "change", "change_pct", "shared", "imputed_pct"];
  return [...people, ...others, ...(huff ? people.map((name) => `huff_${name}`) : [])];
}

export interface ValueLayout {
  readonly ages: readonly AgeColumn[];
  /** The length of a row of classes. */
  readonly width: number;
  readonly baseTotals: Float64Array;
}

/** Writes one catchment's numbers into `values` from `start` on, in the order of `columnNames`. */
export function putValues(
  values: Float64Array,
  start: number,
  { ages, width, baseTotals }: ValueLayout,
  sums: YearSums,
  catchment: number,
): void {
  const row = catchment * width;
  const total = sums.totals[catchment];
  const halfWidth = sums.halfWidths[catchment];
  const base = baseTotals[catchment];
  values[start] = total;
  let at = putAges(values, start + 1, ages, sums.people, row);
  values[at++] = Math.max(0, total - halfWidth);
  values[at++] = total + halfWidth;
  values[at++] = total - base;
  // A base that prints as 0 has no percentage.
  values[at++] = base < 0.0005 ? NaN : (100 * (total - base)) / base;
  values[at++] = sums.shared[catchment];
  values[at++] = 100 * ratio(sums.imputed[catchment], total);
  if (!sums.huff) return;
  values[at] = sum(sums.huff, row, row + width);
  putAges(values, at + 1, ages, sums.huff, row);
}

function putAges(
  values: Float64Array,
  at: number,
  ages: readonly AgeColumn[],
  people: Float64Array,
  row: number,
): number {
  for (let column = 0; column < ages.length; column++) {
    const { classes } = ages[column];
    for (let index = 0; index < classes.length; index++) values[at + column] += people[row + classes[index]];
  }
  return at + ages.length;
}
