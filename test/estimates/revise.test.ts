import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { revise } from "../../src/jobs/revise.js";
import { readMunicipalTables } from "../../src/read/municipal/tables.js";
import { meshpop, sample, scratch } from "../support/files.js";
import { records, total } from "./support.js";

const MONTHS = Array.from({ length: 60 }, (_, index) => new Date(Date.UTC(2000, 9 + index)).toISOString().slice(0, 7));
const SEXES = ["male", "female"];
const csv = (header, rows) => `${[header, ...rows].join("\n")}\n`;
const monthRows = (codes, cells) =>
  codes.flatMap((code) =>
    SEXES.flatMap((sex) => MONTHS.map((month, index) => [code, sex, month, ...cells(index, sex)])),
  );
const censusRows = (codes, first, second) =>
  codes.flatMap((code) => SEXES.flatMap((sex) => [`${code},2000,${sex},${first}`, `${code},2005,${sex},${second}`]));

// Each series loses 1 a month, and has 30 move in during month 1 and 10 out during month 7: C = 1000 − 1000 + 40.
const TOWNS = ["23201", "23202"];
const social = (index) => ({ 0: 30, 6: -10 })[index] ?? 0;
const FILES = {
  "monthly.csv": csv(
    "code,sex,month,natural,social,household_change",
    monthRows(TOWNS, (index, sex) => [-1, social(index), sex === "male" ? (index < 2 ? 3 - 4 * index : 0) : ""]),
  ),
  "census.csv": csv("code,year,sex,age,population,households", [
    ...censusRows(TOWNS, "0-64,690,700", "0-64,600,710"),
    ...censusRows(TOWNS, "65+,300,", "65+,365,"),
    ...censusRows(TOWNS, "unknown,10,", "unknown,35,"),
  ]),
  "ages.csv": csv(
    "code,date,sex,age,population",
    TOWNS.flatMap((code) =>
      SEXES.flatMap((sex) => ["0-64,700", "65+,314", "unknown,10"].map((age) => `${code},2001-04-01,${sex},${age}`)),
    ),
  ),
};

async function run(changes = {}, options = {}, out = scratch()) {
  const files = { ...FILES, ...changes };
  const folder = scratch(Object.fromEntries(Object.entries(files).filter(([, text]) => text)));
  const [monthly, census, ageTables] = Object.keys(FILES).map((name) => (files[name] ? [join(folder, name)] : []));
  const summary = await revise({ monthly, census, ageTables, out: [join(out, "r.csv")], ...options });
  return { ...summary, rows: (name = "") => records(join(out, `r${name}.csv`)) };
}
const edit = (name, from, to) => ({ [name]: FILES[name].replace(from, to) });
const peopleOnly = (codes, censusCodes = codes) => ({
  "monthly.csv": csv(
    "code,sex,month,natural,social",
    monthRows(codes, (index) => [-1, social(index)]),
  ),
  "census.csv": csv("code,year,sex,population", censusRows(censusCodes, 1000, 1000)),
  "ages.csv": undefined,
});

describe("two towns, worked by hand", () => {
  test("people, with the prefecture's sum", async () => {
    const rows = (await run()).rows();
    expect(Object.keys(rows[0]).slice(0, 5)).toEqual(["code", "sex", "month", "population", "other_change"]);
    const series = (code) => rows.filter((row) => row.code === code && row.sex === "female");
    expect([0, 5, 6, 59].map((index) => series("23201")[index])).toMatchObject([
      {
        month: "2000-10",
        previous: 1000,
        natural: -1,
        social: 30,
        other_change: 30,
        population: 1059,
        unrevised: 1029,
      },
      { month: "2001-03", other_change: 0, population: 1054 },
      { month: "2001-04", other_change: 10, population: 1053 },
      { month: "2005-09", population: 1000, unrevised: 960 },
    ]);
    expect(series("23000").map((row) => row.population)).toEqual(series("23202").map((row) => 2 * row.population));
  });

  test("households, by the size of their own change", async () => {
    // C = 710 − 700 − 2 = 8, over 3 and 1.
    const rows = (await run()).rows("-households").filter((row) => row.code === "23201");
    expect(rows.slice(0, 3).map((row) => [row.households, row.other_change])).toEqual([
      [709, 6],
      [710, 2],
      [710, 0],
    ]);
  });

  test("households, by their social change where it is given", async () => {
    const monthly = csv(
      "code,sex,month,natural,social,household_natural,household_social",
      monthRows(TOWNS, (index) => [0, 1, index === 0 ? 3 : 0, index === 1 ? -1 : 0]),
    );
    const rows = (await run({ "monthly.csv": monthly })).rows("-households").filter((row) => row.code === "23201");
    expect(rows.slice(0, 2).map((row) => row.households)).toEqual([703, 710]);
  });

  test("the ages of 1 April, from the end of March", async () => {
    // P' = 1054 and F' = 10 + 25 × 6/60 = 12.5 → 13. 1041 over 700:314 is 718.64 and 322.36.
    const { rows, warnings } = await run();
    const ages = (code) => rows("-ages").filter((row) => row.code === code && row.sex === "male");
    expect(ages("23201")).toMatchObject([
      { age: "0-64", population: 719, unrevised: 700, correction: 19, year: 2001, date: "2001-04-01", scope: "all" },
      { age: "65+", population: 322 },
      { age: "unknown", population: 13 },
    ]);
    expect(ages("23000").map((row) => row.population)).toEqual([1438, 644, 26]);
    expect(warnings).toEqual([expect.stringContaining("There is no age table of 2001-10-01")]);
  });

  test("unknown age as a total less the known ages", async () => {
    const { rows } = await run(edit("census.csv", /unknown,\d+/g, "total,1000"));
    expect(rows("-ages")).toEqual((await run()).rows("-ages"));
  });

  test.each([
    ["era months", (month) => `平成${month.slice(0, 4) - 1988}年${Number(month.slice(5))}月`, "年月"],
    [
      "months as Excel saves them",
      (month) => `${new Date(month).toUTCString().slice(8, 11)}-${month.slice(2, 4)}`,
      "年月",
    ],
    ["a year and a month", (month) => month.replace("-", ","), "年,月"],
  ])("births, deaths and moves under Japanese headers, with %s", async (_, write, header) => {
    const rows = monthRows(TOWNS, (index) => [4, 5, 10 + social(index), 10]).map(([code, sex, month, ...counts]) => [
      ...[code, sex === "male" ? "男" : "女", write(month), ...counts],
    ]);
    const monthly = csv(`市町村コード,性別,${header},出生,死亡,転入,転出`, rows);
    expect((await run({ "monthly.csv": monthly })).rows()).toEqual((await run()).rows());
  });

  test("each period closes on its own census, and months past the last are named", async () => {
    const files = peopleOnly(TOWNS);
    const middle = TOWNS.flatMap((code) => SEXES.map((sex) => `${code},2001,${sex},900\n`)).join("");
    const { rows, periods, warnings } = await run({
      ...files,
      "census.csv": files["census.csv"] + middle,
      "monthly.csv": `${files["monthly.csv"]}23201,male,2005-10,1,1\n`,
    });
    // Per series: 900 − 1000 − 8, then 1000 − 900 + 48.
    expect(periods.map(({ closure }) => closure)).toEqual([4 * -108, 4 * 148]);
    expect(rows().find((row) => row.code === "23201" && row.month === "2001-09").population).toBe(900);
    expect(warnings[0]).toContain("left out: 2005-10.");
  });

  test("a census with fractions has its totals rounded", async () => {
    const { rows, warnings } = await run(edit("census.csv", "0-64,600,", "0-64,600.6,"));
    expect(rows("-closure").find((row) => row.code === "23201").second_census).toBe(1001);
    expect(warnings).toContainEqual(expect.stringContaining("census of 2005-10-01 are not whole"));
  });

  test("a lost row of unknown age earns a warning", async () => {
    const { warnings } = await run(edit("census.csv", "23202,2005,male,unknown,35,\n", ""));
    expect(warnings).toContainEqual(expect.stringContaining("having none: (23202, male, on 2005-10-01)."));
  });

  test("no social change earns a warning", async () => {
    const { warnings } = await run(edit("monthly.csv", /^(23202,male,[\d-]+,-1),-?\d+/gm, "$1,0"));
    expect(warnings).toContainEqual(expect.stringContaining("spread evenly for 23202 (male)."));
  });
});

describe("levels", () => {
  const codes = ({ rows }) => [...new Set(rows("-closure").map((row) => row.code))];

  test("subtotals are not counted twice", async () => {
    const files = peopleOnly(["23000", "23100", "23101", "23102"], ["23101", "23102"]);
    const result = await run(files);
    expect(codes(result)).toEqual(["23000", "23101", "23102"]);
    expect(result.rows().at(59).population).toBe(2000);
    expect(result.warnings).toEqual([expect.stringContaining("23000, 23100 are subtotals")]);
  });

  test("a city takes the census of its wards", async () => {
    const result = await run(peopleOnly(["23100"], ["23101", "23102"]));
    expect(result.rows("-closure").at(-1)).toMatchObject({ code: "23100", first_census: 2000 });
  });

  test("47 prefectures are areas like any other", async () => {
    const prefectures = Array.from({ length: 47 }, (_, index) => String(index + 1));
    expect((await run(peopleOnly(prefectures))).rows()).toHaveLength(47 * 2 * 60);
  });

  test("--area chooses from a wider census", async () => {
    const files = peopleOnly(TOWNS, [...TOWNS, "24201"]);
    await expect(run(files)).rejects.toThrow("There are no months for 24201");
    expect(codes(await run(files, { area: ["愛知県"] }))).toEqual(["23000", ...TOWNS]);
    expect(codes(await run(files, { area: ["23202"] }))).toEqual(["23000", "23202"]);
    await expect(run(files, { area: ["24"] })).rejects.toThrow('no area "24"');
  });
});

test.each([
  [
    "a missing month",
    edit("monthly.csv", /^23202,female,2003-02.*\n/m, ""),
    /monthly.csv: 2003-02 is missing for 23202, female/,
  ],
  [
    "a missing month of households",
    edit("monthly.csv", "2003-02,-1,0,0", "2003-02,-1,0,"),
    /2003-02 is missing for the households of 23201/,
  ],
  ["a missing area", edit("monthly.csv", /^23202.*\n/gm, ""), /no months for 23202/],
  [
    "an area without a census",
    edit("census.csv", /^23202,2005.*\n/gm, ""),
    /line 122: 23202 is not in the census of 2005-10-01/,
  ],
  ["one census", edit("census.csv", /^\d+,2005.*\n/gm, ""), /No two censuses enclose the months/],
  [
    "a missing age",
    edit("ages.csv", /^23202,2001-04-01,male,0-64.*\n/m, ""),
    /ages.csv, line 8.*Age 0-64 is missing from 23202, male, on 2001-04-01/,
  ],
  ["a missing sex", edit("ages.csv", /^23202,2001-04-01,male.*\n/gm, ""), /ages.csv: There is no row of 23202, male/],
  [
    "a repeated month",
    edit("monthly.csv", "23201,male,2003-02", "23201,male,2003-01"),
    /line 30: This row repeats line 29: 23201, male, 2003-01/,
  ],
  ["a repeated census row", edit("census.csv", /^(23201,2000,male,65.*\n)/m, "$1$1"), /line 11.*repeats line 10/],
  [
    "a fraction",
    edit("monthly.csv", "2003-02,-1", "2003-02,-1.5"),
    /line 30, column "natural": -1.5 is not a whole number/,
  ],
  ["a month that Excel made a decimal", edit("monthly.csv", "2000-10", "2000.1"), /could be January or October/],
  [
    "households by sex",
    edit("monthly.csv", "female,2000-10,-1,30,", "female,2000-10,-1,30,5"),
    /line 62.*households are 3 on line 2, and 5 here/,
  ],
  [
    "households' number for their change",
    edit("monthly.csv", /^(\d+,male.*),-?\d+$/gm, "$1,705"),
    /look like their number/,
  ],
  [
    "a result below zero",
    edit("monthly.csv", /2000-11,-1(.*\n.*)2000-12,-1/, "2000-11,-2000$12000-12,1998"),
    /23201 \(male\) at the end of 2000-11 is below zero: -941/,
  ],
])("%s is named, and nothing is written", async (_, changes, message) => {
  const out = scratch();
  await expect(run(changes, {}, out)).rejects.toThrow(message);
  expect(readdirSync(out)).toEqual([]);
});

test("the templates can be filled in", async () => {
  const folder = scratch();
  const { outputs: files } = await revise({ template: folder, from: 2000 });
  const counts = [
    () => "0,0,0",
    (line) => (/total/.test(line) ? "180,70" : "0,"),
    (line) => (/unknown/.test(line) ? "0" : "10"),
  ];
  for (const [index, file] of files.entries()) {
    writeFileSync(
      file,
      readFileSync(file, "utf8").replace(/^(,.*?,),*$/gm, (line, keys) => `23201${keys}${counts[index](line)}`),
    );
  }
  expect(await revise({ monthly: [files[0]], census: [files[1]], ageTables: [files[2]] })).toMatchObject({
    periods: [{ from: "2000-10-01", to: "2005-10-01", areas: 1, ageTables: 9, closure: 0, householdClosure: 0 }],
    warnings: [],
  });
});

test.each(["r-ages.csv", "r.xlsx"])(
  "the synthetic sample's %s is --municipal input with the revised totals",
  async (file) => {
    const out = scratch();
    const [monthly, census, ages] = ["monthly", "census", "age-tables"].map((name) => sample("revise", `${name}.csv`));
    const flags = ["--census", census, "--age-tables", ages, "--out", join(out, "r.csv"), "--out", join(out, "r.xlsx")];
    expect(meshpop(["revise", monthly, ...flags])).toMatchObject({ status: 0, stderr: "" });
    const tables = await readMunicipalTables([join(out, file)], { level: "city" }, () => {});
    expect(tables.map(({ date }) => date.month)).toEqual([4, 10, 4, 10, 4, 10, 4, 10, 4]);
    const march = records(join(out, "r.csv")).filter((row) => row.month === "2017-03" && row.code === "16000");
    expect(tables[2].areas.size).toBe(15);
    expect(total([...tables[2].areas.values()].map(total))).toBeCloseTo(total(march.map((row) => row.population)), 6);
  },
);
