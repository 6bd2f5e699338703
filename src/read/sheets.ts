/** Any table file, text or Excel, as rows of text. */
import { InputError } from "../errors.js";
import { type Row, splitRows } from "./delimited.js";
import { findFiles } from "./files.js";
import { findSources, isWorkbook, readSource, type Source, TABLE_EXTENSIONS } from "./source.js";
import { decodeText } from "./text.js";

export interface Sheet {
  /** How messages name it: the file, and the sheet where a workbook has several. */
  readonly file: string;
  /** The rows that are not blank. They can be walked again and again. */
  readonly rows: Iterable<Row>;
}

export { isWorkbook, TABLE_EXTENSIONS };

/** The files behind paths of tables that may be folders or globs, each once. */
export async function tableFiles(paths: readonly (string | undefined)[] = []): Promise<string[]> {
  const given = paths.filter((path) => path !== undefined);
  const found = await Promise.all(given.map((path) => findFiles(path, [...TABLE_EXTENSIONS, ".zip"])));
  return [...new Set(found.flat())];
}

/** The sheets of every table in a file, zip, folder or glob. A text file is one sheet. */
export async function readSheets(path: string): Promise<Sheet[]> {
  const sheets: Sheet[] = [];
  for (const source of await findSources(path, TABLE_EXTENSIONS)) sheets.push(...(await sheetsOf(source)));
  return sheets;
}

export async function sheetsOf(source: Source, bytes: Buffer = readSource(source)): Promise<Sheet[]> {
  if (!isWorkbook(bytes)) return [textSheet(bytes, source.label)];
  const { readWorkbook } = await import("./workbook.js");
  return readWorkbook(source, bytes);
}

export function textSheet(bytes: Uint8Array, file: string): Sheet {
  const text = decodeText(bytes);
  if (!/\S/.test(text)) throw new InputError("This file is empty.", "Download or save it again.", { file });
  if (/^\s*<(!doctype|html|\?xml)/i.test(text)) {
    throw new InputError("This is a web page, not a table.", "The download probably failed: fetch it again.", { file });
  }
  return { file, rows: { [Symbol.iterator]: () => splitRows(text, file) } };
}
