/** Reads a column's numbers in the unit and with the decimal mark that its table uses. */
import { located, type Place, refusal } from "../errors.js";
import { message } from "../messages/message.js";
import { withDecimalPoint } from "./decimal-marks.js";
import type { Row } from "./delimited.js";
import type { Sheet } from "./sheets.js";
import { HOUSEHOLDS, PEOPLE, splitUnit, type Units, unitOfNote, unitOfTitle } from "./units.js";
import { readCount, readNumber } from "./values.js";

interface NumberColumn {
  readonly index: number;
  /** What messages call it. */
  readonly label: string | number;
  /** What its heading says beside its name. */
  readonly note: string;
  /** What the table says of all its columns. */
  readonly title: string;
}

export interface NumberReader {
  /** What the column's unit multiplies its numbers by. */
  readonly factor: number;
  number(row: Row): number;
  /** Cannot be negative, and a dash is none. */
  count(row: Row): number;
}

const DIGITS_ONLY = /^\d+$/;
const GROUPED = /^[1-9]\d{0,2}(,\d{3}){1,3}$/;

export function numberReader(sheet: Sheet, { index, label, note, title }: NumberColumn, units: Units): NumberReader {
  const { file } = sheet;
  const stated = unitOfNote(note, units, { file, column: label });
  const factor = stated.factor ?? unitOfTitle(title, units, { file }) ?? 1;
  if (stated.unread.length > 0)
    sheet.warn?.(located(message("table.unreadNote", { notes: stated.unread }), { file, column: label }));
  const counts = units === PEOPLE || units === HOUSEHOLDS;
  /** Set once the table has been found to part its thousands so. */
  let groupsByCommas = false;
  const reader =
    (read: (text: string, place: Place) => number) =>
    (row: Row): number => {
      const text = row.cells[index] ?? "";
      const isCopy = counts && row.copies?.has(index);
      if (!isCopy && text.length < 16 && DIGITS_ONLY.test(text)) return scaled(Number(text), factor);
      if (!isCopy && groupsByCommas && GROUPED.test(text)) return scaled(Number(text.replaceAll(",", "")), factor);
      const place = { file, line: row.line, column: label };
      if (isCopy && /[1-9]/.test(text)) throw refusal("table.mergedCount", place);
      const { digits, factor: own = factor } = splitUnit(text, units);
      const plain = withDecimalPoint(digits, sheet, counts && own === 1, place);
      groupsByCommas ||= plain === text && /^[1-9]\d{0,2},\d{3}$/.test(text);
      return scaled(read(plain, place), own);
    };
  return { factor, number: reader(readNumber), count: reader(readCount) };
}

/** Without the binary noise that would make 4.246 thousand people 4246.000000000001. */
function scaled(value: number, factor: number): number {
  return factor === 1 ? value : Number((value * factor).toPrecision(15));
}
