import { join } from "node:path";
import { expect, it } from "vitest";
import { project } from "../../dist/src/index.js";
import { validateTowns } from "../../dist/src/jobs/towns/validate.js";
import { readTownTables } from "../../dist/src/read/towns/tables.js";
import { describeRealData, realData, scratch } from "../support/files.js";
import { readRows, total } from "./support.js";

const more = (path) => realData("../more-data", path);
const census = more("osaka-towns/tblT001082C27.zip");
const yokohama = (...years) => ({
  towns: years.map((year) => `${year}=${more("yokohama/towns.zip")}`),
  townBoundaries: [more("yokohama/towns-2015.geojson")],
});

async function byTown(options) {
  const out = join(scratch(), "towns.csv");
  const summary = await project({ ...options, by: "town", out: [out] });
  const rows = readRows(out);
  return { summary, rowsOf: (year) => rows.filter((row) => Number(row.year) === year) };
}

describeRealData("published towns", () => {
  it("the census's small areas add up to Osaka prefecture", async () => {
    const tables = await readTownTables([census], () => {});
    expect(total(tables.flatMap(({ counts }) => counts.map(({ people }) => total(people))))).toBeCloseTo(8_837_685, 1);
  });

  it("Higashiosaka adds up to its census, and goes on to 2050", async () => {
    const { rowsOf } = await byTown({ towns: [census], townBoundaries: [more("osaka-towns/higashiosaka.zip")] });
    expect(total(rowsOf(2020).map((row) => row.total))).toBeCloseTo(493_940, 0);
    expect(rowsOf(2020)[0]).toMatchObject({ municipality: "27227", town: "新喜多１丁目", total: "676" });
    expect(rowsOf(2050)).toHaveLength(501);
    expect(rowsOf(2050).every((row) => Number(row.total_low) <= row.total && Number(row.total) <= row.total_high)).toBe(
      true,
    );
  });

  it("Yokohama's wards keep their totals, and a renamed town finds its outlines", async () => {
    const { summary, rowsOf } = await byTown({ ...yokohama(2000), to: 2005 });
    const [{ people, unmatched }] = summary.towns.years;
    expect(unmatched / people).toBeLessThan(0.01);
    expect(total(rowsOf(2000).flatMap((row) => (row.municipality === "14104" ? row.total : [])))).toBeCloseTo(
      66_584 + 61_686,
      0,
    );
    expect(summary.towns.notes.find(({ towns }) => towns[0] === "太尾町").others).toContain("大倉山一丁目");
  });

  it("Yokohama's towns are foreseen better than by their own ratios", async () => {
    const { scores } = await validateTowns({ ...yokohama(2000, 2005, 2010, 2020), method: "blend" });
    for (const year of [2010, 2020]) {
      const [ours, own] = ["blend", "own-ratios"].map((method) =>
        scores.find((score) => score.year === year && score.method === method),
      );
      for (const figure of ["wape", "wapeAge", "wapeElderly"]) expect(ours[figure]).toBeLessThan(own[figure]);
    }
  }, 120_000);
});
