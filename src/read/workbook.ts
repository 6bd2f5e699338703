import { type CellObject, read, SSF, type WorkBook } from "@e965/xlsx";
import { InputError } from "../errors.js";
import { LIMITS } from "../limits.js";
import { isBlank, type Row } from "./delimited.js";
import { checkSize } from "./files.js";
import type { Sheet } from "./sheets.js";
import type { Source } from "./source.js";
import { listZip } from "./zip.js";

/** The sheets that hold anything. Numbers keep all their digits, and dates become `2020-10-01`. */
export function readWorkbook(source: Source, bytes: Buffer): Sheet[] {
  if (bytes[0] === 0x50 && !source.entry) {
    const unpacked = listZip(source.name).reduce((total, entry) => total + entry.size, 0);
    checkSize(source.label, unpacked, LIMITS.textBytes);
  }
  const book = parse(source.label, bytes);
  const date1904 = book.Workbook?.WBProps?.date1904 ?? false;
  const sheets = book.SheetNames.map((name) => {
    const rows: Row[] = [];
    book.Sheets[name]?.["!data"]?.forEach((row: CellObject[], index: number) => {
      const cells = Array.from(row ?? [], (cell) => cellText(cell, date1904));
      if (!isBlank(cells)) rows.push({ line: index + 1, cells });
    });
    return { name, rows };
  }).filter(({ rows }) => rows.length > 0);
  if (sheets.length === 0) throw new InputError("This workbook is empty.", "Save it again.", { file: source.label });
  return sheets.map(({ name, rows }) => ({
    file: sheets.length > 1 ? `${source.label} (sheet ${name})` : source.label,
    rows,
  }));
}

function parse(file: string, bytes: Buffer): WorkBook {
  try {
    return read(bytes, { dense: true, cellNF: true, cellText: false, cellFormula: false, cellHTML: false });
  } catch (error) {
    throw new InputError(
      `This file cannot be read as an Excel workbook (${(error as Error).message}).`,
      "Open it in Excel and save it again without a password, or as CSV.",
      { file },
    );
  }
}

function cellText(cell: CellObject | undefined, date1904: boolean): string {
  if (cell?.v === undefined) return "";
  if (cell.t === "e") return "#ERROR";
  const isDate = cell.t === "n" && typeof cell.z === "string" && cell.z !== "General" && SSF.is_date(cell.z);
  return isDate ? SSF.format("yyyy-mm-dd", cell.v, { date1904 }) : String(cell.v);
}
