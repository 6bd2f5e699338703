import fc from "fast-check";
import { expect, it } from "vitest";
import { boxOfKey, codeOfKey, columnAt, keyAt, keyOfCode, rowAt } from "../../src/grid/mesh-code.js";

it("puts Tokyo Station in 533946113", () => {
  const codeAt = (perKm) => codeOfKey(keyAt(rowAt(35.6812, perKm), columnAt(139.7671, perKm)), perKm);
  expect([1, 2].map(codeAt)).toEqual([53394611, 533946113]);
});

it("finds a cell's corners", () => {
  // South 53/1.5 + 4/12 + 1/120 + 1/240, west 139 + 6/8 + 1/80.
  const { west, south, east, north } = boxOfKey(keyOfCode("533946113"), 2);
  expect([west, south, east, north].map((degrees) => degrees.toFixed(6))).toEqual([
    "139.762500",
    "35.679167",
    "139.768750",
    "35.683333",
  ]);
});

it.each(["5339461", "533946115", "53398611", "533946110", "13394611", "5339461111111", "5339461a"])(
  "refuses %s",
  (code) => {
    expect(keyOfCode(code)).toBe(-1);
  },
);

it("turns any code of 1 km to 125 m into a key and back", () => {
  fc.assert(
    fc.property(fc.stringMatching(/^[3-5]\d[34]\d[0-7]{2}\d\d[1-4]{0,3}$/), (code) => {
      expect(String(codeOfKey(keyOfCode(code), 2 ** (code.length - 8)))).toBe(code);
    }),
  );
});
