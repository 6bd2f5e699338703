import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { codeOfKey, keyOfCode } from "../../dist/src/grid/mesh-code.js";
import { validateTowns } from "../../dist/src/jobs/towns/validate.js";
import { scratch } from "../support/files.js";
import {
  AGE_COLUMNS,
  box,
  CLASSES,
  CODE,
  layer,
  plainTable,
  projectTowns,
  readRows,
  total,
  townsInRow,
} from "./support.js";

const WIDTH = 2 * CLASSES;
const OTHERS = { 甲: 33, 乙: 51, 丙: 71, 丁: 93, 戊: 113 };
const totalIn = (rows, year) => total(rows.filter((row) => Number(row.year) === year).map((row) => row.total));
const kindsOf = ({ towns }) => [...new Set(towns.notes.map(({ kind }) => kind))].sort();

describe("towns alone", () => {
  it("two towns in one cell each keep their own ages, and grow older by them", async () => {
    const only = (wanted) => (age) => (age === wanted ? 500 : 10);
    const { rowOf, rows, summary } = await projectTowns(
      {
        "towns.geojson": townsInRow(["若町", "老町"], 0.5),
        "towns.csv": plainTable({ 2020: { 若町: only(6), 老町: only(12) } }),
      },
      () => ({ method: "cohort", to: 2025 }),
    );
    expect(summary.cells).toBe(1);
    expect(rowOf("若町", 2020)).toMatchObject({ municipality: CODE, m_30_34: "500", m_60_64: "10", total: "1340" });
    expect(rowOf("老町", 2020)).toMatchObject({ m_30_34: "10", m_60_64: "500" });
    expect(rowOf("若町", 2025).m_35_39 / rowOf("老町", 2025).m_35_39).toBeCloseTo(50, 1);
    expect(totalIn(rows, 2025)).toBeCloseTo(summary.years[1].total, 1);
  });

  it("spreads a town over its cells by area", async () => {
    const { rows } = await projectTowns(
      { "towns.geojson": townsInRow(["本町"], 1.25), "towns.csv": plainTable({ 2020: { 本町: 10 } }) },
      () => ({ by: undefined, years: [2020] }),
    );
    expect(rows.map((row) => Number(row.total))).toEqual([288, 72]);
  });

  it("gives a town the same interval over four cells as over one", async () => {
    const towns = { 東町: 30, 西町: 30 };
    const widthOver = async (cells: number): Promise<number> => {
      const { rowOf } = await projectTowns(
        {
          "towns.geojson": townsInRow(Object.keys(towns), cells),
          "towns.csv": plainTable({ 2015: towns, 2020: towns }),
        },
        () => ({ to: 2025 }),
      );
      return rowOf("東町", 2025).total_high - rowOf("東町", 2025).total_low;
    };
    expect((await widthOver(4)) / (await widthOver(1))).toBeCloseTo(1, 1);
  });

  it("spreads and lists a town without an outline, and the city keeps its total", async () => {
    const { summary, people, path } = await projectTowns(
      {
        "towns.geojson": townsInRow(["東町", "西町"]),
        "towns.csv": plainTable({ 2020: { 東町: 30, 西町: 10, 幻台: 4 } }),
      },
      (path) => ({ townReport: path("report.csv") }),
    );
    expect([people("東町", 2020), people("西町", 2020)]).toEqual([33 * WIDTH, 11 * WIDTH]);
    expect(summary.warningCodes).toContain("towns.unmatched");
    expect(readRows(path("report.csv"))).toEqual([
      { municipality: CODE, year: "2020", status: "unmatched", town: "幻台", joined_with: "", people: "144" },
    ]);
  });

  it("tells a subtotal from a town of the same size by their outlines", async () => {
    const table = plainTable({ 2020: { 中央: 30, 東町: 10, 西町: 20 } });
    const totalWith = async (...drawn) =>
      totalIn((await projectTowns({ "towns.geojson": townsInRow(drawn), "towns.csv": table })).rows, 2020) / WIDTH;
    expect([await totalWith("東町", "西町"), await totalWith("中央"), await totalWith("中央", "東町", "西町")]).toEqual(
      [30, 30, 60],
    );
  });

  it("keeps each town's households, from its table or from outlines of the same census", async () => {
    const table = plainTable({ 2020: { 東町: 10, 西町: 10 } });
    const withColumn = table
      .split("\n")
      .map((line, index) => `${line},${["世帯数", 300, 120][index]}`)
      .join("\n");
    const drawn = (people) =>
      townsInRow(
        [
          ["東町", { JINKO: people, SETAI: 300 }],
          ["西町", { JINKO: 360, SETAI: 120 }],
        ],
        0.5,
      );
    const householdsOf = async (text, geojson) => {
      const { rowOf } = await projectTowns({ "towns.geojson": geojson, "towns.csv": text });
      return ["東町", "西町"].map((town) => rowOf(town, 2020).households);
    };
    expect(await householdsOf(withColumn, drawn(1))).toEqual(["300", "120"]);
    expect(await householdsOf(table, drawn(360))).toEqual(["300", "120"]);
    expect(await householdsOf(table, drawn(400))).toEqual([undefined, undefined]);
  });

  it("keeps the people of an outline that has no area", async () => {
    const geojson = layer([
      [{ code: CODE, name: "東町" }, box(0, 0)],
      [{ code: CODE, name: "線町" }, box(2.5, 0.5, 0.2, 0)],
    ]);
    const { people } = await projectTowns({
      "towns.geojson": geojson,
      "towns.csv": plainTable({ 2020: { 東町: 10, 線町: 2 } }),
    });
    expect(people("線町", 2020)).toBe(72);
  });

  it("finds each town's ward by its name where the table has no column for it", async () => {
    const drawn = [
      ["14101", "本町"],
      ["14101", "東町"],
      ["14102", "西町"],
      ["14102", "本町"],
      ["14102", "南町"],
    ];
    const geojson = layer(drawn.map(([code, name], index) => [{ code, name }, box(index, 0)]));
    const rows = [
      ["東町", 1],
      ["本町", 20],
      ["西町", 300],
      ["本町", 4000],
      ["南町", 9],
    ].map(([name, each]) => [name, 2020, ...AGE_COLUMNS.map(() => each)]);
    const result = await projectTowns(
      { "towns.geojson": geojson, "towns.csv": [["町名", "年", ...AGE_COLUMNS], ...rows].join("\n") },
      () => ({ years: [2020] }),
    );
    expect(result.rows.map((row) => [row.municipality, row.town, row.total / WIDTH])).toEqual(
      drawn.map((town, index) => [...town, [20, 1, 300, 4000, 9][index]]),
    );
  });

  it("refuses outlines of other towns, and writes nothing", async () => {
    const files = { "towns.geojson": townsInRow(["東町"]), "towns.csv": plainTable({ 2020: { 南台: 1, 北台: 1 } }) };
    await expect(projectTowns(files)).rejects.toMatchObject({ code: "towns.mostUnmatched" });
  });

  const municipal = (rows) =>
    [
      "code,year,sex,age,population",
      ...rows.flatMap(([year, each, classes = CLASSES]) =>
        ["male", "female"].flatMap((sex) =>
          Array.from({ length: classes }, (_, age) => [
            CODE,
            year,
            sex,
            age === classes - 1 ? `${5 * age}+` : `${5 * age}-${5 * age + 4}`,
            each(age),
          ]),
        ),
      ),
    ].join("\n");

  it("follows the growth of a municipal table that counts other people, from a year between its own", async () => {
    const { rows } = await projectTowns(
      {
        "towns.geojson": townsInRow(["東町", "西町"]),
        "towns.csv": plainTable({ 2022: { 東町: 30, 西町: 20 } }),
        "m.csv": municipal([
          [2020, () => 110],
          [2025, () => 85],
          [2030, () => 60],
        ]),
      },
      (path) => ({ municipal: [path("m.csv")], to: 2027 }),
    );
    // The table has 100 in 2022 and 75 in 2027.
    expect(totalIn(rows, 2022)).toBeCloseTo(50 * WIDTH, 1);
    expect(totalIn(rows, 2027)).toBeCloseTo(0.75 * 50 * WIDTH, 1);
  });

  it("splits its top class like a table of the same census, and is held to that table's later years", async () => {
    const { rowOf, rows } = await projectTowns(
      {
        "towns.geojson": townsInRow(["東町", "西町"]),
        "towns.csv": plainTable({ 2020: { 東町: 30, 西町: 10 } }),
        "m.csv": municipal([
          [2020, (age) => [30, 10][age - 17] ?? 40, 19],
          [2025, () => 20, 19],
        ]),
      },
      (path) => ({ municipal: [path("m.csv")], to: 2025 }),
    );
    expect(rowOf("東町", 2020)).toMatchObject({ f_85_89: "22.5", f_90_plus: "7.5" });
    expect(totalIn(rows, 2025)).toBeCloseTo(760, 1);
  });

  it("loses nobody, whatever the names", async () => {
    const names = ["本町一丁目", "本町二丁目", "本町", "東町", "東1丁目", "港", "新港", ...Object.keys(OTHERS)];
    const year = fc.dictionary(fc.constantFrom(...names.slice(0, 7)), fc.constantFrom(11, 13, 15, 17, 19));
    await fc.assert(
      fc.asyncProperty(year, year, fc.subarray(names.slice(0, 7)), async (before, after, drawn) => {
        const { rows } = await projectTowns(
          {
            "towns.geojson": townsInRow([...drawn, ...Object.keys(OTHERS)], 0.7),
            "towns.csv": plainTable({ 2015: { ...OTHERS, ...before }, 2020: { ...OTHERS, ...after } }),
          },
          () => ({ to: 2025 }),
        );
        expect(totalIn(rows, 2020)).toBeCloseTo(WIDTH * total(Object.values({ ...OTHERS, ...after })), 0);
        expect(rows.every((row) => Number(row.total) >= 0)).toBe(true);
      }),
      { numRuns: 15 },
    );
  });
});

describe("a town that changes shape", () => {
  /** Nobody moves, so every town must go on exactly as it would had it always had its outline. */
  async function expectSameAs(drawn, steady, before, after, links = "") {
    const geojson = townsInRow([...drawn, ...Object.keys(OTHERS)]);
    const run = (first, second, own) =>
      projectTowns(
        {
          "towns.geojson": geojson,
          "towns.csv": plainTable({ 2015: { ...first, ...OTHERS }, 2020: { ...second, ...OTHERS } }),
          "links.csv": own,
        },
        (path) => ({
          to: 2030,
          townLinks: own ? path("links.csv") : undefined,
        }),
      );
    const [plain, changed] = [await run(steady, steady, ""), await run(before, after, links)];
    for (const [index, row] of plain.rows.entries())
      expect(Number(changed.rows[index].total)).toBeCloseTo(Number(row.total), 0);
    expect(changed.summary.towns.years.map(({ unmatched }) => unmatched)).toEqual([0, 0]);
    return kindsOf(changed.summary);
  }

  it.each([
    ["is given 丁目", ["山一丁目", "山二丁目"], { 山一丁目: 40, 山二丁目: 20 }, { 山: 60 }, undefined, ["by_name"]],
    [
      "is given 丁目 after the outlines were drawn",
      ["上山町"],
      { 上山町: 60 },
      undefined,
      { 上山一丁目: 40, 上山二丁目: 20 },
      ["by_name"],
    ],
    [
      "loses a part of a related name",
      ["高田町", "高田東"],
      { 高田町: 40, 高田東: 20 },
      { 高田町: 60 },
      undefined,
      ["inferred"],
    ],
    ["loses a part next to it", ["今井", "桜台"], { 今井: 40, 桜台: 20 }, { 今井: 60 }, undefined, ["inferred"]],
    ["loses a part that has no outline", ["今井"], { 今井: 60 }, undefined, { 今井: 40, 桜台: 20 }, ["inferred"]],
    ["is renamed", ["大倉山"], { 大倉山: 60 }, { 太尾: 60 }, undefined, ["inferred"]],
    [
      "is renamed with another",
      ["大倉山", "桜台"],
      { 大倉山: 60, 桜台: 55 },
      { 太尾: 60, 今井: 55 },
      undefined,
      ["inferred"],
    ],
    ["takes in another", ["今井"], { 今井: 60 }, { 今井: 40, 太尾: 20 }, undefined, ["inferred"]],
    ["becomes two of new names", ["太尾"], { 太尾: 60 }, undefined, { 大倉山: 30, 桜台: 30 }, ["inferred"]],
  ])("shows no migration when it %s", async (_, drawn, steady, before = steady, after = steady, kinds) => {
    expect(await expectSameAs(drawn, steady, before, after)).toEqual(kinds);
  });

  it("takes a moved border from the table of links", async () => {
    const steady = { 今井: 40, 桜台: 20 };
    const args = [["今井", "桜台"], steady, { 今井: 55, 桜台: 5 }, steady];
    expect(await expectSameAs(...args, "旧町名,新町名,実施年\n今井,桜台,2018")).toEqual(["linked"]);
    await expect(expectSameAs(...args, "from,to,year\n今井,桜台,2001")).rejects.toThrow(/to be close to/);
  });

  it("finds a town that is written after its city, or after its former village", async () => {
    const geojson = townsInRow(["本町１丁目", "稲吉"].map((name) => [name, { CITY_NAME: "見本市" }]));
    const { people } = await projectTowns({
      "towns.geojson": geojson,
      "towns.csv": plainTable({ 2020: { 高知県見本市本町一丁目: 5, 淀江町稲吉: 7 } }),
    });
    expect([people("本町１丁目", 2020), people("稲吉", 2020)]).toEqual([5 * WIDTH, 7 * WIDTH]);
  });

  it("follows a code through a new name", async () => {
    const text = plainTable({ 2020: { 旧名: 5, 乙: 7 } })
      .replace("code,", "KEY_CODE,")
      .replace(`${CODE},旧名`, `${CODE}0010,旧名`)
      .replace(`${CODE},乙`, `${CODE}0020,乙`);
    const { people, summary } = await projectTowns({ "towns.geojson": townsInRow(["新名", "乙"]), "towns.csv": text });
    expect([people("新名", 2020), kindsOf(summary)]).toEqual([5 * WIDTH, ["renamed"]]);
  });
});

describe("beside a census mesh", () => {
  const cell = (column) => codeOfKey(keyOfCode("483340001") + column, 2);
  const mesh = (...each) =>
    [
      ["mesh", "year", ...AGE_COLUMNS],
      ...each.map((people, column) => [cell(column), 2020, ...AGE_COLUMNS.map(() => people)]),
    ].join("\n");
  const files = { "towns.geojson": townsInRow(["東町", "西町"], 2), "mesh.csv": mesh(30, 10, 20, 20) };
  const run = (register, more = {}) =>
    projectTowns({ ...files, "towns.csv": plainTable(register) }, (path) => ({
      mesh: [path("mesh.csv")],
      to: 2030,
      ...more,
    }));

  it("starts from the census, and changes each town as its register has", async () => {
    const register = { 2020: { 東町: 44, 西町: 44 }, 2025: { 東町: 66, 西町: 33 } };
    const { people } = await run(register);
    expect([people("東町", 2020), people("西町", 2020)]).toEqual([40 * WIDTH, 40 * WIDTH]);
    expect(people("東町", 2025) / WIDTH).toBeCloseTo(60, 1);
    expect(people("西町", 2025) / WIDTH).toBeCloseTo(30, 1);
    const { rows } = await run(register, { by: undefined, years: [2025], method: "cohort" });
    expect(rows[0].total / rows[1].total).toBeCloseTo(3, 1);
  });

  it("carries on what a register within the step shows", async () => {
    const { people } = await run({ 2020: { 東町: 40, 西町: 40 }, 2022: { 東町: 50, 西町: 30 } });
    expect(people("東町", 2025) / people("西町", 2025)).toBeGreaterThan(1.6);
    expect(people("東町", 2025) / people("西町", 2025)).toBeLessThan(1.8);
  });

  it("gives towns in one cell their own ages, and keeps the cell's", async () => {
    const young = (age) => (age < 9 ? 15 : 5);
    const { rowOf } = await projectTowns(
      {
        "towns.geojson": townsInRow(["若町", "老町"], 0.5),
        "mesh.csv": mesh(20),
        "towns.csv": plainTable({ 2020: { 若町: young, 老町: (age) => 20 - young(age) } }),
      },
      (path) => ({ mesh: [path("mesh.csv")] }),
    );
    expect(Number(rowOf("若町", 2020).m_0_4)).toBeCloseTo(15, 2);
    expect(Number(rowOf("老町", 2020).m_0_4)).toBeCloseTo(5, 2);
  });

  describe("any districts", () => {
    const city = layer([[{ code: CODE, name: "見本市" }, box(0, 0, 4)]]);
    const share = (districts) =>
      projectTowns({ ...files, "city.geojson": city, "towns.geojson": layer(districts) }, (path) => ({
        mesh: [path("mesh.csv")],
        boundaries: [path("city.geojson")],
        years: [2020],
      }));

    it("add up to their city although their coast is drawn otherwise, and keep their attributes", async () => {
      const { rows } = await share([
        [{ 学校名: "東小", 定員: 300 }, box(0, 0.1, 1.5, 0.9)],
        [{ 学校名: "西小", 定員: 200 }, box(1.5, 0.1, 2.4, 0.9)],
      ]);
      expect(rows.map((row) => [row.municipality, row.town, row.total / WIDTH, row.定員])).toEqual([
        [CODE, "東小", 35, "300"],
        [CODE, "西小", 45, "200"],
      ]);
    });

    it("take only their land's people where they do not fill it, and say how many are left", async () => {
      const { rows, summary } = await share([[{ name: "駅前" }, box(0, 0, 0.5)]]);
      expect(rows[0].total / WIDTH).toBeCloseTo(15, 3);
      expect(summary.warnings).toContainEqual(expect.stringContaining("2,340 people"));
    });

    it("leave a park empty where the outlines carry the census's counts", async () => {
      const { rows } = await share([
        [{ name: "公園", JINKO: 0 }, box(0, 0, 0.5)],
        [{ name: "本町", JINKO: 2880 }, box(0.5, 0, 3.5)],
      ]);
      expect(Number(rows[0].total)).toBeLessThan(0.1);
    });
  });
});

it("validate scores towns as a hand calculation does", async () => {
  const table = plainTable({ 2010: { 東町: 10, 西町: 10 }, 2015: { 東町: 12, 西町: 8 }, 2020: { 東町: 13, 西町: 7 } });
  const folder = scratch({ "t.csv": table, "t.geojson": townsInRow(["東町", "西町"]) });
  const out = `${folder}/errors.csv`;
  const { scores, knownYears, units } = await validateTowns({
    towns: [`${folder}/t.csv`],
    townBoundaries: [`${folder}/t.geojson`],
    method: "share",
    out: [out],
  });
  const wapeOf = (method) => scores.find((score) => score.method === method).wape;
  expect([knownYears, units]).toEqual([[2010, 2015], 2]);
  expect([wapeOf("unchanged"), wapeOf("share")]).toEqual([10, 10]);
  // Every cohort of 東町 grows by 1.2 to 14.4, and of 西町 by 0.8 to 6.4. Raked to 20, they are 13.846 and 6.154.
  expect(wapeOf("own-ratios-unraked")).toBeCloseTo((100 * (1.4 + 0.6)) / 20, 2);
  expect(wapeOf("own-ratios")).toBeCloseTo((100 * 2 * 0.84615) / 20, 2);
  expect(readFileSync(out, "utf8")).toContain(`${CODE},東町,2020,468,432,498.5,518.4,432`);
});
