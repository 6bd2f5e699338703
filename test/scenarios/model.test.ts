import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { scenarioGoals } from "../../src/mesh/totals/scenario-goals.js";
import { survivalFrom } from "../../src/municipal/survival.js";
import { sum } from "../../src/population/arithmetic.js";
import { close, english, flat, range, table } from "../municipal/support.js";
import { plan } from "../totals/support.js";

const [KURE, FUKUYAMA, NAKA, HIGASHI] = ["34202", "34207", "34101", "34102"];
/** 1,000 in each class but the first, whose 705 boys and 705 girls make a total fertility rate of 1,410 / (0.94 × 1,000) = 1.5. */
const people = (scale = 1) => flat(19, 1000 * scale, { 0: 705 * scale, 19: 705 * scale });
const areas = (scale) => Object.fromEntries([KURE, FUKUYAMA, NAKA, HIGASHI].map((code) => [code, people(scale)]));
/** Every class loses a tenth in each step. */
const TREND = range(7).map((step) => ({
  ...table(2020 + 5 * step, areas(0.9 ** step)),
  file: "ipss.csv",
  projected: step > 0,
}));

function run(rows, { tables = TREND, part = 1 } = {}) {
  const { inputs, goals: trend } = plan(tables, areas(part), { to: 2050, part });
  const warnings = [];
  const scenario = {
    name: "mine",
    rows: rows.map((row, index) => ({ area: KURE, place: { file: "s.csv", line: index + 2 }, ...row })),
  };
  const [{ goals, notes }] = scenarioGoals(inputs, trend, [scenario], (told) => warnings.push(english(told)));
  const rowOf =
    (all) =>
    (year, code = KURE) => {
      const first = 38 * inputs.zones.findIndex((zone) => zone.code === code);
      return [...all[(year - 2025) / 5].goals.subarray(first, first + 38)];
    };
  return { at: rowOf(goals), trendAt: rowOf(trend), goals, trend, notes, warned: warnings.join("\n") };
}

it.each([[[]], [[{ area: "", year: 2020, migration: 1 }]]])(
  "a scenario that changes nothing is the trend, to the bit",
  (rows) => {
    const { goals, trend } = run(rows);
    expect(goals).toEqual(trend);
  },
);

describe("fertility", () => {
  const { at, trendAt, notes } = run([
    { year: 2030, fertility: 1.8 },
    { year: 2040, fertility: 2.07 },
  ]);

  it("runs on a straight line from today's, and stays after its last year", () => {
    expect(notes[0].fertilityToday).toBeCloseTo(1.5, 9);
    // In mid-step the line stands at 1.575, 1.725 and 1.8675. There are 900, 810 and 729 women in each mothers' class.
    const children = (year) => at(year)[0] + at(year)[19];
    expect(close([2025, 2030, 2035].map(children))).toEqual(
      close([1.575 * 900, 1.725 * 810, 1.8675 * 729].map((born) => 0.94 * born)),
    );
    expect((at(2025)[0] - trendAt(2025)[0]) / (at(2025)[19] - trendAt(2025)[19])).toBeCloseTo(1.05, 9);
  });

  it("that stays at today's is the trend, even where the trend's children per woman drift", () => {
    const tables = TREND.map((each, step) => ({
      ...each,
      areas: new Map([...each.areas].map(([code, row]) => [code, row.with(0, row[0] + 30 * step)])),
    }));
    const [{ fertilityToday }] = run([{ year: 2030, fertility: 2 }], { tables }).notes;
    const same = run([{ year: 2030, fertility: fertilityToday }], { tables });
    expect(close(same.at(2050))).toEqual(close(same.trendAt(2050)));
  });

  it("changes only the cohorts born since, and no other area", () => {
    for (const step of [1, 3, 6]) {
      const older = (row) => row.filter((_, slot) => slot % 19 >= step);
      expect(older(at(2020 + 5 * step))).toEqual(older(trendAt(2020 + 5 * step)));
      expect(at(2020 + 5 * step, FUKUYAMA)).toEqual(trendAt(2020 + 5 * step, FUKUYAMA));
    }
  });
});

describe("migration", () => {
  it("of zero leaves survival and births alone", () => {
    const { at, notes } = run([{ year: 2020, migration: 0 }]);
    let row = people();
    for (const year of [2025, 2030]) {
      const survival = survivalFrom(year - 5, 19, 5);
      row = row.map((_, slot) =>
        slot % 19 === 0 ? 0 : (row[slot - 1] + (slot % 19 === 18 ? row[slot] : 0)) * survival[slot],
      );
      const women = sum(
        [0.005, 0.05, 0.185, 0.32, 0.285, 0.13, 0.025].map((weight, index) => weight * row[22 + index]),
      );
      row[0] = row[19] = 0.705 * women;
      expect(close(at(year))).toEqual(close(row));
    }
    expect(notes[0].netMovers).toBeCloseTo(0, 6);
  });

  it("of a half lies halfway, from its year on, and a year within a step counts for its part", () => {
    const [none, half, late] = [
      [2025, 0],
      [2025, 0.5],
      [2028, 0],
    ].map(([year, migration]) => run([{ year, migration }]));
    expect(half.at(2025)).toEqual(half.trendAt(2025));
    expect(half.at(2030)[6]).toBeCloseTo((none.at(2030)[6] + 810) / 2, 9);
    expect(late.at(2030)[6]).toBeCloseTo(0.4 * none.at(2030)[6] + 0.6 * 810, 9);
  });

  it("is that of the narrowest area that states it", () => {
    const { at, trendAt } = run([
      { area: "", year: 2020, migration: 0 },
      { area: "広島市", year: 2020, migration: 1 },
    ]);
    expect(at(2050, NAKA)).toEqual(trendAt(2050, NAKA));
    expect(at(2050)).toEqual(run([{ year: 2020, migration: 0 }]).at(2050));
  });
});

describe("a target", () => {
  it("is met by movers of the ages that move, who are reported", () => {
    const { at, trendAt, notes, warned } = run([{ year: 2025, population: 33_669 + 1000 }]);
    expect(sum(at(2025))).toBeCloseTo(34_669, 3);
    expect(at(2025).slice(13, 19)).toEqual(trendAt(2025).slice(13, 19));
    // Each mover brings 1.41 × ½ × (0.005×0.07 + 0.05×0.18 + 0.185×0.2 + 0.32×0.16 + 0.285×0.11 + 0.13×0.07 + 0.025×0.05) children.
    const movers = 1000 / (1 + 0.705 * 0.13925);
    expect(notes[0].netMovers - notes[0].trendNetMovers).toBeCloseTo(movers / 5, 3);
    expect(at(2025)[5] - 900).toBeCloseTo(movers * 0.1, 3);
    expect(warned).toBe("");
  });

  it("that needs many movers says so", () => {
    expect(run([{ year: 2045, population: 50_000 }]).warned).toMatch(
      /s.csv, line 2: This target needs \+[\d,]+ net movers/,
    );
  });

  it("is met above or below the trend, in any year, and beside other assumptions", () => {
    const targets = fc.tuple(fc.integer({ min: 20_000, max: 90_000 }), fc.integer({ min: 2031, max: 2050 }));
    fc.assert(
      fc.property(targets, ([population, year]) => {
        const { at } = run([
          { year: 2030, population: 30_000 },
          { year, population: year > 2034 ? population : 30_000 },
          { year: 2030, fertility: 2 },
        ]);
        const [before, after] = [0, 5].map((more) => sum(at(Math.min(2050, year - (year % 5) + more))));
        expect(sum(at(2030))).toBeCloseTo(30_000, 3);
        expect(before + ((after - before) * (year % 5)) / 5).toBeCloseTo(year > 2034 ? population : 30_000, 3);
        expect(Math.min(...at(2050))).toBeGreaterThanOrEqual(0);
      }),
      { numRuns: 20 },
    );
  });

  it("of a blank code is the sum's, and a narrower target stands within it", () => {
    const { at } = run([
      { area: "", year: 2040, population: 120_000 },
      { year: 2040, population: 20_000 },
    ]);
    expect(close([sum(at(2040)), sum(at(2040, FUKUYAMA))], 2)).toEqual([20_000, 33_333.33]);
  });

  it("is the whole area's where the mesh holds a part", () => {
    expect(sum(run([{ year: 2040, population: 30_000 }], { part: 0.5 }).at(2040))).toBeCloseTo(15_000, 3);
  });
});

describe("after a newer count", () => {
  const tables = [...TREND, table(2025, areas(0.8))];

  it("scenarios start from that", () => {
    const { at, trendAt, notes } = run(
      [
        { year: 2020, migration: 0 },
        { year: 2030, fertility: 2 },
      ],
      { tables },
    );
    expect([at(2025), notes[0].from]).toEqual([trendAt(2025), 2025]);
    expect(at(2030)[0] + at(2030)[19]).toBeCloseTo(0.94 * 1.75 * 800, -1);
  });

  it("its year can have no target", () => {
    expect(() => run([{ year: 2025, population: 1 }], { tables })).toThrow(/line 2: .*2025 have been counted/);
  });
});

it.each([
  [
    [
      { year: 2030, fertility: 1.8 },
      { area: "342025", year: 2030, fertility: 2 },
    ],
    /line 3.*Line 2 gives the same/,
  ],
  [[{ area: "13101", year: 2030, fertility: 1.8 }], /line 2: This data has no area "13101"/],
  [[{ areaName: "広島県", year: 2030, fertility: 1.8 }], /line 2.*another area/],
  [[{ year: 2015, fertility: 1.8 }], /line 2: A scenario cannot change 2015/],
  [[{ year: 2060, population: 30_000 }], /line 2.*ends in 2050/],
  [[{ year: 2030, population: 170 }], /line 2.*No migration gives 170 people/],
  [[{ year: 2030, population: 1e7 }], /line 2.*No migration gives/],
  [[{ area: "34", year: 2030, population: 2e5 }], /line 2.*only a part/],
  [
    [
      { year: 2031, population: 30_000 },
      { year: 2034, population: 30_000 },
    ],
    /line 3.*one five-year step/,
  ],
])("refuses %j with its line", (rows, words) => expect(() => run(rows)).toThrow(words));
