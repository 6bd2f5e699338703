import { type CellObject, read, SSF, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { located, refusal, type Warn } from "../errors.js";
import { LIMITS } from "../limits.js";
import { message } from "../messages/message.js";
import { isBlank, type Row } from "./delimited.js";
import { checkSize } from "./files.js";
import { listZip, unpackedSize, verifyEntry } from "./zip.js";

/** A sheet's cells each have their own address, which keeps real workbooks below 30 to 1. */
const MOST_RATIO = 100;
const ALWAYS_SAFE_BYTES = 20_000_000;

/** The visible sheets that hold anything. Numbers keep all their digits, and dates become `2020-10-01`. */
export async function readWorkbook(bytes: Buffer, file: string, warn?: Warn): Promise<{ file: string; rows: Row[] }[]> {
  if (bytes[0] === 0x50) await vetParts(file, bytes);
  const book = parse(file, bytes);
  const date1904 = book.Workbook?.WBProps?.date1904 ?? false;
  let cellCount = 0;
  const spend = (cells: number): void => {
    cellCount += cells;
    if (cellCount > LIMITS.cells) throw refusal("table.tooManyCells", { limit: LIMITS.cells }, { file });
  };
  const all = book.SheetNames.map((name, index) => ({
    name,
    isHidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden),
    rows: rowsOf(book.Sheets[name] ?? {}, date1904, spend),
  })).filter(({ rows }) => rows.length > 0);
  const hidden = all.filter(({ isHidden }) => isHidden).map(({ name }) => name);
  const sheets = all.filter(({ isHidden }) => !isHidden);
  if (sheets.length === 0 && hidden.length > 0) throw refusal("table.onlyHiddenSheets", { sheets: hidden }, { file });
  if (sheets.length === 0) throw refusal("table.emptyWorkbook", { file });
  if (hidden.length > 0) warn?.(located(message("table.hiddenSheets", { sheets: hidden }), { file }));
  return sheets.map(({ name, rows }) => ({ file: sheets.length > 1 ? `${file} (sheet ${name})` : file, rows }));
}

/** Every cell of a merged range has the range's value, unless the range is a title or a note on a row of its own. */
function rowsOf(sheet: WorkSheet, date1904: boolean, spend: (cells: number) => void): Row[] {
  const rows = new Map<number, { line: number; cells: string[]; copies?: Set<number> }>();
  sheet["!data"]?.forEach((row: CellObject[], index: number) => {
    spend(row?.length ?? 0);
    const cells = Array.from(row ?? [], (cell) => cellText(cell, date1904));
    if (!isBlank(cells)) rows.set(index, { line: index + 1, cells });
  });
  const alone = new Set([...rows].flatMap(([index, { cells }]) => (cells.filter(Boolean).length < 2 ? [index] : [])));
  for (const { s: start, e: end } of sheet["!merges"] ?? []) {
    const text = rows.get(start.r)?.cells[start.c];
    if (!text || (alone.has(start.r) && end.c > start.c) || end.c >= LIMITS.columns) continue;
    spend(Math.max(0, end.r - start.r + 1) * (end.c + 1));
    for (let index = start.r; index <= end.r; index++) {
      const row = rows.get(index);
      if (!row) continue;
      while (row.cells.length <= end.c) row.cells.push("");
      row.copies ??= new Set();
      row.cells.fill(text, start.c, end.c + 1);
      for (let column = index === start.r ? start.c + 1 : start.c; column <= end.c; column++) row.copies.add(column);
    }
  }
  return [...rows.values()];
}

/** The library unpacks without any limit, so the parts' sizes are proved first. */
async function vetParts(file: string, bytes: Buffer): Promise<void> {
  const parts = listZip(file, bytes);
  const size = unpackedSize(parts);
  checkSize(file, size, LIMITS.textBytes);
  if (size > ALWAYS_SAFE_BYTES && size > MOST_RATIO * bytes.length)
    throw refusal("table.workbookTooDense", { size, ratio: MOST_RATIO }, { file });
  for (const part of parts) await verifyEntry(part);
}

function parse(file: string, bytes: Buffer): WorkBook {
  try {
    return read(bytes, { dense: true, cellNF: true, cellText: false, cellFormula: false, cellHTML: false });
  } catch {
    throw refusal("table.notWorkbook", { file });
  }
}

/** A format that shows a number at another scale than it is stored gives it its own unit, which outranks a heading's. */
function cellText(cell: CellObject | undefined, date1904: boolean): string {
  if (cell?.v === undefined) return "";
  if (cell.t === "e") return "#ERROR";
  if (typeof cell.v !== "number") return String(cell.v);
  // A fourth decimal tells a real 1.234 from a text with a point between its thousands.
  const digits = Number.isInteger(cell.v) ? String(cell.v) : String(cell.v).replace(/\.\d{3}$/, "$&0");
  if (typeof cell.z !== "string" || cell.z === "General") return digits;
  if (SSF.is_date(cell.z)) return SSF.format("yyyy-mm-dd", cell.v, { date1904 });
  const format = cell.z.replace(/"[^"]*"|[\\_]./g, "");
  if (format.includes("%")) return `${Number((100 * cell.v).toPrecision(15))}%`;
  return /[0#],+(?![0#,])/.test(format) ? `${digits}人` : digits;
}
