import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { zipSync } from "fflate";
import { writeArrayBuffer } from "geotiff";
import { beforeAll, describe, expect, test } from "vitest";
import { shapefileOf } from "../../scripts/synthetic/published.js";
import { InputError } from "../../src/errors.js";
import { catchment } from "../../src/jobs/catchment.js";
import { describePlaces } from "../../src/read/places/describe.js";
import { readSites } from "../../src/read/places/sites.js";
import { describeWithProgram, scratch } from "../support/files.js";
import { degrees } from "../support/tiny.js";
import { block, boxRing, collection, featureOf, off, ringOf, SIDE, storeTiny, storeUneven, TOWN } from "./support.js";

/** Every cell has 100 people, so a count is a hundred times an area. */
let result = "";

beforeAll(async () => {
  result = await storeTiny(
    block(SIDE, () => ({ f_20_24: 100 })),
    TOWN,
  );
});

const count = (options) => catchment({ result, years: [2020], lang: "en", ...options });
const countIn = (files, more = {}) => count({ areas: [scratch(files)], ...more });
const totalsOf = ({ rows }) => rows.map(({ site, total }) => [site, Math.round(100 * total) / 100]);
const layerOf = (type, coordinates) => ({ "p.geojson": collection(featureOf({ name: "p" }, type, coordinates)) });

describe("polygons are mended, and it is said", () => {
  test.each([
    ["a bow tie", [ringOf([0, 0], [4, 4], [4, 0], [0, 4])], 800, "knot"],
    ["a crossing at a vertex", [ringOf([0, 0], [2, 2], [6, 6], [6, 0], [2, 2], [0, 3])], 1500, "knot"],
    ["a loop inside", [ringOf([0, 0], [5, 0], [5, 3], [2, 3], [2, 1], [4, 1], [4, 4], [0, 4])], 1900, "knot"],
    ["two outer rings", [boxRing(0, 0, 2, 2), boxRing(5, 5, 8, 6)], 700, "rings"],
    ["a hole before its outline", [boxRing(1, 1, 2, 2), boxRing(0, 0, 4, 4)], 1500, "rings"],
    ["a hole that sticks out", [boxRing(0, 0, 4, 4), boxRing(2, 1, 5, 2)], 1400, "rings"],
    [
      "an island in a hole, and another outline",
      [boxRing(0, 0, 6, 6), boxRing(1, 1, 5, 5), boxRing(2, 2, 3, 3), boxRing(8, 0, 9, 1)],
      2200,
      "rings",
    ],
  ])("%s", async (_, rings, people, flaw) => {
    const summary = await countIn(layerOf("Polygon", rings));
    expect([totalsOf(summary), summary.warningCodes]).toEqual([[["p", people]], [`places.mended.${flaw}`]]);
  });

  test("members on each other, however small beside the whole", async () => {
    const summary = await countIn(
      layerOf("MultiPolygon", [[boxRing(0, 0, 0.05, 1)], [boxRing(0, 0, 0.05, 1)], [boxRing(19, 19, 20, 20)]]),
    );
    expect([totalsOf(summary), summary.warningCodes]).toEqual([[["p", 105]], ["places.mended.overlap"]]);
  });

  test("either winding, repeated points, and a hole that touches its outline need none", async () => {
    const summary = await countIn(
      layerOf("Polygon", [ringOf([0, 0], [0, 4], [0, 4], [4, 4], [4, 0]), ringOf([0, 2], [2, 3], [2, 1])]),
    );
    expect([totalsOf(summary), summary.warnings]).toEqual([[["p", 1400]], []]);
  });

  test("features are joined by an attribute only on request, and keep what they have in common", async () => {
    const zones = (second) => ({
      "a.geojson": collection(
        ...[boxRing(0, 0, 2, 2), second].map((ring, n) => featureOf({ zone: "z", n }, "Polygon", [ring])),
      ),
    });
    expect(totalsOf(await countIn(zones(boxRing(2, 0, 4, 2))))).toEqual([
      ["area 1", 400],
      ["area 2", 400],
    ]);
    const [touching, overlapping] = await Promise.all(
      [2, 1].map((west) => countIn(zones(boxRing(west, 0, 4, 2)), { groupBy: "ZONE" })),
    );
    expect([totalsOf(touching), touching.warnings]).toEqual([[["z", 800]], []]);
    expect([totalsOf(overlapping), overlapping.warningCodes]).toEqual([[["z", 800]], ["places.mended.group"]]);
    expect([touching.rows[0].zone, "n" in touching.rows[0]]).toEqual(["z", false]);
    await expect(countIn(zones(boxRing(2, 0, 4, 2)), { groupBy: "ward" })).rejects.toThrow(/choose from "zone"/);
  });
});

test.each([
  ["a line", layerOf("Polygon", [ringOf([0, 0], [1, 1], [2, 2])]), /has no area/],
  ["metres", layerOf("Polygon", [boxRing(0, 0, 4, 4).map(([x, y]) => [x * 111_000, y * 111_000])]), /look like metres/],
  ["swapped axes", layerOf("Polygon", [boxRing(0, 0, 4, 4).map(([x, y]) => [y, x])]), /swapped/],
  ["a number for a feature", { "p.geojson": '{"features":[5]}' }, /Feature 1 is neither/],
  ["broken WKT", { "p.csv": 'name,WKT\na,"POLYGON ((139 35, 139.1"\n' }, /line 2: Feature 1 \("a"\) is neither/],
])("refuses %s", async (_, files, message) => {
  await expect(countIn(files)).rejects.toThrow(message);
});

test("an N03 Shapefile gives one area for each municipality, and is refused if it is cut off", async () => {
  const rings = [boxRing(0, 0, 2, 2), boxRing(3, 0, 4, 1)].map((ring) => new Float64Array(ring.reverse().flat()));
  const files = shapefileOf("N03", [{ code: "13101", name: "見本市", rings }]);
  expect(totalsOf(await countIn(files))).toEqual([["13101 見本市", 500]]);
  await expect(countIn({ ...files, "N03.shp": files["N03.shp"].subarray(0, -20) })).rejects.toThrow(/damaged|cut off/);
});

/** Eight pixels to a cell, from the corner of the cell 2, 2 up. `valueAt` gets pixels from the top left. */
function rasterOf(valueAt, Values = Uint8Array, more = {}) {
  const [[west, north], [east, south]] = [degrees(2, 6), degrees(2.125, 5.875)];
  const values = Values.from({ length: 32 * 32 }, (_, at) => valueAt(at % 32, at >> 5));
  const placing = { ModelPixelScale: [east - west, north - south, 0], ModelTiepoint: [0, 0, 0, west, north, 0] };
  return Buffer.from(
    writeArrayBuffer(values, {
      width: 32,
      height: 32,
      ...placing,
      GeographicTypeGeoKey: 6668,
      GTModelTypeGeoKey: 2,
      ...more,
    }),
  );
}

describe("a raster of classes", () => {
  test("has the people of each class's pixels, however they are scattered", async () => {
    const agrees = async (pixels) => {
      const summary = await countIn({
        "flood.tif": rasterOf((x, y) => pixels[32 * y + x], Uint8Array, { GDAL_NODATA: "3" }),
      });
      const people = (value) => (100 * pixels.filter((each) => each === value).length) / 64;
      expect(summary.rows.map((row) => [row.site, row.class, row.total])).toEqual(
        [0, 1, 2].map((value) => [`flood ${value}`, value, expect.closeTo(people(value), 2)]),
      );
    };
    await fc.assert(fc.asyncProperty(fc.array(fc.noBias(fc.nat(3)), { minLength: 1024, maxLength: 1024 }), agrees), {
      numRuns: 5,
    });
  });

  test("of depths is parted at the breaks, and refused without them", async () => {
    const files = { "depth.tif": rasterOf((x, y) => (x < 8 ? 0 : x < 12 ? 0.7 : 3 + x / 32 + y), Float32Array) };
    expect(totalsOf(await countIn(files, { breaks: [3, 0.7] }))).toEqual([
      ["depth 0.7-3", 200],
      ["depth 3+", 1000],
    ]);
    await expect(countIn(files)).rejects.toThrow(/--breaks/);
  });

  test("can be joined, and cut to an area", async () => {
    const within = join(scratch(layerOf("Polygon", [boxRing(0, 0, 4, 10)])), "p.geojson");
    const { rows } = await countIn({ "flood.tif": rasterOf((x, y) => (x + y) % 3) }, { union: true, within });
    expect([rows[0].total, rows[0].covered_pct]).toEqual([expect.closeTo(800, 1), expect.closeTo(20, 2)]);
  });
});

describeWithProgram("ogr2ogr", "what GDAL writes", () => {
  const [lon, lat] = degrees(9.5, 9.5);
  const attributes = { name: "甲店", 売場: 1200, code: "007" };
  const folder = scratch({
    "points.geojson": collection(featureOf(attributes, "Point", [lon, lat, 12])),
    "areas.geojson": collection(
      featureOf(attributes, "MultiPolygon", [[boxRing(1, 1, 5, 5), boxRing(2, 2, 3, 3)], [boxRing(7, 7, 8, 9)]]),
    ),
  });
  const gdal = (program, ...args) => execFileSync(program, args, { cwd: folder, stdio: "pipe" });
  const FORMATS = [
    ["shp", ["-lco", "ENCODING=CP932", "-t_srs", "EPSG:6677"]],
    ["gpkg", ["-t_srs", "EPSG:6677"]],
    ["mercator.gpkg", ["-t_srs", "EPSG:3857"]],
    ["kml", []],
    ["kmz", ["-f", "LIBKML"]],
    ["csv", ["-lco", "GEOMETRY=AS_WKT"]],
  ];

  test.each(FORMATS)("points and polygons as %s", async (extension, flags) => {
    const [points, areas] = ["points", "areas"].map((name) => join(folder, `${name}.${extension}`));
    gdal("ogr2ogr", ...flags, points, "points.geojson");
    gdal("ogr2ogr", ...flags, areas, "areas.geojson");
    const { rows } = await count({ sites: [points], areas: [areas] });
    expect(rows.map((row) => [Number(row.売場), row.code])).toEqual([
      [1200, "007"],
      [1200, "007"],
    ]);
    expect(rows[0]).toMatchObject({ site: "甲店", lat: expect.closeTo(lat, 6), lon: expect.closeTo(lon, 6) });
    expect(rows[1].total).toBeCloseTo(1700, 1);
    expect([(await describePlaces(points)).kind, (await describePlaces(areas)).kind]).toEqual(["sites", "polygons"]);
  });

  test("a zipped Shapefile can be uploaded", async () => {
    const parts = ["shp", "dbf", "prj", "cpg"].map((extension) => [
      `a.${extension}`,
      readFileSync(join(folder, `points.${extension}`)),
    ]);
    expect(await readSites(Buffer.from(zipSync(Object.fromEntries(parts))), "upload")).toMatchObject([
      { name: "甲店" },
    ]);
  });

  test.each(["EPSG:6668", "EPSG:6677"])(
    "a raster in %s agrees with its polygonised classes within 0.2%%",
    async (system) => {
      const name = `flood${system.slice(5)}`;
      writeFileSync(
        join(folder, "waves.tif"),
        rasterOf((x, y) => Math.floor(2.5 + Math.sin(x / 3) + Math.cos((x * y) / 70))),
      );
      gdal(
        "gdalwarp",
        "-t_srs",
        system,
        "-ts",
        "151",
        "133",
        "-dstnodata",
        "0",
        "-co",
        "COMPRESS=LZW",
        "-co",
        "TILED=YES",
        "waves.tif",
        `${name}.tif`,
      );
      gdal("gdal_polygonize.py", `${name}.tif`, "-f", "GPKG", `${name}.gpkg`);
      const uneven = await storeUneven();
      const [classes, polygons] = await Promise.all(
        ["tif", "gpkg"].map((extension) =>
          count({ result: uneven, areas: [join(folder, `${name}.${extension}`)], groupBy: "DN" }),
        ),
      );
      expect(classes.rows.map((row) => row.class)).toEqual([1, 2, 3, 4]);
      for (const row of classes.rows) {
        expect(off(row.total, polygons.rows.find(({ DN }) => DN === row.class).total)).toBeLessThan(0.002);
      }
    },
  );

  test.each(["areas.gpkg", "areas.kml", "areas.kmz", "areas.csv", "areas.geojson", "points.csv", "flood6677.tif"])(
    "%s with bytes changed is read or refused",
    async (name) => {
      const whole = readFileSync(join(folder, name));
      // Most of a database is empty pages.
      const filled = [...whole.keys()].filter((at) => whole[at] !== 0);
      const changes = fc.array(
        fc.tuple(fc.noBias(fc.nat(filled.length - 1)), fc.constantFrom(0, 44, 48, 57, 60, 127, 255)),
        { minLength: 1, maxLength: 4 },
      );
      const survives = async (list) => {
        const bytes = Buffer.from(whole);
        for (const [at, byte] of list) bytes[filled[at]] = byte;
        const found = await describePlaces(join(scratch({ [name]: bytes }), name)).catch((error) => error);
        if (!(found instanceof InputError)) expect(found).toMatchObject({ count: expect.any(Number) });
      };
      await fc.assert(fc.asyncProperty(changes, survives), { numRuns: Number(process.env.FUZZ_RUNS ?? 40) });
    },
    120_000,
  );
});
