import { readFileSync } from "node:fs";
import { join } from "node:path";
import { read, utils } from "@e965/xlsx";
import fc from "fast-check";
import { expect, it } from "vitest";
import { InputError } from "../../src/errors.js";
import { estimate } from "../../src/jobs/estimate.js";
import { revise } from "../../src/jobs/revise.js";
import { readLedger } from "../../src/read/estimates/ledger.js";
import { meshpop, sample, scratch } from "../support/files.js";
import { ENGLISH_SENTENCE } from "../tools/support.js";
import { sampleFiles } from "./support.js";

const tables = [sample("estimate")];
const MALE = { year: 2021, sex: 0 };

function sheetsOf(file) {
  const { Sheets } = read(readFileSync(file));
  return Object.fromEntries(
    Object.entries(Sheets).map(([name, sheet]) => [name, utils.sheet_to_json(sheet, { header: 1 })]),
  );
}

function reviseWith(changed, options) {
  const folder = scratch({ ...sampleFiles("revise"), ...changed });
  return revise({ monthly: [join(folder, "monthly.csv")], census: [join(folder, "census.csv")], ...options });
}

const months = Array.from({ length: 60 }, (_, index) => new Date(Date.UTC(2015, 9 + index)).toISOString().slice(0, 7));
const rowsOf = (areas, make) => areas.flatMap((area) => ["男", "女"].flatMap((sex) => make(area, sex))).join("\n");
/** Each sex of each city gains 60 people by its months, and 100 by the censuses. */
const TWO_CITIES = {
  "monthly.csv": `code,sex,month,natural,social\n${rowsOf(["34202", "34203"], (area, sex) => months.map((month) => `${area},${sex},${month},0,1`))}`,
  "census.csv": `code,市区町村名,year,sex,人口（千人）,備考\n${rowsOf(["34202,呉市", "34203,竹原市"], (area, sex) => [`${area},2015,${sex},1.1,`, `${area},2020,${sex},1.2,確定`])}`,
};

it("writes a Japanese workbook that serves as a base, and leaves CSV columns alone", async () => {
  const [book, csv] = ["a.xlsx", "a.csv"].map((name) => join(scratch(), name));
  await estimate({ tables, to: 2021, out: [book, csv], lang: "ja" });
  const sheets = sheetsOf(book);
  expect(Object.keys(sheets)).toEqual(["年齢別", "都道府県別", "全国各歳", "調整の残差", "注記"]);
  expect(
    Object.values(sheets)
      .flat(2)
      .filter((cell) => /[a-z]/.test(cell)),
  ).toEqual([]);
  expect(readFileSync(csv, "utf8")).toMatch(/^code,year,sex,age,population,.*\n01000,2021,male,/);
  const [fromBook, inOneRun] = [await estimate({ tables, base: [book] }), await estimate({ tables })];
  expect(fromBook.results[0].population).toBeCloseTo(inOneRun.results[2].population, 0);
});

it("gives a Japanese template the headings and labels that it reads", async () => {
  const template = join(scratch(), "a.xlsx");
  await estimate({ template, from: 2021, lang: "ja" });
  const filled = Object.values(sheetsOf(template)).map(([header, ...rows]) =>
    [header, ...rows.map((row) => header.map((_, column) => row[column] ?? 0))].join("\n"),
  );
  const folder = scratch(Object.fromEntries(filled.map((text, index) => [`${index}.csv`, text])));
  expect(await estimate({ tables: [folder] })).toMatchObject({
    results: [{ population: 0 }, { population: 0 }],
    warnings: [],
  });
});

it("keeps a workbook's English headings where only the system is Japanese", () => {
  const cwd = scratch(sampleFiles("revise"));
  const args = ["revise", "monthly.csv", "--census", "census.csv", "--age-tables", "age-tables.csv", "--out"];
  const { stdout, stderr } = meshpop([...args, "a.xlsx"], { cwd, env: { ...process.env, LC_ALL: "ja_JP.UTF-8" } });
  expect(stdout).toMatch(/国勢調査との差は.*に出力しました/s);
  expect(stdout + stderr).not.toMatch(ENGLISH_SENTENCE);
  expect(Object.keys(sheetsOf(join(cwd, "a.xlsx")))).toEqual(["monthly", "households", "ages", "closure"]);
  meshpop([...args, "b.xlsx", "--lang", "ja"], { cwd });
  expect(
    Object.values(sheetsOf(join(cwd, "b.xlsx")))
      .flat(2)
      .filter((cell) => /[a-z]/.test(cell)),
  ).toEqual([]);
});

it("applies a census's unit, names its unread column, and finds an area by name", async () => {
  const { periods, warnings } = await reviseWith(TWO_CITIES, { area: ["呉市"] });
  expect(periods).toMatchObject([{ areas: 1, closure: 80 }]);
  expect(warnings).toEqual([expect.stringContaining("備考")]);
  expect((await reviseWith(TWO_CITIES, { area: ["広島県"] })).periods).toMatchObject([{ areas: 2, closure: 160 }]);
  await expect(reviseWith(TWO_CITIES, { area: ["福山市"] })).rejects.toMatchObject({ code: "area.unknown" });
});

it("reports all bad rows at once, in Japanese", async () => {
  const monthly = TWO_CITIES["monthly.csv"].replace("2015-11", "霜月").replace("2016-01,0", "2016-01,0.5");
  await expect(reviseWith({ ...TWO_CITIES, "monthly.csv": monthly }, { lang: "ja" })).rejects.toThrow(
    /3行目.*霜月.*5行目.*整数ではありません/s,
  );
});

it("takes a year's total for the nation, and passes over a total of the whole table", async () => {
  const text = "（単位：千人）\n年,都道府県,性別,日本人出生数\n2021,総数,男,3\n2021,北海道,男,1.5\n合計,,,4.5\n";
  const ledger = await readLedger([join(scratch({ "a.csv": text }), "a.csv")], () => {});
  expect(["00", "01"].map((code) => ledger.get("japanese_births", code, MALE).total())).toEqual([3000, 1500]);
});

it.each(Object.keys(TWO_CITIES))("reads or refuses any damage to %s", async (name) => {
  const text = TWO_CITIES[name];
  const patch = fc.stringMatching(/^[0-9,"\n.男計-]{0,4}$/);
  await fc.assert(
    fc.asyncProperty(fc.nat(text.length), fc.nat(6), patch, async (at, length, put) => {
      const damaged = { ...TWO_CITIES, [name]: text.slice(0, at) + put + text.slice(at + length) };
      const outcome = await reviseWith(damaged).then(
        ({ periods }) => Number.isInteger(periods[0].closure),
        (error) => error instanceof InputError || error,
      );
      expect(outcome).toBe(true);
    }),
    { numRuns: 40 },
  );
});
