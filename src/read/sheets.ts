/** Any table file, text or Excel, as rows of text. */
import { refusal, type Warn } from "../errors.js";
import { detectSeparator, type Row, splitRows } from "./delimited.js";
import { findFiles } from "./files.js";
import { findSources, isWorkbook, readSource, type Source, TABLE_EXTENSIONS } from "./source.js";
import { decodeText } from "./text.js";

export interface Sheet {
  /** How messages name it: the file, and the sheet where a workbook has several. */
  readonly file: string;
  /** The rows that are not blank. They can be walked again and again. */
  readonly rows: Iterable<Row>;
  /** A text file's whole text and its separator. A workbook's sheet has neither. */
  readonly text?: string;
  readonly separator?: string;
  /** Hears what is passed over in it. */
  readonly warn?: Warn;
}

export { isWorkbook, TABLE_EXTENSIONS };

/** The files behind paths of tables that may be folders or globs, each once. */
export async function tableFiles(paths: readonly (string | undefined)[] = []): Promise<string[]> {
  const given = paths.filter((path) => path !== undefined);
  const found = await Promise.all(given.map((path) => findFiles(path, [...TABLE_EXTENSIONS, ".zip"])));
  return [...new Set(found.flat())];
}

/** The sheets of every table in a file, zip, folder or glob. A text file is one sheet. */
export async function readSheets(path: string, warn?: Warn): Promise<Sheet[]> {
  const sheets: Sheet[] = [];
  for (const source of await findSources(path, TABLE_EXTENSIONS))
    sheets.push(...(await sheetsOf(source, readSource(source), warn)));
  return sheets;
}

export function sheetsOf(source: Source, bytes: Buffer = readSource(source), warn?: Warn): Promise<Sheet[]> {
  return sheetsOfBytes(bytes, source.label, warn);
}

/** `file` only names the bytes in messages, so they may be an upload. */
export async function sheetsOfBytes(bytes: Buffer, file: string, warn?: Warn): Promise<Sheet[]> {
  if (!isWorkbook(bytes)) return [textSheet(bytes, file, warn)];
  const { readWorkbook } = await import("./workbook.js");
  return (await readWorkbook(bytes, file, warn)).map((sheet) => ({ ...sheet, warn: warn && once(warn) }));
}

export function textSheet(bytes: Uint8Array, file: string, warn?: Warn): Sheet {
  const text = decodeText(bytes);
  if (!/\S/.test(text)) throw refusal("table.emptyFile", { file });
  if (/^\s*<(!doctype|html|\?xml)/i.test(text)) throw refusal("table.webPage", { file });
  const separator = detectSeparator(text);
  const rows = { [Symbol.iterator]: () => splitRows(text, file, separator) };
  return { file, rows, text, separator, warn: warn && once(warn) };
}

/** A sheet's rows are walked more than once. */
function once(warn: Warn): Warn {
  const told = new Set<string>();
  return (warning) => {
    if (told.size < told.add(JSON.stringify(warning)).size) warn(warning);
  };
}
