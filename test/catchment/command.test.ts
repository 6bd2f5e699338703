import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { read, utils } from "@e965/xlsx";
import { beforeAll, expect, test } from "vitest";
import { catchment } from "../../src/jobs/catchment.js";
import { project } from "../../src/jobs/project.js";
import { describeRealData, describeWithProgram, meshpop, realData, sample, scratch } from "../support/files.js";
import { sampleOptions } from "../support/sample.js";
import { ENGLISH_SENTENCE } from "../tools/support.js";
import { shared } from "./support.js";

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
  // What the island's circle holds beyond the boundaries is sea.
  expect([stdout, stderr]).toEqual([expect.stringMatching(/島の店 .* \d\d%\n/), ""]);
});

test.each([
  [["--at", "133.966,32.381"], /swapped/],
  [["--at", "35.68,139.76"], /lies outside the result/],
  [["--sites", STORES, "--bands", "0-17"], /splits the class 15-19/],
  [["--sites", STORES, "--years", "2012"], /Choose from 2005, 2015, 2035/],
  [["--sites", STORES, "--radius", "3"], /without a unit is metres/],
  [["--sites", STORES, "--decay=-1"], /decay cannot be -1/],
  [["--sites", STORES, "--radius", "12,500m"], /read in two ways/],
  [["--sites", STORES, "--spacing", "1km"], /nothing without --best/],
  [["--sites", STORES, "--impacts", "x.csv"], /--impacts is for candidates/],
  [["--sites", STORES, "--union", "--huff"], /union has no store/],
  [["--sites", STORES, "--best", "3", "--customers", "pets"], /does not say who/],
  [[], /No place is given/],
])("refuses %j and writes nothing", (flags, message) => {
  const cwd = scratch();
  const { status, stderr } = meshpop(["catchment", result, ...flags, "--out", "out.csv"], { cwd });
  expect([status, stderr, readdirSync(cwd)]).toEqual([2, expect.stringMatching(message), []]);
});

test("the source's attributes are kept, after all the columns that were released", async () => {
  const cwd = scratch({ "in.csv": "店番,name,lat,lon,Total,備考\n007,a,32.381,133.966,12,=A1\n" });
  const [row] = (await catchment({ result, sites: [join(cwd, "in.csv")], bands: ["65+"], out: [join(cwd, "out.csv")] }))
    .rows;
  expect(Object.entries(row).slice(-3)).toEqual([
    ["店番", "007"],
    ["source_Total", 12],
    ["備考", "=A1"],
  ]);
  const [header, line] = readFileSync(join(cwd, "out.csv"), "utf8").split("\n");
  expect(header).toMatch(
    /^\ufeffsite,radius_m,year,total,m_65_plus,f_65_plus,total_65_plus,total_low,total_high,change,change_pct,shared,imputed_pct,inner_m,lat,lon,rival,area_km2,outside_pct,ages_modelled,/,
  );
  expect(line).toMatch(/,007,12,'=A1$/);
});

test("a file's sites take the radius in front of its name, unless they have their own", async () => {
  const cwd = scratch({ "stops.csv": "name,lat,lon,半径（km）\na,32.381,133.966,\nb,32.386,133.978,0.5\n" });
  const options = {
    result,
    years: [2005],
    at: ["32.398,133.928"],
    radius: ["800m"],
    sites: [`300m=${join(cwd, "stops.csv")}`],
  };
  expect((await catchment(options)).rows.map((row) => row.radius_m)).toEqual([800, 300, 500]);
});

test("a workbook shows whole people under frozen headings, which are Japanese on request", async () => {
  const [candidates, out] = [[sample("catchment", "candidates-synthetic.csv")], join(scratch(), "out.xlsx")];
  const { rows, impacts } = await catchment({ result, sites: [STORES], candidates, out: [out], lang: "ja" });
  const book = read(readFileSync(out), { cellNF: true, bookFiles: true });
  expect(book.SheetNames).toEqual(["商圏", "重なり", "出店効果", "各店への影響", "注記"]);
  const [headings, shown] = utils.sheet_to_json(book.Sheets.商圏, { header: 1, raw: false });
  expect(headings.filter((heading) => /[a-z]_/.test(heading))).toEqual([]);
  expect(new Set(headings).size).toBe(headings.length);
  expect([shown[2], shown[3], shown[headings.indexOf("高齢化率（%）")]]).toEqual([
    "2005",
    Math.round(rows[0].total).toLocaleString("en"),
    rows[0].share_65_plus_pct.toFixed(1),
  ]);
  expect(String(book.files["xl/worksheets/sheet1.xml"].content)).toMatch(/<pane xSplit="3"[^>]*ySplit="1"[^>]*frozen/);
  expect(utils.sheet_to_json(book.Sheets.各店への影響).map((row) => row.増減)).toEqual(impacts.map(({ gain }) => gain));
});

test("a workbook past the limit is refused before anyone is counted", async () => {
  // Counting would refuse these sites for lying outside the result.
  const cwd = scratch({ "in.csv": `lat,lon\n${"35.68,139.76\n".repeat(4000)}` });
  const options = {
    result,
    sites: [join(cwd, "in.csv")],
    radius: ["100 200 300 400 500 600 700"],
    out: [join(cwd, "out.xlsx")],
  };
  await expect(catchment(options)).rejects.toMatchObject({ code: "catchment.workbookTooLarge" });
});

test("the best places go back in as candidates, and their surface is a layer", async () => {
  const [best, surface] = ["best.csv", "surface.geojson"].map((name) => join(scratch(), name));
  const options = { result, sites: [STORES], years: [2035], customers: "女20～39歳" };
  const { rows } = await catchment({ ...options, best: 2, out: [best], surface });
  const { openings } = await catchment({ ...options, candidates: [best] });
  expect(openings.slice(0, 2).map((row) => row.net_gain)).toEqual(rows.map((row) => expect.closeTo(row.net_gain, 2)));
  const cells = JSON.parse(readFileSync(surface, "utf8")).features.map(({ properties }) => properties);
  const cell = cells.find(({ mesh }) => String(mesh) === rows[0].mesh);
  expect([cell.net_gain, cell.nearest_store_m]).toEqual(
    [rows[0].net_gain, rows[0].nearest_store_m].map((it) => expect.closeTo(it, 2)),
  );
});

test.each([
  [
    "--candidates",
    sample("catchment", "candidates-synthetic.csv"),
    "--areas",
    sample("catchment", "drive-times-synthetic.geojson"),
  ],
  ["--best", "2"],
  ["--union", "--within", "Japan"],
])("with --lang ja, %s prints no English", (...flags) => {
  const { status, stdout, stderr } = meshpop(["catchment", result, "--sites", STORES, ...flags, "--lang", "ja"]);
  expect([status, (stdout + stderr).match(ENGLISH_SENTENCE)]).toEqual([0, null]);
});

test("the terminal shows the net gain that the best places are ranked by", () => {
  const { stdout } = meshpop(["catchment", result, "--sites", STORES, "--best", "3", "--spacing", "500m"]);
  const gains = [...stdout.split("\n\n")[0].matchAll(/ \+([\d,]+) /g)].map(([, gain]) => Number(gain.replace(",", "")));
  expect(stdout).toContain("net gain");
  expect(gains).toHaveLength(3);
  expect(gains).toEqual(gains.toSorted((a, b) => b - a));
});

test("the terminal says in Japanese how an address was located", () => {
  const [sites, gazetteer] = ["addresses", "gazetteer"].map((name) => sample("catchment", `${name}-synthetic.csv`));
  const { stdout } = meshpop(["catchment", result, "--sites", sites, "--gazetteer", gazetteer, "--lang", "ja"]);
  expect(stdout).toMatch(/ 丁目$/m);
  expect(stdout).not.toMatch(/chome|town/);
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
  const [boundaries, stored] = [[realData("hiroshima-500m", "N03_34.zip")], join(scratch(), "hiroshima.meshpop")];

  beforeAll(async () => {
    const mesh = [2010, 2015].map((year) => `${year}=${realData("hiroshima-500m", String(year))}`);
    await project({ mesh, boundaries, municipal: [realData("municipal-2010-2020.csv")], to: 2045, out: [stored] });
  }, 60_000);

  test("its 30 municipal polygons hold the census's 2,799,702 people within 0.2%", async () => {
    const options = { result: stored, areas: boundaries, years: [2020], bands: ["0-14", "20-39"] };
    const { rows, notes, overlapping, warnings } = await catchment(options);
    expect([rows.length, overlapping, warnings]).toEqual([30, 0, []]);
    expect(Math.abs(rows.reduce((all, row) => all + row.total, 0) / 2_799_702 - 1)).toBeLessThan(0.002);
    expect(notes).toEqual([expect.stringMatching(/^The ages 20-39 are modelled/)]);
  }, 60_000);

  const stations = { result: stored, sites: [shared("more-data/places/stations.csv")], years: [2020, 2045] };

  test("Kure's station coverage is of its own 214,592 people", async () => {
    const { rows, warnings } = await catchment({ ...stations, radius: ["800m"], union: true, within: "呉市" });
    expect([rows.map(({ year }) => year), warnings]).toEqual([[2020, 2045], []]);
    expect(rows[0].within_total).toBeCloseTo(214_592, 0);
    expect(rows[0].covered_pct).toBeCloseTo((100 * rows[0].total) / 214_592, 2);
  });

  test("a circle over the sea is no cause to warn, and one over Yamaguchi is", async () => {
    const [kure, otake] = await Promise.all(
      ["34.2447,132.5575", "34.2181,132.2236"].map((at) => catchment({ result: stored, at: [at], radius: ["3km"] })),
    );
    expect(kure.rows[0].outside_pct).toBeGreaterThan(10);
    expect([kure.warningCodes, otake.warningCodes]).toEqual([[], ["catchment.reachesPast"]]);
  });
});
