import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { speaker } from "../../src/messages/message.js";
import { totalPeople } from "../../src/municipal/table.js";
import { readAssumptions } from "../../src/read/municipal/assumptions.js";
import { readBirths } from "../../src/read/municipal/births.js";
import { readMergers } from "../../src/read/municipal/mergers.js";
import { readMunicipalFiles } from "../../src/read/municipal/tables.js";
import { file, plain, quiet, workbook } from "../municipal/support.js";
import { describeIf, realData, root } from "../support/files.js";

async function read(inputs, options = {}) {
  const warnings = [];
  const paths = [inputs].flat().map((input) => (input.includes("\n") ? file(input) : input));
  const found = await readMunicipalFiles(paths, { level: "ward", ...options }, (warning) =>
    warnings.push(speaker("en")(warning)),
  );
  const areas = found.tables.map((table) =>
    Object.fromEntries([...table.areas].map(([code, row]) => [code, [...row]])),
  );
  return { ...found, areas, warnings };
}

const KURE = { 34202: [1000, 2000, 3000, 4000] };
const OPEN_DATA =
  "全国地方公共団体コード,地域コード,地方公共団体名,調査年月日,地域名,総人口,0-14歳の男性,15歳以上の男性,0-14歳の女性,15歳以上の女性\n";
const district = (code, name, part) =>
  `342025,${code},呉市,2020-10-01,${name},${[10, 1, 2, 3, 4].map((count) => count * part)}\n`;

describe("a municipal table reads like the clean one", () => {
  it.each(
    Object.entries({
      "in thousands": plain({ 34202: [1, 2, 3, 4] }).replace("population", "人口（千人）"),
      "in thousands by its title": `単位：千人\n${plain({ 34202: [1, 2, 3, 4] })}`,
      "in thousands by a note": `${plain({ 34202: [1, 2, 3, 4] })}※数値は千人単位\n`,
      "under a title that only mentions thousands": `人口1万人以上の市（千人当たりの値は別表）\n${plain(KURE)}`,
      "with its sexes under any label": plain(KURE).replace("sex", "区分"),
      "with its header in two languages": `団体コード,年,性別,年齢,人口\n${plain(KURE)}`,
      "with its era in a heading": plain(KURE, 2).replace("year", "年（令和）"),
      "with a column of units": "code,year,age,男,女,単位\n34202,2020,0-14,1,3,千人\n34202,2020,15+,2000,4000,人\n",
      "with its year across":
        "code,sex,age,令和2年\n34202,男,0-14,1000\n34202,男,15+,2000\n34202,女,0-14,3000\n34202,女,15+,4000\n",
      "with its date in its title":
        "令和2年10月1日現在\ncode,age,人口（男）,人口（女）\n34202,0-14,1000,3000\n34202,15+,2000,4000\n",
      "with a date that lost its format": plain(KURE, 44105),
      "with sexes over ages":
        "code,year,男,,女,\n,,0～14歳,15歳以上,0～14歳,15歳以上\n34202,2020,1000,2000,3000,4000\n",
      "with keys written once":
        "code,year,sex,age,population\n34202,2020,男,0-14,1000\n,,,15+,2000\n,,女,0-14,3000\n,,,15+,4000\n",
      "with a hyphen before the check digit": plain(KURE).replaceAll("34202", "34202-5"),
      "with its code in two columns":
        "都道府県コード,市区町村コード,年,age,男,女\n34,202,2020,0-14,1000,3000\n34,202,2020,15+,2000,4000\n",
      "with rows that repeat others": `${plain(KURE)}34202,2020,male,（再掲）65歳以上,7\n34202,2020,male,平均年齢,45.5\n`,
      "with a broad age beside the total":
        "code,year,sex,総数,15歳以上\n34202,2020,男,3000,2000\n34202,2020,女,7000,4000\n",
      "as open data": OPEN_DATA + district("10201", "", 1000),
      "by district": OPEN_DATA + district("", "東町", 600) + district("", "西町", 400),
      "by district, with subtotals":
        OPEN_DATA +
        district(1, "東町", 600) +
        district(2, "東町一丁目", 500) +
        district(3, "東町二丁目", 100) +
        district(4, "西町", 400),
      "by district, under the city's own row":
        OPEN_DATA + district("", "呉市計", 1000) + district("", "東町", 600) + district("", "西町", 400),
    }),
  )("%s", async (_, text) => {
    expect(await read(text)).toMatchObject({
      areas: [KURE],
      tables: [{ date: { year: 2020, month: 10 } }],
      warnings: [],
    });
  });

  it("from e-Stat's Excel layout, without former municipalities", async () => {
    const head = (label, ...items) => ["", "", "", label, ...items];
    const path = workbook([
      ["令和２年国勢調査（synthetic）"],
      head("表章項目", "人口", "人口", "人口構成比"),
      head("事項名", "年齢", "年齢", "年齢"),
      head("項目名", "01_15歳未満", "02_15歳以上", "01_15歳未満"),
      head("表章単位", "人", "人", "％"),
      ["男女", "地域識別コード", "都道府県", "地域名"],
      ["1_男", "2", "34_広島県", "34202_呉市", 1000, 2000, 33.3],
      ["1_男", "9", "34_広島県", "34311_音戸町", 10, 20, 33.3],
      ["2_女", "2", "34_広島県", "34202_呉市", 3000, 4000, 42.9],
    ]);
    expect((await read(path)).areas).toEqual([KURE]);
  });
});

it("takes a day from the title, names unread columns, and reports all bad rows", async () => {
  const { tables, warnings } = await read("各年4月1日現在\ncode,面積,2020年,2021年\n34202,352,5,6\n");
  expect(tables.map(({ date }) => date)).toEqual([2020, 2021].map((year) => ({ year, month: 4, day: 1 })));
  expect(warnings).toEqual([expect.stringMatching(/not read: "面積"/)]);
  await expect(read(plain({ 34202: ["a", 2, "b", 4] }))).rejects.toThrow(/line 2.*\n.*line 4/);
  await expect(read(plain(KURE).replace("sex", "性別（1:女 2:男）"))).rejects.toThrow(/numbers the sexes/);
  await expect(read(plain(KURE).replace("population", "人口（％）"))).rejects.toThrow(/unit "%"/);
});

it("keeps a table that reaches into the future apart from a count of the same date", async () => {
  const { areas } = await read([plain(KURE), plain({ 34202: [1, 2, 3, 4] }) + plain(KURE, 2200).replace(/.*\n/, "")]);
  expect(areas).toEqual([KURE, { 34202: [1, 2, 3, 4] }, KURE]);
});

it("joins IPSS's summary workbooks into broad ages", async () => {
  const book = (heading, ...values) =>
    workbook([
      ["コード", "市などの別", "市区町村", heading],
      ["", "", "", "2020年", "2025年"],
      [34202, 2, "呉市", ...values],
    ]);
  const share = (age, ...values) => book(`総人口に占める${age}歳以上人口の割合（％）`, ...values);
  const { tables, areas } = await read([share(75, 20, 25), book("総人口（人）", 1000, 800), share(65, 30, 50)]);
  expect(tables).toMatchObject([{ projected: false, sexless: true, ages: [0, 65, 75] }, { projected: true }]);
  expect(areas).toEqual([{ 34202: [700, 100, 200, 0, 0, 0] }, { 34202: [400, 200, 200, 0, 0, 0] }]);
  await expect(read(share(65, 30, 50))).rejects.toThrow(/kekkahyo1/);
});

it.each([
  "code,year,一般世帯数,単独世帯数\n34000,2030,1200000,500000\n",
  "都道府県,年,家族類型,一般世帯数（千世帯）\n広島県,2030,総数,1200\n広島県,2030,単独,500\n",
  "prefecture,year,label,value\n34,2030,一般世帯数,1200000\n34,2030,単独世帯数,500000\n",
  "世帯数の推計（1000世帯）\n都道府県,一般世帯総数,,単独世帯,\n,2030年,2035年,2030年,2035年\n34 広島県,1200,,500,\n",
])("reads households from %j", async (text) => {
  const { tables, households } = await read(text);
  expect(tables).toEqual([]);
  expect(households.map(({ kind, date, areas }) => [kind, date.year, ...areas])).toEqual([
    ["general", 2030, ["34000", 1_200_000]],
    ["single", 2030, ["34000", 500_000]],
  ]);
});

describe("rates", () => {
  const areas = [
    { code: "34202", name: "呉市" },
    { code: "34207", name: "福山市" },
  ];
  const rates = (text) => readAssumptions([file(text)], "migration", quiet, areas);

  it.each([
    "コード,年,年齢,純移動率（％）\n34202,2025,25-39,0.8\n",
    "市区町村名,年,年齢,純移動率\n呉市,2025,25-39,0.008\n",
    "純移動率（単位：‰）\nコード,年齢,2025年\n34202,25-39,8\n",
  ])("are read from %j", async (text) => {
    expect(await rates(text)).toMatchObject([{ code: "34202", from: 2025, value: 0.008 }]);
  });

  it("never go to every area where a column names one", async () => {
    await expect(rates("市区町村名,純移動率\n尾道市,0.1\n")).rejects.toThrow(/line 2.*尾道市/);
    await expect(rates("対象地区,純移動率\n呉,0.1\n")).rejects.toThrow(/対象地区.*where a rate applies/);
  });
});

it("reads births with open classes, down or across", async () => {
  const ages = ["～19歳", "20-24", "25-29", "30-34", "35-39", "40-44", "45歳～"];
  const down = `code,年度,母の年齢,出生数\n${ages.map((age, at) => `34202,2020,${age},${at}\n`).join("")}`;
  for (const text of [down, `母の年齢別出生数\ncode,年度,${ages}\n34202,2020,0,1,2,3,4,5,6\n`]) {
    const births = await readBirths(file(text), { zoneOf: (code) => code });
    expect(births.get("34202").get(2020).byMother).toEqual([0, 1, 2, 3, 4, 5, 6]);
  }
});

it("restores the zeros that Excel took from a merger's codes", async () => {
  expect([...(await readMergers(file("合併前コード,合併後コード\n25950,22942\n")))]).toEqual([["02595", "02294"]]);
});

const series = (name) => realData("../more-data/series", name);

describeIf(existsSync(series("")), "the published series in ../shared/more-data", "published series", () => {
  it.each([
    ["census-2025-totals.csv", 2025, 123_049_524],
    ["ipss-2023", 2050, 104_686_386],
    ["register-2009.xls", 2009, 127_076_183],
    // Nine more people are of neither sex.
    ["register-2025-moves.xlsx", 2025, 124_330_681],
  ])("%s has in %i its %i people", async (name, year, people) => {
    const { tables } = await readMunicipalFiles([series(name)], { level: "ward" }, quiet);
    expect(totalPeople(tables.find(({ date }) => date.year === year))).toBeCloseTo(people, 0);
  });

  it("the prefectures have the census's 55,704,949 general households of 2020", async () => {
    const { households } = await read(series("prefecture-households-and-fertility.csv"));
    const { areas } = households.find(({ kind, date }) => kind === "general" && date.year === 2020);
    expect([...areas.values()].reduce((total, count) => total + count)).toBe(55_704_949);
  });
});

it("reads the manual's example as the manual says", async () => {
  const [, text] = /```csv\n([^`]*)```/.exec(readFileSync(join(root, "docs/tables.md"), "utf8"));
  const date = { year: 2025, month: 4, day: 1 };
  expect(await read(text)).toMatchObject({ areas: [{ 34202: [1200, 0] }], tables: [{ date }], warnings: [] });
});
