import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { gridOf } from "../../src/grid/grid.js";
import { keyAt, keyOfCode } from "../../src/grid/mesh-code.js";
import { writeCellColumns } from "../../src/jobs/output/write-layer.js";
import { withOutputs } from "../../src/write/outputs.js";
import { towns, writeMadeUp } from "../result/support.js";
import { describeIf, describeWithProgram, sample, scratch } from "../support/files.js";
import { edgesOf, exported, exportedRows, projectSample, rowsOf, rowsOfText, run, sumOf } from "./support.js";

const tool = (name, file) => join((/\.(parquet|pmtiles)$/.test(file) && process.env.PARQUET_GDAL_BIN) || "", name);
const readsParquet = spawnSync(tool("ogrinfo", ".parquet"), ["--formats"]).stdout?.includes("Parquet");

/** What GDAL finds in a file named x, with each feature's box and area. */
function gdalRows(file) {
  const sides = "ST_MinX(geometry) west, ST_MinY(geometry) south, ST_MaxX(geometry) east, ST_MaxY(geometry) north";
  const measures = `${sides}, ST_Area(geometry) area, ST_IsValid(geometry) valid`;
  const sql = `select *, ${file.endsWith(".gpkg") ? measures.replaceAll("geometry", "geom") : measures} from x`;
  return rowsOfText(run(tool("ogr2ogr", file), "-f", "CSV", "/vsistdout/", file, "-dialect", "sqlite", "-sql", sql));
}

const within = (file, ...box) =>
  rowsOfText(run(tool("ogr2ogr", file), "-f", "CSV", "/vsistdout/", file, "-spat", ...box));

async function writeColumns(name, cells) {
  const file = join(scratch(), name);
  await withOutputs([file], { extensions: [name.slice(1)] }, ([output]) => writeCellColumns(output, cells, () => {}));
  return file;
}

const twoCells = {
  grid: gridOf(Int32Array.from(["533946111", "533946114"], keyOfCode), 2),
  numbers: { error: [-12.3456, NaN], ratio: [Infinity, 20_000.5] },
  texts: { kind: ["<山>", "海"] },
};

/** 300 by 300 cells from 35° N, 135° E: several tiles, blocks, row groups and levels of index. */
const keys = Int32Array.from({ length: 90_000 }, (_, at) => keyAt(8400 + Math.floor(at / 300), 5600 + (at % 300)));
const manyCells = { grid: gridOf(keys, 2), numbers: { number: keys.map((_, at) => at) } };

const [stored, direct] = await projectSample(["x.meshpop", "x.csv"]);
const table = rowsOf(direct);
const NOT_NUMBERS = ["mesh", "year", "municipality", "imputed", "ages_modelled"];

function vectorTests(extension, epsg) {
  const name = `x.${extension}`;

  test(`${extension}: the place, coordinate system, count and every number`, async () => {
    const file = await exported(stored, name);
    const summary = run(tool("ogrinfo", file), "-so", "-al", file);
    expect(summary).toContain(`ID["EPSG",${epsg}]]`);
    expect(summary).toContain("Feature Count: 503");
    expect(summary).toContain("mesh: String");
    const features = new Map(gdalRows(file).map((row) => [row.mesh, row]));
    expect(features.size).toBe(503);
    // The synthetic census of 2005.
    expect(sumOf([...features.values()], "total_2005")).toBeCloseTo(75_929, 0);
    for (const row of table) {
      const feature = features.get(row.mesh);
      const numbers = Object.keys(row).filter((column) => !NOT_NUMBERS.includes(column));
      expect(numbers.map((column) => +feature[`${column}_${row.year}`])).toEqual(numbers.map((column) => +row[column]));
      expect([feature.municipality, feature.imputed]).toEqual([row.municipality, row.imputed]);
      for (const [side, degrees] of Object.entries(edgesOf(row.mesh))) expect(+feature[side]).toBeCloseTo(degrees, 7);
    }
  });

  test(`${extension}: municipalities have their own valid outlines`, async () => {
    const features = gdalRows(await exported(stored, name, { by: "municipality", ages: "total" }));
    const sql = 'select N03_007 code, sum(ST_Area(geometry)) area from "N03-synthetic" group by 1';
    const zip = `/vsizip/${sample("mesh", "N03-synthetic.zip")}`;
    const drawn = rowsOfText(run("ogr2ogr", "-f", "CSV", "/vsistdout/", zip, "-dialect", "sqlite", "-sql", sql));
    expect(features.map((row) => row.municipality).sort()).toEqual(drawn.map((row) => row.code));
    for (const { code, area } of drawn) {
      const feature = features.find((row) => row.municipality === code);
      expect(feature.area / area).toBeCloseTo(1, 2);
      expect(feature.valid).toBe("1");
    }
    expect(features.map((row) => row.name)).toContain("見本市");
    expect(sumOf(features, "total_2005")).toBeCloseTo(75_929, 1);
  });

  test(`${extension}: towns keep their own attributes, of any type`, async () => {
    const [file] = await writeMadeUp([name], { by: "town" }, { record: { towns } });
    expect(gdalRows(file).sort((a, b) => a.west - b.west)).toMatchObject([
      { municipality: "34202", town: "西町", total_2020: "8", source_total: "x", SIZE: "1.5", valid: "1" },
      { municipality: "34202", town: "東町", total_2020: "99", source_total: "", SIZE: "", valid: "1" },
    ]);
  });

  test(`${extension}: any columns, with negative and missing values`, async () => {
    const rows = gdalRows(await writeColumns(name, twoCells)).sort((a, b) => a.mesh - b.mesh);
    expect(rows).toMatchObject([
      { mesh: "533946111", error: "-12.346", ratio: "", kind: "<山>" },
      { mesh: "533946114", error: "", ratio: "20000.5", kind: "海" },
    ]);
  });
}

function indexTest(extension) {
  test(`${extension}: a search by place finds just the cells there`, async () => {
    const file = await writeColumns(`x.${extension}`, manyCells);
    // Columns 160 and 161 of rows 240 and 241.
    const found = within(file, 136.001, 36.001, 136.01, 36.006).map((row) => Number(row.number));
    expect(found.sort()).toEqual([72_160, 72_161, 72_460, 72_461]);
    expect(sumOf(within(file, 135, 35, 137, 37), "number")).toBe((90_000 * 89_999) / 2);
  });
}

describeWithProgram("ogrinfo", "GDAL reads vector maps", () => {
  vectorTests("geojson", 4326);
  vectorTests("geojsonl", 4326);
  vectorTests("fgb", 6668);
  indexTest("fgb");
  vectorTests("gpkg", 6668);
  indexTest("gpkg");

  test("gpkg: SQLite finds its index sound, before and after an edit", async () => {
    const file = await writeColumns("x.gpkg", manyCells);
    const ask = (sql) => run("ogrinfo", "-q", file, "-sql", sql);
    expect(ask("select HasSpatialIndex('x', 'geom')")).toContain("= 1");
    expect(ask("select rtreecheck('rtree_x_geom')")).toContain("= ok");
    ask("delete from x where number < 1000");
    expect(ask("select rtreecheck('rtree_x_geom') || count(*) from rtree_x_geom")).toContain("= ok89000");
  });

  test("xlsx: a sheet has the rows of the CSV", async () => {
    const rows = rowsOfText(run("ogr2ogr", "-f", "CSV", "/vsistdout/", await exported(stored, "x.xlsx")));
    expect(rows).toEqual(table);
  });

  test("fgb: a single feature has an index too", async () => {
    const file = await exported(stored, "x.fgb", { by: "municipality", area: ["39291"], ages: "total" });
    expect(within(file, 133.96, 32.38, 133.97, 32.39)).toMatchObject([{ municipality: "39291" }]);
  });
});

describeIf(process.env.CI || readsParquet, "a GDAL with the Parquet driver", "GDAL reads GeoParquet", () => {
  vectorTests("parquet", 6668);
  indexTest("parquet");
});

describeIf(process.env.CI || readsParquet, "a recent GDAL", "GDAL reads PMTiles", () => {
  /** A cell across the edge of a tile comes once for each side. */
  function tileRows(file, zoom) {
    const flags = [
      "-oo",
      `ZOOM_LEVEL=${zoom}`,
      "-t_srs",
      "EPSG:4326",
      "-lco",
      "GEOMETRY=AS_WKT",
      "-lco",
      "SEPARATOR=TAB",
    ];
    const text = run(tool("ogr2ogr", file), "-f", "CSV", "/vsistdout/", file, ...flags);
    return rowsOfText(text.replaceAll(",", " ").replaceAll("\t", ","));
  }

  test("the last zoom has every cell in its place, with every number", async () => {
    const features = new Map();
    for (const row of tileRows(await exported(stored, "x.pmtiles", { ages: "five" }), 10)) {
      const points = row.WKT.match(/[\d.]+/g).map(Number);
      features.set(row.mesh, { ...row, points: [...points, ...(features.get(row.mesh)?.points ?? [])] });
    }
    expect(features.size).toBe(503);
    for (const row of table) {
      const { points, ...feature } = features.get(row.mesh);
      const numbers = Object.keys(row).filter((column) => !NOT_NUMBERS.includes(column));
      expect(numbers.map((column) => +feature[`${column}_${row.year}`])).toEqual(numbers.map((column) => +row[column]));
      expect([feature.municipality, feature.metres]).toEqual([row.municipality, "500"]);
      const [xs, ys] = [points.filter((degrees) => degrees > 100), points.filter((degrees) => degrees < 100)];
      const edges = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
      expect(edges).toEqual(Object.values(edgesOf(row.mesh)).map((degrees) => expect.closeTo(degrees, 4)));
    }
  });

  test.each([
    [9, "1000"],
    [7, "5000"],
    [3, "10000"],
  ])("zoom %i has everyone, in cells of %s m", async (zoom, metres) => {
    const rows = [
      ...new Map(
        tileRows(await exported(stored, "x.pmtiles", { ages: "five" }), zoom).map((row) => [row.mesh, row]),
      ).values(),
    ];
    expect(new Set(rows.map((row) => row.metres))).toEqual(new Set([metres]));
    expect(sumOf(rows, "total_2005")).toBeCloseTo(75_929, 0);
  });

  test("thousands of tiles are found through leaf directories", async () => {
    const far = Int32Array.from({ length: 2500 }, (_, at) =>
      keyAt(7500 + 65 * Math.floor(at / 50), 4000 + 60 * (at % 50)),
    );
    const numbers = Object.fromEntries(
      Array.from({ length: 150 }, (_, column) => [`n${column}`, far.map((_, at) => at)]),
    );
    const rows = tileRows(await writeColumns("x.pmtiles", { grid: gridOf(far, 2), numbers }), 11);
    expect(new Set(rows.map((row) => row.n7)).size).toBe(2500);
  });
});

describeWithProgram("gdalinfo", "GDAL reads GeoTIFF", () => {
  function readRaster(file) {
    const info = JSON.parse(run("gdalinfo", "-json", file));
    const raw = join(scratch(), "pixels");
    run("gdal_translate", "-q", "-of", "ENVI", "-co", "INTERLEAVE=BSQ", file, raw);
    const pixels = new Float32Array(new Uint8Array(readFileSync(raw)).buffer);
    const [[width, height], [west, across, , north, , down]] = [info.size, info.geoTransform];
    const names = info.bands.map(({ description }) => description);
    const band = (name) => pixels.subarray(names.indexOf(name) * width * height).subarray(0, width * height);
    const at = (name, x, y) => band(name)[Math.floor((y - north) / down) * width + Math.floor((x - west) / across)];
    return { info, names, band, at };
  }

  test("the place, coordinate system, count and every number", async () => {
    const { info, names, band, at } = readRaster(await exported(stored, "x.tif"));
    expect(info.coordinateSystem.wkt).toContain('ID["EPSG",6668]]');
    expect(info.bands.every(({ type, noDataValue }) => type === "Float32" && noDataValue === -9999)).toBe(true);
    const edges = table.map(({ mesh }) => edgesOf(mesh));
    const [west, north] = [Math.min(...edges.map((box) => box.west)), Math.max(...edges.map((box) => box.north))];
    expect(info.geoTransform).toEqual([west, 1 / 160, 0, north, 0, -1 / 240].map((value) => expect.closeTo(value, 10)));
    const people = band("total_2005").filter((value) => value !== -9999);
    expect(people.length).toBe(503);
    expect(people.reduce((sum, value) => sum + value)).toBeCloseTo(75_929, 0);
    const numbers = Object.keys(table[0]).filter((column) => !NOT_NUMBERS.includes(column));
    expect(names).toEqual([2005, 2010, 2015].flatMap((year) => numbers.map((column) => `${column}_${year}`)));
    for (const [index, row] of table.entries()) {
      const [x, y] = [edges[index].west + 0.001, edges[index].south + 0.001];
      expect(numbers.map((column) => at(`${column}_${row.year}`, x, y))).toEqual(
        numbers.map((column) => Math.fround(row[column])),
      );
    }
  });

  test("one band over several tiles", async () => {
    const pixels = readRaster(await writeColumns("x.tif", manyCells)).band("number");
    expect(pixels.length).toBe(90_000);
    expect(pixels.every((value, at) => value === 300 * (299 - Math.floor(at / 300)) + (at % 300))).toBe(true);
  });

  test("missing values, and tiles without cells, are nodata", async () => {
    const grid = gridOf(Int32Array.from(["513246111", "533946114"], keyOfCode), 2);
    const { band } = readRaster(await writeColumns("x.tif", { ...twoCells, grid }));
    expect([...band("error").filter((value) => value !== -9999)]).toEqual([Math.fround(-12.346)]);
  });

  test("cells of 10 km lie on their own mesh", async () => {
    const { info, at } = readRaster(await exported(stored, "x.tif", { by: "10km", ages: "total" }));
    expect(info.geoTransform[1]).toBeCloseTo(1 / 8, 12);
    for (const { mesh, total } of await exportedRows(stored, { by: "10km", years: [2015] })) {
      const { west, south } = edgesOf(`${mesh}001`);
      expect(at("total_2015", west + 0.001, south + 0.001)).toBe(Math.fround(total));
      expect(at("total_2015", west + 0.124, south + 0.083)).toBe(Math.fround(total));
    }
  });
});
