import { readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { fertilityPairs } from "../../scripts/fit/survival-children.js";
import { sum } from "../../src/population/arithmetic.js";
import { read } from "../municipal/support.js";
import { describeRealData, realData } from "../support/files.js";
import { plan } from "./support.js";

const series = (name) => realData("../more-data/series", name);

describeRealData("Japan's municipal totals", () => {
  let censuses = [];
  let base = {};
  beforeAll(async () => {
    censuses = (await read(realData("municipal-2010-2020.csv"))).tables;
    base = Object.fromEntries(censuses[2].areas);
  }, 60_000);
  const elderly = ({ goals }) => sum(goals.filter((_, slot) => slot % 19 >= 13));

  test("have IPSS's 38.9 million elderly in 2050 to within 5%, from two censuses or from one", () => {
    for (const tables of [censuses, censuses.slice(2)])
      expect(Math.abs(elderly(plan(tables, base, { to: 2050 }).goals[5]) / 38.9e6 - 1)).toBeLessThan(0.05);
  });

  test("have each municipality's count of 2025", async () => {
    const path = series("census-2025-totals.csv");
    const { goals, total, warned } = plan([...censuses, ...(await read(path)).tables], base);
    const counts = readFileSync(path, "utf8")
      .split("\n")
      .map((line) => line.split(","))
      .filter(([code]) => code in base);
    expect(counts).toHaveLength(1896 - 7);
    expect(counts.filter(([code, , , people]) => Math.abs(total(2025, code) - people) > 1e-6)).toEqual([]);
    expect(sum(goals[0].goals)).toBeCloseTo(123_049_524, 2);
    expect(warned).not.toMatch(/does not hold/);
  });

  test("follow IPSS's summary workbooks", { timeout: 60_000 }, async () => {
    const { goals } = plan([...censuses, ...(await read(series("ipss-2023"))).tables], base, { to: 2050 });
    expect(sum(goals[5].goals)).toBeCloseTo(104_686_386, 0);
    expect(elderly(goals[5]) / 1e6).toBeCloseTo(38.9, 1);
  });

  test("imply the prefectures' published fertility in 2020, which the conversion was not fitted on", () => {
    const pairs = fertilityPairs(censuses[2], series("prefecture-households-and-fertility.csv"));
    expect(sum(pairs.map(({ implied, published }) => Math.abs(implied - published))) / 47).toBeLessThan(0.04);
  });
});
