import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { project } from "../../src/jobs/project.js";
import { describeRealData, describeWithProgram, realData, scratch } from "../support/files.js";
import { missesOf, projectRows } from "../support/tiny.js";

const BOUNDARIES = { "hiroshima-500m": "N03_34.zip", "fuji-1km": "N03_fuji.zip" };
const inputs = (region, years) => ({
  mesh: years.map((year) => `${year}=${realData(region, `${year}`)}`),
  boundaries: [realData(region, BOUNDARIES[region])],
  municipal: [realData("municipal-2010-2020.csv")],
});

describeRealData("projections of real censuses", () => {
  it.each(Object.keys(BOUNDARIES))("paper gives the independent baseline's numbers for %s", async (region) => {
    const { rows } = await projectRows({ ...inputs(region, [2010, 2015]), method: "paper", to: 2020 });
    const expected = gunzipSync(readFileSync(realData("expected", `${region}-paper.csv.gz`))).toString();
    expect(missesOf(rows, expected)).toEqual([]);
  });

  it("cohorts grow older with broad bands and the 2020 table alone, much as with both censuses' tables", async () => {
    const byAge = async (table) => {
      const { rows } = await projectRows({
        ...inputs("hiroshima-500m", [2015, 2020]),
        municipal: [realData(table)],
        years: [2040],
      });
      return ["f_45_49", "f_65_69", "m_75_79"].map((name) => rows.reduce((people, row) => people + row[name], 0));
    };
    const [alone, both] = [await byAge("census/census-2020-table-2-7-1.csv"), await byAge("municipal-2010-2020.csv")];
    for (const [index, people] of alone.entries()) expect(people / both[index]).toBeCloseTo(1, 1);
  });

  it("blend stays sane to 2070", async () => {
    const { rows, largestResidual } = await projectRows({
      ...inputs("hiroshima-500m", [2015, 2020]),
      years: [2020, 2070],
      ages: "total",
    });
    const [then, later] = [2020, 2070].map((year) => rows.filter((row) => row.year === year));
    const byTown = (cells) =>
      cells.reduce(
        (towns, { municipality, total }) => towns.set(municipality, total + (towns.get(municipality) ?? 0)),
        new Map(),
      );
    const [townsThen, townsLater] = [then, later].map(byTown);
    const relative = then.flatMap(({ total, municipality }, cell) =>
      total < 100 ? [] : [later[cell].total / total / (townsLater.get(municipality) / townsThen.get(municipality))],
    );
    expect(Math.min(...relative)).toBeGreaterThan(0.1);
    expect(Math.max(...relative)).toBeLessThan(4);
    expect(largestResidual).toBeLessThan(0.001);
  });

  describeWithProgram("ogrinfo", "Hiroshima to 2050 as GeoJSON", () => {
    function tableFrom2020() {
      const [header, ...lines] = readFileSync(realData("municipal-2010-2020.csv"), "utf8").trim().split(/\r?\n/);
      const census = lines.filter((line) => /^34\d+,2020,/.test(line));
      const file = join(scratch(), "from-2020.csv");
      const years = [2020, 2025, 2030, 2035, 2040, 2045, 2050];
      writeFileSync(
        file,
        [header, ...years.flatMap((year) => census.map((line) => line.replace(",2020,", `,${year},`)))].join("\n"),
      );
      return file;
    }

    it.each([
      ["paper", "the censuses' tables", () => realData("municipal-2010-2020.csv")],
      ["blend", "tables of 2020 and later only", tableFrom2020],
    ])("opens in GDAL with no negative or missing value: %s with %s", async (method, _, table) => {
      const out = join(scratch(), "hiroshima.geojson");
      const { cells } = await project({
        ...inputs("hiroshima-500m", [2015, 2020]),
        municipal: [table()],
        method,
        to: 2050,
        out: [out],
      });
      const summary = execFileSync("ogrinfo", ["-so", "-al", out], { encoding: "utf8" });
      expect(summary).toContain(`Feature Count: ${cells}`);
      expect(summary).toMatch(/mesh: String[\s\S]*f_90_plus_2050: Real/);
      const { features } = JSON.parse(readFileSync(out, "utf8"));
      const names = Object.keys(features[0].properties).filter((name) => /^(?!persons).*_20\d\d$/.test(name));
      // People by sex and class and five kinds of household, with the totals' intervals and the chance of nobody.
      expect(names).toHaveLength(7 * (38 + 3 + 5 + 2 + 1));
      expect(
        features.filter(
          ({ properties }) => !names.every((name) => typeof properties[name] === "number" && properties[name] >= 0),
        ),
      ).toEqual([]);
    });
  });
});
