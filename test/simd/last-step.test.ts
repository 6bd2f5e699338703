import fc from "fast-check";
import { expect, it } from "vitest";
import { strideOf } from "../../src/simd/blend.js";
import { compareSteps } from "../../src/simd/last-step.js";
import { withScratch } from "../../src/simd/scratch.js";
import * as twin from "./last-step.twin.js";

const parts = { indexes: Int32Array.of(0, 1, 1, 0), shares: Float64Array.of(1, 0.25, 1, 0.5) };
const eighths = (length) =>
  fc.array(fc.nat(40), { minLength: length, maxLength: length }).map((all) => Float32Array.from(all, (n) => n / 8));

it("compares two censuses as its twin does", () => {
  const cases = fc.integer({ min: 4, max: 9 }).chain((classes) =>
    fc.record({
      classes: fc.constant(classes),
      earlier: fc.oneof(eighths(8 * classes), fc.constant(new Float32Array(8 * classes))),
      later: eighths(8 * classes),
      rates: eighths(8 * strideOf(classes)).map((rates) =>
        rates.map((rate, at) => (at % strideOf(classes) < classes ? rate : 0)),
      ),
    }),
  );
  const groups = [
    { from: 1, to: 3 },
    { from: 5, to: Infinity },
  ];
  const constants = { parts, groups, mothers: { from: 1, to: 3 }, slack: 10, noise: 5, perArrival: 0.001 };
  fc.assert(
    fc.property(cases, (given) => {
      const [found, expected] = [compareSteps, twin.compareSteps].map((compare) => {
        const arrivals = new Int16Array(4 * given.classes).fill(7);
        return {
          arrivals,
          sums: withScratch(() => [...compare({ ...given, ...constants, arrivals }, { from: 1, to: 3 })]),
        };
      });
      expect(found.sums).toEqual(expected.sums.map((sum) => expect.closeTo(sum, 2)));
      expect(found.arrivals.filter((units, at) => Math.abs(units - expected.arrivals[at]) > 1)).toHaveLength(0);
    }),
  );
});
