import { join, relative } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { inspect } from "../../src/jobs/inspect.js";
import { revise } from "../../src/jobs/revise.js";
import { CELLS, collection, estatRows, polygon, squareRing, textOf } from "../read/support.js";
import { describeRealData, meshpop, realData, sample, scratch } from "../support/files.js";
import { sampleFlags } from "../support/sample.js";
import { ENGLISH_SENTENCE } from "./support.js";

const table = (id, cells = CELLS) => textOf(estatRows(cells, id));
const outline = (code, west = 139.7) => collection([polygon({ code }, squareRing(west, 35.6, 0.2))]);
const totals = (code, men = 1) =>
  `code,year,sex,age,population\n${code},2020,male,0+,${men}\n${code},2020,female,0+,1\n`;

it("describes a mesh table", async () => {
  const { findings } = await inspect({ paths: [scratch({ "a.csv": table("T000847") })] });
  // The four quarters of Tokyo Station's kilometre square.
  const extent = { west: 139.7625, east: 139.775, south: 35.675, north: 35.68333 };
  for (const side of Object.keys(extent)) extent[side] = expect.closeTo(extent[side], 4);
  expect(findings).toMatchObject([
    {
      kind: "mesh",
      table: "T000847",
      year: 2015,
      metres: 500,
      ages: [0, 15, 20, 65, 75],
      cells: 4,
      suppressedCells: 2,
      people: 2556,
      squares: [5339],
      extent,
    },
  ]);
});

it("goes on past bad files, and then exits with 2", () => {
  const folder = scratch({
    "a.zip": "<html>",
    "b.csv": table("T000847").replace("1210", "-1"),
    "c.csv": table("T000847"),
    "d.csv": "shop,sales\nA,1\n",
    "e.json": '{"version":1,"to":2050}',
    "f.csv": "from,to\n04423,04216\n",
  });
  const { status, stdout } = meshpop(["inspect", folder, join(folder, "missing")]);
  expect(status).toBe(2);
  expect(stdout).toMatch(
    /unreadable: .*web page.*unreadable: line 3.*negative.*2,556 people.*unknown.*settings.*mergers.*no such file/s,
  );
});

it("knows the inputs of every command", async () => {
  const kinds = async (...paths) =>
    (await inspect({ paths: paths.map((path) => sample(path)) })).findings.map(({ kind }) => kind);
  expect(await kinds("estimate")).toEqual(new Array(8).fill("estimate"));
  expect(
    await kinds("revise/monthly.csv", "municipal/births.csv", "mesh/developments-synthetic.csv", "catchment"),
  ).toEqual(["monthly", "births", "developments", "sites", "sites", "polygons", "gazetteer", "sites"]);
});

it.each([
  ["households", "code,year,一般世帯数\n34202,2030,90000\n", /90,000 \(general\) in 1 area in 2030/],
  ["scenarios", "scenario,code,year,fertility\nrise,,2030,1.8\n", /"rise"/],
  ["towns", "町丁名,男,女\n東町,1,2\n西町,3,4\n", /year not stated; 10 people in 2 towns/],
  ["townLinks", "旧町名,新町名\n東町,本町\n", /: 1$/],
  [
    "indicators",
    "code,name,year,婚姻率\n34202,呉市,2020,4.1\n01100,札幌市,2020,5%\n",
    /^"婚姻率" in 2 areas, .*--extra/,
  ],
  ["names", "code,name,romaji\n34202,呉市,Kure\n", /1 area, for view --names/],
  [
    "names",
    "団体コード,都道府県名（漢字）,市区町村名（漢字）,都道府県名（カナ）,市区町村名（カナ）\n342025,広島県,呉市,ﾋﾛｼﾏｹﾝ,ｸﾚｼ\n",
    /1 area/,
  ],
  ["unknown", "code,name,price\nA-1,tea,300\n", /none of the tables/],
  ["projection", "MESH_ID,SHICODE,PTN_2020,PTN_2025\n533946111,13101,5,4\n", /2020, 2025; 1 cells/],
  ["developments", "mesh,year,people\n533946111,2030,100\n", /places: 1/],
  ["unreadable", "code,age,純移動率\n34202,20-24,many\n", /"many" is not a number/],
])("knows a table of %s", async (kind, text, note) => {
  const { findings } = await inspect({ paths: [scratch({ "a.csv": text })] });
  expect(findings).toMatchObject([{ kind, note: expect.stringMatching(note) }]);
});

it("knows MLIT's projection from boundaries", async () => {
  const cell = polygon({ MESH_ID: 533946111, SHICODE: 13101, PTN_2020: 5 }, squareRing(139.7, 35.6, 0.01));
  const { findings } = await inspect({ paths: [scratch({ "a.geojson": collection([cell]) })] });
  expect(findings).toMatchObject([{ kind: "projection" }]);
});

it("prints no English sentence in Japanese", () => {
  const cwd = scratch({ "a.csv": table("T000847"), "b.csv": "甲,乙\n", "c.zip": "", "t.csv": totals("13101") });
  const { stdout, stderr } = meshpop(["inspect", ".", "--lang", "ja"], { cwd });
  expect(stdout).toMatch(/2,556人/);
  expect(stdout + stderr).not.toMatch(ENGLISH_SENTENCE);
});

it("blames a fault in an estimate's table, and none in what revise writes", async () => {
  const folder = scratch({ "a.csv": "year,code,sex,japanese_births\n2021,34,male,-1\n" });
  await revise({
    monthly: [sample("revise/monthly.csv")],
    census: [sample("revise/census.csv")],
    out: [join(folder, "r.csv")],
  });
  const { findings } = await inspect({ paths: [folder] });
  expect(findings.map(({ kind }) => kind)).toEqual(["unreadable", "unknown", "unknown", "monthly"]);
});

it("describes a result", () => {
  const out = join(scratch(), "a.meshpop");
  const summary = JSON.parse(meshpop(["project", ...sampleFlags(), "--to", "2010", "--out", out, "--json"]).stdout);
  const { status, stdout } = meshpop(["inspect", out, "--json"]);
  expect(status).toBe(0);
  const people = summary.years.map(({ total }) => expect.closeTo(total, 0));
  expect(JSON.parse(stdout).findings).toMatchObject([
    { kind: "result", years: [2005, 2010], cells: summary.cells, people },
  ]);
});

const FITTING = {
  "a.csv": table("T000847"),
  "b.csv": table("T001101"),
  "n.geojson": outline("13101"),
  "t.csv": totals("13101"),
};

it.each([
  [{}, undefined],
  [{ "projection.csv": "mesh,year,male,female\n533946111,2020,1,1\n533946111,2200,1,1\n" }, undefined],
  [{ "c.csv": table("T000846", [CELLS[0].with(0, "53394611")]) }, /1000 m and 500 m/],
  [{ "a.csv": table("T000609") }, /2010 and 2020 are not five years apart/],
  [{ "b.csv": table("T001141") }, /2015 is on JGD2000 and 2020 on JGD2011/],
  [{ "c.csv": "mesh,male,female\n533946111,1,1\n" }, /does not say its year/],
  [{ "c.csv": table("T001101", [CELLS[0].with(0, "523846111")]) }, /2020 has square 5238, which 2015 lacks/],
  [{ "a.csv": table("T000847", CELLS.slice(1)) }, /may not cover the same region/],
  [{ "c.csv": table("T000847", [CELLS[0].with(0, "533946113")]) }, /has other counts/],
  [{ "n.geojson": outline("13101", 135) }, /No cell of 500 m touches/],
  [{ "t.csv": totals("13102") }, /no totals of 2020-10-01 for 13101/],
  [{ "u.csv": totals("13101", 9) }, /disagree/],
  [{ "t.csv": "shop\nA\n" }, /no five-year ages/],
])("says what will not fit together, case %#", async (changes, conflict) => {
  const { conflicts } = await inspect({ paths: [scratch({ ...FITTING, ...changes })] });
  expect(conflicts).toEqual(conflict ? [expect.stringMatching(conflict)] : []);
});

describeRealData("the published files", () => {
  let findings = [];
  const under = (start) => findings.filter(({ file }) => relative(realData(), file).startsWith(start));
  beforeAll(async () => {
    ({ findings } = await inspect({ paths: [realData()] }));
  });

  it("are all recognised", () => {
    expect(findings.filter(({ kind }) => kind === "unknown" || kind === "unreadable")).toEqual([]);
    expect(new Set(findings.map(({ file }) => file)).size).toBe(31);
  });

  it.each([
    ["hiroshima-500m/2010", 5_550_991],
    ["hiroshima-500m/2015", 2_843_990],
    ["hiroshima-500m/2020", 2_799_702],
    ["fuji-1km/2010", 3_328_496],
    ["fuji-1km/2015", 3_251_715],
    ["fuji-1km/2020", 3_179_577],
    ["fuji-1km/by-prefecture/tblT001100", 809_974],
    ["kyushu-500m/tblT001101H5031", 532_512],
    ["kyushu-500m/tblT001101H5130", 98_387],
    ["census/census-2020", 126_146_099],
    // 37 people of Tokyo belong to no ward.
    ["census/census-1980", 117_060_396 - 37],
    ["register/95", 124_655_498],
    ["register/00", 126_071_305],
    ["register/05", 126_869_397],
  ])("%s has %i people", (path, people) => {
    expect(under(path).reduce((total, found) => total + found.people, 0)).toBe(people);
  });

  it("have their municipalities", async () => {
    expect([
      under("hiroshima-500m/N03")[0].municipalities,
      under("fuji-1km/N03")[0].municipalities,
      under("census/census-2020")[0].areas,
    ]).toEqual([30, 82, 1896]);
    const { censuses } = await inspect({ paths: [realData("hiroshima-500m")] });
    expect(censuses[0].peopleInBoundaries).toBe(2_868_188);
  });
});

it("gives a GeoTIFF's size and people, and names one that is damaged", async () => {
  const cwd = scratch({ "bad.tif": "II*\0nothing more" });
  meshpop(["project", ...sampleFlags([1995, 2000]), "--to", "2005", "--ages", "total", "--out", "a.tif"], { cwd });
  const { findings } = await inspect({ paths: [cwd] });
  expect(findings).toMatchObject([
    {
      kind: "raster",
      note: expect.stringMatching(/8 bands, over 133\.8.*total_2000 adds up to 74,398; total_2005 adds up to 75,929/),
    },
    { kind: "unreadable", note: expect.stringMatching(/cannot be read as a GeoTIFF/) },
  ]);
});
