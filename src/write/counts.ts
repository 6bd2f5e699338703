/** Rows of counts as text, which is most of the work of writing a national file. */
import { kernels, scratch } from "../simd/scratch.js";
import { type Label, labelOf, putCount, putLabel, putText } from "./bytes.js";

/** Texts in slots of `size` bytes, each with its length in the last byte. Returns their address. */
function slotted(texts: readonly string[], size: number): number {
  const slots = scratch(Uint8Array, size * texts.length);
  for (const [index, text] of texts.entries()) {
    for (let at = 0; at < text.length; at++) slots[size * index + at] = text.charCodeAt(at);
    slots[size * (index + 1) - 1] = text.length;
  }
  return slots.byteOffset;
}

const WHOLES = slotted(
  Array.from({ length: 10_000 }, (_, whole) => String(whole)),
  8,
);
const FRACTIONS = slotted(
  Array.from({ length: 1000 }, (_, thousandths) => String(thousandths / 1000).slice(1)),
  8,
);
const LABEL_SLOT = 32;

/** Make and use it inside `withScratch`, with a `view` of scratch memory. */
export class CountWriter {
  /** The row that `put` writes. NaN is a missing value. */
  readonly values: Float64Array;
  private readonly labels: readonly Label[];
  /** Addresses for the kernels. `labels` is 0 where each is a comma, and -1 where one does not fit a slot. */
  private readonly at: { view: number; values: number; work: number; labels: number };

  /** Each count follows its label. */
  constructor(
    private readonly view: DataView,
    labels: readonly string[],
    private readonly missing: string,
  ) {
    // The kernels read values in pairs.
    this.values = scratch(Float64Array, labels.length + 1).subarray(0, labels.length);
    this.labels = labels.map(labelOf);
    const fit = this.labels.every(({ length }, index) => length < LABEL_SLOT && length === labels[index].length);
    this.at = {
      view: view.byteOffset,
      values: this.values.byteOffset,
      work: scratch(Int32Array, labels.length + 1).byteOffset,
      labels: labels.every((label) => label === ",") ? 0 : fit ? slotted(labels, LABEL_SLOT) : -1,
    };
  }

  put(start: number): number {
    const { view, values, work, labels } = this.at;
    const count = this.labels.length;
    let end = 0;
    if (labels === 0) end = kernels.putCounts(view + start, values, count, work, WHOLES, FRACTIONS);
    else if (labels > 0) end = kernels.putLabelledCounts(view + start, values, count, work, WHOLES, FRACTIONS, labels);
    return end > 0 ? end - view : this.putAny(start);
  }

  /** For a row with a missing, negative or large value. */
  private putAny(start: number): number {
    const { view, values } = this;
    let at = start;
    for (let column = 0; column < values.length; column++) {
      at = putLabel(view, at, this.labels[column]);
      at = Number.isNaN(values[column]) ? putText(view, at, this.missing) : putCount(view, at, values[column]);
    }
    return at;
  }
}
