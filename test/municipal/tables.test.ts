import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { splitRows } from "../../src/read/delimited.js";
import { readAssumptions } from "../../src/read/municipal/assumptions.js";
import { quickRows } from "../../src/read/municipal/quick-rows.js";
import { file, plain, quiet, range, read, workbook } from "./support.js";

const KURE = { 34202: [1, 2, 3, 4] };

describe("the plain table", () => {
  test.each([
    [
      "in Japanese",
      "人口,年齢,性別,年,市区町村コード\n1,０～１４歳,男,令和2年,342025\n2,15歳以上,男,2020,342025\n3,15歳未満,女,2020,342025\n4,15+,女,2020,342025",
    ],
    ["with a column for each age", "code,year,sex,0-14,15+\n34202,2020,m,1,2\n34202,2020,f,3,4\n"],
    ["with a column for each sex", "code,year,age,男,女\n34202,2020,0-14,1,3\n34202,2020,15+,2,4\n"],
    [
      "with a column for each sex and age",
      "code,year,total,m_0_14,m_15_plus,f_0_14,f_15_plus\n34202,2020,10,1,2,3,4\n",
    ],
    ["with totals", `${plain(KURE)}34202,2020,total,total,10\n34202,2020,male,total,3\n合計,,,,10\nTotal,,,,10\n`],
    ["with age 0 listed again", `${plain(KURE)}34202,2020,male,0,1\n`],
    ["with CRLF and a footnote", `${plain(KURE)}注: synthetic\n`.replaceAll("\n", "\r\n")],
  ])("reads %s", async (_, text) => {
    const { tables, areas } = await read(file(text));
    expect(areas).toEqual(KURE);
    expect(tables).toMatchObject([{ date: { year: 2020, month: 10, day: 1 }, scope: "all", ages: [0, 15] }]);
  });

  test("spreads unknown ages as the ministry's guide does: 2,854 of 67,223 with 74 unknown become 2,857", async () => {
    const { areas } = await read(file(`${plain({ 34202: [2854, 64295, 3, 4] })}34202,2020,male,不詳,74\n`));
    expect(areas[34202].map(Math.round)).toEqual([2857, 64366, 3, 4]);
  });

  test("gives an area with only a total the ages of the rest", async () => {
    const { areas, warnings } = await read(file(`${plain({ ...KURE, 34203: [0, 0, 1, 1] })}34203,2020,male,total,6\n`));
    expect([areas[34203], warnings]).toEqual([[2, 4, 1, 1], expect.stringMatching(/34203 have totals but no ages/)]);
  });

  test("takes 0, 5, 10… as five-year classes", async () => {
    const rows = range(18, 5).map((age) => `34202,2020,${age},1,1\n`);
    expect((await read(file(`code,year,age,male,female\n${rows.join("")}`))).tables[0].ages).toEqual(range(18, 5));
  });

  test("reads totals alone, as a table without sexes", async () => {
    const { tables, areas } = await read(file("code,year,population\n34202,2025,5\n"));
    expect([tables, areas]).toMatchObject([[{ sexless: true, ages: [0] }], { 34202: [5, 0] }]);
  });

  test("counts a repeated row once", async () => {
    const { areas, warnings } = await read(file(`${plain(KURE)}34202,2020,male,15+,2\n`));
    expect([areas, warnings]).toEqual([KURE, expect.stringMatching(/counted once/)]);
  });

  test.each([
    [plain({ ...KURE, 34203: [1, 2, 3] }), /line 6: 34203 has no count of women aged 15\+ on 2020-10-01/],
    [plain({ 34202: [1, 2] }), /34202 has no count of women on/],
    [plain(KURE).replaceAll("15+", "20+"), /No age class of 2020-10-01 starts at 15/],
    [plain(KURE).replaceAll("15+", "15-64"), /End with an open class/],
    [plain({ 34202: [1, -2, 3, 4] }), /line 3, column "population".*negative/],
    [plain({ 34202: [1, "", 3, 4] }), /line 3, column "population".*empty/],
    [plain({ 99999: [1, 2, 3, 4] }), /line 2, column "code": "99999" is not a municipal code/],
    [`${plain(KURE)},2020,male,15+,5\n`, /line 6.*code is missing/],
    [`${plain(KURE)}34202,2020,male,15+,5\n`, /line 6.*already has 2 for men aged 15\+/],
    [`${plain(KURE)}34202,2020,male,total,1\n`, /add up to 3, but their total is 1/],
    ["code,sex,age,population\n34202,male,0+,5\n", /no date.*YEAR=PATH/],
    ["code,year,sex,age\n34202,2020,male,0+\n", /no column "population"/],
    ["code,year,sex,age,population\n", /no counts/],
  ])("names what is wrong (%#)", (text, message) => expect(read(file(text))).rejects.toThrow(message));

  test("read from its bytes gives the rows that splitting gives", () => {
    const cell = fc.constantFrom("a", "ab", "", " a", "男", "a;b");
    const count = fc.oneof(
      fc.double({ min: 0, max: 1e7, noNaN: true }).map((value) => value.toFixed(3)),
      fc.constantFrom("7", "1.", ".5", "1e3", " 2", "0.12345678901234567"),
    );
    const line = fc.oneof(
      { weight: 9, arbitrary: fc.tuple(cell, count, cell).map(String) },
      fc.constantFrom("", "a,1", '"a,b",1,c'),
    );
    fc.assert(
      fc.property(
        fc.array(line, { maxLength: 20 }),
        fc.constantFrom("\n", "\r\n", "\r"),
        fc.boolean(),
        (lines, end, ended) => {
          const text = ["x,n,y", ...lines].join(end) + (ended ? end : "");
          const general = [...splitRows(text, "", ",")].slice(1);
          const seen = ({ line, cells, count }) => [line, cells[0], count ?? Number(cells[1]), cells[2]];
          expect(
            Array.from(quickRows(Buffer.from(text), { width: 3, count: 1, sex: -1, age: -1 }, general), seen),
          ).toEqual(general.map(seen));
        },
      ),
    );
  });
});

describe("levels of area", () => {
  const times = (factor) => [100, 200, 300, 400].map((count) => count * factor);
  const mixed = {
    "00000": times(15),
    14000: times(15),
    14001: times(7),
    14150: times(7),
    14151: times(1),
    14152: times(2),
    14153: times(4),
    14300: times(8),
    14301: times(8),
  };

  test("nobody is counted twice", async () => {
    expect(await read(file(plain(mixed)))).toMatchObject({
      warnings: "",
      areas: { 14151: times(1), 14152: times(2), 14153: times(4), 14301: times(8) },
    });
    expect((await read(file(plain(mixed)), { level: "city" })).areas).toEqual({ 14150: times(7), 14301: times(8) });
  });

  test("a city with a ward missing stays whole, and a prefecture with a town missing is named", async () => {
    const { 14153: _, 14301: __, 14300: ___, ...rest } = mixed;
    const { areas, warnings } = await read(file(plain(rest)));
    expect(areas).toEqual({ 14150: times(7) });
    expect(warnings).toMatch(
      /wards of 14150 have 3,000 of its 7,000.*\n.*14000 has 15,000 and its municipalities 7,000/,
    );
  });

  test("some wards do not pass silently for their city", async () => {
    expect((await read(file(plain({ 34101: times(1) })), { level: "city" })).warnings).toMatch(
      /only some wards of 34100/,
    );
  });

  test("a town that joined a city makes that city whole", async () => {
    const mergers = file("from,to\n34324,34100\n");
    expect((await read(file(plain({ 34101: times(1), 34324: times(2) })), { mergers })).areas).toEqual({
      34100: times(3),
    });
  });
});

describe("several files", () => {
  const other = { 34202: [1, 2, 3, 9] };

  test("are joined by date, and the same people count once", async () => {
    const { all } = await read([
      file(plain(KURE)),
      file(plain({ ...KURE, 34203: [5, 6, 7, 8] })),
      file(plain(other, 2015)),
    ]);
    expect(all).toEqual([other, { ...KURE, 34203: [5, 6, 7, 8] }]);
  });

  test("must agree, unless one is given for its year", async () => {
    await expect(read([file(plain(KURE)), file(plain(other))])).rejects.toThrow(/disagree on 34202.*2020=PATH/);
    expect((await read([`2020=${file(plain(other))}`, file(plain(KURE))])).all).toEqual([other]);
    await expect(read(`2015=${file(plain(KURE))}`)).rejects.toThrow(/no table of 2015 here, only of 2020/);
  });

  test("count a renamed town once, and add towns that merged", async () => {
    const mergers = file("from,to\n34301,34202\n");
    expect((await read([file(plain(KURE)), file(plain({ 34301: KURE[34202] }))], { mergers })).areas).toEqual(KURE);
    expect((await read([file(plain(KURE)), file(plain({ 34301: [1, 1, 1, 1] }))], { mergers })).areas).toEqual({
      34202: [2, 3, 4, 5],
    });
  });

  test("keep a coarse table apart from a finer one, and after it", async () => {
    const coarse = file("code,year,sex,population\n34202,2020,male,3\n34202,2020,female,7\n");
    expect((await read([coarse, file(plain(KURE))])).all).toEqual([KURE, { 34202: [3, 7] }]);
  });

  test("a workbook's sheets of totals are passed over", async () => {
    const byAge = plain(KURE)
      .split("\n")
      .map((line) => line.split(","));
    const { areas, warnings } = await read(
      workbook(
        [
          ["code", "sex", "month", "population"],
          [34202, "male", "2020-11", 3],
        ],
        byAge,
      ),
    );
    expect([areas, warnings]).toEqual([KURE, expect.stringMatching(/passed over.*Sheet1/)]);
  });
});

describe("published layouts, rebuilt with synthetic counts", () => {
  const register = (title) =>
    workbook([
      [title],
      ["", "", "", "", "総数", "0歳～14歳", "15歳以上"],
      ["団体コード", "都道府県名", "市区町村名", "性別", "人", "人", "人"],
      ["-", "合計", "-", "男", 8, 1, 3],
      ["-", "合計", "-", "女", 7, 3, 4],
      ["013030", "北海道", "石狩郡", "男", 8, 1, 3],
      ["013030", "北海道", "石狩郡当別町", "男", 8, 1, 3],
      ["013030", "北海道", "石狩郡当別町", "女", 7, 3, 4],
      ["016951", "北海道", "色丹郡色丹村", "男", 0, 0, 0],
      ["016951", "北海道", "色丹郡色丹村", "女", 0, 0, 0],
    ]);

  test("the register has its date and scope in its title", async () => {
    const { tables, areas, warnings } = await read(
      register("令和3年1月1日住民基本台帳年齢階級別人口（市区町村別）（総計）"),
    );
    expect(tables).toMatchObject([{ date: { year: 2021, month: 1, day: 1 }, scope: "all" }]);
    expect(areas).toEqual({ "01303": [2, 6, 3, 4] });
    expect(warnings).toMatch(/left out: 01695/);
    expect((await read(register("平成7年3月31日住民基本台帳年齢別人口"))).tables[0].scope).toBe("japanese");
    await expect(read(register("令和3年1月1日住民基本台帳年齢階級別人口（外国人住民）"))).rejects.toThrow(
      /only foreign/,
    );
  });

  test("e-Stat's ages may run down and its sexes across, with nationals beside everyone", async () => {
    const row = (scope, age, counts, area = "34202,呉市", part = "全域") =>
      `0,${part},2020000000,2020年,0,${scope},${area},0,${age},,${counts}\n`;
    const text = `統計名：,synthetic\n,,,,,,,,,,/男女 コード,0,1,2
全域・人口集中地区 コード,全域・人口集中地区,時間軸（年次） コード,時間軸（年次）,国籍 コード,国籍,地域 コード,地域,年齢 コード,年齢,/男女,総数,男,女
${row("国籍総数", "15歳未満", "4,1,3")}${row("国籍総数", "15歳以上", '"2,004","2,000",4')}${row("国籍総数", "（再掲）15歳以上", "9,9,0")}\
${row("国籍総数", "平均年齢", "50,49,51")}${row("国籍総数", "15歳未満", "1,1,-", "3420B,（旧：呉市）")}${row("国籍総数", "15歳未満", "2,1,1", undefined, "人口集中地区")}\
${row("うち日本人", "15歳未満", "1,1,-")}${row("うち日本人", "15歳以上", "2,2,***")}`;
    const { tables, all } = await read(file(text));
    expect(tables.map(({ scope }) => scope)).toEqual(["all", "japanese"]);
    expect(all).toEqual([{ 34202: [1, 2000, 3, 4] }, { 34202: [1, 2, 0, 0] }]);
  });

  test("e-Stat's list form has one count on a row", async () => {
    const rows = [
      ["男", "0～14歳", 1],
      ["男", "15歳以上", 2],
      ["女", "0～14歳", 3],
      ["女", "15歳以上", 4],
    ];
    const text = `tab_code,表章項目,cat01_code,男女,cat02_code,年齢,area_code,地域,time_code,時間軸（年次）,unit,value,annotation
${rows.map(([sex, age, count]) => `1,人口,1,${sex},1,${age},34202,呉市,2020000000,2020年,人,${count},\n`).join("")}`;
    expect((await read(file(text))).areas).toEqual(KURE);
  });

  const LEADING = ["コード", "市などの別", "都道府県", "市区町村", "年"];
  const blank = (count) => new Array(count).fill("");

  test("IPSS's workbook has its sexes side by side, and 浜通り地域 as one area", async () => {
    const block = ["計", "0～4歳", "5～9歳", "10歳以上"];
    const counts = [21, 5, 7, 9, 6, 1, 2, 3, 15, 4, 5, 6, 57.1];
    const path = workbook([
      ["日本の地域別将来推計人口（synthetic）"],
      [...LEADING, "総数", ...blank(3), "男", ...blank(3), "女", ...blank(3), "年齢別割合"],
      [...blank(5), ...block, ...block, ...block, "0～9歳"],
      ...["2020年", "2025年"].flatMap((year) => [
        [7000, "a", "福島県", "", year, ...counts],
        [7999, 9, "福島県", "浜通り地域", year, ...counts],
      ]),
    ]);
    const { tables, all } = await read(path);
    expect(all[1]).toEqual({ "07999": [1, 2, 3, 4, 5, 6] });
    expect(tables.map(({ projected }) => projected)).toEqual([false, true]);
  });

  test("IPSS's assumptions have a row for each period, and *** for none", async () => {
    const moves = ["0～4歳→5～9歳", "5歳以上→10歳以上"];
    const path = workbook([
      ["将来の純移動率（synthetic）"],
      [...LEADING, "男", "", "", "女", ""],
      [...blank(5), ...moves, "", ...moves],
      [34202, 2, "広島県", "呉市", "2020年→2025年", 0.1, -0.2, "", "***", 0.4],
    ]);
    expect(await readAssumptions([path], "migration", quiet)).toMatchObject([
      { code: "34202", from: 2020, step: 5, sex: 0, age: { from: 0, to: 5 }, value: 0.1 },
      { sex: 0, age: { from: 5, to: Infinity }, value: -0.2 },
      { sex: 1, age: { from: 5, to: Infinity }, value: 0.4 },
    ]);
    await expect(readAssumptions([path], "survival", quiet)).rejects.toThrow(/not survival rates/);
  });
});

describe("nobody is dropped without a word", () => {
  const totals = (...rows) => file(`code,name,year,male,female\n${rows.map((row) => `${row},2020,1,2\n`).join("")}`);

  test("a city or town stays although its name ends like a county's", async () => {
    const { areas } = await read(totals("23214,蒲郡", "28481,上郡", "34300,安芸郡", "34302,安芸郡", "34304,安芸郡"));
    expect(Object.keys(areas)).toEqual(["23214", "28481", "34302", "34304"]);
  });

  test("a prefecture without its municipalities is named", async () => {
    const { areas, warnings } = await read(totals("33000,岡山県", "34000,広島県", "34202,呉市"));
    expect([Object.keys(areas), warnings]).toEqual([["34202"], expect.stringMatching(/left out: 33000\.$/)]);
  });

  test("a table of the nation alone leaves its parts' ages as they are", async () => {
    const { areas, warnings } = await read([totals("00000,全国"), file(plain({ 34202: [1, 2, 3, 4] }))]);
    expect([areas, warnings]).toEqual([{ 34202: [1, 2, 3, 4] }, ""]);
  });
});
