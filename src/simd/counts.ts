/** Counts as text, with three decimals and no trailing zeros. Make and use the classes inside `withScratch`. */
import { type Address, addressOf, copyIn, dirtyScratch, kernel, reserve } from "./scratch.js";

type Bytes = Address<Uint8Array>;
type Ints = Address<Int32Array>;
type Doubles = Address<Float64Array>;

const putCounts = kernel<
  [start: number, counts: number, count: number, labels: Bytes, digits: Bytes, work: Ints],
  number
>("putCounts");
const putLines =
  kernel<
    [
      reached: Ints,
      rows: number,
      codes: Doubles,
      codeLength: number,
      key: Bytes,
      table: Doubles,
      width: number,
      tags: Ints,
      endings: Bytes,
      digits: Bytes,
      work: Ints,
    ]
  >("putLines");

const LABEL_SLOT = 32;
const DIGITS = reserve(Uint8Array, 8 * 11_000);
kernel<[digits: Bytes]>("fillDigits")(DIGITS);

/** Short texts for a kernel. It is plain data, so it passes between threads. */
export interface PackedLabels {
  readonly count: number;
  /** Each label has its length in its slot's last byte. Undefined if one does not fit. */
  readonly slots?: Uint8Array;
}

export function packLabels(texts: readonly string[]): PackedLabels {
  if (texts.some((text) => Buffer.byteLength(text) >= LABEL_SLOT)) return { count: texts.length };
  const slots = Buffer.alloc(LABEL_SLOT * texts.length);
  for (const [index, text] of texts.entries())
    slots[LABEL_SLOT * (index + 1) - 1] = slots.write(text, LABEL_SLOT * index);
  return { count: texts.length, slots };
}

interface Rows {
  /** Scratch memory to write to. Up to 32 bytes after a row's end are spoilt. */
  readonly text: DataView;
  /** Scratch memory, with the rows of counts. */
  readonly table: Float64Array;
}

/** Writes a row with a label before each count. */
export class CountText {
  private readonly count: number;
  private readonly textAt: Address<DataView>;
  private readonly tableAt: Doubles;
  private readonly workAt: Ints;
  private readonly labelsAt: Bytes | undefined;

  constructor({ text, table, labels }: Rows & { readonly labels: PackedLabels }) {
    this.count = labels.count;
    this.textAt = addressOf(text);
    this.tableAt = addressOf(table);
    this.workAt = reserve(Int32Array, 2 * labels.count);
    this.labelsAt = labels.slots && copyIn(labels.slots);
  }

  /** Returns where the row's text ends; or 0 if a label is too long, or a count is not from 0 to below 10,000. */
  put(start: number, row: number): number {
    const { count, textAt, workAt, labelsAt } = this;
    const end = labelsAt
      ? putCounts(textAt + start, this.tableAt + 8 * count * row, count, labelsAt, DIGITS, workAt)
      : 0;
    return end > 0 ? end - textAt : 0;
  }
}

export interface Lines extends Rows {
  /** A whole number for each row. All have as many digits. */
  readonly codes: Float64Array;
  /** The one label that follows every code. */
  readonly key: PackedLabels;
  /** Each row's place among the `endings`. */
  readonly tags: Int32Array;
  readonly endings: PackedLabels;
}

/**
 * Writes rows whole: the code, the key, each count after a comma, and the ending. `putOdd` gets those that `CountText`
 * would decline, and returns where it ends. So does this.
 */
export function putCountLines(lines: Lines, putOdd: (start: number, row: number) => number): number {
  const { codes, key, tags, endings } = lines;
  const [text, table, width] = [addressOf(lines.text), addressOf(lines.table), lines.table.length / codes.length];
  const labels = key.slots && endings.slots && { key: copyIn(key.slots), endings: copyIn(endings.slots) };
  const [codesAt, codeLength, tagsAt] = [copyIn(codes), String(codes[0]).length, copyIn(tags)];
  const [reached, work] = [dirtyScratch(Int32Array, 2), reserve(Int32Array, 2 * width)];
  const reachedAt = addressOf(reached);
  reached.set([0, text]);
  for (; ; reached[0]++) {
    if (labels)
      putLines(
        reachedAt,
        codes.length,
        codesAt,
        codeLength,
        labels.key,
        table,
        width,
        tagsAt,
        labels.endings,
        DIGITS,
        work,
      );
    if (reached[0] >= codes.length) return reached[1] - text;
    reached[1] = text + putOdd(reached[1] - text, reached[0]);
  }
}
