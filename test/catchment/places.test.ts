import { utils, write } from "@e965/xlsx";
import { describe, expect, test } from "vitest";
import { encodeCp932 } from "../../scripts/synthetic/published.js";
import { parseDistances } from "../../src/catchment/distances.js";
import { withDistinctNames } from "../../src/read/places/names.js";
import { readLatLon } from "../../src/read/places/point.js";
import { readSites } from "../../src/read/places/sites.js";
import { collection, featureOf } from "./support.js";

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
    [
      "degrees in one column",
      Buffer.from('店舗名称,緯度経度,売場面積（坪）,競合区分\n宇品店,"34.35, 132.46",363,有\n合計,,363,\n'),
    ],
    ["My Maps' CSV", Buffer.from('WKT,名前,size,rival\n"POINT (132.46 34.35)",宇品店,1200,1\n')],
    ["a workbook", write(workbook, { type: "buffer", bookType: "xlsx" })],
    [
      "GeoJSON",
      Buffer.from(
        `\ufeff${collection(featureOf({ NAME: "宇品店", size: 1200, rival: true }, "Point", [132.46, 34.35, 3]))}`,
      ),
    ],
  ])("from %s", async (_, bytes) => {
    expect(await readSites(bytes, "upload")).toMatchObject([
      { name: "宇品店", lat: 34.35, lon: 132.46, size: expect.closeTo(1200, 6), rival: true },
    ]);
  });

  test.each([
    ["a,132.46,34.35,", /stores.csv, line 2: The site "a" .* swapped/],
    ["a,-178000,26000,", /"a" .* look like metres/],
    ["a,51.5,-0.1,", /"a" .* outside Japan/],
    ["a,,132.46,", /line 2, column "lat": .* empty/],
    ["a,34.35,132.46,maybe", /column "rival": "maybe" does not say/],
    ["", /has no sites/],
  ])("refuses %j", async (line, message) => {
    await expect(readSites(Buffer.from(`name,lat,lon,rival\n${line}\n`), "stores.csv")).rejects.toThrow(message);
  });

  test("all bad rows are refused at once, or handed back beside the good ones", async () => {
    const [bytes, lines] = [Buffer.from("name,lat,lon\na,3,4\nb,34.35,132.46\nc,x,132\n"), []];
    await expect(readSites(bytes, "s.csv")).rejects.toThrow(/line 2.*line 4/s);
    const sites = await readSites(bytes, "s.csv", { onBadRow: ({ place }) => lines.push(place.line) });
    expect([sites.map(({ name }) => name), lines]).toEqual([["b"], [2, 4]]);
  });

  test("one column may tell own stores, rivals and candidates apart", async () => {
    const rows = ["自店", "競合", "候補"].map((kind) => `34,132,${kind}\n`).join("");
    const sites = await readSites(Buffer.from(`lat,lon,競合区分\n${rows}`), "s.csv");
    expect(sites.map(({ rival, candidate }) => [rival, candidate])).toEqual([
      [false, false],
      [true, false],
      [false, true],
    ]);
  });

  test("a platform is a site at its middle, and a route is left out", async () => {
    const line = (name, east) =>
      featureOf({ N02_005: name }, "LineString", [
        [132.5, 34],
        [east, 34],
      ]);
    const warnings = [];
    const sites = await readSites(Buffer.from(collection(line("駅", 132.502), line("線", 132.6))), "n02", {
      warn: (it) => warnings.push(it.values.what.code),
    });
    expect(sites).toMatchObject([{ name: "駅", lon: expect.closeTo(132.501, 6) }]);
    expect(warnings).toEqual(["places.notPoints", "places.shortLines"]);
  });

  test("repeated names are numbered, past a number that is taken", () => {
    const named = withDistinctNames(
      ["a", "a", "a (2)"].map((name) => ({ name })),
      () => {},
    );
    expect(named.map(({ name }) => name)).toEqual(["a", "a (3)", "a (2)"]);
  });

  test("typed places", () => {
    for (const text of [
      "34.5,132.25",
      "(34.5, 132.25)",
      "34.5 132.25",
      "３４．５，１３２．２５",
      `34°30'00"N 132°15'00"E`,
    ]) {
      expect(readLatLon(text)).toEqual({ lat: 34.5, lon: 132.25 });
    }
  });
});

test.each([
  ["500m,1.1km", [500, 1100]],
  ["2 KM", [2000]],
  ["１ｋｍ、半径3キロ", [1000, 3000]],
  ["1,000m", [1000]],
  ["1 500m", [1500]],
  ["10,000", [10_000]],
  ["500,1,000,1,500m", [500, 1000, 1500]],
  ["500,100", [500, 100]],
  ["500 100", [500, 100]],
  ["50,100m", [50, 100]],
  ["100,200,300", [100, 200, 300]],
  ["12,500m", undefined],
  ["1mi", undefined],
  ["-5", undefined],
  ["", undefined],
])("the distances in %j are %j", (text, metres) => {
  expect(parseDistances(text)).toEqual(metres);
});
