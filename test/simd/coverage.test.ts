import fc from "fast-check";
import { expect, it } from "vitest";
import { coverBand } from "../../src/simd/coverage.js";
import { scratch, withScratch } from "../../src/simd/scratch.js";
import * as twin from "./coverage.twin.js";

const GRID = { columnsPerDegree: 160, rowsPerDegree: 240, firstColumn: 5200, firstRow: 8200, stride: 8 };
const ROWS = 4;

/** A star around a point of the band. It may reach past the band's first and last rows. */
const ring = fc
  .record({
    row: fc.nat(8),
    radii: fc.array(fc.integer({ min: 1, max: 34 }), { minLength: 3, maxLength: 30 }),
    turn: fc.constantFrom(1, -1),
    hole: fc.boolean(),
  })
  .map(({ row, radii, turn, hole }) => {
    const points = radii.flatMap((tenths, at) => {
      const angle = (turn * 2 * Math.PI * at) / radii.length;
      return [
        100 + (GRID.firstColumn + 3.5 + (tenths / 10) * Math.cos(angle)) / GRID.columnsPerDegree,
        (GRID.firstRow + row / 2 + (tenths / 10) * Math.sin(angle)) / GRID.rowsPerDegree,
      ];
    });
    return { points: Float64Array.from(points), hole };
  });

it("covers a band as its twin does", () => {
  fc.assert(
    fc.property(fc.array(ring, { minLength: 1, maxLength: 3 }), (rings) =>
      withScratch(() => {
        const [found, expected] = [coverBand, twin.coverBand].map((cover) => {
          const shares = scratch(Float64Array, ROWS * GRID.stride);
          cover({ ...GRID, rings, shares });
          return shares;
        });
        for (const [cell, share] of expected.entries()) expect(found[cell]).toBeCloseTo(share, 10);
      }),
    ),
  );
});
