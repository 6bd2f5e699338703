/** Tables with one row for each cell: e-Stat's, and plain ones like our own CSV. */
import { type Place, refusal } from "../../errors.js";
import { keyOfCode } from "../../grid/mesh-code.js";
import { LIMITS } from "../../limits.js";
import { readYear } from "../dates.js";
import type { Row } from "../delimited.js";
import { mapAll } from "../faults.js";
import type { LabelledTable } from "../labelled-table.js";
import { numberReader } from "../number-cells.js";
import { HOUSEHOLDS, PEOPLE, type Units } from "../units.js";
import { codeText, normalize } from "../values.js";
import { SUPPRESSED } from "./bands.js";
import type { Layout, WideTable } from "./layout.js";
import { type MeshTable, readMeshCode, TableBuilder } from "./table.js";

/** The fast reader met a row that needs the whole table to be understood. */
export class OddRow extends Error {}

/** A cell's count; NaN where it is blank, and SUPPRESSED. */
type CountReader = (row: Row) => number;

export function meshCountReader(
  { sheet, title }: Pick<LabelledTable<never>, "sheet" | "title">,
  { index, label, note = "" }: Layout["counts"][number],
  units: Units = PEOPLE,
): CountReader {
  const reader = numberReader(sheet, { index, label: label || index + 1, note, title }, units);
  return (row) => {
    const text = row.cells[index] ?? "";
    const mark = /^\d/.test(text) ? text : normalize(text);
    return mark === "" ? NaN : /^(\*+|x|秘匿)$/.test(mark) ? SUPPRESSED : reader.count(row);
  };
}

export function checkYearCount(count: number, file: string): void {
  if (count > LIMITS.tableYears) throw refusal("meshTable.tooManyYears", { limit: LIMITS.tableYears }, { file });
}

export function readWideTable({ table, layouts }: WideTable, area: string | undefined): MeshTable[] {
  let capacity = 0;
  for (const _ of table.sheet.rows) capacity++;
  checkYearCount(layouts.length, table.file);
  return layouts.flatMap((layout) => {
    const reader = new WideReader(layout, capacity, table.sheet.text !== undefined);
    const counts = layout.counts.map((column, at) =>
      meshCountReader(table, column, at < layout.people.length ? PEOPLE : HOUSEHOLDS),
    );
    mapAll(table.rows(), (row) => reader.readRow(row, counts));
    return reader.finish(area);
  });
}

export class WideReader {
  /** By the year in the table's year column, or 0. */
  private readonly builders = new Map<number, TableBuilder>();
  private readonly counts: Float64Array;

  /** A workbook leaves out a row's empty last cells, but a short line of text has lost something. */
  constructor(
    readonly layout: Layout,
    private readonly capacity: number,
    private readonly isText: boolean,
  ) {
    this.counts = new Float64Array(layout.counts.length);
  }

  builder(year: number): TableBuilder {
    const { file, headers, people, households } = this.layout;
    if (!this.builders.has(year)) checkYearCount(this.builders.size + 1, file);
    const builder =
      this.builders.get(year) ?? new TableBuilder({ file, line: headers[0].line }, people, this.capacity, households);
    this.builders.set(year, builder);
    return builder;
  }

  /** For the fast reader, whose files often have blank cells, and their header again where they were joined. */
  addRow(row: Row): void {
    if (this.repeatsHeader(row)) return;
    const plainCount =
      ({ index }: { index: number }): CountReader =>
      ({ cells }) => {
        if (!/^(\d*|\*)$/.test(cells[index])) throw new OddRow();
        return cells[index] === "*" ? SUPPRESSED : Number.parseInt(cells[index], 10);
      };
    if (row.cells.length !== this.layout.width || !/^\d+$/.test(row.cells[this.layout.codeColumn])) throw new OddRow();
    this.readRow(row, this.layout.counts.map(plainCount));
  }

  readRow(row: Row, counts: readonly CountReader[]): void {
    const { file, headers, width, codeColumn, yearColumn, receiverColumn, giversColumn } = this.layout;
    const { line, cells } = row;
    const place = (index: number): Place => ({ file, line, column: headers[0].cells[index]?.trim() || index + 1 });
    const code = cells[codeColumn] ?? "";
    if (!/^\d/.test(code)) {
      if (this.repeatsHeader(row)) return;
      if (code.trim() && normalize(code) === normalize(headers[0].cells[codeColumn] ?? ""))
        throw refusal("meshTable.secondTable", { file, line });
    }
    const { key, digits } = readMeshCode(code, place(codeColumn));
    if ((this.isText && cells.length < width) || cells.slice(width).some((cell) => cell.trim() && this.isText))
      throw refusal("meshTable.wrongWidth", { fields: cells.length, width }, { file, line });
    for (const [at, count] of counts.entries()) this.counts[at] = count(row);
    const year = yearColumn < 0 ? 0 : readYear(cells[yearColumn] ?? "", place(yearColumn));
    const receiver = cells[receiverColumn] ? Math.max(0, keyOfCode(codeText(cells[receiverColumn]))) : 0;
    const builder = this.builder(year);
    builder.add(key, digits, this.counts, receiver, line);
    for (const giver of cells[giversColumn]?.match(/\d{8,11}/g) ?? []) builder.link(keyOfCode(giver), key);
  }

  finish(area: string | undefined): MeshTable[] {
    if (this.builders.size === 0) this.builder(0);
    const { tableId } = this.layout;
    return [...this.builders].map(([year, builder]) =>
      builder.finish({ tableId, area, year: year || this.layout.year }),
    );
  }

  private repeatsHeader(row: Row): boolean {
    return !/^\d/.test(row.cells[this.layout.codeColumn]) && this.layout.headers.map(rowText).includes(rowText(row));
  }
}

function rowText({ cells }: Row): string {
  const labels = cells.map(normalize);
  return labels.slice(0, labels.findLastIndex(Boolean) + 1).join();
}
