import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ObjectFinder } from "../../src/read/boundaries/json-objects.js";
import { findLayers, visitFeatures } from "../../src/read/boundaries/layers.js";
import { converterFrom, projectionOfEpsg } from "../../src/read/boundaries/projection.js";
import { describeWithProgram, scratch } from "../support/files.js";
import { collection, encodeCp932, polygon, readFeatures, shapefileOf, squareRing, zipOf } from "./support.js";

const ring = squareRing(132.5, 34.25, 0.25);
const town = (code, name, ...rings) => ({ code, name, rings: rings.map((each) => Float64Array.from(each.flat())) });
const layer = shapefileOf("N03", [town("34202", "呉市", ring, squareRing(133, 34, 0.125))]);
const islands = [
  { code: "34202", name: "呉市", area: 0.0625 },
  { code: "34202", name: "呉市", area: 0.015625 },
];
const codesOf = async (...properties) =>
  (await readFeatures({ "a.geojson": collection(properties.map((each) => polygon(each, ring))) })).map(
    ({ code }) => code,
  );

describe("N03", () => {
  it("has a row for each island, and Shift_JIS without a .cpg", async () => {
    expect(await readFeatures(layer, "N03.shp")).toMatchObject(islands);
    expect(await readFeatures({ "a.zip": zipOf(layer) })).toMatchObject(islands);
  });

  it("follows a .cpg", async () => {
    const dbf = Buffer.from(layer["N03.dbf"]);
    // 山下 in EUC-JP. Without the .cpg these bytes are taken for half-width kana.
    for (const [from, to] of [
      ["合成県", "202020202020"],
      ["呉市", "bbb3b2bc"],
    ])
      for (let at = dbf.indexOf(encodeCp932(from)); at >= 0; at = dbf.indexOf(encodeCp932(from)))
        dbf.write(to, at, "hex");
    const files = { ...layer, "N03.dbf": dbf, "N03.cpg": Buffer.from("EUC-JP") };
    expect(await readFeatures({ "a.zip": zipOf(files) })).toMatchObject([{ name: "山下" }, { name: "山下" }]);
  });

  it("gives any layer's features with their attributes", async () => {
    const seen = [];
    const folder = scratch({ ...layer, "a.geojson": collection([polygon({ 校区: "東" }, ring)]) });
    for (const each of await findLayers([folder])) await visitFeatures(each, (feature) => seen.push(feature));
    expect(seen.map(({ attributes, shape }) => [attributes.校区 ?? attributes.N03_001, shape[0].points[0]])).toEqual([
      ["合成県", 132.5],
      ["合成県", 133],
      ["東", 132.5],
    ]);
  });

  it("is not MLIT's projection", async () => {
    await expect(codesOf({ MESH_ID: 513204612, SHICODE: 34202, PTN_2020: 5 })).rejects.toThrow(/mesh projection/);
  });

  it("keeps rows and shapes in step through runs of equal rows, and counts every row in a message", async () => {
    const towns = [
      town("34202", "呉市", ring, ring, ring),
      town("34203", "竹原市", ring),
      town("34202", "呉市", ring, ring),
    ];
    const features = await readFeatures(shapefileOf("N03", towns), "N03.shp");
    expect(features.map(({ code }) => code)).toEqual(["34202", "34202", "34202", "34203", "34202", "34202"]);
    const wrong = shapefileOf("N03", [...towns, town("99999", "", ring, ring)]);
    await expect(readFeatures(wrong, "N03.shp")).rejects.toThrow(/Feature 7 has the code "99999"/);
  });

  it("takes one layer from a zip with both formats and a layer of prefectures", async () => {
    const json = Buffer.from(collection([polygon({ N03_007: "34202" }, ring)]));
    const prefectures = shapefileOf("N03_prefecture", [town("34100", "", ring)]);
    expect(await readFeatures({ "a.zip": zipOf({ ...layer, ...prefectures, "N03.geojson": json }) })).toMatchObject(
      islands,
    );
  });

  it("leaves out land of no municipality", async () => {
    expect(await codesOf({ N03_007: null }, { N03_007: "" }, { N03_007: "13000" }, { N03_007: 1101 })).toEqual([
      "01101",
    ]);
  });

  it.each([
    ["a byte order mark", (json) => `\ufeff${json}`],
    ["indents", (json) => JSON.stringify(JSON.parse(json), null, 2)],
    ["CP932, where 能 ends in a backslash", encodeCp932],
    ["UTF-16", (json) => Buffer.from(`\ufeff${json}`, "utf16le")],
    ["a zip", (json) => zipOf({ "a.geojson": Buffer.from(json) })],
  ])("reads GeoJSON with %s", async (title, save) => {
    const json = collection([polygon({ N03_004: '}"能', N03_007: "34202" }, ring)], { metadata: { by: "me" } });
    const files = { [title === "a zip" ? "a.zip" : "a.json"]: save(json) };
    expect(await readFeatures(files)).toMatchObject([{ code: "34202", name: '}"能', area: 0.0625 }]);
  });

  it("finds the same features wherever the text is cut into pieces", () => {
    const features = ['{"a":"\\\\"}', '{"b":{"c":"\\"}{"}}'];
    const text = `{"crs":{"x":[1]},"features":[${features.join(" , ")}]}`;
    fc.assert(
      fc.property(fc.integer({ min: 1, max: text.length }), (size) => {
        const finder = new ObjectFinder("a");
        for (let at = 0; at < text.length; at += size) finder.add(Buffer.from(text.slice(at, at + size)));
        expect(finder.listed.map((span) => text.slice(...span))).toEqual(features);
      }),
    );
  });
});

it("takes a small area's municipality from its code, and leaves out water", async () => {
  const areas = [
    { KEY_CODE: "312010010", PREF: "31", CITY: "201", HCODE: 8101 },
    { KEY_CODE: "312020010", PREF: "31", CITY: "202", HCODE: 8154 },
    { KEY_CODE: "31203001001" },
    { KEY_CODE: 11010200 },
    { 行政区域コード: "31204" },
  ];
  expect(await codesOf(...areas)).toEqual(["31201", "31203", "01101", "31204"]);
});

describe("a message names the cause", () => {
  const json = (points, properties = { code: "34202" }) => ({ "a.geojson": collection([polygon(properties, points)]) });
  const { "N03.dbf": _, ...withoutTable } = layer;
  it.each([
    [json(ring.map(([x, y]) => [y, x])), /latitude comes before its longitude/],
    [json(squareRing(20_000, -170_000, 500)), /looks like metres/],
    [json(squareRing(2, 48, 1)), /outside Japan/],
    [json(ring, { id: 1 }), /Feature 1 has no municipality code/],
    [json(ring, { code: "99999" }), /"99999", which is no municipality's/],
    [json([[132, 34]]), /not a well-formed polygon/],
    [{ "a.geojson": json(ring)["a.geojson"].slice(0, -9) }, /cut off/],
    [{ "a.json": '{"type":"Topology","objects":{}}' }, /not a GeoJSON FeatureCollection/],
    [withoutTable, /has no .dbf/],
    [{ ...layer, "N03.shp": layer["N03.shp"].subarray(0, 300) }, /cut off/],
    [
      { ...layer, "N03.dbf": shapefileOf("N03", [town("34202", "", ring)])["N03.dbf"] },
      /2 shapes, and its .dbf 1 rows/,
    ],
    [{ ...layer, "N03.prj": 'PROJCS["mine"]' }, /coordinate system/],
  ])("case %#", async (files, message) => {
    await expect(readFeatures(files)).rejects.toThrow(message);
  });
});

describeWithProgram("ogr2ogr", "files that GDAL writes", () => {
  const ogr = (folder, ...args) => execFileSync("ogr2ogr", args, { cwd: folder, stdio: "pipe" });
  /** The largest gap between two boxes' sides, in metres at most. */
  const gap = (first, second) =>
    111_000 * Math.max(...Object.keys(first).map((side) => Math.abs(first[side] - second[side])));
  const source = (points = ring) => scratch({ "in.geojson": collection([polygon({ N03_007: "34202" }, points)]) });

  it("keeps holes, whichever way the rings wind", async () => {
    const rings = [ring, squareRing(132.5625, 34.3125, 0.125)];
    const folder = scratch({
      "in.geojson": collection([
        polygon({ N03_007: "34202" }, ...rings),
        polygon({ N03_007: "34203" }, ...rings.map((each) => each.toReversed())),
      ]),
    });
    ogr(folder, "-dim", "XYZ", "out.shp", "in.geojson");
    for (const name of ["in.geojson", "out.shp"])
      expect((await readFeatures(join(folder, name))).map(({ area }) => area)).toEqual([0.046875, 0.046875]);
  });

  // For the Tokyo datum GDAL may take a shift of its own choice: they agree within their accuracy.
  it.each([
    ["JGD2011 zone III", 6671, 0.01],
    ["JGD2000 zone III", 2445, 0.01],
    ["UTM 53", 6690, 0.01],
    ["web Mercator", 3857, 0.01],
    ["Tokyo degrees", 4301, 10],
    ["Tokyo zone III", 30163, 10],
  ])("converts a Shapefile in %s as GDAL does", async (_, epsg, metres) => {
    const folder = source();
    ogr(folder, "-t_srs", `EPSG:${epsg}`, "out.shp", "in.geojson");
    ogr(folder, "-t_srs", "EPSG:4326", "back.geojson", "out.shp");
    const [[ours], [theirs]] = [
      await readFeatures(join(folder, "out.shp")),
      await readFeatures(join(folder, "back.geojson")),
    ];
    expect(gap(ours.box, theirs.box)).toBeLessThan(metres);
  });

  it.each([3857, 32653, 6690, 3099])("knows EPSG:%i by its number", async (epsg) => {
    const input = "132.5 34.25\n";
    const made = execFileSync("gdaltransform", ["-s_srs", "EPSG:4326", "-t_srs", `EPSG:${epsg}`], { input });
    const points = Float64Array.from(made.toString().split(" ", 2), Number);
    (await converterFrom(projectionOfEpsg(epsg, ""), ""))([{ points, hole: false }]);
    expect([...points]).toEqual([expect.closeTo(132.5, 7), expect.closeTo(34.25, 7)]);
  });

  it("refuses metres whose .prj is lost", async () => {
    const folder = source();
    ogr(folder, "-t_srs", "EPSG:6671", "out.shp", "in.geojson");
    rmSync(join(folder, "out.prj"));
    await expect(readFeatures(join(folder, "out.shp"))).rejects.toThrow(/looks like metres/);
  });

  it.each([...Array.from({ length: 19 }, (_, zone) => [6669 + zone, 0.01]), [2451, 0.01], [30169, 10]])(
    "converts GeoJSON in EPSG:%i as GDAL does",
    async (epsg, metres) => {
      const crs = { type: "name", properties: { name: `urn:ogc:def:crs:EPSG::${epsg}` } };
      const folder = scratch({
        "in.geojson": collection([polygon({ N03_007: "34202" }, squareRing(-30_000, 10_000, 5000))], { crs }),
      });
      ogr(folder, "-t_srs", "EPSG:4326", "back.geojson", "in.geojson");
      const [west, south] = JSON.parse(
        readFileSync(join(folder, "back.geojson"), "utf8"),
      ).features[0].geometry.coordinates[0].reduce((least, point) =>
        least.map((value, axis) => Math.min(value, point[axis])),
      );
      const [{ box }] = await readFeatures(join(folder, "in.geojson"));
      expect(gap({ west, south }, box)).toBeLessThan(metres);
    },
  );
});
