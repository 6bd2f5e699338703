import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as turf from "@turf/turf";
import { describe, expect, test } from "vitest";
import { catchment } from "../../src/jobs/catchment.js";
import { gazetteerOf } from "../../src/read/places/addresses/gazetteer.js";
import { readSheets, textSheet } from "../../src/read/sheets.js";
import { scratch } from "../support/files.js";
import { degrees } from "../support/tiny.js";
import { block, describeShared, shared, storeTiny, storeUneven } from "./support.js";

/** Real names at synthetic points, each 1 km east of the one before. */
const TOWNS =
  `広島県,呉市,中央一丁目, 広島県,呉市,中央十二丁目, 広島県,呉市,八丁堀, 広島県,呉市,大字霞ケ丘, 広島県,呉市,大字霞ケ丘,上ノ原
  広島県,呉市,峰延町東, 広島県,呉市,三番町, 広島県,府中市,府中町, 東京都,府中市,府中町一丁目, 東京都,府中市,宮西町一丁目,
  広島県,安芸郡府中町,大通三丁目, 広島県,広島市中区,基町, 広島県,広島市西区,横川町二丁目, 北海道,札幌市中央区,北一条西二丁目,
  京都府,京都市中京区,河原町, 京都府,京都市中京区,上本能寺前町, 大阪府,堺市堺区,三宝町四丁, 静岡県,浜松市中区,元城町,
  岩手県,花巻市,石鳥谷町好地,第十二地割 岩手県,奥州市,水沢, 岩手県,奥州市,水沢真城,
  広島県,見本山市,荒井,北峠原 広島県,見本山市,荒井北, 広島県,見本山市,木太町, 広島県,見本山市,木太町,九区 広島県,見本山市,大津甲,
  広島県,見本山市,大津乙, 広島県,見本山市,岩舟町静, 広島県,見本山市,弥生,二丁目 広島県,見本山市,代々木, 広島県,見本山市,さくら台,
  広島県,見本山市,大字松原, 広島県,見本山市,松原一丁目, 広島県,見本山市,（大字なし）, 広島県,見本山市,（大字なし）,宮下`.split(
    /\s+/,
  );
const GAZETTEER = `都道府県名,市区町村名,大字町丁目名,小字・通称名,緯度,経度
${TOWNS.map((town, at) => `${town},${degrees(1 + 2 * at, 10).reverse()}`).join("\n")}
広島県,呉市,点のない町,,,
`;
const gazetteer = gazetteerOf([textSheet(Buffer.from(GAZETTEER), "gazetteer.csv")]);
const locate = (address) => gazetteer.locate(address).map(({ name, precision }) => `${name} ${precision}`);

test.each([
  ["広島県呉市中央1丁目2-3", "広島県呉市中央一丁目 chome"],
  ["〒737-0051 呉市 中央１２－３－４ 見本ビル1F", "広島県呉市中央十二丁目 chome"],
  ["日本、〒737-0051 広島県呉市中央十二丁目三番四号", "広島県呉市中央十二丁目 chome"],
  ["呉市中央12ー3", "広島県呉市中央十二丁目 chome"],
  ["呉市中央一ノ五", "広島県呉市中央一丁目 chome"],
  ["呉市中央12番地", "広島県呉市中央 town"],
  ["呉市八丁堀8-1", "広島県呉市八丁堀 town"],
  ["呉市3番町1", "広島県呉市三番町 town"],
  ["呉市霞が丘1200", "広島県呉市大字霞ケ丘 town"],
  ["呉市大字霞ヶ丘字上の原5", "広島県呉市大字霞ケ丘上ノ原 koaza"],
  ["呉市峰延", "広島県呉市峰延町東 town"],
  ["広島県府中町大通り3-5-1", "広島県安芸郡府中町大通三丁目 chome"],
  ["府中市宮西町1-1", "東京都府中市宮西町一丁目 chome"],
  ["広島市横川2丁目", "広島県広島市西区横川町二丁目 chome"],
  ["札幌市中央区北1条西2丁目", "北海道札幌市中央区北一条西二丁目 chome"],
  ["札幌市中央区北1西2", "北海道札幌市中央区北一条西二丁目 chome"],
  ["京都市中京区河原町通御池上ル上本能寺前町488", "京都府京都市中京区上本能寺前町 town"],
  ["堺市堺区三宝町4-1", "大阪府堺市堺区三宝町四丁 chome"],
  ["浜松市中央区元城町103-2", "静岡県浜松市中区元城町 town"],
  ["花巻市石鳥谷町好地12地割5", "岩手県花巻市石鳥谷町好地第十二地割 koaza"],
  ["奥州市水沢区真城5", "岩手県奥州市水沢真城 town"],
  ["広島市中区横川町2丁目", "広島県広島市中区 municipality"],
  ["住所：広島県広島県呉市八丁堀1", "広島県呉市八丁堀 town"],
  ["見本山市荒井北峠原1", "広島県見本山市荒井北峠原 koaza"],
  ["見本山市荒井北1", "広島県見本山市荒井北 town"],
  ["見本山市木太町九区1", "広島県見本山市木太町九区 koaza"],
  ["見本山市弥生2-5", "広島県見本山市弥生二丁目 chome"],
  ["見本山市代代木5", "広島県見本山市代々木 town"],
  ["見本山市サクラ台5", "広島県見本山市さくら台 town"],
  ["見本山市松原1-2-3", "広島県見本山市松原一丁目 chome"],
  ["見本山市松原1250", "広島県見本山市大字松原 town"],
  ["見本山市字宮下3", "広島県見本山市宮下 town"],
  ["見本山市360-22", "広島県見本山市 district"],
  ["見本山市大津字関1", "広島県見本山市大津甲… district"],
  ["見本郡見本山町さくら台1", "広島県見本山市さくら台 town"],
  ["広島県見本郡岩舟町静5", "広島県見本山市岩舟町静 town"],
  ["京都市中京区河原町1-2 上ルビル", "京都府京都市中京区河原町 town"],
])("%s is %s", (address, found) => {
  expect(locate(address)).toEqual([found]);
});

test("two places that fit are both returned, and an unknown municipality is none", () => {
  expect(locate("府中市府中町1-2")).toEqual(["広島県府中市府中町 town", "東京都府中市府中町一丁目 chome"]);
  expect(locate("見本市中央1丁目")).toEqual([]);
});

test("a former name needs the town too, and the prefecture if it gives one", () => {
  expect(locate("見本郡見本山町知らない1")).toEqual([]);
  expect(locate("岩手県見本郡岩舟町静5")).toEqual([]);
});

test("a 大字 stands among its 小字, and not at its own point in the hills", () => {
  const rows = ["", "東", "中", "西", "奥"].map(
    (koaza, at) => `甲県,甲市,谷,${koaza},35,${[135.09, 135, 135.001, 135.002, 135.1][at]}`,
  );
  const valley = gazetteerOf([textSheet(Buffer.from([GAZETTEER.split("\n")[0], ...rows].join("\n")), "valley.csv")]);
  expect(valley.locate("甲市谷100")).toMatchObject([{ lat: 35, lon: 135.002, precision: "town" }]);
});

test("the script counts the stores within 1 km, beside a plain longest-prefix match", () => {
  const at = (town: number): string =>
    degrees(1 + 2 * town, 10)
      .reverse()
      .join();
  // The second has a spelling that only meshpop reads, and the third is 4 km from its town.
  const stores = `住所,緯度,経度\n呉市中央1-2-3,${at(0)}\n呉市霞が丘1,${at(3)}\n呉市八丁堀1,${at(6)}\n見本市1,${at(0)}\n`;
  const folder = scratch({ "towns.csv": GAZETTEER, "stores.csv": stores });
  const files = ["towns.csv", "stores.csv"].map((name) => join(folder, name));
  const printed = execFileSync(process.execPath, ["dist/scripts/addresses/main.js", ...files], { encoding: "utf8" });
  expect(printed).toContain("| all | 4 | 2 (50.0%) | 1 (25.0%) |");
  expect(printed).toContain("| 見本市1 | unknown |");
});

describe("in a table of sites", async () => {
  const result = await storeUneven();
  const run = (table, more = {}) => {
    const folder = scratch({ "sites.csv": table, "towns.csv": GAZETTEER });
    return catchment({
      result,
      years: [2020],
      sites: [join(folder, "sites.csv")],
      gazetteer: join(folder, "towns.csv"),
      ...more,
    });
  };

  test("coordinates come first, each match says how precise it is, and one that is in doubt is named", async () => {
    const [lon, lat] = degrees(5, 5);
    const table = `店舗名,都道府県,所在地,緯度,経度\n甲,広島県,府中市府中町1,,\n乙,広島県,呉市中央1-1,${lat},${lon}\n丙,,府中市府中町1,,\n`;
    const { rows, warnings } = await run(table, { radius: ["100m"] });
    expect(rows.map((row) => [row.site, row.lon, row.located_by, row.located_as])).toEqual([
      ["甲", expect.closeTo(degrees(15, 10)[0], 6), "town", "広島県府中市府中町"],
      ["乙", expect.closeTo(lon, 6), "coordinates", null],
    ]);
    expect(warnings).toEqual([expect.stringMatching(/1 site could not be located.*line 4, "丙".*may be any of/s)]);
  });

  test("a match is coarse for a small radius, and not for a large one", async () => {
    const codesAt = async (radius) => (await run("住所\n呉市八丁堀1\n", { radius: [radius] })).warningCodes;
    expect(await codesAt("300m")).toContain("catchment.coarse");
    expect(await codesAt("3km")).not.toContain("catchment.coarse");
  });

  test("a match to towns of a like name is coarse for any radius", async () => {
    const { warningCodes } = await run("住所\n呉市峰延町西1\n", { radius: ["10km"] });
    expect(warningCodes).toContain("catchment.coarse");
  });

  test("without a gazetteer, or with no address that it knows, the table is refused", async () => {
    await expect(run("name,address\na,呉市八丁堀\n", { gazetteer: undefined })).rejects.toThrow(/line 2.*--gazetteer/);
    await expect(run("name,address\na,見本市\n")).rejects.toMatchObject({ code: "places.noneLocated" });
  });
});

test("a wide town's site moves to its people, but not a 丁目's, nor one outside the result", async () => {
  // Everyone lives in the cell whose middle is 12.5,10.5.
  const cells = block(20, (x, y) => ({ f_20_24: x === 12 && y === 10 ? 500 : 0 }));
  const points = { 山谷: [10, 10], 本町一丁目: [10, 16], 南谷: [10, 4], 外谷: [21, 10] };
  const towns = Object.entries(points).map(([town, [x, y]]) => `甲県,甲市,${town},,${degrees(x, y).reverse()}`);
  const folder = scratch({
    "towns.csv": [GAZETTEER.split("\n")[0], ...towns].join("\n"),
    "sites.csv": "住所,競合\n甲市山谷100,0\n甲市本町1-2,0\n甲市外谷100,1\n",
  });
  const { rows } = await catchment({
    result: await storeTiny(cells, { 13101: [0, 0, 20, 20] }),
    years: [2020],
    sites: [join(folder, "sites.csv")],
    gazetteer: join(folder, "towns.csv"),
  });
  expect(rows.map(({ lon, lat }) => [lon, lat])).toEqual(
    [degrees(12.5, 10.5), degrees(10, 16), degrees(21, 10)].map((point) =>
      point.map((axis) => expect.closeTo(axis, 5)),
    ),
  );
});

describeShared("more-data/places", "the real gazetteer", () => {
  test("puts at least 95% of the stations whose address has a 丁目 within 1 km", async () => {
    const real = gazetteerOf(await readSheets(shared("more-data/places/gazetteer.zip")));
    const stations = readFileSync(shared("more-data/places/stations.csv"), "utf8")
      .split("\n")
      .map((line) => line.split(","));
    const urban = stations.filter(([, , , , address]) => /丁目|[\d０-９]-[\d０-９]+-/.test(address));
    const near = urban.filter(([, lat, lon, , address]) => {
      const spots = real.locate(address);
      return spots.length === 1 && turf.distance([spots[0].lon, spots[0].lat], [Number(lon), Number(lat)]) < 1;
    });
    expect(urban.length).toBeGreaterThan(2000);
    expect(near.length / urban.length).toBeGreaterThan(0.95);
  }, 60_000);
});
