/** The rows under a header that are data: not the header again, not totals, and not notes. */
import { located, refusal } from "../errors.js";
import { message } from "../messages/message.js";
import type { Row } from "./delimited.js";
import { HEADER_ROWS } from "./header.js";
import type { Sheet } from "./sheets.js";
import { normalize } from "./values.js";

interface BodyShape {
  readonly header: readonly Row[];
  /** For each thing that a row of data must have, the columns that can give it. */
  readonly needs: readonly (readonly number[])[];
  /** The columns in which a word for a total is a value like any other, such as sex and age. */
  readonly dimensions: readonly number[];
  readonly codeColumn: number;
  /** The column of names, unless a code says what a row is; otherwise -1. */
  readonly nameColumn: number;
}

const MARK =
  /^([#※*★☆●○◎■□◆◇▼・†(【[<]|\/\/|[-=`]{3}|以上$|注|備考|出典|出所|資料|参考|単位|sources?\b|notes?\b|\d\d?[).](?!\d))/;
const SURE_MARK = /^(\(?(注\d*|備考|出典|出所|資料)([):]|$)|(sources?|notes?):|[※*]\d*$)/;
const SENTENCE = /[。:]|現在|時点|調べ|作成/;
const TOTAL = /^[【[(<]?(合計|総合?計|小計|総数|計|(grand|sub)?totals?|sum)[】\])>:]?(\(.*\))?$/;
const SUBTOTAL = /(合計|小計|[都道府県市区町村郡店]計|total)$/;
const DITTO = /^\s*(〃|同上|々|″)\s*$/;

const filledCells = ({ cells }: Row): string[] => [...new Set(cells.filter((cell) => cell.trim()))];
const plain = (text: string): string => text.normalize("NFKC").trim().toLowerCase().slice(0, 200);

/** A note under a table: one cell that opens like a remark. */
export function isFootnote(row: Row): boolean {
  if (row.cells[1] && row.cells[2] && row.cells[1] !== row.cells[2]) return false;
  const [first = "", ...others] = filledCells(row);
  return others.length === 0 && MARK.test(plain(first));
}

function kindOf(
  row: Row,
  { header, needs, dimensions, codeColumn, nameColumn }: BodyShape,
): "data" | "total" | "other" | "lone" {
  const { cells } = row;
  const at = cells.findIndex((cell) => cell.trim() !== "");
  const isComplete = needs.every((columns) => columns.some((index) => cells[index]?.trim()));
  const opening = cells[at].charCodeAt(0);
  if (isComplete && opening >= 48 && opening <= 57 && cells[at + 1]) return "data";
  const repeats = (labels: Row): boolean =>
    labels.cells[at]?.trim() === cells[at].trim() &&
    labels.cells.every((label, index) => label.trim() === (cells[index]?.trim() ?? ""));
  if (header.some(repeats)) return "other";
  const [first, filled] = [plain(cells[at]), filledCells(row)];
  const isLone = filled.length === 1;
  if (!dimensions.includes(at)) {
    const word = normalize(first);
    const isKey = at === codeColumn || needs.some((columns) => columns.includes(at));
    // Total is also a chain of filling stations.
    const isSurelyNoName = at === nameColumn && /計/.test(word);
    if (TOTAL.test(word) ? !isComplete || isKey || isSurelyNoName : SUBTOTAL.test(word) && (!isComplete || isKey))
      return "total";
  }
  if (SURE_MARK.test(first) && (isLone || !isComplete || first.length > 1)) return "other";
  const hasNumber = filled.slice(1).some((cell) => /^\s*[\d.]+\s*$/.test(cell) && !/^\s*\d{4}\s*$/.test(cell));
  if (MARK.test(first) && (isLone ? !/^\((株|有|仮)/.test(first) : !isComplete && !hasNumber)) return "other";
  if (!isLone || /^[\d.]+$/.test(first)) return "data";
  if (SENTENCE.test(first)) return "other";
  return isComplete && header[0].cells.filter((cell) => cell.trim()).length < 3 ? "data" : "lone";
}

/** A row with one cell of text is a note at the foot of the table, and a faulty row anywhere else. */
export function* bodyRows(sheet: Sheet, shape: BodyShape, keepsTotals: boolean): Generator<Row> {
  const { file } = sheet;
  const lastLine = shape.header[shape.header.length - 1].line;
  const width = Math.max(...shape.header.map(({ cells }) => cells.length));
  const mayDitto = sheet.text === undefined || /〃|同上|々|″/.test(sheet.text);
  const lone: Row[] = [];
  let above: Row | undefined;
  for (let row of sheet.rows) {
    if (row.line <= lastLine) continue;
    let kind = kindOf(row, shape);
    // A name right under the last row is likelier a row that was left unfinished.
    const mayBeRow = row.line === (above?.line ?? lastLine) + 1 || !above;
    if (kind === "lone" && mayBeRow && [shape.nameColumn, ...shape.dimensions].some((index) => row.cells[index]))
      kind = "data";
    if (kind === "total" && keepsTotals) kind = "data";
    if (kind === "lone") lone.push(row);
    if (kind !== "data") continue;
    if (lone.length > 0) yield* lone.splice(0);
    const { line, cells } = row;
    if (cells.length > width && cells.slice(width).some((cell) => cell.trim())) {
      if (sheet.separator)
        throw refusal("table.tooManyFields", { fields: cells.length, width }, { file, line, column: width + 1 });
      sheet.warn?.(located(message("table.unlabelledColumn"), { file }));
    }
    if (mayDitto && above) row = withoutDittos(row, above);
    above = row;
    yield row;
  }
  for (const row of lone)
    sheet.warn?.(located(message("table.takenForNote", { text: filledCells(row)[0] }), { file, line: row.line }));
}

function withoutDittos(row: Row, above: Row): Row {
  if (!row.cells.some((cell) => DITTO.test(cell))) return row;
  return { ...row, cells: row.cells.map((cell, index) => (DITTO.test(cell) ? (above.cells[index] ?? "") : cell)) };
}

/**
 * Fills the blanks of the columns that are written only where they change, as merged cells are once saved as CSV.
 * Such a column is blank in its second row, and in most of the first few.
 */
export function* filledDown(rows: Iterable<Row>, columns: readonly number[]): Generator<Row> {
  const all = rows[Symbol.iterator]();
  const top: Row[] = [];
  for (let next = all.next(); !next.done && top.push(next.value) < HEADER_ROWS; ) next = all.next();
  const isBlank = (row: Row | undefined, index: number): boolean => !row?.cells[index]?.trim();
  const sparse = columns.filter(
    (index) =>
      !isBlank(top[0], index) &&
      isBlank(top[1], index) &&
      2 * top.filter((row) => isBlank(row, index)).length >= top.length,
  );
  let above = top[0];
  for (const part of [top, { [Symbol.iterator]: () => all }]) {
    for (const row of part) {
      // To the right of a cell that has changed, a blank is a gap and no repeat.
      const changed = Math.min(...sparse.filter((index) => !isBlank(row, index)));
      const blanks = sparse.filter((index) => index < changed);
      above =
        blanks.length === 0
          ? row
          : { ...row, cells: row.cells.map((cell, index) => (blanks.includes(index) ? above.cells[index] : cell)) };
      yield above;
    }
    if (sparse.length === 0) return yield* { [Symbol.iterator]: () => all };
  }
}
