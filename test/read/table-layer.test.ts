import { utils, write } from "@e965/xlsx";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { speaker } from "../../src/messages/message.js";
import { requireTables, yearColumns } from "../../src/read/columns.js";
import { POINT_LABELS, pointIn } from "../../src/read/coordinates.js";
import { parseDate } from "../../src/read/dates.js";
import { sheetsOfBytes } from "../../src/read/sheets.js";
import { decodeText } from "../../src/read/text.js";
import { AREA, RATE } from "../../src/read/units.js";
import { codeText, parseAge, parseYesNo } from "../../src/read/values.js";
import { encodeCp932 } from "./support.js";

const LABELS = { name: ["名称"], people: ["人口"], rate: ["率"], size: ["面積"], ...POINT_LABELS };

async function open(content, required = ["people"]) {
  const warnings = [];
  const sheets = await sheetsOfBytes(Buffer.from(content), "a", (warning) => warnings.push(speaker("en")(warning)));
  return { tables: requireTables(sheets, LABELS, required), warnings };
}

async function people(content) {
  const { tables, warnings } = await open(content, ["name", "people"]);
  return {
    rows: tables.flatMap((table) => table.map((row) => [table.text(row, "name"), table.count(row, "people")])),
    warnings,
  };
}

/** Each sheet is its rows, with `merges` such as "A1:B1" and `hidden` beside them. */
function book(...sheets) {
  const made = utils.book_new();
  for (const { rows, merges = [] } of sheets)
    utils.book_append_sheet(made, { ...utils.aoa_to_sheet(rows), "!merges": merges.map(utils.decode_range) });
  made.Workbook = { Sheets: sheets.map(({ hidden }) => ({ Hidden: hidden ? 1 : 0 })) };
  return write(made, { type: "buffer", bookType: "xlsx" });
}

const CLEAN = "名称,人口\n甲,1200\n乙,300\n";
const READ = [
  ["甲", 1200],
  ["乙", 300],
];

describe("a table reads like the clean one, without a warning", () => {
  it.each(
    Object.entries({
      "with its unit in brackets": "名称,人口（千人）\n甲,1.2\n乙,0.3\n",
      "with its unit after its label": "名称,人口 万人\n甲,0.12\n乙,0.03\n",
      "with its unit in the title": "町別の人口,\n,（単位：百人）\n名称,人口\n甲,12\n乙,3\n",
      "with its unit in a note": "名称,人口\n甲,1.2\n乙,0.3\n注）単位は千人\n",
      "with a row of units": "名称,人口\n,(千人)\n甲,1.2\n乙,0.3\n",
      "with units in its cells": "名称,人口（千人）\n甲,0.12万人\n乙,300人\n",
      "with totals": "名称,人口\n総数,1500\n甲,1200\n小計,1200\n乙,300\n合　計,1500\n",
      "with notes": `${CLEAN}＊令和6年4月1日現在,\n注1）速報値,\n　2）外国人を含む,\n資料：,市民課\n,※ 概数\nSource: Census, 2020\n`,
      "with its header again": CLEAN.replace("乙", "名称,人口\n乙"),
      "with a mark on a label": CLEAN.replace("人口", "人口※1"),
      "with thousands separators": CLEAN.replace("1200", '"1,200"'),
      "with decimal commas": "名称;人口\n甲;1.200,0\n乙;300,0\n",
      "with its labels on two rows": "名称,\n,人口\n甲,1200\n乙,300\n",
    }),
  )("%s", async (_, text) => expect(await people(text)).toEqual({ rows: READ, warnings: [] }));

  it("with ditto marks, and merged cells", async () => {
    const merged = book({
      rows: [
        ["名称", "人口"],
        ["甲", 1],
        [null, 2],
      ],
      merges: ["A2:A3"],
    });
    for (const content of [merged, "名称,人口\n甲,1\n〃,2\n"])
      expect((await people(content)).rows).toEqual([
        ["甲", 1],
        ["甲", 2],
      ]);
  });
});

describe("what is not read is named", () => {
  it.each([
    ["名称,人口,担当\n甲,1200,a\n乙,300,b\n", /columns are not read: "担当"/],
    [`${CLEAN}\n市民課\n`, /line 5: "市民課" stands alone/],
    [CLEAN.replace("人口", "人口（昼間）"), /"昼間" is no known unit/],
  ])("%#", async (text, warning) => {
    expect(await people(text)).toEqual({ rows: READ, warnings: [expect.stringMatching(warning)] });
  });

  it("sheets that are hidden, or have other labels", async () => {
    const rows = [["名称", "人口"], ...READ];
    expect(await people(book({ rows }, { rows, hidden: true }, { rows: [["名称", "住民"]] }))).toEqual({
      rows: READ,
      warnings: [expect.stringMatching(/Hidden.*Sheet2/), expect.stringMatching(/Sheet3.*no column "people"/)],
    });
  });
});

describe("a table is refused", () => {
  it.each([
    [CLEAN.replace("人口", "人口（％）"), /unit "%" does not fit/],
    [CLEAN.replace("人口", "人口（2020年=100）"), /unit "2020年=100"/],
    [CLEAN.replace("人口", "人口（世帯）"), /unit "世帯"/],
    [`単位：人、千人\n${CLEAN}`, /any of "人", "千人"/],
    [CLEAN.replace("1200", "1.200"), /line 2.*could be 1200 or/],
    [CLEAN.replace("1200", '"12,00"'), /line 2.*not a number/],
    ["名称,人口\n甲\n乙,300\n", /line 2.*empty/],
    ["名称,人口\n甲,x\n乙,1\n丙,-1\n丁,y\n", /line 2.*"x".*\n.*line 4.*negative.*\n.*line 5.*"y"/],
    [`名称,人口\n${"甲,x\n".repeat(50)}`, /line 21[^\n]*\n {2}There are more/],
    [book({ rows: [["名称", "人口"], ["甲", 5], ["乙"]], merges: ["B2:B3"] }), /line 3.*merged cell/],
  ])("%#", (text, message) => expect(people(text)).rejects.toThrow(message));
});

it("converts rates and areas, and a cell shown as a percentage only once", async () => {
  const first = async (content, name, units) => {
    const [table] = (await open(content, [name])).tables;
    return table.map((row) => table.number(row, name, units))[0];
  };
  expect(await first("率（％）\n0.8\n", "rate", RATE)).toBe(0.008);
  expect(await first("率（人口千対）\n8\n", "rate", RATE)).toBe(0.008);
  expect(await first(book({ rows: [["率（％）"], [{ t: "n", v: 0.008, z: "0.0%" }]] }), "rate", RATE)).toBe(0.008);
  expect(await first("面積（坪）\n121\n", "size", AREA)).toBeCloseTo(400);
  expect(await first("面積\n2400㎡\n", "size", AREA)).toBe(2400);
});

it("joins a header's rows, whether its cells are merged or were saved as CSV", async () => {
  const rows = [
    ["名称", "男", null, "女", null],
    [null, "2015年", "2020年", "2015年", "2020年"],
    ["甲", 1, 2, 3, 4],
  ];
  const lowered = ",男,,女,\n名称,2015年,2020年,2015年,2020年\n甲,1,2,3,4\n";
  for (const content of [book({ rows, merges: ["A1:A2", "B1:C1", "D1:E1"] }), rows.join("\n"), lowered]) {
    const [table] = (await open(content, ["name"])).tables;
    expect(table.header.cells).toEqual(["名称", "男 2015年", "男 2020年", "女 2015年", "女 2020年"]);
    expect(yearColumns(table).map(({ date }) => date.year)).toEqual([2015, 2020, 2015, 2020]);
    expect([...table.rows()]).toHaveLength(1);
  }
});

describe("coordinates", () => {
  const point = async (text) => {
    const [table] = (await open(text, [["lat", "latLon"]])).tables;
    return table.map((row) => pointIn(table, row))[0];
  };
  const near = (lat, lon, digits = 6) => ({ lat: expect.closeTo(lat, digits), lon: expect.closeTo(lon, digits) });

  it.each([
    "緯度,経度\n32度22分51秒6,133度57分57秒6",
    "緯度,経度\n32 22 51.6,133 57 57.6",
    "緯度,経度\n北緯３２度２２分５１．６秒,東経133度57.96分",
    "緯度,経度\nN32°22′51.6″,133:57:57.6E",
    "緯度,経度\n32.22.51.6,133.57.57.6",
    "緯度（度分秒）,経度（度分秒）\n322251.6,1335757.6",
    "緯度;経度\n32,381;133,966",
    '緯度経度\n"32.381, 133.966"',
    "緯度経度\n32°22′51.6″N 133°57′57.6″E",
    "緯度（日本測地系2011）,経度（日本測地系2011）\n32.381,133.966",
  ])("%s", async (text) => expect(await point(text)).toEqual(near(32.381, 133.966)));

  it("are shifted from the Tokyo datum, as Japan's origin was", async () => {
    const origin = "35度39分17.5148秒,139度44分40.5020秒";
    for (const text of [`緯度（日本測地系）,経度\n${origin}`, `旧日本測地系による\n緯度,経度\n${origin}`])
      expect(await point(text)).toEqual(near(35 + 39 / 60 + 29.1572 / 3600, 139 + 44 / 60 + 28.8759 / 3600, 4));
  });
});

it("reads values as people write them", () => {
  const ages = ["～19歳", "19歳以下", "20歳未満", "under 20", "01_0～19歳", "0歳以上20歳未満"];
  for (const text of ages) expect(parseAge(text), text).toEqual({ from: 0, to: 20 });
  for (const text of ["45歳～", "45 and older", "≧45"]) expect(parseAge(text)).toEqual({ from: 45, to: Infinity });
  expect(parseAge("-1")).toBeUndefined();
  expect(["32291-1", "32-291", "5.33946111E+08"].map(codeText)).toEqual(["322911", "32291", "533946111"]);
  expect(["有", "○", "TRUE", "無", "×", "", "たぶん"].map(parseYesNo)).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
    undefined,
  ]);
  for (const text of ["令和2年9月末", "R2.9.30", "30/9/2020", "Sep 30, 2020"])
    expect(parseDate(text), text).toEqual({ year: 2020, month: 9, day: 30 });
  expect(parseDate("1/10/2020")).toBeUndefined();
});

it("tells half-width kana from EUC-JP and from UTF-8", () => {
  for (const text of ["ﾛｰｿﾝ", "ｾﾌﾞﾝ", "ﾆｼ", "ｲｵﾝ,ﾌｼﾞ", "ﾛｰｿﾝ広島店"]) {
    const bytes = [...text].flatMap((letter) =>
      /[ｦ-ﾟ]/.test(letter) ? [letter.charCodeAt(0) - 0xfec0] : [...encodeCp932(letter)],
    );
    expect(decodeText(Uint8Array.from(bytes))).toBe(text);
  }
  expect(decodeText(Buffer.from("c5b9cadeccbe2cb0dec5d9", "hex"))).toBe("店舗名,緯度");
  expect(decodeText(Buffer.from("Café Ōme"))).toBe("Café Ōme");
});

it("gives rows or a refusal for any cells under any header", async () => {
  const words = [
    "名称",
    "人口",
    "人口（千人）",
    "男",
    "",
    "",
    "1",
    "1.234",
    "1,5",
    "合計",
    "※",
    "人",
    "〃",
    "2020",
    "甲",
  ];
  const row = fc.array(fc.constantFrom(...words), { maxLength: 5 }).map((cells) => cells.join(";"));
  await fc.assert(
    fc.asyncProperty(fc.array(row, { maxLength: 6 }), fc.nat(3), async (rows, at) => {
      const read = await people(rows.toSpliced(at, 0, "名称;人口").join("\n")).catch((error) => error);
      if (read instanceof Error) expect(read.name).toBe("InputError");
      else for (const [, count] of read.rows) expect(count).toBeGreaterThanOrEqual(0);
    }),
    { numRuns: 500 },
  );
});
