import fc from "fast-check";
import { expect, it } from "vitest";
import { gridOf } from "../../src/grid/grid.js";
import { keyAt } from "../../src/grid/mesh-code.js";
import { Windows } from "../../src/grid/windows.js";
import { withScratch } from "../../src/simd/scratch.js";

const count = fc.oneof(fc.constant(0), fc.float({ min: Math.fround(0.001), max: 5000, noNaN: true }));
const cell = fc.record({ x: fc.nat(14), y: fc.nat(14), counts: fc.tuple(count, count) });
const key = ({ x, y }) => keyAt(8000 + y, 6000 + x);

it("equals adding up each window cell by cell, and is exactly zero where that is", () => {
  fc.assert(
    fc.property(
      fc.uniqueArray(cell, { selector: key, minLength: 1, size: "medium" }),
      fc.nat(5),
      fc.boolean(),
      (unsorted, half, backwards) => {
        const cells = unsorted.toSorted((a, b) => key(a) - key(b));
        const grid = gridOf(Int32Array.from(cells, key), 2);
        withScratch(() => {
          const windows = new Windows(grid, new Float32Array(cells.flatMap(({ counts }) => counts)), 2, 2 * half + 1);
          for (const [index, { x, y }] of backwards ? [...cells.entries()].reverse() : cells.entries()) {
            const near = cells.filter((other) => Math.abs(other.x - x) <= half && Math.abs(other.y - y) <= half);
            for (const [column, found] of windows.around(index).entries()) {
              const expected = near.reduce((total, { counts }) => total + counts[column], 0);
              expect(Math.abs(found - expected)).toBeLessThanOrEqual(1e-7 * expected);
            }
          }
        });
      },
    ),
  );
});
