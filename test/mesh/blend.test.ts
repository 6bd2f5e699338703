import { describe, expect, it } from "vitest";
import { errorModelOf, IntervalSum } from "../../src/mesh/intervals.js";
import { projectTiny, wideTable } from "../support/tiny.js";

it("works a step by hand", async () => {
  const [ageing, young] = [{ m_45_49: 900 }, { m_40_44: 900 }];
  const { at } = await projectTiny({
    base: [
      [0, 0, ageing],
      [10, 0, young],
    ],
    towns: { 13201: [0, 0, 11, 1] },
    totals: { 2020: { 13201: { ...ageing, ...young } }, 2025: { 13201: { m_45_49: 1000 } } },
    method: "blend",
  });
  // Eleven classes count as broad. Each cell has 400 people a km² around it, so churn is 400 / 4,400.
  // Both have the same trend, which raking cancels. The ageing cell keeps churn × 1,000 at 45–49 and the young one
  // brings the rest; 8% of each then gives way to the town's structure, where all 900 would be of that age.
  const mixed = [1000 / 11, 10_000 / 11].map((people) => 0.92 * people + 0.08 * 900);
  expect(at(2025, 0).m_45_49).toBeCloseTo((1000 * mixed[0]) / (mixed[0] + mixed[1]), 2);
});

describe("a synthetic estate that filled between the censuses", () => {
  const FIVE = ["m", "f"].flatMap((sex) =>
    Array.from({ length: 19 }, (_, age) => `${sex}_${5 * age}_${age < 18 ? 5 * age + 4 : "plus"}`),
  );
  const BROAD = ["m", "f"].flatMap((sex) =>
    ["0_14", "15_19", "20_64", "65_74", "75_plus"].map((ages) => `${sex}_${ages}`),
  );
  const TOWN = [10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 9, 8, 7, 5, 3, 1];
  const ESTATE = [150, 130, 50, 10, 10, 60, 200, 220, 90, 30, 10, 10, 10, 5, 5, 0, 0, 0, 0];
  const counts = (ages, columns) =>
    Object.fromEntries(
      columns.map((name) => {
        const [from, to] = name.split("_").slice(1).map(Number);
        return [name, ages.slice(from / 5, to ? (to + 1) / 5 : undefined).reduce((a, b) => a + b, 0)];
      }),
    );
  const census = (middle, columns, perKm) =>
    wideTable(
      Array.from({ length: 441 }, (_, cell) => [
        cell % 21,
        Math.floor(cell / 21),
        counts(cell === 220 ? middle : TOWN, columns),
      ]),
      { columns, perKm },
    );
  const totals = [2015, 2020].flatMap((year) =>
    FIVE.map(
      (name, index) =>
        `13201,${year},${name[0]},${name.slice(2)},${440 * TOWN[index % 19] + (year === 2020 ? ESTATE[index % 19] : 0)}`,
    ),
  );
  const share = (row, from, to) =>
    FIVE.filter((_, index) => index % 19 >= from / 5 && index % 19 < to / 5).reduce(
      (people, name) => people + row[name],
      0,
    ) / row.total;

  it.each([
    ["five-year ages", FIVE, 2, true],
    ["broad bands", BROAD, 2, true],
    ["broad bands and one census", BROAD, 2, false],
    ["five-year ages on 250 m cells", FIVE, 4, true],
  ])("grows old, and neither explodes nor drains its neighbours, with %s", async (_, columns, perKm, twoCensuses) => {
    const { row, rows } = await projectTiny({
      earlier:
        twoCensuses &&
        census(
          TOWN.map(() => 0),
          columns,
          perKm,
        ),
      base: census(ESTATE, columns, perKm),
      towns: { 13201: [0, 0, 21, 21] },
      totals: `code,year,sex,age,population\n${totals.join("\n")}`,
      method: "blend",
      perKm,
      to: 2070,
    });
    expect(share(row(2020, 10, 10), 60, 100)).toBeLessThan(0.1);
    expect(share(row(2055, 10, 10), 60, 100)).toBeGreaterThan(share(row(2055, 0, 0), 60, 100));
    const growth = (x, y, year) =>
      row(year, x, y).total / row(2020, x, y).total / (row(year, 2, 2).total / row(2020, 2, 2).total);
    for (const year of new Set(rows.map((each) => each.year))) {
      expect(growth(10, 10, year)).toSatisfy((factor) => factor > 0.7 && factor < 1.8);
      expect(growth(9, 10, year)).toSatisfy((factor) => factor > 0.9 && factor < 1.5);
    }
  });
});

describe("intervals", () => {
  const model = { scale: 2, sizePower: 0.5, horizonPower: 1, dependence: 0.25 };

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

  it("are nothing in the base year", () => {
    expect(new IntervalSum(errorModelOf("blend", 2), 0).add(1, 500, 0.02).halfWidth()).toBe(0);
  });
});
