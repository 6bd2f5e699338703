import { utils, write } from "@e965/xlsx";
import { describe, expect, test } from "vitest";
import { encodeCp932, shapefileOf } from "../../scripts/synthetic/published.js";
import { findLayers } from "../../src/read/boundaries/layers.js";
import { readAreas } from "../../src/read/places/areas.js";
import { readFeatures } from "../../src/read/places/features.js";
import { readDistance } from "../../src/read/places/measures.js";
import { withDistinctNames } from "../../src/read/places/names.js";
import { readLatLon } from "../../src/read/places/point.js";
import { readSites } from "../../src/read/places/sites.js";
import { scratch } from "../support/files.js";
import { boxRing, collection, featureOf, ringOf } from "./support.js";

describe("sites", () => {
  const workbook = utils.book_new();
  utils.book_append_sheet(workbook, utils.aoa_to_sheet([["memo"]]), "cover");
  utils.book_append_sheet(
    workbook,
    utils.aoa_to_sheet([
      ["Name", "Lat", "Lng", "Size", "Rival"],
      ["宇品店", 34.35, 132.46, 1200, true],
    ]),
    "stores",
  );

  test.each([
    ["plain CSV", Buffer.from("name,lat,lon,size,rival\n宇品店,34.35,132.46,1200,1\n")],
    [
      "Excel's CP932",
      encodeCp932(
        '店舗一覧\r\n\r\n経度,緯度,店舗名,売場面積（m2）,競合\r\n１３２.４６,北緯34度21分,宇品店,"1,200",競合\r\n',
      ),
    ],
    ["decimal commas", Buffer.from("name;lat;lon;size;rival\n宇品店;34,35;132,46;1.200,0㎡;yes\n")],
    ["a workbook", write(workbook, { type: "buffer", bookType: "xlsx" })],
    [
      "GeoJSON",
      Buffer.from(
        `\ufeff${collection(featureOf({ NAME: "宇品店", size: 1200, rival: true }, "Point", [132.46, 34.35, 3]))}`,
      ),
    ],
  ])("from %s", async (_, bytes) => {
    expect(await readSites(bytes, "upload")).toMatchObject([
      { name: "宇品店", lat: 34.35, lon: 132.46, size: 1200, rival: true },
    ]);
  });

  test.each([
    ["a,132.46,34.35,", /stores.csv, line 2: The site "a" .* swapped/],
    ["a,-178000,26000,", /"a" .* look like metres/],
    ["a,51.5,-0.1,", /"a" .* outside Japan/],
    ["a,,132.46,", /line 2, column "lat": This coordinate is empty/],
    ["a,34.35,132.46,maybe", /column "rival": "maybe" does not say/],
    ["", /has no sites/],
  ])("refuses %j", async (line, message) => {
    await expect(readSites(Buffer.from(`name,lat,lon,rival\n${line}\n`), "stores.csv")).rejects.toThrow(message);
  });

  test("repeated names are numbered, past a number that is taken", () => {
    const named = withDistinctNames(
      ["a", "a", "a (2)"].map((name) => ({ name })),
      () => {},
    );
    expect(named.map(({ name }) => name)).toEqual(["a", "a (3)", "a (2)"]);
  });

  test("typed places and distances", () => {
    for (const text of [
      "34.5,132.25",
      "(34.5, 132.25)",
      "34.5 132.25",
      "３４．５，１３２．２５",
      `34°30'00"N 132°15'00"E`,
    ]) {
      expect(readLatLon(text)).toEqual({ lat: 34.5, lon: 132.25 });
    }
    expect(["500m", "1.1km", "2 KM", "750", "１ｋｍ"].map(readDistance)).toEqual([500, 1100, 2000, 750, 1000]);
    expect(() => readDistance("1mi")).toThrow(/not a distance/);
  });
});

describe("polygons", () => {
  const read = (...rings) =>
    readFeatures(Buffer.from(collection(featureOf({ name: "p" }, "Polygon", rings))), "p.geojson");

  test("a refusal gives the point where the edges cross", async () => {
    const bowTie = [
      [134, 32],
      [134.04, 32.02],
      [134.04, 32],
      [134, 32.02],
      [134, 32],
    ];
    await expect(read(bowTie)).rejects.toThrow(/at 32\.01000, 134\.02000/);
  });

  test.each([
    ["a bow tie", [ringOf([0, 0], [4, 4], [4, 0], [0, 4])], /Feature 1 \("p"\) crosses itself/],
    ["a crossing at a vertex", [ringOf([0, 0], [2, 2], [6, 6], [6, 0], [2, 2], [0, 3])], /crosses itself/],
    ["a small loop", [ringOf([0, 0], [20, 0], [20, 20], [-0.2, 20], [0, 20.2])], /crosses itself/],
    ["a hole that sticks out", [boxRing(0, 0, 4, 4), boxRing(3, 1, 5, 2)], /crosses itself/],
    ["a line", [ringOf([0, 0], [1, 1], [2, 2])], /has no area/],
    ["metres", [boxRing(0, 0, 4, 4).map(([x, y]) => [x * 111_000, y * 111_000])], /look like metres/],
    ["swapped axes", [boxRing(0, 0, 4, 4).map(([x, y]) => [y, x])], /swapped/],
  ])("refuses %s", async (_, rings, message) => {
    await expect(read(...rings)).rejects.toThrow(message);
  });

  test("accepts either winding, repeated points, and a hole that touches its outline", async () => {
    const outline = ringOf([0, 0], [0, 4], [0, 4], [4, 4], [4, 0]);
    expect((await read(outline, ringOf([0, 2], [2, 3], [2, 1])))[0].shape).toHaveLength(2);
  });

  const areasIn = async (files, groupBy?) => {
    const areas = await readAreas(await findLayers([scratch(files)]), groupBy, () => {});
    return areas.map(({ name, shape }) => [name, shape.length]);
  };

  test("features are joined by an attribute only on request, and only if they do not overlap", async () => {
    const zones = (second) => ({
      "a.geojson": collection(
        ...[boxRing(0, 0, 2, 2), second].map((ring) => featureOf({ zone: "z" }, "Polygon", [ring])),
      ),
    });
    expect(await areasIn(zones(boxRing(2, 0, 4, 2)))).toEqual([
      ["area 1", 1],
      ["area 2", 1],
    ]);
    expect(await areasIn(zones(boxRing(2, 0, 4, 2)), "ZONE")).toEqual([["z", 2]]);
    await expect(areasIn(zones(boxRing(1, 0, 4, 2)), "zone")).rejects.toThrow(/"z", of 2 features, .*overlaps itself/);
    await expect(areasIn(zones(boxRing(2, 0, 4, 2)), "ward")).rejects.toThrow(/choose from "zone"/);
  });

  test("an N03 Shapefile gives one area for each municipality, and is refused if it is cut off", async () => {
    const rings = [boxRing(0, 0, 2, 2), boxRing(3, 0, 4, 1)].map((ring) => new Float64Array(ring.reverse().flat()));
    const files = shapefileOf("N03", [{ code: "13101", name: "見本市", rings }]);
    expect(await areasIn(files)).toEqual([["13101 見本市", 2]]);
    await expect(areasIn({ ...files, "N03.shp": files["N03.shp"].subarray(0, -20) })).rejects.toThrow(
      /damaged|cut off/,
    );
  });
});
