/** The pool's tasks that put a result's rows into a .meshpop file. */
import type { Range } from "../../grid/grid.js";
import { quantityOf } from "../../result/labels.js";
import { gatherRows, readUnits } from "../../result/narrow.js";
import { type Label, TREND } from "../../result/result.js";
import type { Section } from "../../stored/layout.js";
import { bitsOf, type Packed, pack, packedWords } from "../../stored/packed.js";
import { type ResultSource, resultAt } from "../source.js";
import { writePages } from "./sections.js";

/** Whatever the width of a row, this many pack into whole pages. */
export const ROWS_AT_ONCE = 32_768;
/** Smaller reads reuse their memory. */
const ROWS_COMPARED = 4096;

export interface Rows {
  readonly source: ResultSource;
  readonly label: Required<Label>;
}

/** The rows of a range in which a scenario differs from the trend. */
export async function changedRows({ source, label }: Rows, range: Range): Promise<Int32Array> {
  const result = await resultAt(source);
  const [by, width] = [result.heldBy(label.quantity), quantityOf(result, label.quantity).columns.length];
  const changed: number[] = [];
  for (let from = range.from; from < range.to; from += ROWS_COMPARED) {
    const units = { from, to: Math.min(from + ROWS_COMPARED, range.to) };
    const [own, trend] = [label, { ...label, scenario: TREND }].map((each) =>
      bitsOf(readUnits(result, each, by, units)),
    );
    for (let row = 0; row < units.to - from; row++) {
      let at = row * width;
      while (at < (row + 1) * width && own[at] === trend[at]) at++;
      if (at < (row + 1) * width) changed.push(from + row);
    }
  }
  return Int32Array.from(changed);
}

export interface RowPacking extends Rows {
  /** For a scenario: the rows that the section holds. */
  readonly changed?: Int32Array;
  readonly fd: number;
  readonly section: Section;
}

let spare = new Float32Array(0);

/** Writes a range of the section's rows, and returns their exceptions. */
export async function packRows(
  { source, label, changed, fd, section }: RowPacking,
  { from, to }: Range,
): Promise<Omit<Packed, "words">> {
  const result = await resultAt(source);
  const width = quantityOf(result, label.quantity).columns.length;
  const units = changed?.subarray(from, to) ?? new Int32Array(to - from).map((_, row) => from + row);
  if (spare.length < units.length * width) spare = new Float32Array(units.length * width);
  const rows = gatherRows(result, label, result.heldBy(label.quantity), units, spare.subarray(0, units.length * width));
  const { words, places, bits } = pack(rows);
  writePages(fd, section, 4 * packedWords(from * width), words);
  return { places: places.map((place) => place + from * width), bits };
}
