import fc from "fast-check";
import { expect, it } from "vitest";
import { withScratch } from "../../src/simd/scratch.js";
import { WindowRows } from "../../src/simd/windows.js";
import * as twin from "./windows.twin.js";

const COLUMNS = 12;
const rowKeyOf = (row) => 1000 * (row + 1);

/** The sums of every window, from west to east, as the rows pass through the slots. */
function sweep(Rows, rows, cells) {
  const window = new Rows(cells);
  const sums = [];
  let first = 0;
  for (const [row, { length }] of rows.entries()) {
    window.hold(row % cells.size, rowKeyOf(row), first, first + length);
    first += length;
    for (let slot = 0; slot < cells.size; slot++) window.searchFrom(slot, 0);
    for (let column = -cells.size; column <= COLUMNS; column++) sums.push(...window.sumFrom(column));
  }
  return sums;
}

it("sums windows as its twin does", () => {
  const columns = fc.subarray([...Array(COLUMNS).keys()]);
  // Eighths add up exactly in any order.
  const eighths = fc.infiniteStream(fc.nat(40_000).map((count) => count / 8));
  fc.assert(
    fc.property(
      fc.array(columns),
      fc.constantFrom(2, 4, 6),
      fc.constantFrom(1, 3, 5),
      eighths,
      (rows, width, size, counts) => {
        const keys = Int32Array.from(rows.flatMap((inRow, row) => inRow.map((column) => rowKeyOf(row) + column)));
        const cells = { keys, values: Float32Array.from(counts.take(keys.length * width)), width, size };
        expect(withScratch(() => sweep(WindowRows, rows, cells))).toEqual(sweep(twin.WindowRows, rows, cells));
      },
    ),
  );
});
