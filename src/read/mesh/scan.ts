/** Reads a wide table straight from its bytes. Any row that is not plain digits goes the general way. */
import { keyOfDigits } from "../../grid/mesh-code.js";
import { LIMITS } from "../../limits.js";
import { lineTooLong, splitRows } from "../delimited.js";
import { decodeText } from "../text.js";
import { SUPPRESSED } from "./bands.js";
import type { Layout } from "./layout.js";
import { WideReader } from "./wide.js";

const [LINE_FEED, RETURN, QUOTE, STAR, POINT, ZERO] = [10, 13, 34, 42, 46, 48];
/** What a column is for, where it is not the index of a count. */
const [IGNORED, CODE, RECEIVER, YEAR] = [-1, -2, -3, -4];

/** `bytes` must be in an encoding that extends ASCII, and its lines must end in a line feed. */
export function scanWideTable(bytes: Buffer, layout: Layout, separator: string): WideReader {
  // No row is shorter than its code and its separators.
  const reader = new WideReader(layout, Math.ceil(bytes.length / (layout.width + 8)) + 1, true);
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
      const rows =
        line > lastHeaderLine ? splitRows(decodeText(bytes.subarray(at, end)), layout.file, separator, line) : [];
      for (const row of rows) reader.addRow(row);
      at = end;
    }
  }
  return reader;
}

/** Whether `scanWideTable` can read this text. A quoted field may span lines, which only the general way follows. */
export function isScannable(bytes: Buffer, encoding: string): boolean {
  const top = bytes.subarray(0, 4096);
  const bareReturn = top.some((byte, at) => byte === RETURN && bytes[at + 1] !== LINE_FEED);
  return !encoding.startsWith("utf-16") && !bareReturn && !bytes.includes(QUOTE);
}

class RowScanner {
  key = -1;
  digits = 0;
  receiver = 0;
  year = 0;
  readonly counts: Float64Array;
  private readonly roles: Int32Array;

  constructor(
    private readonly bytes: Buffer,
    { width, counts, codeColumn, receiverColumn, yearColumn }: Layout,
    private readonly separator: number,
  ) {
    this.counts = new Float64Array(counts.length);
    this.roles = new Int32Array(width).fill(IGNORED);
    for (const [at, { index }] of counts.entries()) this.roles[index] = at;
    this.roles[codeColumn] = CODE;
    if (receiverColumn >= 0) this.roles[receiverColumn] = RECEIVER;
    if (yearColumn >= 0) this.roles[yearColumn] = YEAR;
  }

  /** Reads the row that starts at `start`, and returns where the next one does; -1 if the row is not plain. */
  scan(start: number): number {
    const { bytes, roles, counts, separator } = this;
    const end = bytes.length;
    let at = start;
    let byte = 0;
    for (let column = 0; column < roles.length; column++) {
      if (at >= end || (column > 0 && byte !== separator)) return -1;
      const role = roles[column];
      const from = at;
      byte = bytes[at++];
      if (role >= 0) {
        let count = 0;
        for (; byte >= ZERO && byte < ZERO + 10 && at < end; byte = bytes[at++]) count = count * 10 + (byte - ZERO);
        if (at === from + 1) {
          if (byte !== STAR || at === end) return -1;
          count = SUPPRESSED;
          byte = bytes[at++];
        } else if (byte === POINT && at < end) {
          let scale = 1;
          for (byte = bytes[at++]; byte >= ZERO && byte < ZERO + 10 && at < end; byte = bytes[at++]) {
            count = count * 10 + (byte - ZERO);
            scale *= 10;
          }
          count /= scale;
        }
        if (at - from > 16) return -1;
        counts[role] = count;
      } else {
        while (byte !== separator && byte !== LINE_FEED && byte !== RETURN && at < end) byte = bytes[at++];
        if (role !== IGNORED && !this.takeField(role, from, at - 1)) return -1;
      }
    }
    if (byte === RETURN && at < end) byte = bytes[at++];
    return byte === LINE_FEED ? at : -1;
  }

  private takeField(role: number, from: number, to: number): boolean {
    if (role === YEAR) {
      this.year = to - from === 4 ? Number(this.bytes.toString("latin1", from, to)) : 0;
      return this.year >= 1000;
    }
    const key = keyOfDigits(this.bytes, from, to);
    if (role === RECEIVER) {
      this.receiver = Math.max(0, key);
      return key >= 0 || to === from;
    }
    this.key = key;
    this.digits = to - from;
    return key >= 0;
  }
}
