// Every expected value here was worked out by hand from the method's formulas.
import { describe, expect, test } from "vitest";
import { agedOut } from "../../src/estimates/ageing-out.js";
import { allocateDeaths, allocateMigrants } from "../../src/estimates/allocation.js";
import { censusStock, completeCensus } from "../../src/estimates/census-base.js";
import { censusMoveRates, movesByAge } from "../../src/estimates/moves-by-age.js";
import { estimateNation } from "../../src/estimates/nation.js";
import { fitByMagnitude } from "../../src/estimates/spread.js";
import { fitBothWays } from "../../src/estimates/two-way-fit.js";
import { aged, expectClose, listener } from "./support.js";

describe("the census base", () => {
  test("spreads unknown nationality by the known counts, then each nationality over its own known ages", () => {
    // 800 Japanese and 200 foreigners take 80 and 20. So 180 go over 200:500, and 70 over 120:30.
    const area = { japanese: aged([200, 500], 100), foreign: aged([120, 30], 50), unknownNationality: 100 };
    const { all, japanese } = completeCensus([area], listener());
    expectClose(japanese, [[200 + 360 / 7, 500 + 900 / 7]]);
    expectClose(all, [[200 + 360 / 7 + 176, 500 + 900 / 7 + 44]]);
  });

  test("gives foreigners with no known age the ages of the Japanese, and says so", () => {
    const context = listener();
    const area = { japanese: aged([30, 10]), foreign: aged([0, 0], 8), unknownNationality: 0 };
    expectClose(completeCensus([area], context).all, [[36, 12]]);
    expect(context.warnings).toEqual([expect.stringContaining("no known age")]);
  });

  test("sums upward", () => {
    const prefectures = [
      [1, 2, 3, 4, 5, 6, 7],
      [10, 10, 10, 10, 10, 10, 10],
    ];
    expect(censusStock(prefectures, 2)).toEqual({
      nation: [11, 12, 13, 14, 15, 16, 17],
      prefectures: [
        [15, 13],
        [50, 20],
      ],
    });
  });
});

describe("the nation by single age", () => {
  // Ages 0, 1 and 2+. Deaths and changes of nationality start with those born in the year.
  const events = {
    deaths: { japanese: aged([2, 4, 6, 8], 10), foreign: aged([1, 0, 1, 0]) },
    nationality: { in: aged([1, 2, 3, 4]), out: aged([0, 1, 0, 1]) },
    border: {
      japanese: { in: aged([10, 20, 10], 4), out: aged([5, 5, 10], 2) },
      foreign: { in: aged([7, 8, 9]), out: aged([1, 1, 2], 4) },
    },
  };

  test("ages deaths and changes of nationality by a year, but not migrants", () => {
    expectClose(estimateNation([100, 200, 300], 90, events, "japanese", listener()), [
      { base: 0, births: 90, deaths: 3, entries: 11, exits: 5.5, nationalityGained: 1, population: 93.5 },
      { base: 100, births: 0, deaths: 6, entries: 22, exits: 5.5, nationalityLost: 1, population: 111.5 },
      { base: 500, deaths: 21, entries: 11, exits: 11, nationalityGained: 7, nationalityLost: 1, population: 485 },
    ]);
  });

  test("counts foreigners, and no change of nationality, for everyone", () => {
    expectClose(estimateNation([110, 220, 330], 95, events, "all", listener()), [
      { deaths: 4, entries: 18, exits: 7.5, nationalityGained: 0, population: 101.5 },
      { deaths: 6, entries: 30, exits: 7.5, nationalityLost: 0, population: 126.5 },
      { deaths: 22, entries: 20, exits: 15, population: 533 },
    ]);
  });

  test("names a result below zero", () => {
    expect(() => estimateNation([100, 1, 1], 90, events, "japanese", listener())).toThrow(
      "the nation, age 2+ (2021, male, scope japanese) is below zero: -13.",
    );
  });
});

describe("allocation to prefectures", () => {
  const people = [
    [10, 10],
    [30, 30],
  ];
  const events = { prefectures: [aged([10, 20], 3), aged([30, 36])], unplaced: aged([6, 3], 9) };

  test("deaths of unknown prefecture follow the known deaths of all ages", () => {
    // Known: 33 and 66. The unplaced are 12 and 6 by age.
    expectClose(allocateDeaths(events, people, listener()), [
      [11 + 4, 22 + 2],
      [30 + 8, 36 + 4],
    ]);
  });

  test("migrants with an address abroad follow their own age group", () => {
    expectClose(allocateMigrants(events, people, listener()), [
      [11 + (12 * 11) / 41, 22 + (6 * 22) / 58],
      [30 + (12 * 30) / 41, 36 + (6 * 36) / 58],
    ]);
  });

  test("with nothing known, migrants follow all ages and deaths the population", () => {
    const context = listener();
    const migrants = { prefectures: [aged([0, 1]), aged([0, 4])], unplaced: aged([10, 0]) };
    expectClose(allocateMigrants(migrants, people, context), [
      [2, 1],
      [8, 4],
    ]);
    const deaths = { prefectures: [aged([0, 0]), aged([0, 0])], unplaced: aged([0, 8]) };
    expectClose(allocateDeaths(deaths, people, context), [
      [0, 2],
      [0, 6],
    ]);
    expect(context.warnings).toHaveLength(2);
  });

  test("an area's events of no known age take the nation's ages", () => {
    const deaths = { prefectures: [aged([0, 0], 4), aged([1, 3])], unplaced: aged([0, 0]) };
    expectClose(allocateDeaths(deaths, people, listener())[0], [1, 3]);
  });

  test("foreign net migration is d + (N − Σd) × |d| / Σ|d|", () => {
    const fallback = { weights: [1, 1, 2], warning: "estimate.fallback.foreigners" };
    expectClose(fitByMagnitude([60, -20, 20], 110, fallback, listener()), [90, -10, 30]);
    expectClose(fitByMagnitude([0, 0, 0], -8, fallback, listener()), [-2, -2, -4]);
  });
});

describe("those who age out", () => {
  // The census has 100 + age people of each age, and the nation 1, 2, 3, 4, 10 in each group.
  const census = Array.from({ length: 41 }, (_, age) => 100 + age);
  const nation = census.map((_, age) => [1, 2, 3, 4, 10][age % 5]);
  const sources = { base: Array(8).fill(1290), nation, census };
  const own = [1, 2, 3, 4, 5, 6, 7];

  test("come from the census in the year after one, even beside an own estimate", () => {
    expect(agedOut({ ...sources, yearsSinceCensus: 0, own })[6]).toEqual({ count: 134, source: "census" });
  });

  test("then from the prefecture's own estimate", () => {
    expect(agedOut({ ...sources, yearsSinceCensus: 3, own })[6]).toEqual({ count: 7, source: "own_estimate" });
  });

  test("then by the cohort's share: three years on, age 34 = ages 30–34 × census age 31 / census ages 27–31", () => {
    expectClose(agedOut({ ...sources, yearsSinceCensus: 3 })[6], { count: 262, source: "cohort_share" });
  });

  test("by the nation's share where some were born after the census; nobody leaves the open group", () => {
    const result = agedOut({ ...sources, yearsSinceCensus: 3 });
    expect([result[0], result[7]]).toEqual([
      { count: 645, source: "national_share" },
      { count: 0, source: null },
    ]);
  });
});

describe("moves by age", () => {
  test("are spread by the prefecture's own table", () => {
    const moves = { in: { total: 100, byAge: [10, 30, 10] }, out: { total: 60, byAge: [1, 1, 2] } };
    expectClose(movesByAge(moves, [5, 5, 5], expect.unreachable, listener()), {
      gross: { in: [20, 60, 20], out: [15, 15, 30] },
      net: [5, 45, -10],
    });
  });

  test("have rates from two censuses, divided by the sum and by 5, with the last two groups pooled", () => {
    const first = [
      [100, 60, 40],
      [300, 200, 100],
    ];
    const second = [
      [7, 150, 30],
      [9, 210, 170],
    ];
    // R is 360/400 for the first group, and 200/400 for the two others.
    expectClose(censusMoveRates(first, second), [
      [60 / 250 / 5, -20 / 130 / 5, -20 / 130 / 5],
      [-60 / 510 / 5, 20 / 470 / 5, 20 / 470 / 5],
    ]);
  });

  test("are fitted to the net total by absolute value, even where they cancel", () => {
    // Base × rate is 30, −10, −20, which add up to 0, and the total is 12.
    const moves = { in: { total: 50 }, out: { total: 38 } };
    expectClose(movesByAge(moves, [300, 200, 100], () => [0.1, -0.05, -0.2], listener()).net, [36, -8, -16]);
  });
});

describe("the two-way fit", () => {
  test("reaches the table that keeps the cross ratio", () => {
    // 1·4 / (2·3) = 2/3, as in 20·10 / (30·10).
    const first = [
      [1, 2],
      [3, 4],
    ];
    const { values } = fitBothWays(first, [30, 40], [50, 20]);
    expect(values.flat().map((value) => Number(value.toFixed(5)))).toEqual([20, 30, 10, 10]);
  });

  test("scales to the ages first, stops after 11 rounds, and reports what is left", () => {
    // Round k leaves 1/(2k + 1) in the top left cell.
    const first = [
      [1, 1],
      [1, 0],
    ];
    expectClose(fitBothWays(first, [1, 1], [1, 1]), {
      rounds: 11,
      values: [
        [1 / 23, 22 / 23],
        [1, 0],
      ],
      ageResiduals: [-1 / 23, 1 / 23],
      prefectureResiduals: [0, 0],
    });
  });
});
