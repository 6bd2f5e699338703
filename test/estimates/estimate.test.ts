import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { type EstimateSummary, estimate } from "../../src/jobs/estimate.js";
import { readMunicipalTables } from "../../src/read/municipal/tables.js";
import { meshpop, root, sample, scratch } from "../support/files.js";
import { records, sampleFiles, total } from "./support.js";

const tables = [sample("estimate")];
const changed = (name, change) => {
  const files = sampleFiles("estimate");
  const text = change(files[name]);
  expect(text).not.toBe(files[name]);
  return scratch({ ...files, [name]: text });
};

describe("the synthetic sample", () => {
  const out = scratch();
  let summary: EstimateSummary;
  beforeAll(async () => {
    summary = await estimate({ tables, out: [join(out, "e.csv"), join(out, "e.xlsx")] });
  });

  test("uses every source, and fits without a warning", () => {
    const rows = records(join(out, "e.csv"));
    expect(rows).toHaveLength(2 * 2 * 2 * 47 * 18);
    const sources = new Set(rows.flatMap((row) => [row.aged_out_source, row.moves_source]));
    expect(sources).toEqual(
      new Set(["", "census", "own_estimate", "cohort_share", "national_share", "own_table", "censuses"]),
    );
    expect(summary.warnings).toEqual([]);
    expect(records(join(out, "e-fit.csv")).map((row) => row.residual)).toEqual(Array(8 * 18).fill(0));
  });

  test("has written components that add up", () => {
    const gaps = records(join(out, "e.csv")).flatMap((row) => {
      const gained = row.births + row.aged_in + row.japanese_entries + row.net_moves;
      const first = row.base + gained - row.deaths - row.aged_out - row.japanese_exits;
      return [first - row.first_value, row.first_value + row.adjustment - row.population].map(Math.abs);
    });
    expect(Math.max(...gaps)).toBeLessThan(0.005);
  });

  test.each([
    ["e.csv", 47, 18],
    ["e-nation.csv", 1, 101],
    ["e.xlsx", 47, 18],
  ])("gives %s, which is --municipal input", async (file, areas, ages) => {
    const read = await readMunicipalTables([join(out, file)], { level: "city" }, () => {});
    expect(
      read.map((table) => [table.date.year, table.date.month, table.scope, table.areas.size, table.ages.length]),
    ).toEqual(summary.results.map(({ year, scope }) => [year, 10, scope, areas, ages]));
    for (const [index, table] of read.entries()) {
      expect(total([...table.areas.values()].map(total))).toBeCloseTo(summary.results[index].population, 0);
    }
  });

  test.each([[["a.xlsx"]], [["a.csv", "a-nation.csv"]]])("goes on from %s as the chain does", async (base) => {
    const folder = scratch();
    await estimate({ tables, to: 2021, out: [join(folder, base[0])] });
    await estimate({ tables, base: base.map((file) => join(folder, file)), out: [join(folder, "b.csv")] });
    const chained = records(join(out, "e.csv")).filter((row) => row.year === 2022);
    const gaps = records(join(folder, "b.csv")).map((row, index) =>
      Math.abs(row.population - chained[index].population),
    );
    expect(gaps).toHaveLength(chained.length);
    expect(Math.max(...gaps)).toBeLessThan(0.01);
  });

  test("reads alike with Japanese headers, era years and names", async () => {
    const folder = changed("prefectures.csv", (text) =>
      text
        .replace(/^.*/, "年,都道府県,性別,日本人出生数,外国人出生数,転入者数,転出者数,外国人登録者増減数")
        .replaceAll(/^2021,/gm, "令和3年,")
        .replaceAll(/^([^,]+),13,/gm, "$1,東京都,")
        .replaceAll(/^([^,]+),26,/gm, "$1,京都,")
        .replaceAll(/^([^,]+),47,/gm, "$1,Okinawa,")
        .replaceAll(/^2022,01,/gm, "2022,01000,")
        .replaceAll(",m,", ",男,")
        .replaceAll(",-", ",△"),
    );
    expect((await estimate({ tables: [folder] })).results).toEqual(summary.results);
  });

  test("is what its script writes", () => {
    const folder = scratch();
    spawnSync(process.execPath, [join(root, "dist/scripts/samples/estimates/main.js"), folder]);
    for (const name of ["estimate", "revise"]) {
      for (const [file, text] of Object.entries(sampleFiles(name))) {
        expect(readFileSync(join(folder, name, file), "utf8") === text, file).toBe(true);
      }
    }
  });
});

describe("a filled template, worked by hand", () => {
  // Every prefecture has, per sex, 1000 Japanese and 100 foreigners of each age from 0 to 100+.
  const national = (age, count) => (age === "30" ? count : 0);
  const local = (code, age, count) => (code !== "unknown" && code !== "abroad" && age === "30 to 34" ? count : 0);
  const fill = {
    census: ({ age, year }) => {
      const width = age === "unknown" ? 0 : year % 10 === 0 || year === 2025 ? 1 : age === "85+" ? 16 : 5;
      return [1000 * width, 100 * width, 0];
    },
    prefectures: ({ code }) => [900, 90, code === "01" ? 96 : 49, 50, code === "01" ? 54 : 1],
    deaths: ({ code, age }) =>
      code === "00"
        ? [national(age, 517), national(age, 47)]
        : [code === "unknown" && age === "30 to 34" ? 47 : local(code, age, 10), local(code, age, 1)],
    "japanese-migration": ({ code, age }) =>
      code === "00"
        ? [national(age, 376), national(age, 141)]
        : [code === "abroad" && age === "30 to 34" ? 94 : local(code, age, 6), local(code, age, 3)],
    "foreign-migration": ({ age }) => [national(age, 250), national(age, 50)],
    nationality: ({ code, age }) => (code === "00" ? [national(age, 235), national(age, 47)] : [5, 1]),
  };
  async function filled(years) {
    const folder = scratch();
    await estimate({ template: folder, ...years });
    for (const [name, counts] of Object.entries(fill)) {
      const file = join(folder, `${name}.csv`);
      const rows = records(file);
      const lines = rows.map((row) => [...Object.values(row).filter((value) => value !== ""), ...counts(row)]);
      writeFileSync(file, [Object.keys(rows[0]), ...lines].join("\n"));
    }
    return folder;
  }
  const row = (file, keys) =>
    records(file).find((each) => Object.entries(keys).every(([key, value]) => each[key] === value));

  test("gives the three tables", async () => {
    const out = scratch();
    await estimate({ tables: [await filled({ from: 2021 })], out: [join(out, "e.csv")] });
    const [ages, totals, nation] = ["e.csv", "e-totals.csv", "e-nation.csv"].map((name) => join(out, name));
    // Entries and exits of age 30 stay 30; deaths and changes of nationality of age 30 are 31 by now.
    expect(row(nation, { age: "30", scope: "all" }).population).toBe(51700 + 376 - 141 + 250 - 50);
    expect(row(nation, { age: "31", scope: "all" }).population).toBe(51700 - 517 - 47);
    expect(row(nation, { age: "31", scope: "japanese" }).population).toBe(47000 - 517 + 235 - 47);
    // Registered foreigners grow by 100 and net entries are 200, so each prefecture's change doubles.
    expect(row(totals, { code: "01000", scope: "all" })).toMatchObject({
      ...{ base: 111100, births: 990, deaths: 12, japanese_entries: 8, japanese_exits: 3, foreign_net: 108 },
      ...{ moves_in: 96, moves_out: 50, nationality_gained: 0, population: 112237 },
    });
    expect(row(totals, { code: "02000", scope: "japanese" })).toMatchObject({
      ...{ base: 101000, births: 900, deaths: 11, foreign_net: 0, nationality_gained: 5, nationality_lost: 1 },
      population: 101897,
    });
    // The prefectures are alike, so the censuses show no moves, and the net of 46 follows the people: 5/101 of it.
    expect(row(ages, { code: "01000", age: "30-34", scope: "all" })).toMatchObject({
      ...{ base: 5500, deaths: 12, aged_in: 1100, aged_out: 1100, japanese_entries: 8, japanese_exits: 3 },
      ...{ net_moves: 2.277, first_value: 5495.277 },
    });
    expect(row(ages, { code: "01000", age: "0-4", scope: "all" }).first_value).toBe(5392.277);
  });

  test("starts again from each census in a chain", async () => {
    const out = join(scratch(), "e.csv");
    const { results } = await estimate({ tables: [await filled({ from: 2021, to: 2026 })], out: [out] });
    // Everyone grows by 47 × 990 − 564 + 235 + 200 = 46,401 a year in each sex.
    const growth = results.filter(({ scope }) => scope === "all").map(({ population }) => population / 2 - 47 * 111100);
    expect(growth).toEqual([1, 2, 3, 4, 5, 1].map((years) => years * 46401));
  });

  test("needs no rows of the nation where the prefectures have single ages", async () => {
    const folder = await filled({ from: 2021 });
    const before = await estimate({ tables: [folder] });
    const ages = ["newborn", ...Array(100).keys(), "100+"];
    const lines = records(join(folder, "prefectures.csv")).flatMap(({ code, sex }) =>
      ages.map((age) => `2021,${code},${sex},${age},${age === 30 ? "5,1" : "0,0"}`),
    );
    writeFileSync(
      join(folder, "nationality.csv"),
      ["year,code,sex,age,nationality_gained,nationality_lost", ...lines].join("\n"),
    );
    expect((await estimate({ tables: [folder] })).results).toEqual(before.results);
  });

  test("names the first empty cell of a workbook that is not filled in", async () => {
    const template = join(scratch(), "input.xlsx");
    await estimate({ template, from: 2021 });
    await expect(estimate({ tables: [template] })).rejects.toThrow(
      '(sheet census), line 2, column "census_japanese": This cell is empty',
    );
  });
});

describe("bad input", () => {
  const without = (pattern) => (text) => text.replace(pattern, "");
  test.each([
    [
      "a missing prefecture",
      "prefectures.csv",
      without(/^2022,31,f.*\n/m),
      /prefectures.csv: There is no row of moves_in of 2022 for prefecture 31, female/,
    ],
    [
      "a missing age",
      "census.csv",
      without(/^2020,05,m,57,.*\n/m),
      /census.csv, line \d+.*Age 57 is missing from census_japanese of 2020 for prefecture 05, male/,
    ],
    [
      "a missing last age",
      "deaths.csv",
      without(/^2021,07,m,85\+.*\n/m),
      /Age 85 and over .* is missing from japanese_deaths of 2021 for prefecture 07/,
    ],
    [
      "no newborn",
      "nationality.csv",
      without(/^2021,00,m,newborn.*\n/m),
      /Age newborn is missing from nationality_gained/,
    ],
    [
      "a repeated row",
      "deaths.csv",
      (text) => `${text}2021,00,m,0,1,1\n`,
      /line 4062.*repeats line 3: japanese_deaths of 2021 for the nation, male, age 0/,
    ],
    ["overlapping ages", "deaths.csv", (text) => `${text}2021,01,m,3-7,1,1\n`, /line 4062.*Age 3-7 overlaps/],
    [
      "a wrong total",
      "deaths.csv",
      (text) => `${text}2021,01,m,total,1,1\n`,
      /line 4062.*add up to [\d,]+, but this row \(total\) has 1\./,
    ],
    [
      "a nation that is not its parts",
      "deaths.csv",
      without(/^2021,unknown,m.*\n/gm),
      /but the prefectures' add up to .* under the code unknown/,
    ],
    [
      "moves that do not balance",
      "prefectures.csv",
      (text) => text.replace(/^(2021,01,m,\d+,\d+,)/m, "$19"),
      /male moves of 2021 add up to/,
    ],
    [
      "births of no prefecture",
      "prefectures.csv",
      (text) => `${text}2021,unknown,m,1,0,0,0,0\n`,
      /line 190.*No rule gives a prefecture to japanese_births/,
    ],
    [
      "an own table of one sex",
      "own-ages.csv",
      without(/^2021,23,f.*\n/gm),
      /no row of own_population of 2021 for prefecture 23, female/,
    ],
    ["no earlier census", "census.csv", without(/^2015,.*\n/gm), /moves of prefecture 01 .* no census of 2015/],
    [
      "a missing column",
      "foreign-migration.csv",
      (text) => text.replace("foreign_exits", "exit"),
      /No table has the column "foreign_exits" for 2021/,
    ],
    [
      "a result below zero",
      "own-ages.csv",
      (text) => text.replace(/^(2021,13,m,34),.*/m, "$1,999999"),
      /prefecture 13, age 30-34 \(2022, male, scope all\) is below zero/,
    ],
  ])("%s is named, and nothing is written", async (_, file, change, message) => {
    const out = scratch();
    await expect(estimate({ tables: [changed(file, change)], out: [join(out, "e.csv")] })).rejects.toThrow(message);
    expect(readdirSync(out)).toEqual([]);
  });

  test("a lost row of unknown age earns a warning", async () => {
    const { warnings } = await estimate({ tables: [changed("census.csv", without(/^2020,05,m,unknown.*\n/m))] });
    expect(warnings).toEqual([
      expect.stringContaining("having none: (census_japanese of 2020 for prefecture 05, male)"),
    ]);
  });

  test("a year that follows no census needs a base with both tables", async () => {
    await expect(estimate({ tables, from: 2022 })).rejects.toThrow("needs the population of 2021");
    const base = join(scratch(), "a.csv");
    await estimate({ tables, to: 2021, out: [base] });
    await expect(estimate({ tables, base: [base] })).rejects.toThrow("lacks the nation by single age");
  });

  test("the command exits with 2, and replaces neither an input nor a file beside its output", () => {
    const folder = scratch({ ...sampleFiles("estimate"), "out/e-fit.csv": "mine" });
    const run = (...flags) => meshpop(["estimate", join(folder, "*.csv"), ...flags]);
    expect(run("--out", join(folder, "deaths.csv"), "--force")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("also an input"),
    });
    expect(run("--out", join(folder, "out/e.csv"))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("e-fit.csv: This file exists"),
    });
    expect(existsSync(join(folder, "out/e.csv"))).toBe(false);
  });
});
