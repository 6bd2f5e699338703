import { describe, expect, test } from "vitest";
import { Aggregator } from "../../src/result/aggregator.js";
import { answerableYears } from "../../src/result/labels.js";
import { cellMembers, municipalitiesOf, withinZones, zoneMembers } from "../../src/result/members.js";
import { madeUpResult } from "./support.js";

const result = madeUpResult();

describe("reading", () => {
  test("a cell is the sum of its parts", () => {
    expect([...result.read({ year: 2020 }, { from: 1, to: 3 })]).toEqual([10, 21, 31, 40, 105, 5, 5, 0]);
  });

  test("a part of a quantity held by cell is its weight times the cell", () => {
    expect([...result.readParts({ quantity: "pets", year: 2020 }, { from: 2, to: 4 })]).toEqual([6, 3, 3, 0, 0, 1]);
  });

  test("a year between two steps lies on the line between them, in each scenario", () => {
    const first = (scenario, year) => result.read({ scenario, year }, { from: 0, to: 1 })[0];
    expect(first("trend", 2027)).toBeCloseTo(2.4, 6);
    expect(first("boom", 2021)).toBeCloseTo(1 + 41 / 5, 5);
  });

  test("only years between neighbouring steps can be had", () => {
    expect(answerableYears({ baseYear: 2020, years: [2020, 2036] })).toEqual([
      2020, 2035, 2036, 2037, 2038, 2039, 2040,
    ]);
  });

  test.each([
    [{ year: 2031 }, /no year 2031.*2020–2030/],
    [{ year: 2026.5 }, /no year 2026.5/],
    [{ year: 2020, scenario: "bust" }, /no scenario "bust".*trend, boom/],
    [{ year: 2020, quantity: "households" }, /no households.*人口及び世帯/],
  ])("%j is refused", (label, words) => {
    expect(() => result.read(label, { from: 0, to: 1 })).toThrow(words);
  });
});

describe("the aggregator", () => {
  test("adds shares of cells, with their interval", () => {
    const members = cellMembers([{ cells: [2, 0], shares: [0.5, 1] }, { cells: [] }]);
    const { rows, totals, halfWidths, cellTotals } = new Aggregator(result, members).sum({ year: 2025 });
    expect([...rows]).toEqual([107, 9, 11, 4, 0, 0, 0, 0]);
    expect([...totals]).toEqual([131, 0]);
    expect([cellTotals[0], cellTotals[2]]).toEqual([16, 230]);
    expect(halfWidths()[0]).toBeCloseTo(Math.sqrt(17 + 231 / 4 + (131 / 8) ** 2), 9);
  });

  test("counts only the parts of chosen zones, and those whose ages were filled in", () => {
    const members = withinZones(
      cellMembers([{ cells: [1, 2], shares: [0.5, 1] }]),
      result.parts(),
      (zone) => zone === 1,
    );
    const sums = new Aggregator(result, members).sum({ year: 2020 });
    expect([sums.totals[0], sums.imputed()[0]]).toEqual([16.5, 1.5]);
  });

  test("gives a municipality its own people, and only its total's error", () => {
    const municipalities = municipalitiesOf(result.info.zones);
    expect(municipalities.map(({ code }) => code)).toEqual(["34202", "34304"]);
    const aggregator = new Aggregator(
      result,
      zoneMembers(
        result,
        municipalities.map(({ zones }) => zones),
      ),
    );
    const { totals, halfWidths } = aggregator.sum({ year: 2025 });
    expect([...totals]).toEqual([214, 36]);
    expect([...halfWidths()]).toEqual([214 / 8, 36 / 8]);
    expect([...aggregator.sum({ quantity: "pets", year: 2020 }).rows]).toEqual([3, 3, 1, 6, 3, 4]);
  });
});
