/** The numbers that a catchment has for a year. */
import type { ResultInfo } from "../mesh/result.js";
import { ratio, sum } from "../population/arithmetic.js";
import type { AgeColumn } from "./bands.js";
import type { Sums, YearSums } from "./sums.js";

function columnNames(ages: readonly AgeColumn[], huff: boolean): string[] {
  const people = ["total", ...ages.map(({ name }) => name)];
  const others = ["total_low", "total_high", "change", "change_pct", "shared", "imputed_pct"];
  return [...people, ...others, ...(huff ? people.map((name) => `huff_${name}`) : [])];
}

interface ValueLayout {
  readonly ages: readonly AgeColumn[];
  /** The length of a row of classes. */
  readonly width: number;
  readonly baseTotals: Float64Array;
}

/** `years` ascend. The numbers by catchment, year and column; and for each year, the people of each cell. */
export function valuesOver(
  years: readonly number[],
  sums: Sums,
  ages: readonly AgeColumn[],
  info: ResultInfo,
): { columns: string[]; values: Float64Array; cellTotals: Float32Array[] } {
  const base = sums.of(info.years[0]);
  const layout = { ages, width: 2 * info.classes, baseTotals: base.totals };
  const count = base.totals.length;
  const columns = columnNames(ages, base.huff !== undefined);
  const values = new Float64Array(count * years.length * columns.length);
  const cellTotals = years.map((year, index) => {
    const ofYear = year === info.years[0] ? base : sums.of(year);
    for (let catchment = 0; catchment < count; catchment++) {
      putValues(values, (catchment * years.length + index) * columns.length, layout, ofYear, catchment);
    }
    return new Float32Array(ofYear.cellTotals);
  });
  return { columns, values, cellTotals };
}

/** Writes one catchment's numbers into `values` from `start` on, in the order of `columnNames`. */
function putValues(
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
    let count = 0;
    for (let index = 0; index < classes.length; index++) count += people[row + classes[index]];
    values[at + column] = count;
  }
  return at + ages.length;
}
