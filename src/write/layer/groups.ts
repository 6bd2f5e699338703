/** The kinds of number columns. A layer's columns are some of these groups, side by side. */
import type { AgeColumn } from "../../result/bands.js";
import { emptyChances } from "../../result/empty-chance.js";
import { PEOPLE, type Quantity, startsWithTotal, totalOfRow } from "../../result/quantity.js";
import { type ResultInfo, stepsAhead } from "../../result/result.js";
import { sumByAge } from "../../simd/by-age.js";
import { widenRows } from "../../simd/rows.js";
import { dirtyScratch } from "../../simd/scratch.js";
import type { Amounts } from "./amounts.js";

/** One year of one scenario, for some features. */
export interface Sheet {
  readonly year: number;
  readonly count: number;
  /** A row of `stride` numbers for each feature, of scratch memory. */
  readonly table: Float64Array;
  readonly stride: number;
  /** Of this year, unless another is given. */
  amounts(quantity: string, year?: number): Amounts;
}

export interface ColumnGroup {
  readonly names: readonly string[];
  /** Fills its columns, from the table's column `first` on. */
  fill(sheet: Sheet, first: number): void;
}

/** Less than this prints as 0, and has no percentage or average. */
const NOBODY = 0.0005;

const over = (top: number, bottom: number): number => (bottom < NOBODY ? NaN : top / bottom);

function sumAt(rows: Amounts["rows"], start: number, places: readonly number[]): number {
  let sum = 0;
  for (let index = 0; index < places.length; index++) sum += rows[start + places[index]];
  return sum;
}

/** In scratch memory. */
function totalsOf(quantity: Quantity, rows: Amounts["rows"]): Float64Array {
  const width = quantity.columns.length;
  if (quantity.name === PEOPLE && rows instanceof Float32Array)
    return sumByAge({ rows, weights: [new Float64Array(width / 2).fill(1)] });
  const totals = dirtyScratch(Float64Array, rows.length / width);
  for (let row = 0; row < totals.length; row++) totals[row] = totalOfRow(quantity, rows, row);
  return totals;
}

/** The total, and the quantity's own columns or else these sums of them. With `hasBounds`, the total's interval follows. */
export function counts(quantity: Quantity, hasBounds: boolean, sums?: readonly AgeColumn[]): ColumnGroup {
  const { name, columns, total } = quantity;
  const own = columns.map((column, place) => ({ name: column, classes: [place] }));
  const shown = sums ?? own.slice(Number(startsWithTotal(quantity)));
  return {
    names: [total, ...shown.map((column) => column.name), ...(hasBounds ? [`${total}_low`, `${total}_high`] : [])],
    fill({ count, table, stride, amounts }, first) {
      const { rows, halfWidths } = amounts(name);
      if (!sums && rows instanceof Float32Array)
        widenRows({
          rows,
          width: columns.length,
          addsUp: !startsWithTotal(quantity),
          table: table.subarray(first),
          stride,
        });
      else {
        for (let row = 0, at = first; row < count; row++, at += stride) {
          table[at] = totalOfRow(quantity, rows, row);
          for (let column = 0; column < shown.length; column++)
            table[at + 1 + column] = sumAt(rows, row * columns.length, shown[column].classes);
        }
      }
      if (!hasBounds) return;
      const totals = columnOf(table, first, stride, count);
      putBounds(totals, halfWidths(totals), table, first + shown.length + 1, stride);
    },
  };
}

function columnOf(table: Float64Array, first: number, stride: number, count: number): Float64Array {
  const values = dirtyScratch(Float64Array, count);
  for (let row = 0; row < count; row++) values[row] = table[first + row * stride];
  return values;
}

function putBounds(
  totals: Float64Array,
  halfWidths: Float64Array,
  table: Float64Array,
  first: number,
  stride: number,
): void {
  for (let row = 0, at = first; row < totals.length; row++, at += stride) {
    table[at] = Math.max(0, totals[row] - halfWidths[row]);
    table[at + 1] = totals[row] + halfWidths[row];
  }
}

/** Each of these ages as a part of everyone, times `scale`. */
export function shares(people: Quantity, ages: readonly AgeColumn[], scale: number): ColumnGroup {
  return {
    names: ages.map(({ name }) => name),
    fill({ count, table, stride, amounts }, first) {
      const { rows } = amounts(PEOPLE);
      for (let row = 0, at = first; row < count; row++, at += stride) {
        const total = totalOfRow(people, rows, row);
        for (let column = 0; column < ages.length; column++)
          table[at + column] = scale * over(sumAt(rows, row * people.columns.length, ages[column].classes), total);
      }
    },
  };
}

/** How far the total has moved since `firstYear`, in its own units and in per cent. */
export function change(quantity: Quantity, firstYear: number): ColumnGroup {
  const prefix = quantity.name === PEOPLE ? "" : `${quantity.total}_`;
  return {
    names: [`${prefix}change`, `${prefix}change_pct`],
    fill({ count, table, stride, amounts }, first) {
      const [now, then] = [amounts(quantity.name).rows, amounts(quantity.name, firstYear).rows];
      for (let row = 0, at = first; row < count; row++, at += stride) {
        const before = totalOfRow(quantity, then, row);
        table[at] = totalOfRow(quantity, now, row) - before;
        table[at + 1] = 100 * over(table[at], before);
      }
    },
  };
}

/** Such as persons per household. */
export function peoplePer(people: Quantity, quantity: Quantity, name: string): ColumnGroup {
  return {
    names: [name],
    fill({ table, stride, amounts }, first) {
      const [persons, units] = [people, quantity].map((each) => totalsOf(each, amounts(each.name).rows));
      for (let row = 0; row < persons.length; row++) table[first + row * stride] = over(persons[row], units[row]);
    },
  };
}

/** For features that are cells. */
export function emptying(info: ResultInfo): ColumnGroup {
  const { errorModel, classes } = info;
  return {
    names: ["empty_chance"],
    fill({ year, table, stride, amounts }, first) {
      const rows = amounts(PEOPLE).rows as Float32Array;
      putColumn(emptyChances(errorModel, stepsAhead(info, year), rows, classes), table, first, stride);
    },
  };
}

function putColumn(values: Float64Array, table: Float64Array, first: number, stride: number): void {
  for (let row = 0; row < values.length; row++) table[first + row * stride] = values[row];
}
