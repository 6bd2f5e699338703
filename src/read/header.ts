/** A header of several rows: groups such as 男 above their ages, and a row of units under them. */
import type { Row } from "./delimited.js";
import { splitLabel } from "./labels.js";
import type { Sheet } from "./sheets.js";
import { isUnit } from "./units.js";
import { parseNumber } from "./values.js";

/** How far down a header may stand. */
export const HEADER_ROWS = 40;
const MOST_TIERS = 6;

export interface Heading {
  /** Its labels from the top down, without repeats and units. */
  readonly tiers: readonly string[];
  /** What their brackets and the row of units say. */
  readonly note: string;
}

export function topRows(sheet: Pick<Sheet, "rows">): Row[] {
  const rows: Row[] = [];
  for (const row of sheet.rows) if (rows.push(row) === HEADER_ROWS) break;
  return rows;
}

const cellOf = (row: Row | undefined, index: number): string => row?.cells[index]?.trim() ?? "";

/** Each column's heading in a header's rows. A group's label may be written above its first column only. */
export function headingsOf(rows: readonly Row[]): Heading[] {
  const width = Math.max(...rows.map(({ cells }) => cells.length));
  const stacks = Array.from({ length: width }, () => ({ tiers: [] as string[], units: [] as string[] }));
  const startsGroup = new Array<boolean>(width).fill(false);
  for (const [tier, row] of rows.entries()) {
    const isUnitsRow = tier > 0 && isUnits(row, rows[tier - 1], []);
    let group = "";
    for (const [index, { tiers, units }] of stacks.entries()) {
      const own = cellOf(row, index);
      const hasLower = rows.slice(tier + 1).some((lower) => ![own, ""].includes(cellOf(lower, index)));
      // A workbook's merged cells are filled already, so a blank among them is no part of a group.
      if (own || !hasLower || startsGroup[index] || row.copies) group = hasLower ? own : "";
      startsGroup[index] ||= own !== "" && cellOf(row, index - 1) !== own;
      const text = own || group;
      if (text === "" || tiers.includes(text) || (isUnitsRow && isDash(row, index))) continue;
      (tiers.length > 0 && (isUnitsRow || isUnitUnder(text)) ? units : tiers).push(text);
    }
  }
  return stacks.map(({ tiers, units }) => ({
    tiers,
    note: [...tiers.map((tier) => splitLabel(tier).note), ...units].filter(Boolean).join(","),
  }));
}

/** Under a group's label, these are likelier labels than units: a year, men, a name. */
const isUnitUnder = (text: string): boolean => isUnit(text) && !/^(年度?|m|名|率|households|people)$/i.test(text);

/** The columns in which a row says something that the row above it does not. */
function differing(row: Row, above: Row): number[] {
  return [...row.cells.keys()].filter((index) => !["", cellOf(above, index)].includes(cellOf(row, index)));
}

/** What a row of units has for a column without one. */
const isDash = (row: Row, index: number): boolean => /^[-－―ー]$/.test(cellOf(row, index));

function isUnits(row: Row, above: Row, keys: readonly number[]): boolean {
  const own = differing(row, above);
  const units = own.filter(
    (index) =>
      isUnit(cellOf(row, index)) ||
      (isDash(row, index) && keys.every((key) => !cellOf(row, key) || isDash(row, key) || isUnit(cellOf(row, key)))),
  );
  // Beside units that are known there may be others, such as 件/km2.
  const isOther = (index: number): boolean => !keys.includes(index) && !/^[\d０-９]/.test(cellOf(row, index));
  return 2 * units.length > own.length && own.every((index) => units.includes(index) || isOther(index));
}

/** Whether a row divides the groups of the row above it, and is no row of data. */
function isLowerTier(row: Row, above: Row, keys: readonly number[]): boolean {
  const isInGroup = (index: number): boolean =>
    ["", cellOf(above, index - 1), cellOf(above, index + 1)].includes(cellOf(above, index)) ||
    (cellOf(above, index + 1) === "" && cellOf(row, index + 1) !== "");
  const own = differing(row, above).filter((index) => !isUnit(cellOf(row, index)));
  if (own.filter(isInGroup).length < 2 || own.some((index) => keys.includes(index) && !isInGroup(index))) return false;
  const numbers = own.map((index) => parseNumber(cellOf(row, index))).filter((value) => !Number.isNaN(value));
  const areYears = numbers.every((value) => Number.isInteger(value) && value >= 1900 && value <= 2200);
  const areAges = numbers.length > 8 && numbers.every((age, at) => age === 0 || [1, 5].includes(age - numbers[at - 1]));
  return numbers.length === 0 || (areYears && numbers.length === own.length) || areAges;
}

/** Whether some columns cannot be told apart, or have no name, without the row above. */
function needsUpperTier(rows: readonly Row[], upper: Row): boolean {
  const filled = upper.cells.filter((cell) => cell.trim());
  if (filled.length < 2 || filled.some((cell) => /単位[:：]/.test(cell))) return false;
  const labels = headingsOf(rows).map(({ tiers }) => tiers.join(" "));
  if (rows.length > 1 && 2 * filled.length > labels.length) return true;
  const named = labels.filter(Boolean);
  const nameless = labels.filter((label, index) => cellOf(upper, index) && (label === "" || isUnitUnder(label)));
  return new Set(named).size < named.length || nameless.length > 0;
}

/** The whole header around the rows `first` to `last` of `top`. A row of data has something in the columns `keys`. */
export function headerAround(top: readonly Row[], first: number, last: number, keys: readonly number[]): Row[] {
  const rows = top.slice(first, last + 1);
  for (const row of top.slice(last + 1, last + MOST_TIERS)) {
    const above = rows[rows.length - 1];
    if (!isUnits(row, above, keys) && !isLowerTier(row, above, keys)) break;
    rows.push(row);
  }
  for (let at = first - 1; at >= 0 && rows.length < MOST_TIERS; at--) {
    if (top[at].line < rows[0].line - 1 || !needsUpperTier(rows, top[at])) break;
    rows.unshift(top[at]);
  }
  return rows;
}
