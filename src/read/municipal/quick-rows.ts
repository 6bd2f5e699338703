/**
 * Rows of a clean plain CSV, straight from its bytes. Splitting 600,000 rows into strings takes as long as all the
 * rest of the reading, and in a sorted table nearly every cell is the one above it, or what followed that last time.
 */
import { isUtf8 } from "node:buffer";
import type { CountedRow } from "./layout.js";

const [LF, CR, QUOTE, COMMA, POINT, ZERO] = ["\n", "\r", '"', ",", ".", "0"].map((mark) => mark.charCodeAt(0));
/** Up to here a number's digits are an exact integer, and one division rounds as `Number` would. */
const EXACT_DIGITS = 15;

interface Cell {
  readonly text: string;
  readonly start: number;
  readonly length: number;
  next?: Cell;
}

/** How many columns there are, and which hold the count, the sex and the age. */
interface Shape {
  readonly width: number;
  readonly count: number;
  readonly sex: number;
  readonly age: number;
}

class Scanner {
  readonly row: { line: number; cells: string[]; count: number; sameArea: boolean };
  private readonly above: Cell[];
  private readonly known: Map<string, Cell>[];

  constructor(
    private readonly bytes: Buffer,
    private at: number,
    private readonly shape: Shape,
  ) {
    this.row = { line: 1, cells: new Array(shape.width).fill(""), count: 0, sameArea: false };
    this.above = this.row.cells.map((text) => ({ text, start: 0, length: 0 }));
    this.known = this.above.map(() => new Map());
  }

  get isDone(): boolean {
    return this.at >= this.bytes.length;
  }

  /** Reads the next line into `row`. False if it is anything but `width` fields with a plain number. */
  advance(): boolean {
    const { bytes } = this;
    const { width, count } = this.shape;
    this.row.sameArea = true;
    this.row.line++;
    let at = this.at;
    for (let column = 0; column < width; column++) {
      at = column === count ? this.readCount(at) : this.readCell(column, at);
      if (at < 0) return false;
      if (column === width - 1 && bytes[at] === CR) at++;
      if (bytes[at++] !== (column < width - 1 ? COMMA : LF)) return false;
    }
    this.at = at;
    return true;
  }

  private readCount(start: number): number {
    let digits = 0;
    let scale = 0;
    let at = start;
    for (; ; at++) {
      const byte = this.bytes[at];
      if (byte >= ZERO && byte <= ZERO + 9) {
        digits = 10 * digits + byte - ZERO;
        scale *= 10;
      } else if (byte === POINT && scale === 0 && at > start) scale = 1;
      else break;
    }
    if (at === start) return -1;
    this.row.count =
      at - start > EXACT_DIGITS ? Number(this.bytes.toString("latin1", start, at)) : digits / (scale || 1);
    return at;
  }

  private readCell(column: number, start: number): number {
    let cell = this.above[column];
    if (!this.standsAt(cell, start)) {
      if (!cell.next || !this.standsAt(cell.next, start)) cell.next = this.lookUp(column, start);
      cell = cell.next;
      this.above[column] = cell;
      if (column !== this.shape.sex && column !== this.shape.age) this.row.sameArea = false;
      this.row.cells[column] = cell.text;
    }
    return start + cell.length;
  }

  private standsAt(cell: Cell, start: number): boolean {
    const { bytes } = this;
    for (let index = 0; index < cell.length; index++)
      if (bytes[start + index] !== bytes[cell.start + index]) return false;
    return endsCell(bytes[start + cell.length]);
  }

  private lookUp(column: number, start: number): Cell {
    let end = start;
    while (end < this.bytes.length && !endsCell(this.bytes[end])) end++;
    const text = this.bytes.toString("utf8", start, end);
    const cell = this.known[column].get(text) ?? { text, start, length: end - start };
    this.known[column].set(text, cell);
    return cell;
  }
}

function endsCell(byte: number): boolean {
  return byte === COMMA || byte === LF || byte === CR;
}

/** The same rows as `general`, whose header is on line 1, in one reused object. From an odd line on, `general` does it. */
export function quickRows(bytes: Buffer, shape: Shape, general: Iterable<CountedRow>): Iterable<CountedRow> {
  const start = bytes.indexOf(LF) + 1;
  const header = bytes.toString("utf8", 0, start).trimEnd();
  const isClean = header.split(",").length === shape.width && !header.includes("\r");
  if (!isClean || bytes.includes(QUOTE) || !isUtf8(bytes)) return general;
  function* from(line: number): Generator<CountedRow> {
    for (const row of general) if (row.line >= line) yield row;
  }
  return {
    // By hand, because a generator would cost as much as the scanning.
    [Symbol.iterator]() {
      const scanner = new Scanner(bytes, start, shape);
      const scanned = { done: false, value: scanner.row } as const;
      let rest: Iterator<CountedRow> | undefined;
      return {
        next(): IteratorResult<CountedRow> {
          if (!rest && scanner.isDone) return { done: true, value: undefined };
          if (!rest && scanner.advance()) return scanned;
          rest ??= from(scanner.row.line);
          return rest.next();
        },
      };
    },
  };
}
