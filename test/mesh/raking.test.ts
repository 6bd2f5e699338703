import { describe, expect, it } from "vitest";
import { COLUMNS, projectTiny } from "../support/tiny.js";

const men = (count) => ({ m_20_24: count });
const rake = (options) => projectTiny({ method: "share", ...options });
const totalsOf = ({ rows }, year = 2025) => rows.filter((row) => row.year === year).map(({ total }) => total);

describe("a cell on a border", () => {
  const base = [
    [0, 0, men(10)],
    [1, 0, men(20)],
    [2, 0, men(10)],
  ];

  it("is scaled by the weighted mean of its municipalities' corrections", async () => {
    const result = await rake({
      base,
      towns: { 13201: [0, 0, 1.5, 1], 13202: [1.5, 0, 3, 1] },
      totals: { 2020: { 13201: men(20), 13202: men(20) }, 2025: { 13201: men(30), 13202: men(10) } },
    });
    // Corrections of 1.5 and 0.5 give 15, 20, 5. The next, 30/25 and 10/15, give 18, 18.667, 3.333, and so on.
    let [west, middle, east] = [18, 56 / 3, 10 / 3];
    for (let pass = 0; pass < 200; pass++) {
      const [up, down] = [30 / (west + middle / 2), 10 / (east + middle / 2)];
      [west, middle, east] = [west * up, (middle * (up + down)) / 2, east * down];
    }
    for (const [cell, expected] of [west, middle, east].entries())
      expect(totalsOf(result)[cell]).toBeCloseTo(expected, 2);
    expect(result.largestResidual).toBeLessThan(0.001);
  });

  it("gives the sea nobody", async () => {
    const result = await rake({
      base,
      towns: { 13201: [0, 0, 2.1, 0.5] },
      totals: { 2020: { 13201: men(40) }, 2025: { 13201: men(80) } },
    });
    expect(totalsOf(result)).toEqual([20, 40, 20]);
  });

  it("is divided as the census implies with census weights, so that no change is no change", async () => {
    const census = { 13201: men(2700), 13202: men(1300) };
    const options = {
      base: base.map(([x, y, { m_20_24 }]) => [x, y, men(100 * m_20_24)]),
      towns: { 13201: [0, 0, 1.5, 1], 13202: [1.5, 0, 3, 1] },
      totals: { 2020: census, 2025: census },
    };
    // The census puts 85% of the middle cell in the west, where half of its area is.
    expect(totalsOf(await rake(options))[0]).toBeGreaterThan(1500);
    for (const [cell, total] of totalsOf(await rake({ ...options, weights: "census" })).entries()) {
      expect(Math.abs(total - [1000, 2000, 1000][cell])).toBeLessThan(6);
    }
  });
});

it("spreads a total with nobody to scale by the cells' whole populations", async () => {
  const { at } = await rake({
    base: [
      [0, 0, men(10)],
      [1, 0, men(30)],
    ],
    towns: { 13201: [0, 0, 2, 1] },
    totals: { 2020: { 13201: men(40) }, 2025: { 13201: { f_0_4: 8 } } },
  });
  expect([at(2025, 0), at(2025, 1)]).toEqual([{ f_0_4: 2 }, { f_0_4: 6 }]);
});

it.each([1, 2])("gives a zone whose total is zero no weight in that class, on %i threads", async (threads) => {
  const women = (count) => ({ f_20_24: count });
  const { at, largestResidual } = await rake({
    base: [
      [0, 0, { ...women(50), ...men(50) }],
      [1, 0, { ...women(50), ...men(50) }],
      [2, 0, { ...women(3), ...men(20) }],
    ],
    towns: { 13201: [0, 0, 1.95, 1], 13202: [1.95, 0, 3, 1] },
    totals: {
      2020: { 13201: { ...women(100), ...men(97.5) }, 13202: men(22.5) },
      2025: { 13201: { ...women(120), ...men(97.5) }, 13202: men(22.5) },
    },
    threads,
  });
  // The village holds 5% of the middle cell, but none of its women: the town's two cells stay alike.
  expect([0, 1, 2].map((x) => at(2025, x))).toEqual([
    { ...women(60), ...men(50) },
    { ...women(60), ...men(50) },
    men(20),
  ]);
  expect(largestResidual).toBeLessThan(0.001);
});

it("reports totals that cannot be met", async () => {
  const { largestResidual, warned } = await rake({
    base: [[0, 0, men(20)]],
    towns: { 13201: [0, 0, 0.5, 1], 13202: [0.5, 0, 1, 1] },
    totals: { 2020: { 13201: men(10), 13202: men(10) }, 2025: { 13201: men(14), 13202: men(8) } },
  });
  // Each gets half of the one cell, which settles at 22.
  expect(largestResidual).toBeCloseTo(3, 3);
  expect(warned).toMatch(/cannot meet every total of 2025.*1320\d \(3\.000\)/);
});

describe("a partly covered municipality", () => {
  const base = [[0, 0, { m_20_24: 50, f_20_24: 10 }]];
  const totals = (then) => ({ 2020: { 13201: men(then) }, 2025: { 13201: { m_20_24: 100, f_20_24: 20 } } });

  it("that reaches outside the census's squares is raked to the part held, one number for all ages", async () => {
    const towns = { 13201: [-1, 0, 1, 1] };
    expect((await rake({ base, towns, totals: totals(80) })).at(2025, 0)).toEqual({ m_20_24: 75, f_20_24: 15 });
    expect((await rake({ base, towns, totals: totals(50) })).at(2025, 0)).toEqual({ m_20_24: 120, f_20_24: 24 });
  });

  it("is also one with under half its people in the mesh", async () => {
    const towns = { 13201: [0, 0, 5, 1] };
    expect(totalsOf(await rake({ base, towns, totals: totals(119) }))).toEqual([120]);
    expect(totalsOf(await rake({ base, towns, totals: totals(240) }))).toEqual([30]);
  });

  const withoutCensus = {
    base: [...base, [5, 0, men(10)]],
    towns: { 13201: [-1, 0, 1, 1], 13202: [5, 0, 6, 1] },
    totals: { 2025: { 13201: men(999), 13202: { m_25_29: 12 } } },
  };

  it("is left unraked and named without a table of the census", async () => {
    const result = await rake(withoutCensus);
    expect(totalsOf(result)).toEqual([60, 12]);
    expect(result.warned).toMatch(/only part of 13201\. .* not raked/);
  });

  it("that is the only one stays unraked, or is refused by a method with no rates of its own", async () => {
    const alone = { ...withoutCensus, base };
    const { years, warned } = await rake(alone);
    expect(years[1]).toMatchObject({ source: "none", total: 60 });
    expect(warned).toMatch(/only part of 13201\. .* not raked/);
    await expect(rake({ ...alone, method: "blend" })).rejects.toThrow(/none can be raked/);
  });

  it("then follows the others' cohort ratios under a method with none of its own", async () => {
    expect((await rake({ ...withoutCensus, method: "cohort" })).at(2025, 0)).toEqual({ m_25_29: 60 });
  });
});

it("rakes to a register's growth, not to its level", async () => {
  const { at, warned, years } = await rake({
    base: [[0, 0, men(100)]],
    towns: { 13201: [0, 0, 1, 1] },
    totals: { "2021-01-01": { 13201: men(120) }, "2026-01-01": { 13201: men(132) } },
  });
  expect([at(2025, 0), years[1].source]).toEqual([men(110), "growth"]);
  expect(warned).toMatch(/growth since 2021-01-01/);
});

it("names a municipality without totals", async () => {
  const towns = { 13201: [0, 0, 1, 1], 13202: [1, 0, 2, 1] };
  const totals = { 2020: { 13201: men(1), 13202: men(1) }, 2025: { 13201: men(1) } };
  await expect(
    rake({
      base: [
        [0, 0, men(1)],
        [1, 0, men(1)],
      ],
      towns,
      totals,
    }),
  ).rejects.toThrow(/totals\.csv: .*2025-10-01 for 13202/);
});

describe("years that no table covers", () => {
  const even = (count) => Object.fromEntries(COLUMNS.map((name) => [name, name.endsWith("plus") ? 7 * count : count]));
  const region = {
    earlier: [[0, 0, even(5000)]],
    base: [[0, 0, even(5000)]],
    towns: { 13201: [0, 0, 1, 1] },
    to: 2035,
  };

  it.each([
    ["both censuses' tables", { 2015: { 13201: even(5000) }, 2020: { 13201: even(5000) } }],
    ["the base census's table", { 2020: { 13201: even(5000) } }],
    ["a table of the first year ahead", { 2025: { 13201: even(5000) } }],
    ["no table", undefined],
  ])("are projected from %s, and a population that stood still goes on so", async (_, totals) => {
    const { years, warned } = await rake({ ...region, totals });
    expect(years.at(-1).source).toBe("projected");
    expect(years.at(-1).total / 170_000).toBeCloseTo(1, 1);
    expect(warned).toMatch(/2035, so the municipalities are projected first/);
  });
});

it("bends the years between two given tables to lead from one to the other", async () => {
  const even = (count) => Object.fromEntries(COLUMNS.map((name) => [name, name.endsWith("plus") ? 7 * count : count]));
  const totals = { 2015: { 13201: even(5000) }, 2020: { 13201: even(5000) }, 2030: { 13201: even(20_000) } };
  const { years } = await rake({ base: [[0, 0, even(5000)]], towns: { 13201: [0, 0, 1, 1] }, totals, to: 2030 });
  expect(years[1].total / years[0].total).toBeCloseTo(2, 1);
});

describe("with a single table", () => {
  const region = { base: [[0, 0, men(1000)]], towns: { 13201: [0, 0, 1, 1] } };

  it("lets cohorts grow older by standard survival", async () => {
    const { at, warned } = await rake({ ...region, totals: { 2020: { 13201: men(1000) } } });
    expect(at(2025, 0).m_25_29).toSatisfy((people) => people > 990 && people < 1000);
    expect(warned).toMatch(/standard survival and no migration/);
  });

  it("names later tables that cannot serve", async () => {
    const { warned } = await rake({
      ...region,
      totals: { 2020: { 13201: men(1000) }, "2025-04-01": { 13201: men(9) } },
    });
    expect(warned).toMatch(/tables of 2025-04-01 are not raked to/);
  });
});

it("warns of a mesh that was clipped, and of censuses that cover different ground", async () => {
  const { warned } = await rake({
    earlier: [[0, 0, men(1000)]],
    base: [
      [0, 0, men(1000)],
      [1, 0, men(2000)],
    ],
    towns: { 13201: [0, 0, 5, 1] },
    totals: { 2015: { 13201: men(5000) }, 2020: { 13201: men(5000) }, 2025: { 13201: men(5000) } },
  });
  expect(warned).toMatch(/13201 more than double or halve[\s\S]*13201 \(3,000 against 5,000\)/);
});

it.each([0, 500])(
  "under census weights, an evacuated town that gets %i people leaves its neighbour's cells alone",
  async (returned) => {
    const result = await rake({
      earlier: [
        [0, 0, men(100)],
        [1, 0, men(60)],
        [2, 0, men(400)],
      ],
      base: [
        [0, 0, men(100)],
        [1, 0, men(60)],
      ],
      towns: { 13201: [0, 0, 1.9, 1], 13202: [1.9, 0, 3, 1] },
      totals: { 2020: { 13201: men(160), 13202: men(0) }, 2025: { 13201: men(160), 13202: men(returned) } },
      weights: "census",
    });
    expect(totalsOf(result)).toEqual([100, 60, returned]);
  },
);

it.each([{ years: ["2025"] }, { boundaries: "towns.zip" }, { to: "2025" }])("refuses the option %j", (options) =>
  expect(rake({ base: [[0, 0, men(1)]], ...options })).rejects.toThrow(/has the wrong type/),
);

it("rakes one member of a pooled area to its own part of the pool's totals", async () => {
  const totals = { 2020: { "07999": men(450) }, 2025: { "07999": men(360) } };
  expect(totalsOf(await rake({ base: [[0, 0, men(330)]], towns: { "07204": [0, 0, 1, 1] }, totals }))).toEqual([264]);
});
