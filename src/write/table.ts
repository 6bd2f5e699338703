/** Small tables as CSV or Excel. */
import { writeFileSync } from "node:fs";
import { grouped, InputError } from "../errors.js";
import type { Output } from "./outputs.js";

export type Value = string | number | null;

export interface Table {
  /** The sheet's name in a workbook. */
  readonly name: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Value[])[];
}

export const TABLE_OUTPUTS: readonly string[] = [".csv", ".xlsx"];
const EXCEL_ROWS = 1_048_576;

export function rounded(value: number, decimals = 3): number {
  return Math.round(value * 10 ** decimals) / 10 ** decimals + 0;
}

/** Text that a spreadsheet would run as a formula gets an apostrophe in front. */
export function csvField(value: Value): string {
  if (typeof value !== "string") return value === null ? "" : String(value);
  const text = /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Has a byte order mark if anything is not ASCII, without which Excel garbles Japanese. */
export function csvText({ columns, rows }: Table): string {
  const text = [columns, ...rows].map((row) => `${row.map(csvField).join(",")}\n`).join("");
  return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}

export async function workbookBytes(tables: readonly Table[]): Promise<Buffer> {
  const tooLong = tables.find(({ rows }) => rows.length >= EXCEL_ROWS);
  if (tooLong) {
    throw new InputError(
      `${grouped(tooLong.rows.length)} rows are more than an Excel sheet holds.`,
      "Write a .csv file.",
    );
  }
  const { utils, write } = await import("@e965/xlsx");
  const book = utils.book_new();
  for (const { name, columns, rows } of tables) {
    const sheet = utils.aoa_to_sheet([columns, ...rows] as Value[][], { dense: true });
    sheet["!cols"] = columns.map((column) => ({ wch: Math.max(11, column.length + 2) }));
    utils.book_append_sheet(book, sheet, name);
  }
  return write(book, { type: "buffer", bookType: "xlsx", compression: true });
}

/** A workbook gets a sheet for each table; a CSV file holds the first. */
export async function writeTables(output: Output, tables: readonly Table[]): Promise<void> {
  writeFileSync(output.draft, output.extension === ".xlsx" ? await workbookBytes(tables) : csvText(tables[0]));
}
