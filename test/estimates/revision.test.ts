import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { reviseAges, reviseSeries, unknownAgeAt } from "../../src/estimates/revision.js";
import { total } from "./support.js";

describe("worked by hand", () => {
  test("the closure is spread by the size of each month's social change", () => {
    // The changes add up to 8, so C = 1028 − 1000 − 8 = 20, over 10, 30, 0 and 10.
    expect(reviseSeries({ first: 1000, second: 1028, natural: [5, 5, 4, 4], social: [10, -30, 0, 10] })).toMatchObject({
      closure: 20,
      spreadEvenly: false,
      otherChange: [4, 12, 0, 4],
      unrevised: [1015, 990, 994, 1008],
      revised: [1019, 1006, 1010, 1028],
    });
  });

  test("fractions are carried, and only the population is rounded", () => {
    // 0.4 a month would round to nothing; carried, it is 0.4, 0.8, 1.2, 1.6, 2.
    const series = { first: 10, second: 12, natural: [-1, -1, -1, -1, -1], social: [1, 1, 1, 1, 1] };
    expect(reviseSeries(series)).toMatchObject({ revised: [10, 11, 11, 12, 12], otherChange: [0, 1, 0, 1, 0] });
  });

  test("a half goes up, whichever the closure's sign", () => {
    const months = { natural: [0, 0], social: [1, -1] };
    expect(reviseSeries({ ...months, first: 100, second: 101 }).revised).toEqual([102, 101]);
    expect(reviseSeries({ ...months, first: 100, second: 99 }).revised).toEqual([101, 99]);
    expect(reviseSeries({ ...months, first: 100, second: 97 }).revised).toEqual([100, 97]);
  });

  test("a half that floating point misses still goes up", () => {
    // Six twelfths, added one by one in floating point, are 0.49999999999999994.
    const { revised } = reviseSeries({ first: 0, second: 1, natural: Array(12).fill(-1), social: Array(12).fill(1) });
    expect(revised.slice(4, 6)).toEqual([0, 1]);
  });

  test("with no social change the closure is spread evenly", () => {
    const series = { first: 50, second: 47, natural: [1, 1, 1], social: [0, 0, 0] };
    expect(reviseSeries(series)).toMatchObject({ revised: [49, 48, 47], spreadEvenly: true });
  });

  test("unknown age moves in a straight line", () => {
    expect([0, 6, 30, 60].map((month) => unknownAgeAt(100, 125, month, 60))).toEqual([100, 103, 113, 125]);
    expect(unknownAgeAt(125, 100, 6, 60)).toBe(123);
  });

  test("ages are scaled, rounded down, and the largest fractions rounded up", () => {
    // 107 of known age: 53.5, 32.1, 14.98, 6.42. Two are left after rounding down.
    expect(reviseAges([50, 30, 14, 6], 112, 5)).toEqual({ known: [54, 32, 15, 6], unknown: 5 });
    // 93: 46.5, 27.9, 13.02, 5.58. Here the half stays down.
    expect(reviseAges([50, 30, 14, 6], 93, 0).known).toEqual([46, 28, 13, 6]);
  });

  test("of equal fractions the younger age goes up, and an empty age stays empty", () => {
    expect(reviseAges([0, 1, 1, 1], 5, 0).known).toEqual([0, 2, 2, 1]);
  });
});

describe("for any input", () => {
  const changes = fc.array(fc.integer({ min: -5000, max: 5000 }), { minLength: 60, maxLength: 60 });
  const census = fc.integer({ min: 0, max: 7e6 });

  test("the series is whole, adds up month by month, and ends exactly on the second census", () => {
    const social = fc.oneof(changes, fc.constant(Array(60).fill(0)));
    fc.assert(
      fc.property(fc.record({ first: census, second: census, natural: changes, social }), (series) => {
        const { revised, otherChange } = reviseSeries(series);
        expect(revised.every(Number.isInteger)).toBe(true);
        expect(revised[59]).toBe(series.second);
        const closure = series.second - series.first - total(series.natural) - total(series.social);
        const size = total(series.social.map(Math.abs));
        for (const [month, count] of revised.entries()) {
          const change = series.natural[month] + series.social[month] + otherChange[month];
          expect(count - (revised[month - 1] ?? series.first)).toBe(change);
          const share = size > 0 ? Math.abs(series.social[month]) / size : 1 / 60;
          expect(Math.abs(otherChange[month] - closure * share)).toBeLessThan(1);
        }
      }),
    );
  });

  test("revised ages are whole, within one of their share, and add up to their total", () => {
    const ages = fc.array(fc.nat(200_000), { minLength: 1, maxLength: 101 }).filter((counts) => total(counts) > 0);
    fc.assert(
      fc.property(ages, census, fc.nat(5000), (before, target, unknown) => {
        const after = reviseAges(before, target + unknown, unknown);
        expect(total(after.known) + after.unknown).toBe(target + unknown);
        for (const [age, count] of after.known.entries()) {
          expect(Number.isInteger(count)).toBe(true);
          expect(Math.abs(count - (before[age] * target) / total(before))).toBeLessThan(1);
        }
      }),
    );
  });
});
