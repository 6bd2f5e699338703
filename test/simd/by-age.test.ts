import fc from "fast-check";
import { expect, it } from "vitest";
import { sumByAge } from "../../src/simd/by-age.js";
import { withScratch } from "../../src/simd/scratch.js";
import * as twin from "./by-age.twin.js";

it("sums rows by age as its twin does", () => {
  const eighths = (length, seed) => Array.from({ length }, (_, at) => (((at + 1) ** 2 * seed) % 97) / 8);
  const [classes, kinds, rows] = [
    fc.integer({ min: 1, max: 7 }),
    fc.integer({ min: 1, max: 6 }),
    fc.constantFrom(0, 1, 5, 1030),
  ];
  fc.assert(
    fc.property(classes, kinds, rows, fc.nat(1000), (classes, kinds, count, seed) => {
      const weights = Array.from({ length: kinds }, (_, kind) => eighths(classes, seed + kind));
      const given = { rows: Float32Array.from(eighths(2 * classes * count, seed)), weights };
      expect(withScratch(() => [...sumByAge(given)])).toEqual(twin.sumByAge(given));
    }),
    { numRuns: 60 },
  );
});
