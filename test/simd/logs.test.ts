import fc from "fast-check";
import { expect, it } from "vitest";
import { takeExponentials, takeLogs } from "../../src/simd/logs.js";
import { scratch, withScratch } from "../../src/simd/scratch.js";

const taken = (take, values) =>
  withScratch(() => [...take(Object.assign(scratch(Float64Array, values.length), values))]);
const powers = fc.array(fc.integer({ min: -300_000, max: 300_000 }).map((whole) => whole / 10_000));

it("takes logarithms as Math.log does", () => {
  fc.assert(
    fc.property(powers, (logs) => {
      const values = [1, Math.SQRT2, Math.SQRT1_2, ...logs.map(Math.exp)];
      for (const [at, log] of taken(takeLogs, values).entries()) expect(log).toBeCloseTo(Math.log(values[at]), 12);
    }),
  );
});

it("takes exponentials as Math.exp does", () => {
  fc.assert(
    fc.property(powers, (values) => {
      for (const [at, power] of taken(takeExponentials, values).entries())
        expect(power / Math.exp(values[at])).toBeCloseTo(1, 12);
    }),
  );
});

it("keeps a missing value missing, and does not overflow", () => {
  expect([taken(takeLogs, [NaN]), taken(takeExponentials, [NaN])]).toEqual([[NaN], [NaN]]);
  expect(taken(takeExponentials, [-Infinity, 5000]).map((power) => Math.round(Math.log(power)))).toEqual([-700, 700]);
});
