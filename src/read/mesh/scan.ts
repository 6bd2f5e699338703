/** Reads a wide table straight from its bytes. Any row that is not plain digits goes the general way. */
import { keyOfDigits } from "../../grid/mesh-code.js";
import { LIMITS } from "../../limits.js";
import { PlainRows } from "../../simd/scan.js";
import { withScratch } from "../../simd/scratch.js";
import { splitRows } from "../delimited.js";
import { lineTooLong } from "../lines.js";
import { decodeText } from "../text.js";
import type { Layout } from "./layout.js";
import type { TableBuilder } from "./table.js";
import { WideReader } from "./wide.js";

const [LINE_FEED, RETURN, QUOTE] = [10, 13, 34];

/** `bytes` must be in an encoding that extends ASCII, and its lines must end in a line feed. */
export function scanWideTable(bytes: Buffer, layout: Layout, separator: string): WideReader {
  // No row is shorter than its code and its separators.
  const reader = new WideReader(layout, Math.ceil(bytes.length / (layout.width + 8)) + 1, true);
  withScratch(() => new RowScanner(bytes, reader, separator).readRows());
  return reader;
}

/** Whether `scanWideTable` can split this text. A quoted field may span lines, which only the general way follows. */
export function isScannable(bytes: Buffer): boolean {
  const bareReturn = /\r[^\n]/.test(bytes.toString("latin1", 0, 4096));
  return !bareReturn && !bytes.includes(QUOTE);
}

class RowScanner {
  private readonly plainRows: PlainRows;
  /** Copied from the layout, whose own shape differs from file to file and would have the loop compiled again. */
  private readonly columns: { code: number; receiver: number; year: number };
  private readonly lastHeaderLine: number;
  private year = 0;
  private builder: TableBuilder | undefined;

  constructor(
    private readonly bytes: Buffer,
    private readonly reader: WideReader,
    private readonly separator: string,
  ) {
    const { width, counts, headers, codeColumn, receiverColumn, yearColumn } = reader.layout;
    const countColumns = counts.map(({ index }) => index);
    this.plainRows = new PlainRows({ text: bytes, separator, width, countColumns });
    this.columns = { code: codeColumn, receiver: receiverColumn, year: yearColumn };
    this.lastHeaderLine = headers[headers.length - 1].line;
    this.builder = yearColumn < 0 ? reader.builder(0) : undefined;
  }

  readRows(): void {
    for (let at = 0, line = 1; at < this.bytes.length; line++)
      at = (line > this.lastHeaderLine && this.readPlainRow(at, line)) || this.readAnyRow(at, line);
  }

  /** Returns where the next row starts; or 0, having read nothing, if this one is not plain. */
  private readPlainRow(start: number, line: number): number {
    const { bytes, columns, plainRows } = this;
    const { spans } = plainRows;
    const next = plainRows.read(start);
    if (next === 0) return 0;
    const key = this.keyIn(columns.code);
    const receiver = columns.receiver >= 0 && this.lengthOf(columns.receiver) > 0 ? this.keyIn(columns.receiver) : 0;
    let year = 0;
    if (columns.year >= 0) {
      const digits = bytes.toString("latin1", spans[2 * columns.year], spans[2 * columns.year + 1]);
      year = /^[1-9]\d{3}$/.test(digits) ? Number(digits) : -1;
    }
    if (key < 0 || receiver < 0 || year < 0) return 0;
    if (next - start > LIMITS.lineBytes) throw lineTooLong(this.reader.layout.file, line);
    if (!this.builder || year !== this.year) this.builder = this.reader.builder(year);
    this.year = year;
    this.builder.add(key, this.lengthOf(columns.code), plainRows.counts, receiver, line);
    return next;
  }

  private readAnyRow(start: number, line: number): number {
    const { bytes, reader } = this;
    const { file } = reader.layout;
    const end = bytes.indexOf(LINE_FEED, start) + 1 || bytes.length;
    if (end - start > LIMITS.lineBytes) throw lineTooLong(file, line);
    const isEmpty = end - start <= 2 && bytes[start] <= RETURN;
    if (line <= this.lastHeaderLine || isEmpty) return end;
    for (const row of splitRows(decodeText(bytes.subarray(start, end)), file, this.separator, line)) reader.addRow(row);
    return end;
  }

  private keyIn(column: number): number {
    const start = this.plainRows.spans[2 * column];
    return keyOfDigits(this.bytes, start, start + this.lengthOf(column));
  }

  private lengthOf(column: number): number {
    return this.plainRows.spans[2 * column + 1] - this.plainRows.spans[2 * column];
  }
}
