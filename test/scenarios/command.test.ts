import { readFileSync } from "node:fs";
import { join } from "node:path";
import { read as readBook, utils } from "@e965/xlsx";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { InputError } from "../../src/errors.js";
import { municipal } from "../../src/jobs/municipal.js";
import { readScenarios, scenariosOf } from "../../src/read/scenarios/read.js";
import { textSheet } from "../../src/read/sheets.js";
import { file, quiet } from "../municipal/support.js";
import { meshpop, sample, scratch } from "../support/files.js";
import { ENGLISH_SENTENCE } from "../tools/support.js";

const HEADER = "scenario,code,year,fertility,migration,population\n";
const census = sample("municipal", "census.csv");
const template = sample("scenarios", "template.csv");
const read = async (text) =>
  (await readScenarios(file(text), quiet)).map(({ name, rows }) => [
    name,
    ...rows.map(({ place, areaName, ...row }) => JSON.parse(JSON.stringify(row))),
  ]);

describe("the table", () => {
  it.each(["34202.0", "'34202", "３４２０２"])("reads the code %s as every other table does", async (code) => {
    expect(await read(`scenario,code,year,fertility\nvision,${code},2030,1.8\n`)).toEqual([
      ["vision", { area: "34202", year: 2030, fertility: 1.8 }],
    ]);
  });

  it("reads as a planner writes it", async () => {
    const text = `人口ビジョンの仮定\nケース,市町村名,年次,合計特殊出生率,純移動（％）,目標人口（万人）,備考
展望,呉市,令和12年,１．８,,,国の目標\n展望,全域,2025年,,50,,\n展望,呉市,2045,－,,17,\n均衡,,2025,,均衡,,\n団地あり,,,,,,\n`;
    expect(await read(text)).toEqual([
      [
        "展望",
        { area: "呉市", year: 2030, fertility: 1.8 },
        { area: "", year: 2025, migration: 0.5 },
        { area: "呉市", year: 2045, population: 170_000 },
      ],
      ["均衡", { area: "", year: 2025, migration: 0 }],
      ["団地あり"],
    ]);
  });

  it("takes a name in another width or case for the same scenario", async () => {
    expect(await read(`${HEADER}Case1,,2030,1.8,,\nｃａｓｅ１,,2040,2,,\n`)).toMatchObject([
      ["Case1", { year: 2030 }, { year: 2040 }],
    ]);
  });

  it("has the same template in both languages", async () => {
    const [english, japanese] = [
      await read(readFileSync(template)),
      await read(readFileSync(sample("scenarios", "template-ja.csv"))),
    ];
    expect(japanese.map(([, ...rows]) => rows)).toEqual(english.map(([, ...rows]) => rows));
  });

  it.each([
    ["a,,2030,18,,", /line 2.*cannot be 18/],
    ["a,,2030,,50,", /line 2.*0\.5 or 50% for half/],
    ["a,,2030,,-1,", /line 2.*cannot be -1/],
    ["a,34202,2030,,0,170000", /line 2.*both migration and a target/],
    ["a,34202,2030,,,-5", /line 2/],
    ["a,,,1.8,,", /line 2.*year/],
    [",,2030,1.8,,", /line 2.*no scenario/],
    ["Trend,,2030,1.8,,", /line 2.*kept for/],
    ["a,,2030,x,,\nb,,2030,9,,", /line 2[\s\S]*line 3/],
    ["", /no scenario under/],
    [Array.from({ length: 21 }, (_, index) => `s${index},,2030,2,,`).join("\n"), /limit is 20/],
    ["a,,2030,2,,\n".repeat(50_001), /50,000 rows/],
  ])("refuses bad rows (%#)", (rows, words) => expect(read(`${HEADER}${rows}\n`)).rejects.toThrow(words));

  it("gives numbers in range or a refusal, whatever its cells hold", () => {
    const cell = fc.oneof(fc.constantFrom("", "a", "2030", "1.8", "0", "50%", "34202", "1e999", "-", '"'), fc.string());
    fc.assert(
      fc.property(fc.array(fc.array(cell, { minLength: 1, maxLength: 7 }), { maxLength: 3 }), (rows) => {
        try {
          const scenarios = scenariosOf([textSheet(Buffer.from(HEADER + rows.join("\n")), "s.csv")]);
          for (const { year, fertility = 1, migration = 1, population = 1 } of scenarios.flatMap((each) => each.rows))
            expect(year + fertility + migration + population).toSatisfy(Number.isFinite);
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
      }),
    );
  });
});

describe("municipal --scenarios", () => {
  it("writes the trend as it is without them, and each scenario beside it", async () => {
    const [plain, all] = [join(scratch(), "plain.csv"), join(scratch(), "all.csv")];
    await municipal({ tables: [census], to: 2050, out: [plain] });
    const { scenarios, totals } = await municipal({ tables: [census], to: 2050, scenarios: template, out: [all] });
    const lines = (path) => readFileSync(path, "utf8").trim().split("\n");
    expect(lines(all)[0]).toBe("code,name,year,scenario,date,scope,kind,sex,age,population");
    expect(
      lines(all)
        .filter((line) => line.includes(",trend,"))
        .map((line) => line.replace(",trend", "")),
    ).toEqual(lines(plain).slice(1));
    expect(scenarios.map(({ name }) => name)).toEqual(["fertility", "balance", "both"]);
    expect(scenarios[0].totals.at(-1).population).toBeGreaterThan(totals.at(-1).population);
  });

  it("takes balance from the user's own survival rates, and meets a target in yearly steps", async () => {
    const scenarios = file(`${HEADER}closed,,2020,,0,\n`);
    const survival = [file("sex,age,survival\nboth,0+,0.5\n")];
    const out = join(scratch(), "out.csv");
    await municipal({ tables: [census], to: 2025, scenarios, survival, out: [out] });
    const count = (key) => Number(new RegExp(`^32292,.*,${key},(.*)$`, "m").exec(readFileSync(out, "utf8"))[1]);
    expect(count("2025,closed,.*,male,25-29")).toBe(count("2020,trend,.*,male,20-24") / 2);
    const yearly = await municipal({
      tables: [sample("municipal", "register.csv")],
      to: 2030,
      area: ["32591"],
      scenarios: file(`${HEADER}a,32591,2030,1.8,,9000\n`),
    });
    expect(yearly.scenarios[0].totals.at(-1).population).toBeCloseTo(9000, 3);
  });

  it("speaks Japanese, in its workbook too", () => {
    const out = join(scratch(), "out.xlsx");
    const scenarios = sample("scenarios", "template-ja.csv");
    const { stdout, stderr } = meshpop([
      "municipal",
      census,
      "--to",
      "2050",
      "--scenarios",
      scenarios,
      "--lang",
      "ja",
      "--out",
      out,
    ]);
    expect(stdout).toMatch(/移動均衡（全地域）: 2050年に/);
    expect(stdout + stderr).not.toMatch(ENGLISH_SENTENCE);
    const { SheetNames, Sheets } = readBook(readFileSync(out));
    const headings = SheetNames.flatMap((name) => [name, ...utils.sheet_to_json(Sheets[name], { header: 1 })[0]]);
    expect(headings.join()).toMatch(/^[^a-z]*90歳以上[^a-z]*純移動数[^a-z]*$/);
  });
});
