/** Small tables as CSV or Excel. */
import { writeFileSync } from "node:fs";
import { refusal } from "../errors.js";
import type { Output } from "./outputs.js";
import type { Table, Value } from "./workbook.js";

export type { Table, Value };

export const TABLE_OUTPUTS: readonly string[] = [".csv", ".xlsx"];
const EXCEL_ROWS = 1_048_576;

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

/** Call it before the work, where the number of rows is known by then. */
export function checkSheetRows(rows: number, file?: string): void {
  if (rows >= EXCEL_ROWS) throw refusal("output.tooManyRows", { rows }, { file });
}

export async function workbookBytes(tables: readonly Table[]): Promise<Buffer> {
  for (const { rows } of tables) checkSheetRows(rows.length);
  return (await import("./workbook.js")).encodeWorkbook(tables);
}

/** A workbook gets a sheet for each table; a CSV file holds the first. */
export async function writeTables(output: Output, tables: readonly Table[]): Promise<void> {
  writeFileSync(output.draft, output.extension === ".xlsx" ? await workbookBytes(tables) : csvText(tables[0]));
}
