/** Reads a wide table straight from its bytes. Any row that is not plain digits goes the general way. */
import { keyOfDigits } from "../../grid/mesh-code.js";
import { LIMITS } from "../../limits.js";
import { copyIn, dirtyScratch, kernels, scratch, withScratch } from "../../simd/scratch.js";
import { splitRows } from "../delimited.js";
import { lineTooLong } from "../lines.js";
import { decodeText } from "../text.js";
import type { Layout } from "./layout.js";
import { WideReader } from "./wide.js";

const [LINE_FEED, RETURN, QUOTE] = [10, 13, 34];

/** `bytes` must be in an encoding that extends ASCII, and its lines must end in a line feed. */
export function scanWideTable(bytes: Buffer, layout: Layout, separator: string): WideReader {
  // No row is shorter than its code and its separators.
  const reader = new WideReader(layout, Math.ceil(bytes.length / (layout.width + 8)) + 1, true);
  withScratch(() => scanRows(bytes, reader, separator));
  return reader;
}

function scanRows(bytes: Buffer, reader: WideReader, separator: string): void {
  const { layout } = reader;
  const scanner = new RowScanner(bytes, layout, separator.charCodeAt(0));
  const lastHeaderLine = layout.headers[layout.headers.length - 1].line;
  let year = 0;
  let builder = layout.yearColumn < 0 ? reader.builder(year) : undefined;
  for (let at = 0, line = 1; at < bytes.length; line++) {
    const next = line > lastHeaderLine ? scanner.scan(at) : -1;
    if (next >= 0) {
      if (next - at > LIMITS.lineBytes) throw lineTooLong(layout.file, line);
      if (!builder || scanner.year !== year) builder = reader.builder(scanner.year);
      year = scanner.year;
      builder.add(scanner.key, scanner.digits, scanner.counts, scanner.receiver, line);
      at = next;
    } else {
      const end = bytes.indexOf(LINE_FEED, at) + 1 || bytes.length;
      if (end - at > LIMITS.lineBytes) throw lineTooLong(layout.file, line);
      const isEmpty = end - at <= 2 && bytes[at] <= RETURN;
      const rows =
        line > lastHeaderLine && !isEmpty
          ? splitRows(decodeText(bytes.subarray(at, end)), layout.file, separator, line)
          : [];
      for (const row of rows) reader.addRow(row);
      at = end;
    }
  }
}

/** Whether `scanWideTable` can read this text. A quoted field may span lines, which only the general way follows. */
export function isScannable(bytes: Buffer, encoding: string): boolean {
  const bareReturn = /\r[^\n]/.test(bytes.toString("latin1", 0, 4096));
  return !encoding.startsWith("utf-16") && !bareReturn && !bytes.includes(QUOTE);
}

class RowScanner {
  key = -1;
  digits = 0;
  receiver = 0;
  year = 0;
  readonly counts: Float64Array;
  private readonly spans: Int32Array;
  /** Where the kernel finds the text, each column's place among the counts, and the two arrays above. */
  private readonly addresses: { text: number; roles: number; counts: number; spans: number };

  constructor(
    private readonly bytes: Buffer,
    private readonly layout: Layout,
    private readonly separator: number,
  ) {
    const text = dirtyScratch(Uint8Array, bytes.length + 1);
    copyIn(bytes, 0, bytes.length, text.byteOffset);
    text[bytes.length] = LINE_FEED;
    const roles = scratch(Int32Array, layout.width).fill(-1);
    for (const [at, { index }] of layout.counts.entries()) roles[index] = at;
    this.counts = scratch(Float64Array, layout.counts.length);
    this.spans = scratch(Int32Array, 2 * layout.width);
    this.addresses = {
      text: text.byteOffset,
      roles: roles.byteOffset,
      counts: this.counts.byteOffset,
      spans: this.spans.byteOffset,
    };
  }

  /** Reads the row that starts at `start`, and returns where the next one does; -1 if the row is not plain. */
  scan(start: number): number {
    const { bytes, addresses } = this;
    const { width, codeColumn, receiverColumn, yearColumn } = this.layout;
    const next = kernels.scanRow(
      addresses.text + start,
      this.separator,
      addresses.roles,
      width,
      addresses.counts,
      addresses.spans,
    );
    if (next === 0) return -1;
    this.key = keyOfDigits(bytes, this.startOf(codeColumn), this.endOf(codeColumn));
    this.digits = this.endOf(codeColumn) - this.startOf(codeColumn);
    const hasReceiver = receiverColumn >= 0 && this.endOf(receiverColumn) > this.startOf(receiverColumn);
    this.receiver = hasReceiver ? keyOfDigits(bytes, this.startOf(receiverColumn), this.endOf(receiverColumn)) : 0;
    if (yearColumn >= 0) {
      const text = bytes.toString("latin1", this.startOf(yearColumn), this.endOf(yearColumn));
      this.year = /^[1-9]\d{3}$/.test(text) ? Number(text) : -1;
    }
    return this.key < 0 || this.receiver < 0 || this.year < 0 ? -1 : next - addresses.text;
  }

  private startOf(column: number): number {
    return this.spans[2 * column] - this.addresses.text;
  }

  private endOf(column: number): number {
    return this.spans[2 * column + 1] - this.addresses.text;
  }
}
