import { join } from "node:path";
import * as XLSX from "@e965/xlsx";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { InputError } from "../../dist/src/errors.js";
import { textSheet } from "../../dist/src/read/sheets.js";
import { datesInNames } from "../../dist/src/read/towns/dating.js";
import { readOutlines } from "../../dist/src/read/towns/outlines.js";
import { surveyTowns } from "../../dist/src/read/towns/survey.js";
import { readTownTables } from "../../dist/src/read/towns/tables.js";
import { townKey } from "../../dist/src/towns/names.js";
import { scratch } from "../support/files.js";
import { box, layer, plainTable, readText, total } from "./support.js";

const codeOf = (text) => {
  try {
    readText(text);
  } catch (error) {
    return error.code;
  }
};
const quiet = () => {};

describe("names", () => {
  it.each([
    ["緑ヶ丘一丁目", "緑ケ丘１丁目", "緑が丘 1丁", "大字緑ガ丘01丁目", "緑ヶ丘（１）"],
    ["北二十四条西十丁目", "北２４条西１０丁目"],
    ["大字上野字滝ノ沢", "上野瀧之澤"],
    ["五番町", "５番町"],
  ])("%s is one town in every spelling", (...names) => {
    expect(new Set(names.map(townKey)).size).toBe(1);
  });

  it.each([
    ["本町一丁目", "本町十一丁目"],
    ["八王子", "8王子"],
    ["十文字", "十文"],
    ["荏田東町", "荏田東"],
  ])("%s is not %s", (first, second) => {
    expect(townKey(first)).not.toBe(townKey(second));
  });
});

describe("layouts", () => {
  const expected = { 東町: [1, 2, 3, 4, 5, 6], 西町: [10, 20, 30, 40, 50, 60] };
  const cells = Object.entries(expected).flatMap(([town, people]) =>
    people.map((count, slot) => [town, slot < 3 ? "男" : "女", ["0～4歳", "5～9歳", "10歳以上"][slot % 3], count]),
  );
  it.each([
    [
      "plain",
      "code,town,year,m_0_4,m_5_9,m_10_plus,f_0_4,f_5_9,f_10_plus\n39291,東町,2020,1,2,3,4,5,6\n39291,西町,2020,10,20,30,40,50,60",
    ],
    ["long", `町丁目名,性別,年齢,人口\n${cells.join("\n")}`],
    [
      "sexes across",
      "町名,年齢,計,男,女\n東町,0-4,5,1,4\n,5-9,7,2,5\n,10+,9,3,6\n,合計,21,6,15\n西町,0-4,50,10,40\n,5-9,70,20,50\n,10+,90,30,60",
    ],
    [
      "rows for each sex",
      "町名,男女,総数,0～4,5～9,10～\n東町,計,21,5,7,9\n,男,6,1,2,3\n,女,15,4,5,6\n西町,計,210,50,70,90\n,男,60,10,20,30\n,女,150,40,50,60",
    ],
    [
      "two header rows",
      "町丁別人口\n町名,0～4歳,,5～9歳,,10歳以上,\n,男,女,男,女,男,女\n東町,1,4,2,5,3,6\n西町,10,40,20,50,30,60\n合計,11,44,22,55,33,66",
    ],
    [
      "open data",
      "全国地方公共団体コード,地域コード,地域名,総人口,男性,女性,0-4歳の男性,0-4歳の女性,5-9歳の男性,5-9歳の女性,10歳以上の男性,10歳以上の女性,世帯数\n322016,,,231,66,165,11,44,22,55,33,66,99\n322016,1,東町,21,6,15,1,4,2,5,3,6,9\n322016,2,西町,210,60,150,10,40,20,50,30,60,90",
    ],
    [
      "nationalities apart",
      "町名,性別,日本人0-4歳,日本人5-9歳,日本人10歳以上,外国人0-4歳,外国人5-9歳,外国人10歳以上\n東町,男,1,1,1,0,1,2\n東町,女,4,5,6,0,0,0\n西町,男,5,20,30,5,0,0\n西町,女,40,50,59,0,0,1",
    ],
    [
      "blanks for ages that the total fixes",
      "町名,性別,総数,0-4,5-9,10+\n東町,男,6,1,,3\n東町,女,15,4,5,6\n西町,男,60,10,20,30\n西町,女,150,40,50,60",
    ],
  ])("%s", (_, text) => {
    const { tables, counts, warnings } = readText(text);
    expect(tables[0].edges).toEqual([0, 5, 10]);
    expect(Object.fromEntries(counts.map(({ town, people }) => [town.name, [...people]]))).toEqual(expected);
    expect(warnings).toEqual([]);
  });

  it("adds single ages up, and takes five-year classes where the single ones are masked", () => {
    const { counts } = readText(
      "町名,性別,0歳,1歳,2歳,3歳,4歳,5歳以上,（再掲）0～4歳\n甲,男,1,2,3,4,5,6,15\n甲,女,X,X,X,X,X,7,9",
    );
    expect([...counts[0].people]).toEqual([15, 6, 9, 7]);
  });

  it("takes a missing row for nobody, and says so", () => {
    const { people, warnings } = readText("町名,性別,0-4,5+\n東町,男,1,2\n西町,男,1,1\n西町,女,2,2");
    expect([people, warnings]).toEqual([{ 東町: 3, 西町: 6 }, [expect.stringMatching(/one sex only.*東町/)]]);
  });

  it("joins a workbook's sheets of men and of women, and dates them by their title", async () => {
    const book = XLSX.utils.book_new();
    for (const [sex, people] of [
      ["男", [1, 2]],
      ["女", [3, 4]],
      ["合計", [4, 6]],
    ]) {
      const rows = [["町名別人口（令和2年4月1日現在）"], ["町　名", "0～4歳", "5歳以上"], ["東町", ...people]];
      XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), `青葉区（${sex}）`);
    }
    const folder = scratch({ "a.xlsx": XLSX.write(book, { type: "buffer", bookType: "xlsx" }) });
    const tables = await readTownTables([folder], quiet);
    expect(tables).toMatchObject([{ year: 2020, month: 4 }]);
    expect([...tables[0].counts[0].people]).toEqual([1, 2, 3, 4]);
  });
});

describe("subtotals and masks", () => {
  const table = (...rows) => ["町名,男0-4,男5+,女0-4,女5+", ...rows].join("\n");
  const parts = ["本町一丁目,10,20,30,40", "本町二丁目,1,2,3,4"];

  it.each([
    ["unmarked, above", ["本町,11,22,33,44", ...parts]],
    ["called 計, below", [...parts, "本町計,11,22,33,44"]],
    ["marked #", ["本町,11,22,33,44", ...parts.map((row) => ` # ${row}`)]],
    ["of a district with another name", ["中央地区,11,22,33,44", ...parts]],
    ["of the city, by its name", [...parts, "見本市,11,22,33,44"]],
  ])("a subtotal that is %s is not counted again", (_, rows) => {
    expect(readText(table(...rows)).people).toEqual({ 本町一丁目: 100, 本町二丁目: 10 });
  });

  it("a town beside its own 丁目 is no subtotal", () => {
    expect(readText(table("本町,50,50,50,50", ...parts)).people).toEqual({
      本町: 200,
      本町一丁目: 100,
      本町二丁目: 10,
    });
  });

  it("masked towns have what the total leaves, age by age", () => {
    const { counts } = readText(table("中区合計,12,24,36,48", ...parts, "港町,X,X,X,X", "浜町,X,X,X,X"));
    expect(counts[2].hidden.map(({ name }) => name)).toEqual(["港町", "浜町"]);
    expect([...counts[2].people]).toEqual([1, 2, 3, 4]);
  });

  it("masked ages are their subtotal's, less the other 丁目", () => {
    const { counts } = readText(
      "町名,性別,総数,0-4,5+\n本町,男,13,4,9\n本町,女,12,5,7\n#本町1丁目,男,10,1,9\n#本町1丁目,女,10,5,5\n#本町2丁目,男,3,X,X\n#本町2丁目,女,2,X,X",
    );
    expect([...counts[1].people].map(Math.round)).toEqual([3, 0, 0, 2]);
  });

  it("e-Stat's levels, suppression and unknown ages", () => {
    const { people, counts } = readText(
      [
        "KEY_CODE,HYOSYO,CITYNAME,NAME,HTKSYORI,HTKSAKI,GASSAN,T001082021,T001082022,T001082023,T001082041,T001082042,T001082043",
        ",,,,,,,男の総数、年齢「不詳」含む,男０～４歳,男５歳以上,女の総数、年齢「不詳」含む,女０～４歳,女５歳以上",
        "1202,1,函館市,,0,,,130,30,80,30,10,20",
        "12020010,3,函館市,本町,0,,,120,25,75,20,5,15",
        "1202001000,4,函館市,本町,0,,,20,5,15,10,-,10",
        "1202001001,4,函館市,本町一丁目,1,,0020,100,20,60,10,5,5",
        "12020020,2,函館市,港町,2,1001,,X,X,X,X,X,X",
        "12020030,3,函館市,浜町,1,,003001,10,5,5,10,5,5",
        "1202003001,4,函館市,浜町一丁目,2,30,,X,X,X,X,X,X",
      ].join("\n"),
    );
    expect(people).toEqual({ 本町: 30, "本町一丁目+港町": 110, "+浜町一丁目": 20 });
    expect([...counts[1].people]).toEqual([25, 75, 5, 5]);
  });

  it("the census's files of small areas, whose codes and names are in parts", () => {
    const rows = [
      "-,1,,,,,30,14,16",
      "10,3,,,本町,,30,14,16",
      "1001,4,合算地域あり,,本町,一丁目,30,14,16",
      "1002,4,秘匿地域,1001,本町,二丁目,X,X,X",
    ];
    const body = ["男", "女"].flatMap((sex) => rows.map((row, index) => `${index + 6},${sex},39291,${row}`));
    const { people } = readText(
      [
        "1,令和２年国勢調査　小地域集計",
        "5,男女,市区町村コード,町丁字コード,地域階層レベル,秘匿処理,秘匿先情報,大字・町名,字・丁目名,総数,0～4歳,5歳以上",
        ...body,
      ].join("\n"),
    );
    expect(people).toEqual({ "本町一丁目+本町二丁目": 60 });
  });

  it("a 丁目 in a column of its own, under a merged town", () => {
    expect(readText("町名,丁目,男,女\n本町,1,1,2\n,2,3,4\n港町,0,5,6").people).toEqual({
      本町1: 3,
      本町2: 7,
      港町: 11,
    });
  });

  it("says so where masked people are in no total, and counts a pasted row once", () => {
    const { people, warnings } = readText(table(...parts, parts[0], "港町,X,X,X,X"));
    expect(total(Object.values(people))).toBe(110);
    expect(warnings).toEqual([expect.stringMatching(/repeats line 2/), expect.stringMatching(/count as empty: 港町/)]);
  });

  it.each([
    ["towns.exceedTotal", table("合計,5,5,5,5", ...parts)],
    ["table.notNumber", table("本町,1,two,3,4")],
    ["table.emptyCell", table("本町,1,,3,4")],
    ["towns.agesIncomplete", "町名,男0-4,男10+,女0-4,女10+\n本町,1,2,3,4"],
    ["towns.agesExceedTotal", "町名,性別,総数,0-4,5+\n本町,男,10,9,9\n本町,女,2,1,1"],
    ["towns.oneSex", "町名,男0-4,男5+\n本町,1,2"],
    ["towns.twoColumns", "町名,0-4,5+,0-4,5+\n本町,1,2,3,4"],
    ["towns.notCode", "code,town,m_0_4,m_5_plus,f_0_4,f_5_plus\n99999,本町,1,2,3,4"],
    [
      "towns.tooManyAges",
      `町名,性別,年齢,人口\n${Array.from({ length: 600 }, (_, age) => `本町,男,${age},1`).join("\n")}`,
    ],
  ])("refuses with %s", (code, text) => {
    expect(codeOf(text)).toBe(code);
  });

  it("reads or refuses a damaged table, and never makes a count that is no number", () => {
    const rows = table("中区合計,12,24,36,48", "本町,11,22,33,44", ...parts, "港町,X,X,X,X")
      .split("\n")
      .map((row) => row.split(","));
    const edit = fc.tuple(
      fc.nat(5),
      fc.nat(4),
      fc.constantFrom("", "X", "-", "計", "0", "1e9", "#", "本町", "男", "5+", '"', "-1"),
    );
    fc.assert(
      fc.property(fc.array(edit, { maxLength: 4 }), (edits) => {
        const damaged = rows.map((row) => [...row]);
        for (const [row, column, text] of edits) damaged[row][column] = text;
        try {
          const { counts } = readText(damaged.join("\n"));
          expect(counts.every(({ people }) => people.every((count) => count >= 0 && count < Infinity))).toBe(true);
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
      }),
      { numRuns: 500 },
    );
  });
});

describe("years", () => {
  it.each([
    [
      ["naka2009.csv", "naka1509.csv", "naka9809.csv"],
      [2020, 2015, 1998],
    ],
    [
      ["towns2005.csv", "towns2010.csv"],
      [2005, 2010],
    ],
    [
      ["age_r0204.xlsx", "h27.csv", "20231001.csv", "towns.csv"],
      [2020, 2015, 2023, undefined],
    ],
  ])("%j are of %j", (names, years) => {
    expect(datesInNames(names).map((date) => date?.year)).toEqual(years);
  });

  it("YEAR= picks from several years, and dates a table that has none", async () => {
    const undated = "町名,男,女\n本町,1,2";
    const folder = scratch({
      "a/x1509.csv": undated,
      "a/x2009.csv": undated.replace("2", "4"),
      "b.csv": undated,
      "c.csv": plainTable({ 2015: { 本町: 1 }, 2020: { 本町: 2 } }),
    });
    const read = async (input) =>
      (await readTownTables([input.replace(/[abc].*/, (name) => join(folder, name))], quiet)).map(
        ({ year, counts }) => [year, total(counts[0].people)],
      );
    expect(await read("2020=a")).toEqual([[2020, 5]]);
    expect(await read("2020=a/x2009.csv")).toEqual([[2020, 5]]);
    expect(await read("2020=c.csv")).toEqual([[2020, 72]]);
    await expect(read("b.csv")).rejects.toMatchObject({ code: "towns.noYear" });
    await expect(read("2010=c.csv")).rejects.toMatchObject({ code: "towns.lacksYear" });
  });
});

it("inspect's survey knows a table of towns from a municipal or a mesh table", () => {
  const survey = (text) => surveyTowns(textSheet(Buffer.from(text), "t.csv"));
  expect(survey(plainTable({ 2015: { 本町: 1 }, 2020: { 本町: 2, 港町: 1 } }))).toMatchObject({
    years: [2015, 2020],
    municipalities: ["39291"],
    towns: 2,
    people: 108,
  });
  expect(survey("code,name,year,sex,age,population\n39291,見本市,2020,male,0+,1")).toBeUndefined();
  expect(survey("KEY_CODE,m_0_plus,f_0_plus\n483340001,1,1")).toBeUndefined();
});

describe("outlines", () => {
  const read = (features) => readOutlines([scratch({ "a.geojson": layer(features) })], quiet);

  it("joins a town's islands and leaves water out", async () => {
    const own = { KEY_CODE: "392910010", CITY_NAME: "見本市", S_NAME: "島", HCODE: 8101 };
    const outlines = await read([
      [{ ...own, JINKO: 0 }, box(0, 0)],
      [{ ...own, JINKO: 9 }, box(2, 0)],
      [{ ...own, KEY_CODE: "39291", HCODE: 8154 }, box(1, 0)],
    ]);
    expect(outlines).toMatchObject([
      { key: "392910010", code: "39291", name: "島", municipality: "見本市", attributes: { JINKO: 9 } },
    ]);
    expect(outlines[0].shape).toHaveLength(2);
  });

  it("takes a district's own number for no municipality, and finds its name", async () => {
    const outlines = await read([
      [{ code: 1101, 校名: "東小" }, box(0, 0)],
      [{ code: 1102, 校名: "西小" }, box(1, 0)],
    ]);
    expect(outlines.map(({ key, name, code }) => [key, name, code])).toEqual([
      ["1101", "東小", ""],
      ["1102", "西小", ""],
    ]);
  });
});
