/** CSV and its relatives. Our own splitter, because messages need line numbers and national tables need speed. */
import { refusal } from "../errors.js";
import { LIMITS } from "../limits.js";
import { lineTooLong } from "./lines.js";

export interface Row {
  /** The line of a text file or the row of a sheet, from 1. */
  readonly line: number;
  readonly cells: readonly string[];
  /** The columns that only repeat a merged cell. */
  readonly copies?: ReadonlySet<number>;
}

const SEPARATORS = [",", "\t", ";", "|"];
const QUOTE = 34;

/** The separator that splits the most lines into the same number of fields. */
export function detectSeparator(text: string): string {
  const stated = /^"?sep=(.)"?[\r\n]/.exec(text);
  if (stated) return stated[1];
  const lines = text
    .slice(0, 50_000)
    .replace(/"[^"]*"/g, "")
    .split(/\r\n?|\n/, 60);
  const scores = SEPARATORS.map((separator) => {
    const linesByCount = new Map<number, number>();
    for (const line of lines) {
      const count = line.split(separator).length - 1;
      if (count > 0) linesByCount.set(count, (linesByCount.get(count) ?? 0) + 1);
    }
    return Math.max(0, ...linesByCount.values());
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))];
}

/** Every row that is not blank. */
export function* splitRows(
  text: string,
  file: string,
  separator: string = detectSeparator(text),
  firstLine = 1,
): Generator<Row> {
  const separatorCode = separator.charCodeAt(0);
  const plainEnd = (from: number): number => {
    let end = from;
    for (const stop = Math.min(text.length, from + LIMITS.lineBytes + 1); end < stop; end++) {
      const code = text.charCodeAt(end);
      if (code === separatorCode || code === 10 || code === 13) break;
    }
    return end;
  };
  let at = 0;
  for (let nextLine = firstLine; at < text.length; nextLine++) {
    // A blank line must not cost an array: a file may hold millions.
    const first = text.charCodeAt(at);
    if (first === 10 || first === 13) {
      at += first === 13 && text.charCodeAt(at + 1) === 10 ? 2 : 1;
      continue;
    }
    const line = nextLine;
    const start = at;
    const cells: string[] = [];
    do {
      let quoted = "";
      let opening = at;
      while (text.charCodeAt(opening) === 32) opening++;
      if (text.charCodeAt(opening) === QUOTE) {
        let closing = text.indexOf('"', opening + 1);
        while (closing >= 0 && text.charCodeAt(closing + 1) === QUOTE) closing = text.indexOf('"', closing + 2);
        if (closing < 0) {
          const place = { file, line, column: cells.length + 1 };
          throw refusal("table.openQuote", place);
        }
        if (closing - start > LIMITS.lineBytes) throw lineTooLong(file, line);
        quoted = text.slice(opening + 1, closing).replaceAll('""', '"');
        nextLine += quoted.match(/\r\n?|\n/g)?.length ?? 0;
        at = closing + 1;
      }
      const end = plainEnd(at);
      if (end - start > LIMITS.lineBytes) throw lineTooLong(file, line);
      if (cells.push(quoted + text.slice(at, end)) > LIMITS.columns)
        throw refusal("table.tooManyColumns", { limit: LIMITS.columns }, { file, line });
      at = end + 1;
    } while (text.charCodeAt(at - 1) === separatorCode);
    if (text.charCodeAt(at - 1) === 13 && text.charCodeAt(at) === 10) at++;
    if (!isBlank(cells)) yield { line, cells };
  }
}

/** Old DOS programs end a file with Ctrl-Z. */
export function isBlank(cells: readonly string[]): boolean {
  return cells.every((cell) => cell.trim() === "" || cell === "\x1a");
}
