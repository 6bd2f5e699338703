import { describe, expect, it } from "vitest";
import { errorModelOf } from "../../src/result/intervals.js";
import { COLUMNS, wideTable } from "../support/tiny.js";
import { validateTiny } from "./support.js";

const pair = (a, b) => [a, b].map((count, x) => [x, 0, { m_20_24: count }]);
const CENSUSES = { 2000: pair(50, 50), 2005: pair(60, 40), 2010: pair(70, 30), 2015: pair(80, 20), 2020: pair(90, 10) };
const totalsOf = (town) =>
  Object.fromEntries(Object.keys(CENSUSES).map((year) => [year, { [town]: { m_20_24: 100 } }]));
const run = (years, { town = 13201, ...options } = {}) =>
  validateTiny({
    censuses: Object.fromEntries(years.map((year) => [year, CENSUSES[year]])),
    towns: { [town]: [0, 0, 2, 1] },
    totals: totalsOf(town),
    method: "share",
    ...options,
  });
const errors = ({ horizons }) =>
  horizons.map(({ heldOut, yearsAhead, scores }) => [heldOut.year, yearsAhead, scores[0].wape]);

describe("later censuses", () => {
  it("are all scored from the first two, and the last stands for the whole", async () => {
    const summary = await run([2000, 2005, 2010, 2015, 2020]);
    expect(errors(summary)).toEqual([
      [2010, 5, 20],
      [2015, 10, 40],
      [2020, 15, 60],
    ]);
    expect(summary).toMatchObject({
      censusYears: [2000, 2005],
      heldOut: { year: 2020 },
      scores: summary.horizons[2].scores,
    });
    const { scale, sizeOffset, sizePower, horizonPower } = errorModelOf("share", 2);
    expect(summary.rows[0].projected_high - 60).toBeCloseTo(
      scale * (60 + sizeOffset) ** sizePower * 3 ** horizonPower,
      2,
    );
  });

  it("may have gaps", async () => {
    expect(errors(await run([2000, 2005, 2020]))).toEqual([[2020, 15, 60]]);
    expect(errors(await run([2000, 2020]))).toEqual([[2020, 20, 80]]);
  });

  it("follow the base that is chosen", async () => {
    const summary = await run([2000, 2005, 2010, 2015, 2020], { base: 2015 });
    expect([summary.censusYears, errors(summary)]).toEqual([[2010, 2015], [[2020, 5, 20]]]);
    expect(summary.warned).toMatch(/2000, 2005 is not used/);
  });

  it("are called in sample where blend was fitted on them", async () => {
    expect((await run([2015, 2020])).inSample).toBe(0);
    expect((await run([2015, 2020], { town: 34202 })).inSample).toBe(100);
  });
});

it("scores households where both censuses have them", async () => {
  const census = (...households) =>
    wideTable(
      households.map((count, x) => [x, 0, { m_20_24: 50, households: count }]),
      { columns: [...COLUMNS, "households"] },
    );
  const { of } = await run([], { censuses: { 2015: census(20, 30), 2020: census(25, 15) } });
  expect(of("unchanged")).toMatchObject({
    wapeHouseholds: 50,
    byHouseholdType: [{ type: "households", actual: 40, bias: 25 }],
  });
  expect(of("share").wapeHouseholds).toBeGreaterThan(50); // Households go on getting smaller.
  expect((await run([2015, 2020])).of("share")).toMatchObject({ wapeHouseholds: null, byHouseholdType: [] });
});
