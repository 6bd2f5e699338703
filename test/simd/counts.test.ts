import fc from "fast-check";
import { expect, it } from "vitest";
import { CountText, packLabels, putCountLines } from "../../src/simd/counts.js";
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

const count = fc.oneof(
  { weight: 30, arbitrary: fc.nat(99_999_999).map((whole) => whole / 10_000) },
  { weight: 1, arbitrary: fc.constantFrom(NaN, -0.25, -0.0001, 9999.9994, 9999.9996, 2 ** 32 / 1000, 1e9, Infinity) },
);

it("writes a row, or declines it, as its twin does", () => {
  const label = fc.constantFrom(",", ',"人口":', "x".repeat(31), "x".repeat(32));
  fc.assert(
    fc.property(fc.array(count, { minLength: 1 }), label, fc.constantFrom(",", ";"), (counts, odd, even) => {
      const labels = counts.map((_, at) => (at % 2 ? odd : even));
      expect(withScratch(() => countText(counts, labels))).toBe(twin.countText(counts, labels));
    }),
    { numRuns: 500 },
  );
});

it("writes the counts on both sides of every whole number", () => {
  for (let whole = 1; whole < 10_000; whole++) {
    const found = withScratch(() => countText([whole - 0.001, whole, whole + 0.007], [";", ";", ";"]));
    if (found !== `;${whole - 1}.999;${whole};${whole}.007`) expect.fail(`${whole} is written as ${found}`);
  }
});

function countLines({ rows, codes, key, tags, endings }, odd) {
  const room = dirtyScratch(Uint8Array, 4096);
  const text = new DataView(room.buffer, room.byteOffset, room.length);
  const table = dirtyScratch(Float64Array, rows.flat().length);
  table.set(rows.flat());
  const bytes = Buffer.from(room.buffer, room.byteOffset, room.length);
  const labels = { key: packLabels([key]), endings: packLabels(endings) };
  const lines = { text, table, codes: Float64Array.from(codes), tags: Int32Array.from(tags), ...labels };
  return bytes.toString(
    "utf8",
    0,
    putCountLines(lines, (start, row) => start + bytes.write(odd(row), start)),
  );
}

it("writes whole lines as its twin does", () => {
  const lines = fc
    .tuple(fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 11 }), fc.constantFrom(4, 9, 11))
    .chain(([length, width, digits]) => {
      const each = (arbitrary) => fc.array(arbitrary, { minLength: length, maxLength: length });
      return fc.record({
        rows: each(fc.array(count, { minLength: width, maxLength: width })),
        codes: each(fc.integer({ min: 10 ** (digits - 1), max: 10 ** digits - 1 })),
        key: fc.constantFrom(",2025", ",2025,出生率が上がる", "x".repeat(32)),
        tags: each(fc.nat(1)),
        endings: fc.constant([",34202,0,0\n", "\n"]),
      });
    });
  const odd = (row) => `odd ${row}\n`;
  fc.assert(
    fc.property(lines, (given) => {
      expect(withScratch(() => countLines(given, odd))).toBe(twin.countLines(given, odd));
    }),
    { numRuns: 300 },
  );
});
