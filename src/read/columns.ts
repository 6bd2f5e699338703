/** Plain tables: a header row, anywhere near the top, whose labels say what each column is. */
import { InputError, type Place, quote } from "../errors.js";
import type { Row } from "./delimited.js";
import type { Sheet } from "./sheets.js";
import { normalize } from "./values.js";

/** Each column's name, and the other labels that users give it. */
type ColumnLabels<Name extends string> = Readonly<Record<Name, readonly string[]>>;

export interface LabelledTable<Name extends string> {
  readonly file: string;
  readonly header: Row;
  /** Each column's index, or -1 where the table lacks it. */
  readonly columns: Readonly<Record<Name, number>>;
  /** The rows under the header, without repeats of it and without footnotes. */
  rows(): Iterable<Row>;
  /** A cell's text, or nothing where the table lacks the column. */
  text(row: Row, name: Name): string;
  place(row: Row, name: Name): Place;
}

/** The header lacks a column, so the table may well be of another kind. */
export class MissingColumn extends InputError {}

/** How far down a header may stand. */
export const HEADER_ROWS = 40;

/** A label without its unit, as in `人口（人）`, and without underscores. */
export function labelKey(label: string): string {
  return normalize(label)
    .replace(/^([^(【[]*)[(【[].*[)】\]]$/, "$1")
    .replaceAll("_", "");
}

/** A note under a table: one cell that opens like a remark. */
export function isFootnote({ cells }: Row): boolean {
  return (
    /^\s*(#|※|[(（]?注|出典|出所|資料|備考|source|note)/i.test(cells[0]) && cells.slice(1).every((cell) => !cell.trim())
  );
}

/** The sheet as a table, if one of its first rows has all the `required` labels. */
export function findTable<Name extends string>(
  sheet: Sheet,
  labels: ColumnLabels<Name>,
  required: readonly NoInfer<Name>[],
): LabelledTable<Name> | undefined {
  let seen = 0;
  for (const header of sheet.rows) {
    if (seen++ === HEADER_ROWS) break;
    const found = matchLabels(header, labels);
    if (required.every((name) => found.get(name)?.length)) return labelledTable(sheet, header, found);
  }
  return undefined;
}

/** Like `findTable` for each sheet, but says which columns are missing where no sheet has them all. */
export function requireTables<Name extends string>(
  sheets: readonly Sheet[],
  labels: ColumnLabels<Name>,
  required: readonly NoInfer<Name>[],
): LabelledTable<Name>[] {
  const tables = sheets.flatMap((sheet) => findTable(sheet, labels, required) ?? []);
  if (tables.length > 0) return tables;
  let closest = { line: 1, missing: required };
  let seen = 0;
  for (const row of sheets[0].rows) {
    if (seen++ === HEADER_ROWS) break;
    const found = matchLabels(row, labels);
    const missing = required.filter((name) => !found.get(name)?.length);
    if (missing.length < closest.missing.length) closest = { line: row.line, missing };
  }
  throw new MissingColumn(
    `The header has no column ${closest.missing.map(quote).join(" or ")}.`,
    `Give the table a header row with ${required.join(", ")}.`,
    { file: sheets[0].file, line: closest.line },
  );
}

/** For each name, the columns that carry the first of its labels to appear at all. */
function matchLabels<Name extends string>(row: Row, labels: ColumnLabels<Name>): Map<Name, number[]> {
  const keys = row.cells.map(labelKey);
  const names = Object.keys(labels) as Name[];
  return new Map(
    names.map((name) => {
      const label = [name, ...labels[name]].map(labelKey).find((key) => keys.includes(key));
      return [name, keys.flatMap((key, index) => (key === label ? [index] : []))];
    }),
  );
}

function labelledTable<Name extends string>(
  sheet: Sheet,
  header: Row,
  found: Map<Name, number[]>,
): LabelledTable<Name> {
  const { file } = sheet;
  const columns = {} as Record<Name, number>;
  for (const [name, [first = -1, second]] of found) {
    if (second !== undefined) {
      const place = { file, line: header.line, column: second + 1 };
      throw new InputError(`Two columns stand for ${quote(name)}.`, "Remove or rename one.", place);
    }
    columns[name] = first;
  }
  const width = header.cells.length;
  return {
    file,
    header,
    columns,
    *rows() {
      for (const row of sheet.rows) {
        const { line, cells } = row;
        if (line <= header.line || cells.every((cell, index) => cell === header.cells[index])) continue;
        if (!cells[1] && isFootnote(row)) continue;
        if (cells.length > width && cells.slice(width).some((cell) => cell.trim())) {
          throw new InputError(
            `This row has ${cells.length} fields, and the header has ${width}.`,
            "Put quotation marks around a value with a comma in it, or give the extra column a label.",
            { file, line, column: width + 1 },
          );
        }
        yield row;
      }
    },
    text: (row, name) => row.cells[columns[name]] ?? "",
    place: (row, name) => ({ file, line: row.line, column: header.cells[columns[name]]?.trim() ?? name }),
  };
}
