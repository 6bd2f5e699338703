import { describe, expect, it } from "vitest";
import { emptyChances, hasEmptyChance } from "../../src/result/empty-chance.js";
import { errorModelOf, householdErrorModel, IntervalSum } from "../../src/result/intervals.js";

/** As results of version 1 store it. */
const model = { scale: 2, sizePower: 0.5, horizonPower: 1, dependence: 0.25 };

describe("intervals", () => {
  it("join a cell's own error and its municipality's", () => {
    // 2 × √100 × 3 steps = 60, and 99 × 3 steps × 80/297 = 80.
    expect(new IntervalSum(model, 3).add(1, 99, 80 / 297).halfWidth()).toBeCloseTo(100, 9);
  });

  it.each([
    [0, 80],
    [0.25, 160],
    [0.5, 320],
  ])("of 16 like cells with a dependence of %f are ±%f", (dependence, halfWidth) => {
    const cells = new IntervalSum({ ...model, dependence }, 1);
    for (let cell = 0; cell < 16; cell++) cells.add(1, 99, 0);
    expect(cells.halfWidth()).toBeCloseTo(halfWidth, 9);
  });

  it("serve years between steps, small cells and households", () => {
    const newer = { ...model, sizeOffset: 5, householdScale: 0.5 };
    expect(new IntervalSum(newer, 1.4).add(1, 4, 0).halfWidth()).toBeCloseTo(2 * 3 * 1.4, 9);
    expect(new IntervalSum(householdErrorModel(newer), 1).add(1, 4, 0).halfWidth()).toBeCloseTo(3, 9);
  });

  it("are nothing for whole cells in the base year, but not for a share of one", () => {
    const inBaseYear = (own, share) => new IntervalSum(own, 0).add(share, 400, 0.02).halfWidth();
    expect(inBaseYear(errorModelOf("blend", 2), 1)).toBe(0);
    expect(inBaseYear(errorModelOf("blend", 2), 0.5)).toBeGreaterThan(50);
    expect(inBaseYear({ ...model, split: 3, splitPower: 0.5 }, 0.2)).toBeCloseTo(3 * 0.4 * 20, 9);
    expect(inBaseYear(model, 0.2)).toBe(0);
  });
});

describe("the chance to be empty", () => {
  const emptying = { ...model, emptying: [Math.log(4), -2, Math.log(2), 1] };
  const chance = (people, steps) => emptyChances(emptying, steps, Float32Array.of(9, 9, people / 2, people / 2), 1)[1];

  it("follows its log-odds", () => {
    expect(chance(3, 1)).toBeCloseTo(1 / 5, 9); // The odds are 4 / 4².
    expect(chance(3, 4)).toBeCloseTo(1 / 2, 9);
    expect(emptyChances(emptying, 1, new Float32Array(28).with(27, 3), 14)[0]).toBeCloseTo(1 / 3, 9); // All are 65+.
  });

  it("is certain in the base year, and at least what a fraction of a person leaves", () => {
    expect([chance(3, 0), chance(0, 0), chance(0, 2)]).toEqual([0, 1, 1]);
    expect(chance(0.125, 1)).toBeCloseTo(0.875, 9);
  });

  it("is not offered by results of version 1", () => {
    expect([model, errorModelOf("paper", 2)].map(hasEmptyChance)).toEqual([false, true]);
  });
});

it("gives lone cells the half-widths that it gives each as a sum", () => {
  const [people, zoneErrors] = [Float64Array.of(0, 0.4, 37, 5200, 9), Float32Array.of(0.25, 0, 0.125, 0.03125, 0.5)];
  const interval = new IntervalSum(errorModelOf("blend", 2), 1.4);
  for (const [cell, found] of interval.halfWidthsOfCells(people, zoneErrors).entries())
    expect(found).toBeCloseTo(interval.clear().add(1, people[cell], zoneErrors[cell]).halfWidth(), 8);
});
