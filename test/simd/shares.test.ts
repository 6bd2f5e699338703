import fc from "fast-check";
import { expect, it } from "vitest";
import { scratch, withScratch } from "../../src/simd/scratch.js";
import { addShares } from "../../src/simd/shares.js";
import * as twin from "./shares.twin.js";

it("adds shares of rows of any width as its twin does", () => {
  const counts = fc.array(fc.nat(4000), { minLength: 45, maxLength: 45 });
  const entries = fc.array(fc.tuple(fc.nat(2), fc.nat(16)), { minLength: 8, maxLength: 8 });
  fc.assert(
    fc.property(counts, entries, fc.integer({ min: 1, max: 9 }), (eighths, pairs, width) =>
      withScratch(() => {
        const given = {
          rows: Float32Array.from(eighths.slice(0, 5 * width), (count) => count / 8),
          width,
          units: Int32Array.of(2, 3, 6),
          starts: Int32Array.of(1, 4, 4, 7),
          targets: Int32Array.from(pairs, ([target]) => target),
          shares: Float64Array.from(pairs, ([, sixteenths]) => sixteenths / 16),
        };
        const [found, expected] = [addShares, twin.addShares].map((add) => {
          const [sums, totals] = [scratch(Float64Array, 3 * width), scratch(Float64Array, 8)];
          add({ ...given, sums, totals });
          return [...sums, ...totals];
        });
        expect(found).toEqual(expected);
      }),
    ),
  );
});
