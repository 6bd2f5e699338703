/** Tables with one row for each cell: e-Stat's, and plain ones like our own CSV. */
import { InputError, type Place, quote } from "../../errors.js";
import { keyOfCode } from "../../grid/mesh-code.js";
import { LIMITS } from "../../limits.js";
import { isFootnote } from "../columns.js";
import { parseDate } from "../dates.js";
import type { Row } from "../delimited.js";
import { codeText, normalize, readCount } from "../values.js";
import { SUPPRESSED } from "./bands.js";
import type { Layout } from "./layout.js";
import { type MeshTable, readMeshCode, TableBuilder } from "./table.js";

export function readMeshCount(text: string, place: Place): number {
  const mark = normalize(text);
  if (mark === "") return NaN;
  return /^(\*+|x)$/.test(mark) ? SUPPRESSED : readCount(text, place);
}

export function readYear(text: string, place: Place): number {
  const date = parseDate(text);
  if (!date) throw new InputError(`${quote(text)} is not a year.`, "Write it as 2020.", place);
  return date.year;
}

export function checkYearCount(count: number, file: string): void {
  if (count <= LIMITS.tableYears) return;
  throw new InputError(`This table passes the limit of ${LIMITS.tableYears} years.`, "Check its year column.", {
    file,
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
    const { file, headers, counts } = this.layout;
    if (!this.builders.has(year)) checkYearCount(this.builders.size + 1, file);
    const builder = this.builders.get(year) ?? new TableBuilder({ file, line: headers[0].line }, counts, this.capacity);
    this.builders.set(year, builder);
    return builder;
  }

  addRow(row: Row): void {
    const { file, headers, codeColumn, yearColumn, receiverColumn, counts } = this.layout;
    const { line, cells } = row;
    if (line <= headers[headers.length - 1].line || this.isNoCell(row)) return;
    const place = (index: number): Place => ({ file, line, column: headers[0].cells[index].trim() || index + 1 });
    const { key, digits } = readMeshCode(cells[codeColumn] ?? "", place(codeColumn));
    this.checkWidth(row);
    for (const [at, { index }] of counts.entries()) this.counts[at] = readMeshCount(cells[index] ?? "", place(index));
    const year = yearColumn < 0 ? 0 : readYear(cells[yearColumn] ?? "", place(yearColumn));
    const receiver = Math.max(0, keyOfCode(codeText(cells[receiverColumn] ?? "")));
    this.builder(year).add(key, digits, this.counts, receiver, line);
  }

  finish(area: string | undefined): MeshTable[] {
    if (this.builders.size === 0) this.builder(0);
    const { tableId } = this.layout;
    return [...this.builders].map(([year, builder]) => builder.finish({ tableId, area, year: year || undefined }));
  }

  /** Footnotes, a row of sums, and the header rows again where files were joined. */
  private isNoCell(row: Row): boolean {
    const { file, codeColumn, headers } = this.layout;
    const code = normalize(row.cells[codeColumn] ?? "");
    if (/^\d/.test(code)) return false;
    if (headers.map(rowText).includes(rowText(row)) || isFootnote(row) || /^(合計|総計|総数|計|total|sum)$/.test(code))
      return true;
    if (code !== "" && code === normalize(headers[0].cells[codeColumn])) {
      const problem = "Another table starts here, with other columns than the first.";
      throw new InputError(problem, "Give the tables as separate files.", { file, line: row.line });
    }
    return false;
  }

  private checkWidth({ line, cells }: Row): void {
    const { file, width } = this.layout;
    if (!(this.isText && cells.length < width) && !cells.slice(width).some((cell) => cell.trim())) return;
    throw new InputError(
      `This row has ${cells.length} fields, and the header has ${width}.`,
      "The file may be cut off, or a number may have a comma in it. Mend the row, or download the table again.",
      { file, line },
    );
  }
}

function rowText({ cells }: Row): string {
  const labels = cells.map(normalize);
  return labels.slice(0, labels.findLastIndex(Boolean) + 1).join();
}
