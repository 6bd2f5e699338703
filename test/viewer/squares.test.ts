import { expect, test } from "vitest";
import { gridOf } from "../../src/grid/grid.js";
import { keyAt } from "../../src/grid/mesh-code.js";
import { Levels } from "../../src/map/levels.js";
import { squareValues } from "../../src/map/squares.js";

/** Made-up cells with one age class, and `men[year][cell]` men beside one woman each. */
function levelsOf(keys, men) {
  const read = ({ year }, { from, to }) => Float32Array.from(men[year].slice(from, to).flatMap((count) => [count, 1]));
  return new Levels({
    info: { classes: 1, years: [2020, 2025] },
    grid: gridOf(Int32Array.from(keys), 2),
    quantities: [{ name: "people", columns: ["m", "f"] }],
    read,
  });
}

const theme = (measure) => ({ measure, count: "people", scenario: "trend", year: 2025, sex: "male", from: 0, to: 1 });

test("a change from nobody, to nobody and with nobody are told apart", () => {
  const keys = [0, 1, 2, 3].map((column) => keyAt(8000, 5000 + column));
  const levels = levelsOf(keys, { 2020: [0, 8, 0, 4], 2025: [3, 0, 0.2, 5] });
  const block = { side: 1, row: 8000, column: 5000, rows: 1, columns: 5 };
  expect([...squareValues(levels, block, theme("change"))]).toEqual([Infinity, -1, NaN, 0.25, NaN]);
});

test("a result too large for one overview gives the same means at every level", () => {
  // One cell in each 4 × 4 square, so the first overview is no smaller than the result.
  const keys = Array.from({ length: 400 * 400 }, (_, at) =>
    keyAt(8192 + 4 * Math.floor(at / 400), 5120 + 4 * (at % 400)),
  );
  const levels = levelsOf(keys, { 2020: keys.map(() => 1), 2025: keys.map(() => 8) });
  expect(levels.coarsest.side).toBe(16);
  for (const side of [4, 8, 16, 64]) {
    const block = { side, row: 8192 / side + 3, column: 5120 / side - 1, rows: 1, columns: 3 };
    expect([...squareValues(levels, block, theme("population"))]).toEqual([NaN, 0.5, 0.5]);
  }
});
