/** A table whose columns have been found, and the one way that its cells are read. */
import type { InputError, Place } from "../errors.js";
import { bodyRows } from "./body.js";
import type { Row } from "./delimited.js";
import { mapAll } from "./faults.js";
import type { Heading } from "./header.js";
import { type NumberReader, numberReader } from "./number-cells.js";
import type { Sheet } from "./sheets.js";
import { PEOPLE, type Units } from "./units.js";

/** A column's name, or its index. */
type Column<Name> = Name | number;

export interface LabelledTable<Name extends string> {
  readonly file: string;
  readonly sheet: Sheet;
  /** Each column's labels, joined where the header has several rows, and the header's last line. */
  readonly header: Row;
  readonly headerRows: readonly Row[];
  readonly headings: readonly Heading[];
  /** The cells above the header, and notes on units below the table, one on each line. */
  readonly title: string;
  /** Each column's index, or -1 where the table lacks it. */
  readonly columns: Readonly<Record<Name, number>>;
  /** The rows under the header, without repeats of it, totals and notes. */
  rows(keep?: { totals: boolean }): Iterable<Row>;
  /** Reads every row, and refuses all the bad ones at once. With `onFault`, they go there and the good ones return. */
  map<Made>(read: (row: Row, index: number) => Made, onFault?: (error: InputError) => void): Made[];
  /** A cell's text, or nothing where the table lacks the column. */
  text(row: Row, column: Column<Name>): string;
  /** What a column's brackets and the row of units say, normalized. */
  note(column: Column<Name>): string;
  /** A number that must be there, converted from the unit that the table states. */
  number(row: Row, column: Column<Name>, units?: Units): number;
  /** A count of people, unless `units` says otherwise. It cannot be negative, and a dash is none. */
  count(row: Row, column: Column<Name>, units?: Units): number;
  place(row: Row, column: Column<Name>): Place;
}

interface FoundHeader<Name extends string> {
  readonly rows: readonly Row[];
  /** The rows above them. */
  readonly above: readonly Row[];
  readonly headings: readonly Heading[];
  readonly columns: Readonly<Record<Name, number>>;
  /** For each thing that a row must have, the columns that can give it. */
  readonly needs: readonly (readonly number[])[];
}

const UNIT_NOTE = /単位|[Uu]nits?:|in thousands/;
const NO_UNITS: Units = new Map();
/** In any other named column, 合計 or 総数 is a value: both sexes, all ages, the nation. */
const MARKS_TOTALS = /^(code|mesh|name|address|lat|lon|latLon|year|date|from)$/;

function titleOf(sheet: Sheet, above: readonly Row[]): string {
  const cells = above.flatMap((row) => row.cells);
  if (sheet.text === undefined || UNIT_NOTE.test(sheet.text)) {
    for (const row of sheet.rows) {
      const note = row.cells.find((cell) => cell.length > 3 && UNIT_NOTE.test(cell));
      if (note && new Set(row.cells.filter((cell) => cell.trim())).size === 1) cells.push(note);
    }
  }
  return [...new Set(cells.filter((cell) => cell.trim()))].join("\n");
}

export function labelledTable<Name extends string>(sheet: Sheet, found: FoundHeader<Name>): LabelledTable<Name> {
  const { file } = sheet;
  const { rows, headings, columns, needs } = found;
  const named: Readonly<Record<string, number>> = columns;
  const shape = {
    header: rows,
    needs,
    dimensions: Object.entries(named).flatMap(([name, index]) => (MARKS_TOTALS.test(name) ? [] : [index])),
    codeColumn: named.code ?? -1,
    nameColumn: named.code >= 0 ? -1 : (named.name ?? -1),
  };
  const header = { line: rows[rows.length - 1].line, cells: headings.map(({ tiers }) => tiers.join(" ")) };
  const indexOf = (column: Column<Name>): number => (typeof column === "number" ? column : columns[column]);
  const labelOf = (column: Column<Name>): string | number =>
    header.cells[indexOf(column)] || (typeof column === "number" ? column + 1 : column);
  let title: string | undefined;
  const readers = new Map<Units, Map<Column<Name>, NumberReader>>();
  const readerOf = (column: Column<Name>, units: Units): NumberReader => {
    const known = readers.get(units)?.get(column);
    if (known) return known;
    const about = { index: indexOf(column), label: labelOf(column), note: table.note(column), title: table.title };
    const reader = numberReader(sheet, about, units);
    readers.set(units, (readers.get(units) ?? new Map()).set(column, reader));
    return reader;
  };
  const table: LabelledTable<Name> = {
    file,
    sheet,
    header,
    headerRows: rows,
    headings,
    columns,
    get title() {
      title ??= titleOf(sheet, found.above);
      return title;
    },
    rows: (keep) => bodyRows(sheet, shape, keep?.totals ?? false),
    map: (read, onFault) => mapAll(table.rows(), read, onFault),
    text: (row, column) => row.cells[indexOf(column)] ?? "",
    note: (column) => headings[indexOf(column)]?.note ?? "",
    number: (row, column, units = NO_UNITS) => readerOf(column, units).number(row),
    count: (row, column, units = PEOPLE) => readerOf(column, units).count(row),
    place: (row, column) => ({ file, line: row.line, column: labelOf(column) }),
  };
  return table;
}
