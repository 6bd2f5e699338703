import fc from "fast-check";
import { expect, it } from "vitest";
import { widenRows } from "../../src/simd/rows.js";
import { scratch, withScratch } from "../../src/simd/scratch.js";
import * as twin from "./rows.twin.js";

it("widens rows of any width as its twin does, and leaves the other columns alone", () => {
  const counts = fc.array(fc.nat(4000), { minLength: 27, maxLength: 27 });
  fc.assert(
    fc.property(counts, fc.integer({ min: 1, max: 9 }), fc.boolean(), (eighths, width, addsUp) =>
      withScratch(() => {
        const rows = Float32Array.from(eighths.slice(0, 3 * width), (count) => count / 8);
        const [found, expected] = [widenRows, twin.widenRows].map((widen) => {
          const table = scratch(Float64Array, 36).fill(-1);
          widen({ rows, width, addsUp, table: table.subarray(1), stride: 12 });
          return [...table];
        });
        expect(found).toEqual(expected);
      }),
    ),
  );
});
