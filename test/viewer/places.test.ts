import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { type Viewer, view } from "../../src/jobs/view.js";
import { readOtherNames } from "../../src/read/places/other-names.js";
import { soundOf } from "../../src/viewer/places/reading.js";
import { scratch } from "../support/files.js";
import { degrees } from "../support/tiny.js";
import { projectCounty } from "./county.js";

const CODE_LIST = `団体コード,"都道府県名
（漢字）","市区町村名
（漢字）","都道府県名
（カナ）","市区町村名
（カナ）"
011002,北海道,札幌市,ﾎｯｶｲﾄﾞｳ,ｻｯﾎﾟﾛｼ
343048,広島県,海田町,ﾋﾛｼﾏｹﾝ,ｶｲﾀﾁｮｳ
`;

let viewer: Viewer;
beforeAll(async () => {
  const names = join(scratch({ "codes.csv": CODE_LIST }), "codes.csv");
  viewer = await view({ result: (await projectCounty()).result, names, port: 0 });
});
afterAll(() => viewer.close());

const ask = async (path, query) => (await fetch(`${viewer.url}api/${path}?${new URLSearchParams(query)}`)).json();

describe("search", () => {
  test.each([
    ["広島市", "city", "広島市"],
    ["34100", "city", "広島市"],
    ["広島市東区", "municipality", "広島市東区"],
    ["343021", "municipality", "府中町"],
    ["広島県安芸郡府中町", "municipality", "府中町"],
    ["安芸郡", "county", "安芸郡"],
    ["ふちゅう", "municipality", "府中町"],
    ["Fuchū-chō", "municipality", "府中町"],
    ["かいた", "municipality", "海田町"],
    ["kaita", "municipality", "海田町"],
    ["hiroshima", "prefecture", "広島県"],
    ["本町２丁目", "town", "本町二丁目"],
    ["府中町本町1", "town", "本町一丁目"],
  ])("%s finds first the %s %s", async (q, kind, name) => {
    expect((await ask("search", { q }))[0]).toMatchObject({ kind, name, bounds: expect.any(Array) });
  });

  test.each(["札幌市", "sapporo-shi", "13101", "沖縄県", "5132", "34.39, 132.46"])("%s lies outside", async (q) => {
    expect(await ask("search", { q })).toMatchObject([{ outside: true }]);
  });

  test.each([
    ["ｻｯﾎﾟﾛ", "Sapporo", "さつぽろ"],
    ["しんばし", "Shimbashi", "sinbasi"],
    ["トウキョウ", "Tōkyō", "tokyo"],
    ["はちおうじ", "Hachioji", "hatiouzi"],
    ["なると", "NARUTO", "ナルト"],
  ])("%s sounds like %s and %s", (...spellings) => {
    expect([...new Set(spellings.map(soundOf))]).toEqual([expect.stringMatching(/^[a-z]+$/)]);
  });

  test.each([
    ["code\n34202\n", /no names/],
    ["code,kana\n", /No row .* has a name/],
    ["code,kana\n34202,\n", /No row .* has a name/],
    ["code,kana\n34202,くれし\n呉,くれし\n", /line 3.*no municipality's code/],
  ])("a bad list of names is refused: %j", async (text, refusal) => {
    await expect(readOtherNames(join(scratch({ "names.csv": text }), "names.csv"), () => {})).rejects.toThrow(refusal);
  });
});

describe("a place", () => {
  // 22 classes, times the sizes of its cells.
  test.each([
    ["34100", 22 * (36 + 52)],
    ["34000-安芸郡", 22 * (68 + 84)],
    ["34302-34302001001", 22 * (5 + 6)],
    ["mesh-53390000", 22 * (1 + 2 + 3 + 4)],
    ["34000", 22 * 240],
  ])("%s has its own people in the census", async (id, people) => {
    expect((await ask("place", { id })).years[0].total).toBeCloseTo(people, 0);
  });

  test("a whole city's outline leaves out the border between its wards, and its area is theirs", async () => {
    const { outline, hectares, partial } = await ask("place", { id: "34100" });
    const edges = outline.flatMap((line) => line.slice(1).map((to, at) => [line[at], to]));
    const length = edges.reduce(
      (sum, [from, to]) => sum + 160 * Math.abs(to[0] - from[0]) + 240 * Math.abs(to[1] - from[1]),
      0,
    );
    expect(length).toBeCloseTo(16, 3);
    // Sixteen cells of 567 m by 463 m.
    expect(hectares / (16 * 26.27)).toBeCloseTo(1, 2);
    expect(partial).toBe(true);
  });

  test("a cell names its municipality and its town, and an unknown place is none", async () => {
    const [lon, lat] = degrees(4.5, 0.5);
    expect((await ask("cell", { lon, lat })).places.map(({ name }) => name)).toEqual(["府中町", "本町一丁目"]);
    for (const id of ["13101", "mesh-5132", "mesh-x", ""]) expect(await ask("place", { id })).toBeNull();
  });
});
