/** Rows of counts as text, which is most of the work of writing a national file. */
import { copyIn, kernels, reserve } from "../simd/scratch.js";
import { type Label, labelOf, putCount, putLabel, putText } from "./bytes.js";

const LABEL_SLOT = 32;

const [WHOLES, FRACTIONS] = [reserve(8 * 10_000), reserve(8 * 1000)];
kernels.fillDigitTables(WHOLES, FRACTIONS);

/** What goes before each count of a row, and what stands for a missing one. */
export interface CountLabels {
  readonly labels: readonly Label[];
  readonly missing: string;
  readonly areCommas: boolean;
  /** The labels for the kernel, each with its length in its slot's last byte. Empty if one does not fit. */
  readonly slots: Uint8Array;
}

export function countLabels(texts: readonly string[], missing: string): CountLabels {
  const labels = texts.map(labelOf);
  const fit = labels.every(({ length }) => length < LABEL_SLOT);
  const slots = Buffer.alloc(fit ? LABEL_SLOT * texts.length : 0);
  for (const [index, text] of fit ? texts.entries() : [])
    slots[LABEL_SLOT * (index + 1) - 1] = slots.write(text, LABEL_SLOT * index);
  return { labels, missing, areCommas: texts.every((text) => text === ","), slots };
}

/** Make and use it inside `withScratch`, with a `view` and a `table` of scratch memory. NaN is a missing value. */
export class CountWriter {
  /** Addresses for the kernels. */
  private readonly viewAt: number;
  private readonly tableAt: number;
  private readonly workAt: number;
  private readonly slotsAt: number;

  constructor(
    private readonly view: DataView,
    private readonly table: Float64Array,
    private readonly style: CountLabels,
  ) {
    this.viewAt = view.byteOffset;
    this.tableAt = table.byteOffset;
    this.workAt = reserve(4 * style.labels.length);
    this.slotsAt = style.slots.length > 0 ? copyIn(style.slots) : 0;
  }

  put(start: number, row: number): number {
    const { viewAt, workAt, slotsAt } = this;
    const count = this.style.labels.length;
    const values = this.tableAt + 8 * count * row;
    let end = 0;
    if (this.style.areCommas) end = kernels.putCounts(viewAt + start, values, count, workAt, WHOLES, FRACTIONS);
    else if (slotsAt)
      end = kernels.putLabelledCounts(viewAt + start, values, count, workAt, WHOLES, FRACTIONS, slotsAt);
    return end > 0 ? end - viewAt : this.putAny(start, row);
  }

  /** For a row with a missing, negative or large value. */
  private putAny(start: number, row: number): number {
    const { view, table } = this;
    const { labels, missing } = this.style;
    let at = start;
    for (let column = 0; column < labels.length; column++) {
      const value = table[row * labels.length + column];
      at = putLabel(view, at, labels[column]);
      at = Number.isNaN(value) ? putText(view, at, missing) : putCount(view, at, value);
    }
    return at;
  }
}
