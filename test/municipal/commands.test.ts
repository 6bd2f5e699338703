import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { indicators } from "../../src/jobs/indicators.js";
import { municipal } from "../../src/jobs/municipal.js";
import { totalPeople } from "../../src/municipal/table.js";
import { meshpop, root, sample, scratch } from "../support/files.js";
import { file, plain, range, read } from "./support.js";

const at = (name) => sample("municipal", `${name}.csv`);
const census = at("census");

test("the samples are what their script writes", () => {
  const folder = scratch();
  execFileSync(process.execPath, [join(root, "dist/scripts/samples/municipal.js"), folder]);
  const names = readdirSync(sample("municipal")).filter((name) => name.endsWith(".csv"));
  for (const name of names)
    expect(readFileSync(join(folder, "municipal", name), "utf8")).toBe(readFileSync(sample("municipal", name), "utf8"));
});

const examples = ["municipal", "indicators", "scenarios"].flatMap((page) =>
  readFileSync(join(root, `docs/${page}.md`), "utf8").match(/^meshpop (municipal|indicators) .*/gm),
);
test.each(examples)("the manual's example runs: %s", (line) => {
  const cwd = scratch();
  symlinkSync(sample(), join(cwd, "data-samples"), "junction");
  const { status, stdout } = meshpop(line.split(/\s+/).slice(1), { cwd });
  expect([status, stdout]).toEqual([0, expect.stringMatching(/observed|実績/)]);
});

describe("municipal", () => {
  test.each([".csv", ".xlsx"])("its %s reads back, also beside its input", async (extension) => {
    const out = join(scratch(), `out${extension}`);
    const { totals } = await municipal({ tables: [census], to: 2030, out: [out] });
    const { tables, warnings } = await read([census, out]);
    expect(warnings).toBe("");
    expect(tables.map(totalPeople)).toEqual(totals.map(({ population }) => expect.closeTo(population, 1)));
    expect(tables.map(({ projected }) => projected)).toEqual([false, false, false, true, true]);
  });

  test("choosing an area does not change its projection", async () => {
    const [all, one] = [join(scratch(), "all.csv"), join(scratch(), "one.csv")];
    await municipal({ tables: [census], to: 2030, out: [all] });
    await municipal({ tables: [census], to: 2030, out: [one], area: ["32594"] });
    expect((await read(one)).all[4]).toEqual({ 32594: (await read(all)).all[4][32594] });
  });

  test("a projection is not taken for a count", async () => {
    const out = join(scratch(), "out.csv");
    await municipal({ tables: [census], to: 2030, out: [out] });
    await expect(municipal({ tables: [out], validate: true })).rejects.toThrow("2030-10-01 is a projection");
    expect((await municipal({ tables: [out], to: 2040 })).warnings.join()).toContain("itself a projection");
  });

  test("a last table that fits no step is named as the one to leave out", async () => {
    const tables = [
      census,
      file(
        readFileSync(census, "utf8")
          .replace(/^.*,201[05],.*\n/gm, "")
          .replaceAll(",2020,", ",2024,"),
      ),
    ];
    await expect(municipal({ tables, to: 2029 })).rejects.toThrow("Leave out the tables after 2020-10-01");
  });

  test("a migration rate that looks like a percentage earns a warning", async () => {
    const migration = [file("code,age,migration\n32292,20-24,5\n")];
    const { warnings } = await municipal({ tables: [census], to: 2025, survival: [at("life-table")], migration });
    expect(warnings.join()).toContain("write 5%");
  });

  test.each(["ratios", "level", "scope", "childWoman", "singleAges"])("the library checks %s", (name) =>
    expect(municipal({ tables: [census], to: 2030, [name]: "other" })).rejects.toThrow('cannot be "other"'),
  );

  test("mergers restore the table that has none", async () => {
    const tables = [`2010=${at("census-2010-before-merger")}`, census];
    const [linked, whole] = [
      await municipal({ tables, mergers: at("mergers"), validate: true }),
      await municipal({ tables: [census], validate: true }),
    ];
    expect(linked.validation).toEqual(whole.validation);
    expect((await municipal({ tables, validate: true })).warnings.join()).toMatch(/vanish.*32595.*--mergers/);
  });

  test("a back-test never sees the table that it scores", async () => {
    const doubled = readFileSync(census, "utf8").replace(/(,2020,.*,)(\d+)$/gm, (_, start, count) => start + 2 * count);
    const [a, b] = [
      await municipal({ tables: [census], validate: true }),
      await municipal({ tables: [file(doubled)], validate: true }),
    ];
    expect(b.totals).toEqual(a.totals);
    expect(b.validation.projection.bias).toBeCloseTo((a.validation.projection.bias - 100) / 2, 8);
  });

  test.each([
    [["--to", "2033"], /do not land on 2033.*2030 or 2035/],
    [["--to", "2020"], /--to cannot be 2020/],
    [[], /--to YEAR.*--validate/],
    [["--to", "2030", "--area", "13102"], /has no area "13102"/],
    [["--to", "2030", "--birth-years", "3"], /Add --births/],
    [["--to", "2030", "--step", "1"], /too coarse for 1-year steps/],
    [["--to", "2030", "--migration", at("new-town")], /--survival/],
    [["--to", "2030", "--foreign", at("foreign")], /count foreign residents twice/],
    [["--to", "2030", "--births", at("births")], /only with yearly steps/],
  ])("refuses %j and writes nothing", (flags, message) => {
    const out = join(scratch(), "out.csv");
    const { status, stderr } = meshpop(["municipal", census, ...flags, "--out", out]);
    expect([status, stderr, existsSync(out)]).toEqual([2, expect.stringMatching(message), false]);
  });
});

describe("indicators", () => {
  const pick = (summary, name, year = 2020) =>
    summary.indicators.find((row) => row.indicator === name && row.year === year);
  const three = {
    34202: [10, 40, 10, 40],
    34203: [30, 120, 30, 120],
    34204: [50, 50, 50, 50],
    13102: [999, 1, 999, 1],
  };

  const NAMES = {
    "01234": "北広島市",
    13206: "府中市",
    34100: "広島市",
    34208: "府中市",
    34212: "東広島市",
    34302: "安芸郡府中町",
  };
  const named = (names) =>
    file(
      `code,name,year,male,female\n${Object.entries(names)
        .map(([code, name]) => `${code},${name},2020,1,1\n`)
        .join("")}`,
    );

  test.each([
    ["広島市", "34100"],
    ["府中町", "34302"],
    ["広島県府中市", "34208"],
    ["東京都", "13206"],
  ])("%s is %s", async (area, code) => {
    expect(await indicators({ tables: [named(NAMES)], area })).toMatchObject({ code });
  });

  test("a ward that is asked for is not swapped for its city in silence", async () => {
    const { code, warnings } = await indicators({ tables: [named(NAMES)], area: "34101" });
    expect([code, warnings.join()]).toEqual(["34100", expect.stringContaining("34101 is a part of 34100 広島市")]);
  });

  test("a name is never taken for a longer one, or for one of two", async () => {
    await expect(indicators({ tables: [named({ 34212: "東広島市" })], area: "広島市" })).rejects.toThrow("no area");
    await expect(indicators({ tables: [named(NAMES)], area: "府中市" })).rejects.toThrow(
      /13206.*東京都.*34208.*広島県/,
    );
  });

  test("ranks within the prefecture, and equal values share a rank", async () => {
    const summary = await indicators({ tables: [file(plain(three))], area: "34202" });
    expect(pick(summary, "population")).toMatchObject({ value: 100, rank: 3, of: 3, prefecture: 600 });
    expect(pick(summary, "share_0_14")).toMatchObject({ value: 20, rank: 2, prefecture: 30 });
    expect(pick(summary, "population_0_17")).toBeUndefined();
  });

  test("a table of one area gives no value for the prefecture", async () => {
    const later = file("code,year,kind,sex,population\n34202,2025,projected,male,40\n34202,2025,projected,female,40\n");
    const summary = await indicators({ tables: [file(plain(three)), later], area: "34202" });
    expect(pick(summary, "population_index", 2025)).toMatchObject({
      kind: "projected",
      value: 80,
      of: 1,
      prefecture: null,
    });
  });

  test("school ages, fertility and the total fertility rate", async () => {
    const row = (year, sex, count) => `34202,${year}-04-01,${sex},${range(52).map(() => count)}\n`;
    const tables = [
      file(
        `code,date,sex,${range(51)},51+\n${row(2020, "m", 10)}${row(2020, "f", 10)}${row(2021, "m", 30)}${row(2021, "f", 30)}`,
      ),
    ];
    const births = file(
      `code,year,age,births\n${range(7, 5)
        .map((age) => `34202,2020,${15 + age}-${19 + age},${age === 10 ? 12 : 3}\n`)
        .join("")}`,
    );
    const summary = await indicators({ tables, births, area: "34202" });
    // On 1 October each class has 100 women: 5 × (12 + 6 × 3)/100.
    const names = ["population_6_11", "population_15_17", "births", "fertility_25_29", "total_fertility_rate"];
    expect(names.map((name) => pick(summary, name).value)).toEqual([120, 60, 30, 120, 1.5]);
  });

  test.each(["en", "ja"])("the %s page is whole, offline, and keeps the user's text as text", async (lang) => {
    const extra = file(
      "code,year,<b>rate</b>\n32292,2015,1\n32292,2020,2.5\n32291,2020,3\n32,2020,2.8\n32293,2020,-\n",
    );
    const out = join(scratch(), "page.html");
    const summary = await indicators({
      tables: [census],
      area: "架空港市",
      to: 2050,
      extra: [extra],
      lang,
      out: [out],
    });
    expect(pick(summary, "<b>rate</b>")).toMatchObject({ value: 2.5, rank: 2, of: 2, prefecture: 2.8 });
    const page = readFileSync(out, "utf8");
    expect(page).toContain(lang === "ja" ? "架空港市の現状分析" : "架空港市: situation analysis");
    expect(page).toContain(Math.round(pick(summary, "population", 2050).value).toLocaleString("en"));
    expect(page).not.toMatch(/<b>rate|NaN|undefined|Infinity|https?:|<script/);
  });
});
