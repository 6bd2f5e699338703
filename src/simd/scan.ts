import { type Address, addressOf, copyIn, dirtyScratch, kernel, scratch } from "./scratch.js";

const scanRow = kernel<
  [
    text: Address<Uint8Array>,
    start: number,
    separator: number,
    roles: Address<Int32Array>,
    width: number,
    counts: Address<Float64Array>,
    spans: Address<Int32Array>,
  ],
  number
>("scanRow");

const LINE_FEED = 10;

export interface DelimitedText {
  /** In an encoding that extends ASCII, without quotation marks. */
  readonly text: Uint8Array;
  readonly separator: string;
  /** The fields in a row. */
  readonly width: number;
  /** The columns that hold counts. */
  readonly countColumns: readonly number[];
}

/**
 * Reads plain rows: those of exactly `width` fields, in which each count is `*`, or up to 15 characters of digits
 * and a decimal point. Make and use it inside `withScratch`.
 */
export class PlainRows {
  /** The last row's count in each of `countColumns`, with -1 for a star. */
  readonly counts: Float64Array;
  /** For each other column, where its field starts and ends in the text, at `2 × column` and the place after. */
  readonly spans: Int32Array;
  private readonly separator: number;
  private readonly width: number;
  private readonly textAt: Address<Uint8Array>;
  private readonly rolesAt: Address<Int32Array>;
  private readonly countsAt: Address<Float64Array>;
  private readonly spansAt: Address<Int32Array>;

  constructor({ text, separator, width, countColumns }: DelimitedText) {
    const ended = dirtyScratch(Uint8Array, text.length + 1);
    this.textAt = copyIn(text, 0, text.length, addressOf(ended));
    ended[text.length] = LINE_FEED;
    const roles = scratch(Int32Array, width).fill(-1);
    for (let at = 0; at < countColumns.length; at++) roles[countColumns[at]] = at;
    this.counts = scratch(Float64Array, countColumns.length);
    this.spans = scratch(Int32Array, 2 * width);
    this.separator = separator.charCodeAt(0);
    this.width = width;
    this.rolesAt = addressOf(roles);
    this.countsAt = addressOf(this.counts);
    this.spansAt = addressOf(this.spans);
  }

  /** Reads the row at `start`, and returns where the next one starts; or 0 if this one is not plain. */
  read(start: number): number {
    return scanRow(this.textAt, start, this.separator, this.rolesAt, this.width, this.countsAt, this.spansAt);
  }
}
