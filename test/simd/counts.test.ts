import fc from "fast-check";
import { expect, it } from "vitest";
import { CountText, packLabels } from "../../src/simd/counts.js";
import { dirtyScratch, withScratch } from "../../src/simd/scratch.js";
import * as twin from "./counts.twin.js";

function countText(counts, labels) {
  const room = dirtyScratch(Uint8Array, 4096);
  const table = dirtyScratch(Float64Array, 3 * counts.length).fill(NaN);
  table.set(counts, counts.length);
  const text = new DataView(room.buffer, room.byteOffset, room.length);
  const end = new CountText({ text, table, labels: packLabels(labels) }).put(5, 1);
  return end === 0 ? undefined : Buffer.from(room.subarray(5, end)).toString();
}

it("writes a row, or declines it, as its twin does", () => {
  const count = fc.oneof(
    { weight: 30, arbitrary: fc.nat(99_999_999).map((whole) => whole / 10_000) },
    { weight: 1, arbitrary: fc.constantFrom(NaN, -0.25, 9999.9994, 9999.9996, 1e9) },
  );
  const label = fc.constantFrom(",", ',"人口":', "x".repeat(31), "x".repeat(32));
  fc.assert(
    fc.property(fc.array(count, { minLength: 1 }), label, fc.constantFrom(",", ";"), (counts, odd, even) => {
      const labels = counts.map((_, at) => (at % 2 ? odd : even));
      expect(withScratch(() => countText(counts, labels))).toBe(twin.countText(counts, labels));
    }),
    { numRuns: 500 },
  );
});
