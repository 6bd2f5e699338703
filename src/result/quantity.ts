/** What a result counts. A quantity is plain data, which passes between threads and into the stored file. */
import { ageColumn, bandsAt, fiveYearEdges, SEXES } from "../population/ages.js";
import { sum } from "../population/arithmetic.js";
import type { ErrorModel } from "./intervals.js";

export interface Quantity {
  readonly name: string;
  /** The numbers in one row, by their names in outputs. */
  readonly columns: readonly string[];
  /** The name of its total. If that is the first column, the others are kinds within it; if not, they add up to it. */
  readonly total: string;
  /** For its total's interval. Without one it has no interval. */
  readonly errorModel?: ErrorModel;
  /** The name of a column that gives the people for each one of these. */
  readonly peoplePer?: string;
}

export const PEOPLE = "people";
export const HOUSEHOLDS = "households";

/** Men by five-year class, and then women. */
export function peopleQuantity({ classes, errorModel }: { classes: number; errorModel: ErrorModel }): Quantity {
  const bands = bandsAt(fiveYearEdges(classes));
  const columns = SEXES.flatMap((sex) => bands.map((band) => ageColumn(sex, band)));
  return { name: PEOPLE, columns, total: "total", errorModel };
}

export function householdsQuantity(errorModel: ErrorModel): Quantity {
  const types = ["single", "elderly_single", "elderly_couple", "with_small_child"];
  const columns = [HOUSEHOLDS, ...types.map((type) => `${HOUSEHOLDS}_${type}`)];
  return { name: HOUSEHOLDS, columns, total: HOUSEHOLDS, errorModel, peoplePer: "persons_per_household" };
}

export const startsWithTotal = ({ columns, total }: Quantity): boolean => columns[0] === total;

/** The total of one of the `rows`. */
export function totalOfRow(quantity: Quantity, rows: ArrayLike<number>, row: number): number {
  const width = quantity.columns.length;
  return startsWithTotal(quantity) ? rows[row * width] : sum(rows, row * width, (row + 1) * width);
}
