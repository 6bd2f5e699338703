import fc from "fast-check";
import { expect, it } from "vitest";
import * as kernel from "../../src/simd/paper.js";
import { scratch, withScratch } from "../../src/simd/scratch.js";
import * as twin from "./paper.twin.js";

const CELLS = 4;

it("finds and applies change ratios as its twin does", () => {
  const cases = fc.integer({ min: 3, max: 12 }).chain((classes) => {
    const count = fc.oneof(
      fc.constant(0),
      fc.nat(80).map((whole) => whole / 8),
    );
    const rows = fc.array(count, { minLength: 2 * classes * CELLS, maxLength: 2 * classes * CELLS });
    return fc.record({ classes: fc.constant(classes), base: rows, windows: fc.tuple(rows, rows) });
  });
  fc.assert(
    fc.property(cases, fc.nat(2), ({ classes, base, windows }, from) => {
      const [found, expected] = [kernel, twin].map(({ findRatios, applyRatios }) =>
        withScratch(() => {
          const [earlier, later] = windows.map((sums) => {
            const row = scratch(Float64Array, 2 * classes);
            return (cell) => Object.assign(row, sums.slice(cell * row.length, (cell + 1) * row.length));
          });
          const [people, ratios] = [Float32Array.from(base), new Float32Array(base.length)];
          const given = { classes, mothers: { from: 1, to: classes - 1 }, people, ratios, earlier, later };
          findRatios(given, { from, to: 3 });
          applyRatios(given, { from, to: 3 });
          return { ratios, people };
        }),
      );
      expect(found).toEqual(expected);
    }),
  );
});
