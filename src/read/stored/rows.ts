/** The rows that a .meshpop file holds, in each version's way. */
import { lowerBound, type Range } from "../../grid/grid.js";
import { quantityOf } from "../../result/labels.js";
import type { RowStore } from "../../result/reader.js";
import { type Contents, type Label, TREND } from "../../result/result.js";
import { type Header, rowSections } from "../../stored/layout.js";
import { bitsOf, GROUP_VALUES, GROUP_WORDS, packedWords, unpack } from "../../stored/packed.js";
import type { Sections } from "./sections.js";

/** Version 1 has the trend's people, by cell, as plain floats. */
export function plainRows(contents: Contents, section: Sections): RowStore {
  const width = contents.quantities[0].columns.length;
  return {
    heldBy: () => "cell",
    rows: (label, { from }, room) => section(rowSections(contents, label).values).read(room(), from * width),
  };
}

export function packedRows(contents: Contents, { quantities }: Header, section: Sections): RowStore {
  const byPart = new Set(quantities.filter((quantity) => quantity.byPart).map(({ name }) => name));
  const widthOf = ({ quantity }: Label): number => quantityOf(contents, quantity).columns.length;

  function readRows(label: Required<Label>, { from }: Range, target: Float32Array): Float32Array {
    const names = rowSections(contents, label);
    const [bits, first] = [bitsOf(target), from * widthOf(label)];
    readPacked(section, names.values, first, bits);
    const exceptions = section(names.exceptions).ints();
    const count = exceptions.length >> 1;
    for (let at = lowerBound(exceptions, first, 0, count); at < count && exceptions[at] < first + bits.length; at++)
      bits[exceptions[at] - first] = exceptions[count + at];
    return target;
  }

  return {
    heldBy: (quantity) => (byPart.has(quantity) ? "part" : "cell"),
    rows(label, units, room) {
      const trend = { ...label, scenario: TREND };
      if (label.scenario === TREND) return readRows(trend, units, room());
      const changed = section(rowSections(contents, label).changed).ints();
      const own = { from: lowerBound(changed, units.from), to: lowerBound(changed, units.to) };
      if (own.to - own.from === units.to - units.from) return readRows(label, own, room());
      const [rows, width] = [readRows(trend, units, room()), widthOf(label)];
      const ownRows = readRows(label, own, new Float32Array((own.to - own.from) * width));
      for (let row = 0; row < own.to - own.from; row++)
        rows.set(ownRows.subarray(row * width, (row + 1) * width), (changed[own.from + row] - units.from) * width);
      return rows;
    },
  };
}

/** The values that are unpacked at a time, so that their words are still in the processor's cache. */
const PIECE = 65_536;
const [WORDS, VALUES] = [new Int32Array(packedWords(PIECE)), new Int32Array(PIECE)];

/** Fills `target` from the section's `first` value on. */
function readPacked(section: Sections, name: string, first: number, target: Int32Array): void {
  const end = first + target.length;
  for (let start = first - (first % GROUP_VALUES); start < end && end > first; start += PIECE) {
    const stop = Math.min(start + PIECE, end);
    const words = section(name).read(
      WORDS.subarray(0, packedWords(stop - start)),
      (start / GROUP_VALUES) * GROUP_WORDS,
    );
    if (start >= first && stop % GROUP_VALUES === 0) unpack(words, target.subarray(start - first));
    else {
      unpack(words, VALUES);
      target.set(VALUES.subarray(Math.max(0, first - start), stop - start), Math.max(0, start - first));
    }
  }
}
