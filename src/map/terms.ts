/** From a theme to the result's numbers: which rows to read, and which of their columns to add up. */
import type { Range } from "../grid/grid.js";
import { emptyChances, hasEmptyChance } from "../result/empty-chance.js";
import { quantityOf } from "../result/labels.js";
import { HOUSEHOLDS, PEOPLE, totalOfRow } from "../result/quantity.js";
import { type Contents, type Label, type Result, stepsAhead } from "../result/result.js";
import {
  COUNTS,
  type Count,
  everyoneOf,
  FEWEST_PEOPLE,
  type Group,
  MEASURES,
  type Measure,
  type Theme,
} from "./theme.js";

/** Beside the result's quantities: for a cell that is lived in in the first year, its chance of being empty, and 1. */
export const EMPTYING = "emptying";

/** The sum of some columns of a label's rows. */
export interface Term extends Required<Label> {
  readonly columns: readonly number[];
}

const hasHouseholds = ({ quantities }: Contents): boolean => quantities.some(({ name }) => name === HOUSEHOLDS);

export function countsOf(result: Contents): Count[] {
  return COUNTS.filter((count) => count === PEOPLE || result.quantities.some(({ columns }) => columns.includes(count)));
}

export function measuresOf(result: Contents): Measure[] {
  const needs: Partial<Record<Measure, boolean>> = {
    size: hasHouseholds(result),
    difference: result.scenarios.length > 1,
    empty: hasEmptyChance(result.info.errorModel),
  };
  return MEASURES.filter((measure) => needs[measure] ?? true);
}

function columnsOf({ sex, from, to }: Group, classes: number): number[] {
  const starts = { both: [0, classes], male: [0], female: [classes] }[sex];
  return starts.flatMap((start) => Array.from({ length: to - from }, (_, at) => start + from + at));
}

/** What a theme counts, and what that is a part of or is divided by. */
export function termsOf(result: Contents, theme: Theme): { counted: Term; whole: Term } {
  const { measure, count, scenario, year } = theme;
  const { classes } = result.info;
  const term = (quantity: string, columns: number[]): Term => ({ quantity, scenario, year, columns });
  const people = (group: Group): Term => term(PEOPLE, columnsOf(group, classes));
  const households = (column: string): Term =>
    term(HOUSEHOLDS, [quantityOf(result, HOUSEHOLDS).columns.indexOf(column)]);
  if (measure === "empty") return { counted: term(EMPTYING, [0]), whole: term(EMPTYING, [1]) };
  if (measure === "size") return { counted: people(everyoneOf(classes)), whole: households(HOUSEHOLDS) };
  if (count === PEOPLE) return { counted: people(theme), whole: people(everyoneOf(classes)) };
  return { counted: households(count), whole: households(HOUSEHOLDS) };
}

export function widthOf(result: Contents, quantity: string): number {
  return quantity === EMPTYING ? 2 : quantityOf(result, quantity).columns.length;
}

/** The sum of a term's columns in the row that starts at `start`. */
export function termSum(rows: Float32Array, start: number, columns: readonly number[]): number {
  let total = 0;
  for (let at = 0; at < columns.length; at++) total += rows[start + columns[at]];
  return total;
}

/** Like `result.read`, and also for `EMPTYING`. */
export function readRows(result: Result, label: Required<Label>, cells: Range): Float32Array {
  if (label.quantity !== EMPTYING) return result.read(label, cells);
  const { info } = result;
  const rows = new Float32Array(2 * (cells.to - cells.from));
  const [quantity, first] = [quantityOf(result), result.read({ year: info.years[0] }, cells)];
  for (let cell = 0; 2 * cell < rows.length; cell++)
    rows[2 * cell + 1] = Number(totalOfRow(quantity, first, cell) >= FEWEST_PEOPLE);
  const [people, steps] = [result.read({ ...label, quantity: PEOPLE }, cells), stepsAhead(info, label.year)];
  const chances = emptyChances(info.errorModel, steps, people, info.classes);
  for (let cell = 0; cell < chances.length; cell++) rows[2 * cell] = rows[2 * cell + 1] * chances[cell];
  return rows;
}
