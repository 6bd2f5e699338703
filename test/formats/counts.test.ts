import fc from "fast-check";
import { expect, it } from "vitest";
import { scratch, withScratch } from "../../src/simd/scratch.js";
import { putCount, putWhole } from "../../src/write/bytes.js";
import { CountWriter, countLabels } from "../../src/write/counts.js";

function written(values, label) {
  return withScratch(() => {
    const room = scratch(Uint8Array, 4096);
    // The row under test lies between two others.
    const table = scratch(Float64Array, 3 * values.length).fill(NaN);
    table.set(values, values.length);
    const labels = countLabels(
      values.map(() => label),
      "null",
    );
    const writer = new CountWriter(new DataView(room.buffer, room.byteOffset, room.length), table, labels);
    return Buffer.from(room.subarray(0, writer.put(0, 1))).toString();
  });
}

it("writes three decimals without trailing zeros, and missing, negative and large values too", () => {
  expect(written([0, 0.0004, 0.05, 12.3456, 9999.9996], ",")).toBe(",0,0,0.05,12.346,10000");
  expect(written([1, NaN, -0.25, 1234567.8912], ",")).toBe(",1,null,-0.25,1234567.891");
});

it("agrees with the language's own rounding, under any label", () => {
  const count = fc
    .integer({ min: 0, max: 11_000_000 })
    .chain((thousandths) => fc.constantFrom(0, 0.4, 0.6).map((more) => (thousandths + more) / 1000));
  const label = fc.constantFrom(",", ',"m_0_4_2025":', ',"人口":', `,"${"x".repeat(40)}":`);
  fc.assert(
    fc.property(fc.array(count, { minLength: 1 }), label, (values, label) => {
      expect(written(values, label)).toBe(values.map((value) => label + Number(value.toFixed(3))).join(""));
    }),
  );
});

it("writes every group of four digits and every fraction as the language does", () => {
  const bytes = Buffer.alloc(32);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const textOf = (put) => (value) => bytes.toString("latin1", 0, put(view, 0, value));
  const groups = Array.from({ length: 10_000 }, (_, group) => group);
  const wholes = [...groups, ...groups.map((group) => 53_394_610_000 + group)];
  expect(wholes.map(textOf(putWhole))).toEqual(wholes.map(String));
  const counts = groups.map((group) => (group - 5000) / 1000);
  expect(counts.map(textOf(putCount))).toEqual(counts.map(String));
});
