import { type CellObject, read, SSF, type WorkBook } from "@e965/xlsx";
import { grouped, InputError } from "../errors.js";
import { LIMITS } from "../limits.js";
import { isBlank, type Row } from "./delimited.js";
import { checkSize } from "./files.js";
import type { Sheet } from "./sheets.js";
import type { Source } from "./source.js";
import { listZip, unpackedSize, verifyEntry } from "./zip.js";

/** A sheet's cells each have their own address, which keeps real workbooks below 30 to 1. */
const MOST_RATIO = 100;
const ALWAYS_SAFE_BYTES = 20_000_000;

/** The sheets that hold anything. Numbers keep all their digits, and dates become `2020-10-01`. */
export async function readWorkbook(source: Source, bytes: Buffer): Promise<Sheet[]> {
  if (bytes[0] === 0x50) await vetParts(source.label, bytes);
  const book = parse(source.label, bytes);
  const date1904 = book.Workbook?.WBProps?.date1904 ?? false;
  let cellCount = 0;
  const sheets = book.SheetNames.map((name) => {
    const rows: Row[] = [];
    book.Sheets[name]?.["!data"]?.forEach((row: CellObject[], index: number) => {
      cellCount += row?.length ?? 0;
      if (cellCount > LIMITS.cells) {
        const problem = `This workbook passes the limit of ${grouped(LIMITS.cells)} cells.`;
        throw new InputError(problem, "Save it as CSV.", { file: source.label });
      }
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

/** The library unpacks without any limit, so the parts' sizes are proved first. */
async function vetParts(file: string, bytes: Buffer): Promise<void> {
  const parts = listZip(file, bytes);
  const size = unpackedSize(parts);
  checkSize(file, size, LIMITS.textBytes);
  if (size > ALWAYS_SAFE_BYTES && size > MOST_RATIO * bytes.length) {
    const problem = `This workbook unpacks to ${grouped(size)} bytes, past the limit of ${MOST_RATIO} times its size.`;
    throw new InputError(problem, "Check that it is the right file, or save it as CSV.", { file });
  }
  for (const part of parts) await verifyEntry(part);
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
