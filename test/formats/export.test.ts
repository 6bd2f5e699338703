import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { coarseKey, codeOfCell } from "../../src/grid/coarse.js";
import { gridOf } from "../../src/grid/grid.js";
import { keyAt, keyOfCode } from "../../src/grid/mesh-code.js";
import { exportResult } from "../../src/jobs/export.js";
import { writeCellColumns } from "../../src/jobs/output/write-layer.js";
import { speaker } from "../../src/messages/message.js";
import { mlitAges } from "../../src/write/layer/mlit.js";
import { checkSelection } from "../../src/write/layer/selection.js";
import { withOutputs } from "../../src/write/outputs.js";
import { describeIf, meshpop, sample, scratch } from "../support/files.js";
import { edgesOf, exported, exportedRows, projectSample, rowsOf, run, sumOf, versionOne } from "./support.js";

const NAMES = ["csv", "xlsx", "geojson", "geojsonl", "fgb", "gpkg", "parquet", "pmtiles", "tif"].map(
  (extension) => `x.${extension}`,
);
const halfWidth = (row) => row.total_high - row.total;

const [stored] = await projectSample(["x.meshpop"]);
const cells = await exportedRows(stored, { years: [2015] });

describe("an export equals the direct output, byte for byte", () => {
  test.each([
    [{}, NAMES],
    [{ by: "1km", area: ["39292"], years: [2010], ages: "broad", columns: "mlit" }, NAMES],
    [{ by: "municipality" }, NAMES.slice(0, -2)],
  ])("with %j", async (options, names) => {
    const direct = await projectSample(names, options);
    for (const [index, name] of names.entries())
      expect(readFileSync(await exported(stored, name, options)).equals(readFileSync(direct[index])), name).toBe(true);
  });

  test("from the command line, on worker threads", async () => {
    const folder = scratch();
    const out = NAMES.flatMap((name) => ["--out", join(folder, name)]);
    const { stdout } = meshpop(["export", stored, "--threads", "2", "--json", ...out]);
    expect(JSON.parse(stdout)).toMatchObject({ features: 503, years: [2005, 2010, 2015] });
    for (const name of NAMES)
      expect(readFileSync(join(folder, name)).equals(readFileSync(await exported(stored, name))), name).toBe(true);
  });
});

describe("narrowing", () => {
  test("--bbox keeps the cells that overlap it, unchanged", async () => {
    const inBox = ({ west, south, east, north }) => east > 133.951 && west < 133.974 && north > 32.371 && south < 32.39;
    const expected = cells.filter(({ mesh }) => inBox(edgesOf(mesh)));
    expect(expected.length).toBeGreaterThan(10);
    expect(await exportedRows(stored, { years: [2015], bbox: [133.951, 32.371, 133.974, 32.39] })).toEqual(expected);
  });

  test("a cell's own edges choose that cell alone", async () => {
    const bbox = Object.values(edgesOf(cells[250].mesh));
    expect(await exportedRows(stored, { years: [2015], bbox })).toEqual([cells[250]]);
  });

  test("--area keeps every cell that the municipality has a part of", async () => {
    const rows = await exportedRows(stored, { years: [2015], area: ["39292"] });
    const isOwn = (row) => row.municipality === "39292";
    expect(rows.filter(isOwn)).toEqual(cells.filter(isOwn));
    expect(rows.length).toBeGreaterThan(rows.filter(isOwn).length);
    expect(rows.length).toBeLessThan(cells.length / 2);
    expect(await exportedRows(stored, { years: [2015], area: ["３９"] })).toEqual(cells);
    for (const area of [39292, "合成市"])
      expect(await exportedRows(stored, { years: [2015], area: [area] })).toEqual(rows);
  });
});

describe("adding up", () => {
  test.each([
    [4, "5339461143"],
    [2, "533946114"],
    [1, "53394611"],
    [1 / 2, "533946005"],
    [1 / 5, "5339461"],
    [1 / 10, "533946"],
    [1 / 80, "5339"],
  ])("the code at %f cells a kilometre", (perKm, code) => {
    expect(String(codeOfCell(coarseKey(keyOfCode("53394611432"), 8, perKm), perKm))).toBe(code);
  });

  test("the quarters of 10 km are numbered from the south-west", () => {
    const codeOf = (mesh) => codeOfCell(coarseKey(keyOfCode(mesh), 1, 1 / 5), 1 / 5);
    expect(["53394645", "53394654", "53394699"].map(codeOf)).toEqual([5339462, 5339463, 5339464]);
  });

  test.each([
    ["1km", 8],
    ["10km", 6],
    ["80km", 4],
  ])("%s holds its cells' people, with an interval narrower than their bounds' sum", async (by, digits) => {
    const rows = await exportedRows(stored, { years: [2015], by });
    expect(new Set(rows.map(({ mesh }) => mesh))).toEqual(new Set(cells.map(({ mesh }) => mesh.slice(0, digits))));
    for (const row of rows) {
      const own = cells.filter(({ mesh }) => mesh.startsWith(row.mesh));
      for (const column of ["total", "m_0_4", "f_80_84"])
        expect(Math.abs(row[column] - sumOf(own, column))).toBeLessThan(0.00051 * (own.length + 1));
      expect(row.imputed).toBe(own.some(({ imputed }) => imputed === "1") ? "1" : "0");
      const widths = own.map(halfWidth);
      expect(halfWidth(row)).toBeGreaterThan(Math.hypot(...widths) - 0.01);
      if (own.length > 3) expect(halfWidth(row)).toBeLessThan(widths.reduce((sum, width) => sum + width));
    }
  });

  test("a municipality has the total that it was raked to, and only that total's error", async () => {
    const [file] = await projectSample(["x.csv"], {
      mesh: [1995, 2000].map((year) => `${year}=${sample("mesh", String(year))}`),
      to: 2005,
      years: [2005],
      by: "municipality",
    });
    const census = rowsOf(sample("mesh", "municipal-synthetic.csv")).filter(({ year }) => year === "2005");
    const rows = rowsOf(file);
    expect(rows.length).toBe(4);
    for (const row of rows) {
      const own = census.filter(({ code }) => code === row.municipality);
      expect(+row.total).toBeCloseTo(sumOf(own, "population"), 1);
      expect(+row.m_0_4).toBeCloseTo(+own.find(({ sex, age }) => sex === "male" && age === "0-4").population, 1);
    }
    // One step ahead, a city of 48,000 is good to √(0.02² + 3 ÷ 48,000).
    expect(halfWidth(rows[0]) / rows[0].total).toBeCloseTo(0.0215, 3);
  });

  test("a part of a municipality has its cells' errors too", async () => {
    const rows = await exportedRows(versionOne, { by: "municipality", years: [2010] });
    const part = rows.find(({ municipality }) => municipality === "39292");
    expect(part.partial).toBe("1");
    // The whole city would have 0.024.
    expect(halfWidth(part) / part.total).toBeGreaterThan(0.03);
  });

  test("narrowing never cuts a sum", async () => {
    const options = { by: "municipality", years: [2015] };
    const [city] = await exportedRows(stored, options);
    expect(await exportedRows(stored, { ...options, bbox: [133.965, 32.38, 133.966, 32.381] })).toEqual([city]);
  });
});

describe("--columns mlit", () => {
  test("both sexes together, in MLIT's classes, with shares", () => {
    const { counts, shares } = mlitAges(21, "five");
    const people = [...new Array(21).fill(1), ...new Array(21).fill(3)];
    const row = Object.fromEntries(
      counts.map(({ name, classes }) => [name, classes.reduce((sum, at) => sum + people[at], 0)]),
    );
    expect(row).toMatchObject({ PT00: 84, PT01: 4, PT19: 4, PT20: 8, PTA: 12, PTB: 40, PTC: 32, PTD: 24, PTE: 20 });
    expect([counts.length, shares.map(({ name }) => name).join()]).toEqual([26, "RTA,RTB,RTC,RTD,RTE"]);
  });

  test("a table has one row a cell, and a shorter list of ages is warned of", async () => {
    const out = [join(scratch(), "x.csv")];
    const { warnings } = await exportResult({ result: stored, out, columns: "mlit" });
    const rows = rowsOf(out[0]);
    expect(rows.map((row) => [row.MESH_ID, row.SHICODE, row.PTN_2015])).toEqual(
      cells.map((row) => [row.mesh, row.municipality, row.total]),
    );
    expect(rows.map((row) => row.PT00_2015)).toEqual(cells.map((row) => row.total));
    expect(+rows[250].RTC_2015).toBeCloseTo(rows[250].PTC_2015 / rows[250].PTN_2015, 2);
    expect(rows.find((row) => row.PTN_2005 === "0").RTA_2005).toBe("");
    expect(warnings).toEqual([expect.stringMatching(/PT1\d holds all of them/)]);
  });
});

test("a GeoJSON too large to open is warned of before it is written", async () => {
  const keys = Int32Array.from({ length: 30_000 }, (_, at) => keyAt(8400 + Math.floor(at / 300), 5600 + (at % 300)));
  const zeros = new Float32Array(keys.length);
  // 100 properties of 99 bytes, and 200 bytes of outline, for each of 30,000 cells.
  const numbers = Object.fromEntries(Array.from({ length: 100 }, (_, at) => [`${at}`.padEnd(94, "x"), zeros]));
  const stop = (warning) => {
    throw new Error(speaker("en")(warning));
  };
  const writing = withOutputs([join(scratch(), "x.geojson")], { extensions: [".geojson"] }, ([output]) =>
    writeCellColumns(output, { grid: gridOf(keys, 2), numbers }, stop),
  );
  await expect(writing).rejects.toThrow(/about 300 MB.*\.fgb/);
});

describe("bad options", () => {
  const manyBands = [0, 5, 10, 15, 20].flatMap((from) =>
    Array.from({ length: 13 }, (_, at) => `${from}-${29 + 5 * at}`),
  );

  test.each([
    [{ years: [2052] }, /no year 2052.*2005–20/],
    [{ bbox: [32.3, 133.9, 32.4, 134] }, /latitudes first/],
    [{ bbox: [134, 32.3, 133.9, 32.4] }, /out of order/],
    [{ bbox: [-5000, 100, 3000, 900] }, /metres/],
    [{ bbox: [133.9, 32.3] }, /four numbers/],
    [{ bbox: [139, 35, 140, 36] }, /No cell of the result/],
    [{ area: ["13101"] }, /no area "13101".*39291/],
    [{ area: ["呉市"] }, /呉市.*見本市/],
    [{ clip: true }, /--clip needs an area/],
    [{ by: "town" }, /--town-boundaries/],
    [{ bands: ["0-17"] }, /splits the class 15-19/],
    [{ bands: ["0-14"], ages: "five" }, /only one of them/],
    [{ shares: true, columns: "mlit" }, /--shares does not apply/],
    [{ difference: true }, /--scenarios/],
    [{ quantity: "households" }, /人口及び世帯/],
    [{ by: "250m" }, /500 m cannot be added up/],
    [{ by: "3km" }, /by cannot be/],
    [{ by: "municipality" }, /GeoTIFF holds cells/, ["x.tif"]],
    [{ by: "municipality" }, /PMTiles file holds cells/, ["x.pmtiles"]],
    [{ townBoundaries: ["towns.zip"] }, /Add --by town/],
    [{ years: Array.from({ length: 11 }, (_, at) => 2005 + at), bands: manyBands }, /holds 1,998/, ["x.csv", "x.gpkg"]],
    [{ style: true }, /needs a map/, ["x.csv"]],
    [{ style: true }, /different styles/, ["x.fgb", "x.tif"]],
    [{}, /format is not known/, ["x.fgb", "x.qml"]],
    [{}, /format is not known/, ["x.meshpop"]],
  ])("%j is refused with %s, and leaves no file", async (options, message, names = ["x.fgb"]) => {
    const folder = scratch();
    const exporting = exportResult({ result: stored, out: names.map((name) => join(folder, name)), ...options });
    await expect(exporting).rejects.toMatchObject({ name: "InputError", message: expect.stringMatching(message) });
    expect(readdirSync(folder)).toEqual([]);
  });

  test("a stored result is not added up", async () => {
    await expect(projectSample(["x.meshpop"], { by: "1km" })).rejects.toThrow(/--by does not apply/);
  });

  test("a result without boundaries has no municipalities", async () => {
    const [result] = await projectSample(["x.meshpop"], { boundaries: [], municipal: [] });
    expect(sumOf(await exportedRows(result, { years: [2005], by: "1km" }), "total")).toBeCloseTo(75_929, 0);
    await expect(exportedRows(result, { by: "municipality" })).rejects.toThrow(/--boundaries/);
    await expect(exportedRows(result, { area: ["39"] })).rejects.toThrow(/--boundaries/);
  });

  test("a style of the user's own is not replaced", async () => {
    const folder = scratch({ "x.qml": "mine" });
    const exporting = exportResult({ result: stored, out: [join(folder, "x.fgb")], style: true });
    await expect(exporting).rejects.toThrow(/x\.qml: This file exists/);
  });
});

test("PMTiles has broad ages unless others are asked for, and a page that shows it", async () => {
  const tiles = await exported(stored, "x.pmtiles", { style: true });
  expect(readFileSync(tiles).equals(readFileSync(await exported(stored, "x.pmtiles", { ages: "broad" })))).toBe(true);
  const page = readFileSync(tiles.replace(".pmtiles", ".html"), "utf8");
  expect(page).toMatch(/const credit = .*synthetic/i);
  expect(page).toContain('const file = "./x.pmtiles"');
  expect(page).toContain('["get","m_65_74_2015"]');
});

test("a style offers the last year's total, its change and its ageing", async () => {
  const styleOf = async (name, options) =>
    readFileSync((await exported(stored, name, { style: true, ...options })).replace(/\.\w+$/, ".qml"), "utf8").replace(
      /&#(\d+);/g,
      (_, code) => String.fromCharCode(code),
    );
  const style = await styleOf("x.fgb", { ages: "broad", lang: "ja" });
  expect(style.match(/(?<=key="theme-\d" label=")[^"]*/g)).toEqual([
    "人口 2015",
    "2005～2015 年の増減率（%）",
    "高齢化率（%） 2015",
  ]);
  expect(style).toContain('-100 + 100 * ("total_2015") / "total_2005" < -75');
  expect(style).toContain(
    '("m_75_plus_2015" + "f_75_plus_2015" + "m_65_74_2015" + "f_65_74_2015") / "total_2015" >= 60',
  );
  expect(await styleOf("x.geojson", { columns: "mlit", years: [2010] })).toContain('("PTC_2010") / "PTN_2010"');
  expect(await styleOf("x.tif", { ages: "total" })).toContain('band="9"');
});

const QGIS_SCRIPT = `
import os, sys
os.environ["QT_QPA_PLATFORM"] = "offscreen"
os.environ["XDG_RUNTIME_DIR"] = sys.argv[1]
from qgis.core import *
app = QgsApplication([], False, sys.argv[1])
app.initQgis()
vector, raster = QgsVectorLayer(sys.argv[2]), QgsRasterLayer(sys.argv[3])
for theme in vector.renderer().rootRule().children():
    counts = [len(list(vector.getFeatures(rule.filterExpression()))) for rule in theme.children()]
    print(theme.active(), theme.children()[0].symbol().color().name(), sum(counts), counts[-1])
print(raster.bandName(raster.renderer().band()), raster.renderer().shader().shade(30)[1:4], flush=True)
os._exit(0)
`;

describeIf(existsSync("/usr/lib/python3/dist-packages/qgis"), "Debian's python3-qgis", "QGIS", () => {
  test("applies each style as it opens the map", async () => {
    const maps = [await exported(stored, "x.gpkg", { style: true }), await exported(stored, "x.tif", { style: true })];
    const [people, change, ageing, raster] = run("/usr/bin/python3", "-c", QGIS_SCRIPT, scratch(), ...maps).split("\n");
    const rows = await exportedRows(stored, { years: [2015], bands: ["65+"], shares: true, change: true });
    const counts = (column, least) =>
      [rows.filter((row) => row[column] !== "").length, rows.filter((row) => row[column] >= least).length].join(" ");
    expect([people, change, ageing]).toEqual([
      `True #fff3c4 ${counts("total", 2500)}`,
      `False #8c2d04 ${counts("change_pct", 25)}`,
      `False #f1eef6 ${counts("share_65_plus_pct", 60)}`,
    ]);
    expect(raster).toMatch(/total_2015.* \(254, 220, 139\)$/);
  });
});

test("a wrong selection is known from the cells and zones alone", () => {
  // One 500 m cell, whose south-west corner is at 35° N, 135° E.
  const grid = gridOf(Int32Array.of(keyAt(35 * 240, 35 * 160)), 2);
  const check = (selection) => () =>
    checkSelection({ grid, zones: [{ code: "34101", name: "" }] }, { areas: [], ...selection });
  const nextCell = { west: 135.007, south: 35.001, east: 135.008, north: 35.002 };
  expect(check({ areas: ["34100"] })).not.toThrow();
  expect(check({ areas: ["34202"] })).toThrow(/no area "34202"/);
  expect(check({ by: "250m" })).toThrow(/cannot be added up/);
  expect(check({ box: nextCell })).toThrow(/No cell of the result lies in this --bbox/);
  expect(check({ box: nextCell, by: "1km" })).not.toThrow();
});
