/** Rows of counts as text, which is most of the work of writing a national file. */
import { CountText, type PackedLabels, packLabels } from "../simd/counts.js";
import { type Label, labelOf, putCount, putLabel, putText } from "./bytes.js";

/** What goes before each count of a row, and what stands for a missing one. */
export interface CountLabels {
  readonly labels: readonly Label[];
  readonly missing: string;
  readonly packed: PackedLabels;
}

export function countLabels(texts: readonly string[], missing: string): CountLabels {
  return { labels: texts.map(labelOf), missing, packed: packLabels(texts) };
}

/** Make and use it inside `withScratch`, with a `view` and a `table` of scratch memory. NaN is a missing value. */
export class CountWriter {
  private readonly plainRows: CountText;

  constructor(
    private readonly view: DataView,
    private readonly table: Float64Array,
    private readonly style: CountLabels,
  ) {
    this.plainRows = new CountText({ text: view, table, labels: style.packed });
  }

  put(start: number, row: number): number {
    return this.plainRows.put(start, row) || this.putAny(start, row);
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
