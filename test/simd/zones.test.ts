import fc from "fast-check";
import { expect, it } from "vitest";
import { weightsOf } from "../../src/mesh/weights.js";
import { tiltCells } from "../../src/simd/ages.js";
import { cellRaker } from "../../src/simd/rake.js";
import { scratch, withScratch } from "../../src/simd/scratch.js";
import { tilter } from "../../src/simd/tilts.js";
import { addToZones, scaleInnerRows } from "../../src/simd/zones.js";
import * as agesTwin from "./ages.twin.js";
import * as rakeTwin from "./rake.twin.js";
import * as tiltsTwin from "./tilts.twin.js";
import * as twin from "./zones.twin.js";

const [ZONES, ROWS, WIDTH] = [5, 9, 6];
const eighths = (length) =>
  fc
    .array(fc.integer({ min: 1, max: 80 }), { minLength: length, maxLength: length })
    .map((all) => all.map((n) => n / 8));
const weights = fc
  .tuple(
    fc.array(fc.subarray([0, 1, 2, 3, 4], { minLength: 1, maxLength: 3 }), { minLength: ROWS, maxLength: ROWS }),
    eighths(3 * ROWS),
  )
  .map(([lines, shares]) => ({
    starts: Int32Array.from({ length: ROWS + 1 }, (_, row) => lines.slice(0, row).flat().length),
    indexes: Int32Array.from(lines.flat()),
    shares: Float64Array.from(shares.slice(0, lines.flat().length)),
  }));
const rows = fc.record({
  weights,
  values: eighths(ROWS * WIDTH).map((values) => Float32Array.from(values)),
  width: fc.constant(WIDTH),
  range: fc.record({ from: fc.nat(4), to: fc.integer({ min: 5, max: ROWS }) }),
});

it("adds rows to zones as its twin does", () => {
  fc.assert(
    fc.property(rows, fc.boolean(), (given, innerOnly) => {
      const all = { ...given, zoneCount: ZONES, innerOnly };
      expect(withScratch(() => addToZones(all))).toEqual(twin.addToZones(all));
    }),
  );
});

it("scales inner rows as its twin does", () => {
  fc.assert(
    fc.property(rows, eighths(ZONES * WIDTH), (given, factors) => {
      const [found, expected] = [scaleInnerRows, twin.scaleInnerRows].map((scale) => {
        const values = given.values.slice();
        withScratch(() => scale({ ...given, values, factors: Float64Array.from(factors) }));
        return values;
      });
      expect(found).toEqual(expected);
    }),
  );
});

it("divides cells by their zones' factors as its twin does", () => {
  fc.assert(
    fc.property(weights, eighths(ROWS), eighths(ZONES), (areas, people, factors) => {
      const [found, expected] = [tilter, tiltsTwin.tilter].map((make) =>
        withScratch(() => {
          const made = make({ areas, people: Float64Array.from(people), zoneCount: ZONES });
          made.factors.set(factors);
          made.divide();
          return [...made.shares, ...made.sums, ...made.slopes];
        }),
      );
      for (const [at, value] of expected.entries()) expect(found[at]).toBeCloseTo(value, 10);
    }),
  );
});

it("tilts cells' ages as its twin does", () => {
  const edges = fc.constantFrom([0, 5], [0, 2, 3, 5], [0, 1, 2, 3, 4, 5]).map((list) => Int32Array.from(list));
  const known = fc.array(fc.constantFrom(0, 0.75, 1), { minLength: 2 * ROWS, maxLength: 2 * ROWS });
  const byZone = eighths(10 * ZONES).map((values) => Float64Array.from(values));
  const guess = eighths(30 * ROWS).map((values) => values.map((count) => (count < 4 ? 0 : count)));
  fc.assert(
    fc.property(
      rows,
      edges,
      guess,
      known,
      byZone,
      byZone,
      fc.boolean(),
      ({ weights: parts, range }, edges, guess, known, usual, factors, replaces) => {
        const [found, expected] = [tiltCells, agesTwin.tiltCells].map((tilt) => {
          const people = Float32Array.from(guess);
          const tilting = { parts, edges, people, known: Float32Array.from(known), usual, factors, replaces };
          const { zones, sums, slopes, across } = withScratch(() => tilt(tilting, range));
          return [...zones, ...sums, ...slopes, ...across, ...people];
        });
        expect(found).toHaveLength(expected.length);
        expect(found.filter((value, at) => !(Math.abs(value - expected[at]) < 0.001))).toEqual([]);
      },
    ),
    { numRuns: 40 },
  );
});

it("corrects shared cells as its twin does", () => {
  const off = fc.shuffledSubarray([0, 1, 2, 3, 4]);
  fc.assert(
    fc.property(
      weights,
      eighths(12 * ROWS),
      eighths(4 * ROWS),
      eighths(4 * ZONES),
      off,
      (byCell, shares, people, changes, off) => {
        const [found, expected] = [cellRaker, rakeTwin.cellRaker].map((make) =>
          withScratch(() => {
            const filled = (Class, values) => Object.assign(scratch(Class, values.length), values);
            const [weights, cells, ownChanges] = [shares, people, changes.map((change) => change / 100)].map((values) =>
              filled(Float64Array, values),
            );
            const [sums, hasMoved] = [scratch(Float64Array, 4 * ZONES), scratch(Uint8Array, ZONES)];
            const { addCells, correctCells } = make({
              ...weightsOf(byCell, ZONES),
              weights,
              cells,
              changes: ownChanges,
              sums,
              hasMoved,
              offZones: filled(Int32Array, off),
            });
            addCells();
            correctCells(off.length);
            correctCells(off.length >> 1);
            return [...cells, ...sums, ...hasMoved];
          }),
        );
        for (const [at, value] of expected.entries()) expect(found[at]).toBeCloseTo(value, 8);
      },
    ),
    { numRuns: 30 },
  );
});
