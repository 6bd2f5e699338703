import { type Address, addressOf, copyIn, kernel, reserve } from "./scratch.js";

type Digits = [wholes: Address<Uint8Array>, fractions: Address<Uint8Array>];
type Row = [start: number, counts: number, count: number, work: Address<Int32Array>, ...Digits];

const putCounts = kernel<Row, number>("putCounts");
const putLabelledCounts = kernel<[...Row, labels: Address<Uint8Array>], number>("putLabelledCounts");

const LABEL_SLOT = 32;
const [WHOLES, FRACTIONS] = [reserve(Uint8Array, 8 * 10_000), reserve(Uint8Array, 8 * 1000)];
kernel<Digits>("fillDigitTables")(WHOLES, FRACTIONS);

/** What goes before each count of a row. It is plain data, so it passes between threads. */
export interface PackedLabels {
  readonly count: number;
  readonly areCommas: boolean;
  /** Each label has its length in its slot's last byte. Empty if one does not fit. */
  readonly slots: Uint8Array;
}

export function packLabels(texts: readonly string[]): PackedLabels {
  const fit = texts.every((text) => Buffer.byteLength(text) < LABEL_SLOT);
  const slots = Buffer.alloc(fit ? LABEL_SLOT * texts.length : 0);
  for (const [index, text] of fit ? texts.entries() : [])
    slots[LABEL_SLOT * (index + 1) - 1] = slots.write(text, LABEL_SLOT * index);
  return { count: texts.length, areCommas: texts.every((text) => text === ","), slots };
}

export interface CountRows {
  /** Scratch memory to write to. Up to 32 bytes after a row's end are spoilt. */
  readonly text: DataView;
  /** Scratch memory, with a count for each label in each row. */
  readonly table: Float64Array;
  readonly labels: PackedLabels;
}

/** Writes counts with three decimals and no trailing zeros. Make and use it inside `withScratch`. */
export class CountText {
  private readonly count: number;
  private readonly areCommas: boolean;
  private readonly textAt: Address<DataView>;
  private readonly tableAt: Address<Float64Array>;
  private readonly workAt: Address<Int32Array>;
  private readonly labelsAt: Address<Uint8Array> | undefined;

  constructor({ text, table, labels }: CountRows) {
    this.count = labels.count;
    this.areCommas = labels.areCommas;
    this.textAt = addressOf(text);
    this.tableAt = addressOf(table);
    this.workAt = reserve(Int32Array, labels.count);
    this.labelsAt = labels.slots.length > 0 ? copyIn(labels.slots) : undefined;
  }

  /** Returns where the row's text ends; or 0 if a label is too long, or a count is not from 0 to below 10,000. */
  put(start: number, row: number): number {
    const { count, textAt, workAt, labelsAt } = this;
    const counts = this.tableAt + 8 * count * row;
    let end = 0;
    if (this.areCommas) end = putCounts(textAt + start, counts, count, workAt, WHOLES, FRACTIONS);
    else if (labelsAt) end = putLabelledCounts(textAt + start, counts, count, workAt, WHOLES, FRACTIONS, labelsAt);
    return end > 0 ? end - textAt : 0;
  }
}
