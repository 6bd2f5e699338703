import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { read, utils } from "@e965/xlsx";
import { beforeAll, expect, test } from "vitest";
import { catchment } from "../../src/jobs/catchment.js";
import { project } from "../../src/jobs/project.js";
import { describeRealData, describeWithProgram, meshpop, realData, sample, scratch } from "../support/files.js";
import { sampleOptions } from "../support/sample.js";

const STORES = sample("catchment", "stores-synthetic.csv");
const result = join(scratch(), "sample.meshpop");
let projected: Awaited<ReturnType<typeof project>>;

beforeAll(async () => {
  projected = await project({ ...sampleOptions(), to: 2035, years: [2005, 2015, 2035], out: [result] });
});

test("the municipalities as areas hold the whole projection, year by year", async () => {
  const { rows, years, overlapping, warnings } = await catchment({ result, areas: sampleOptions().boundaries });
  expect([overlapping, warnings]).toEqual([0, []]);
  for (const { year, total } of projected.years.filter(({ year }) => years.includes(year))) {
    const people = rows.reduce((all, row) => all + (row.year === year ? row.total : 0), 0);
    expect(Math.abs(people / total - 1)).toBeLessThan(0.0005);
  }
});

test("every format has the same numbers, and names stay text", () => {
  const names = ["=1+1", '<b>"店",</b>'];
  const cwd = scratch({ "in.csv": 'name,lat,lon\n=1+1,32.381,133.966\n"<b>""店"",</b>",32.386,133.978\n' });
  const outs = ["csv", "xlsx", "json", "geojson"].flatMap((extension) => ["--out", `out.${extension}`]);
  const flags = ["--sites", "in.csv", "--radius", "500m,1km", "--overlaps", "pairs.csv", "--json", ...outs];
  const { rows, overlaps } = JSON.parse(meshpop(["catchment", result, ...flags], { cwd }).stdout);
  const text = (name) => readFileSync(join(cwd, name), "utf8");
  expect(rows.map((row) => [row.site, row.radius_m, row.year])).toEqual(
    names.flatMap((name) => [500, 1000].flatMap((radius) => [2005, 2015, 2035].map((year) => [name, radius, year]))),
  );
  expect(rows.some((row) => row.change < 0)).toBe(true);
  expect(JSON.parse(text("out.json"))).toEqual(rows);

  const book = read(readFileSync(join(cwd, "out.xlsx")));
  expect(utils.sheet_to_json(book.Sheets.catchments)).toEqual(rows);
  expect(utils.sheet_to_json(book.Sheets.overlaps)).toEqual(overlaps);
  expect([book.Sheets.catchments.A2.t, book.Sheets.catchments.A2.f]).toEqual(["s", undefined]);

  expect(text("out.csv")).toMatch(/^\ufeffsite,radius_m,year,total,m_0_4,/);
  const fields = { [names[0]]: "'=1+1", [names[1]]: '"<b>""店"",</b>"' };
  const lines = rows.map((row) => Object.values({ ...row, site: fields[row.site] }).join());
  expect(text("out.csv").trim().split("\n").slice(1)).toEqual(lines);
  expect(text("pairs.csv")).toContain(`\n'=1+1,${fields[names[1]]},1000,2005,${overlaps[0].shared}\n`);

  const { properties } = JSON.parse(text("out.geojson")).features[3];
  expect(properties).toMatchObject({ site: names[1], total_2035: rows[11].total, m_0_4_2005: rows[9].m_0_4 });
});

test("the terminal gets people, change, bands and overlaps", async () => {
  const options = { result, sites: [STORES], bands: ["65+"], years: [2015] };
  const [row] = (await catchment(options)).rows;
  const { stdout, stderr } = meshpop(["catchment", result, "--sites", STORES, "--bands", "65+", "--years", "2015"]);
  const [total, old] = [row.total, row.total_65_plus].map((people) => Math.round(people).toLocaleString("en"));
  expect(stdout).toMatch(new RegExp(`見本中央店 +1000 m +2015 +${total} .*% +${old} `));
  expect(stdout).toMatch(/見本中央店 +Rival Mart +1000 m/);
  expect(stderr).toMatch(/reach past the projected area: "島の店" at 1 km/);
});

test.each([
  [["--at", "133.966,32.381"], /swapped/],
  [["--at", "35.68,139.76"], /lies outside the result/],
  [["--sites", STORES, "--bands", "0-17"], /splits the class 15-19/],
  [["--sites", STORES, "--years", "2012"], /Choose from 2005, 2015, 2035/],
  [["--sites", STORES, "--radius", "3"], /without a unit is metres/],
  [["--sites", STORES, "--decay=-1"], /decay cannot be -1/],
  [[], /No place is given/],
])("refuses %j and writes nothing", (flags, message) => {
  const cwd = scratch();
  const { status, stderr } = meshpop(["catchment", result, ...flags, "--out", "out.csv"], { cwd });
  expect([status, stderr, readdirSync(cwd)]).toEqual([2, expect.stringMatching(message), []]);
});

test("the sites table is never replaced", async () => {
  const table = join(scratch({ "in.csv": "lat,lon\n32.381,133.966\n" }), "in.csv");
  await expect(catchment({ result, sites: [table], out: [table], force: true })).rejects.toThrow(/also an input/);
});

describeWithProgram("ogrinfo", "GDAL", () => {
  test("finds valid rings with the right area on the ellipsoid", async () => {
    const out = join(scratch(), "rings.geojson");
    await catchment({ result, sites: [STORES], radius: ["500m", "1km"], rings: true, out: [out] });
    const sql = "SELECT SUM(ST_IsValid(geometry)) AS valid, SUM(ST_Area(geometry, 1)) AS area FROM rings";
    const report = execFileSync("ogrinfo", ["-q", "-dialect", "sqlite", "-sql", sql, out], { encoding: "utf8" });
    expect(report).toMatch(/valid \(Integer\w*\) = 10\n/);
    expect(Number(/area \(Real\) = (\S+)/.exec(report)?.[1]) / (5 * Math.PI * 1e6)).toBeCloseTo(1, 2);
  });
});

describeRealData("Hiroshima", () => {
  test("its 30 municipal polygons hold the census's 2,799,702 people within 0.2%", async () => {
    const [boundaries, stored] = [[realData("hiroshima-500m", "N03_34.zip")], join(scratch(), "hiroshima.meshpop")];
    const mesh = [2010, 2015].map((year) => `${year}=${realData("hiroshima-500m", String(year))}`);
    await project({ mesh, boundaries, municipal: [realData("municipal-2010-2020.csv")], to: 2020, out: [stored] });
    const options = { result: stored, areas: boundaries, years: [2020], bands: ["0-14", "20-39"] };
    const { rows, notes, overlapping, warnings } = await catchment(options);
    expect([rows.length, overlapping, warnings]).toEqual([30, 0, []]);
    expect(Math.abs(rows.reduce((all, row) => all + row.total, 0) / 2_799_702 - 1)).toBeLessThan(0.002);
    expect(notes).toEqual([expect.stringMatching(/^The ages 20-39 are modelled/)]);
  }, 60_000);
});
