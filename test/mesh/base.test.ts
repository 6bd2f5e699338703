/** The default method's base year. All the inputs are synthetic but those of the last suite. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { describeRealData, realData, scratch } from "../support/files.js";
import { COLUMNS, code, municipalTable, projectRows, projectTiny, wideTable } from "../support/tiny.js";

const blend = ({ census, ...options }) =>
  projectTiny({ method: "blend", totals: { 2020: census, 2025: census }, ...options });
const near = (counts, within = 0.5) =>
  Object.fromEntries(
    Object.entries(counts).map(([name, count]) => [
      name,
      expect.toSatisfy((found) => Math.abs(found - count) < within, `${count}`),
    ]),
  );

it("gives people of unknown age the ages that the municipal table has for them", async () => {
  const { at, baseMisfit } = await blend({
    base: [
      [0, 0, { male: 1200, m_0_4: 500, m_20_24: 500 }],
      [1, 0, { male: 1000, m_0_4: 500, m_20_24: 500 }],
    ],
    towns: { 13201: [0, 0, 2, 1] },
    census: { 13201: { m_0_4: 1020, m_20_24: 1180 } },
  });
  // All 200 live in the first cell, and the table makes 20 of them children.
  expect(at(2020, 0)).toEqual(near({ m_0_4: 520, m_20_24: 680 }));
  expect(at(2020, 1)).toEqual({ m_0_4: 500, m_20_24: 500 });
  expect(baseMisfit).toBeLessThan(1);
});

it("divides a border cell's ages as the two tables say", async () => {
  const { rows } = await blend({
    base: [
      [0, 0, { m_20_24: 1000, m_45_49: 1000 }],
      [1, 0, { m_20_24: 1000, m_45_49: 1000 }],
      [2, 0, { m_20_24: 1000, m_45_49: 1000 }],
    ],
    towns: { 13201: [0, 0, 1.5, 1], 13202: [1.5, 0, 3, 1] },
    census: { 13201: { m_20_24: 1700, m_45_49: 1300 }, 13202: { m_20_24: 1300, m_45_49: 1700 } },
    by: "municipality",
  });
  expect(rows.slice(0, 2)).toMatchObject([
    near({ m_20_24: 1700, m_45_49: 1300 }, 2),
    near({ m_20_24: 1300, m_45_49: 1700 }, 2),
  ]);
});

it("keeps the cells' published ages where the table contradicts them, and names the gap", async () => {
  const { at, baseMisfit, warningCodes } = await blend({
    base: [[0, 0, { m_20_24: 500, m_45_49: 500 }]],
    towns: { 13201: [0, 0, 1, 1] },
    census: { 13201: { m_20_24: 600, m_45_49: 400 } },
  });
  expect([at(2020, 0), baseMisfit]).toEqual([{ m_20_24: 500, m_45_49: 500 }, 200]);
  expect(warningCodes).toContain("base.tableNotMet");
});

it("keeps each cell's men and women, and at least its published people of each age, whatever the table", async () => {
  const counts = (most) =>
    fc
      .array(fc.nat(most), { minLength: 22, maxLength: 22 })
      .map((row) => Object.fromEntries(COLUMNS.map((name, at) => [name, row[at] + 1])));
  const ofSex = (row, sex) => COLUMNS.reduce((people, name) => people + (name[0] === sex ? row[name] : 0), 0);
  await fc.assert(
    fc.asyncProperty(
      fc.array(counts(30), { minLength: 3, maxLength: 3 }),
      counts(50),
      counts(50),
      fc.nat(40),
      async (cells, west, east, unknown) => {
        const base = cells.map((cell, x) => [
          x,
          0,
          { ...cell, male: ofSex(cell, "m") + unknown, female: ofSex(cell, "f") },
        ]);
        const { row } = await blend({
          base,
          towns: { 13201: [0, 0, 1.3, 1], 13202: [1.3, 0, 3, 1] },
          census: { 13201: west, 13202: east },
        });
        for (const [x, , cell] of base) {
          expect(ofSex(row(2020, x), "m")).toBeCloseTo(cell.male, 1);
          expect(ofSex(row(2020, x), "f")).toBeCloseTo(cell.female, 1);
          for (const name of COLUMNS) expect(row(2020, x)[name]).toBeGreaterThan(cell[name] - 0.002);
        }
      },
    ),
    { numRuns: 12 },
  );
});

it("gives a suppressed care home its group's published ages, and not its neighbours'", async () => {
  const labels = ["総数", "０～１４歳", "１５歳以上", "５０歳以上"].flatMap((ages) =>
    ["男", "女"].map((sex) => `${ages}人口　${sex}`),
  );
  const table = [
    `KEY_CODE,HTKSYORI,HTKSAKI,GASSAN,${labels.map((_, at) => `T990000${String(at + 1).padStart(3, "0")}`)}`,
    `,,,,${labels}`,
    `${code(0)},1,,${code(1)},10,10,1,1,109,109,104,104`,
    `${code(1)},2,${code(0)},,100,100,*,*,*,*,*,*`,
    `${code(2)},0,,,500,500,100,100,400,400,100,100`,
  ].join("\n");
  const ages = (sex) => ({ [`${sex}_5_9`]: 101, [`${sex}_30_34`]: 305, [`${sex}_50_plus`]: 204 });
  const { row } = await blend({
    base: table,
    towns: { 13201: [0, 0, 3, 1] },
    census: { 13201: { ...ages("m"), ...ages("f") } },
  });
  // The home has 100 of its group's 110 men.
  expect(row(2020, 1)).toMatchObject({ ...near({ m_5_9: 100 / 110, m_50_plus: 10_400 / 110 }, 0.01), imputed: 1 });
  expect(row(2020, 0).m_50_plus + row(2020, 1).m_50_plus).toBeCloseTo(104, 2);
});

it("splits a crowd of men of working age younger than their municipality", async () => {
  const ages = Array.from({ length: 16 }, (_, age) => (age < 15 ? `${5 * age}_${5 * age + 4}` : "75_plus"));
  const classes = ["m", "f"].flatMap((sex) => ages.map((age) => `${sex}_${age}`));
  const columns = ["m", "f"].flatMap((sex) =>
    ["0_14", "15_19", "20_64", "65_74", "75_plus"].map((band) => `${sex}_${band}`),
  );
  const usual = Object.fromEntries(columns.map((name, at) => [name, 1000 * [3, 1, 9, 2, 1][at % 5]]));
  const census = { 13201: Object.fromEntries(classes.map((name) => [name, 1000])) };
  const { row } = await projectTiny({
    method: "blend",
    base: wideTable(
      [
        [0, 0, { ...usual, m_15_19: 950, m_20_64: 8100 }],
        [1, 0, { m_15_19: 50, m_20_64: 900 }],
      ],
      { columns },
    ),
    towns: { 13201: [0, 0, 2, 1] },
    totals: municipalTable({ 2020: census, 2025: census }, classes),
  });
  // An even split would give 100 to each class.
  expect(row(2020, 1).m_20_24).toBeGreaterThan(200);
  expect(row(2020, 1).m_55_59).toBeLessThan(50);
  expect(row(2020, 0).m_55_59 + row(2020, 1).m_55_59).toBeCloseTo(1000, -1);
});

describe("one city alone, whose border cell is mostly its neighbour's", () => {
  const even = (count) => Object.fromEntries(COLUMNS.map((name) => [name, count]));
  const alone = {
    base: [0, 1, 2].map((x) => [x, 0, even(100)]),
    towns: { 13201: [0, 0, 1.4, 1] },
    census: { 13201: even(125) },
  };

  it("has its own people, and its cells keep theirs", async () => {
    const [city, cells] = [await blend({ ...alone, by: "municipality" }), await blend(alone)];
    expect(city.rows.map(({ total }) => Math.round(total / 10))).toEqual([275, 275]);
    expect(city.years.map(({ total }) => Math.round(total / 10))).toEqual([275, 275]);
    expect([cells.row(2020, 0).total, cells.row(2020, 1).total]).toEqual([2200, 2200]);
    expect(cells.row(2025, 1).total / 2200).toBeCloseTo(1, 1);
    expect(cells.warningCodes).toContain("base.beyond");
  });

  it("is the same where the mesh was clipped to the city's cells", async () => {
    const { years } = await blend({ ...alone, base: alone.base.slice(0, 2) });
    expect(Math.round(years[0].total / 10)).toBe(275);
  });

  it("gives the sea nobody where the table has everyone", async () => {
    const { years, warningCodes } = await blend({ ...alone, census: { 13201: even(200) } });
    expect(years[0].total).toBeCloseTo(4400, 1);
    expect(warningCodes).not.toContain("base.beyond");
  });

  it.each([
    ["in the hills of Ashigara", 0, 0, true],
    ["on the shore of Sagami Bay", 40, -12, false],
  ])("takes people two cells off for a sign of land only away from the sea: %s", async (_, x, y, isLand) => {
    const base = [0, 1, 3].map((east) => [x + east, y, even(100)]);
    const { warningCodes } = await blend({ ...alone, base, towns: { 13201: [x, y, x + 1.4, y + 1] } });
    expect(warningCodes.includes("base.beyond")).toBe(isLand);
  });

  it("is warned of by paper, with the real cure", async () => {
    const { warned } = await blend({ ...alone, earlier: alone.base, method: "paper" });
    expect(warned).toMatch(/4,400 against 2,750.*--method blend, or add the neighbours' boundaries/);
  });
});

it("lets people return to an emptied town that has no cell of its own", async () => {
  const totals = {
    2020: { 13201: { m_20_24: 160 }, 13202: {} },
    2025: { 13201: { m_25_29: 160 }, 13202: { m_25_29: 40 } },
  };
  const { row, largestResidual } = await blend({
    base: [
      [0, 0, { m_20_24: 100 }],
      [1, 0, { m_20_24: 60 }],
    ],
    towns: { 13201: [0, 0, 1.9, 1], 13202: [1.9, 0, 3, 1] },
    totals,
  });
  expect(row(2025, 0).total + row(2025, 1).total).toBeCloseTo(200, 2);
  expect(largestResidual).toBeLessThan(0.001);
});

it("names a cell that paper grows past belief", async () => {
  const men = (young, older) => [[0, 0, { m_20_24: young, m_25_29: older }]];
  const folder = scratch({ "a.csv": wideTable(men(1, 1)), "b.csv": wideTable(men(30, 60)) });
  const { warnings } = await projectRows({
    mesh: [`2015=${join(folder, "a.csv")}`, `2020=${join(folder, "b.csv")}`],
    to: 2025,
  });
  // The cohort grew sixtyfold, so the 30 young men become 1,800. Another 30 come, as they did from nobody.
  expect(warnings.join()).toMatch(new RegExp(`${code(0)} from 90 people to 1,830`));
});

describeRealData("Kure", () => {
  it("alone is Kure within Hiroshima", async () => {
    const { features } = JSON.parse(readFileSync(realData("boundaries/N03-21_34_simplified.geojson"), "utf8"));
    const kure = features.filter(({ properties }) => properties.N03_007 === "34202");
    const folder = scratch({ "kure.geojson": JSON.stringify({ type: "FeatureCollection", features: kure }) });
    const run = (outline, more) =>
      projectRows({
        mesh: [2015, 2020].map((year) => `${year}=${realData("hiroshima-500m", `${year}`)}`),
        boundaries: [outline],
        municipal: [realData("municipal-2010-2020.csv")],
        years: [2020, 2050],
        ages: "total",
        area: ["呉市"],
        clip: true,
        ...more,
      });
    const [alone, within] = [
      await run(join(folder, "kure.geojson")),
      await run(realData("boundaries/N03-21_34_simplified.geojson")),
    ];
    const totalOf = ({ rows }, year) => rows.reduce((people, row) => people + (row.year === year ? row.total : 0), 0);
    for (const year of [2020, 2050])
      expect(Math.abs(totalOf(alone, year) / totalOf(within, year) - 1)).toBeLessThan(0.005);
    const of = ({ rows }, year) => new Map(rows.filter((row) => row.year === year).map((row) => [row.mesh, row.total]));
    const [start, otherStart, end, otherEnd] = [of(alone, 2020), of(within, 2020), of(alone, 2050), of(within, 2050)];
    // An inner cell has the same whole number of the city's people in both.
    const inner = [...start].filter(
      ([mesh, people]) => people >= 100 && Number.isInteger(people) && otherStart.get(mesh) === people,
    );
    expect(inner.length).toBeGreaterThan(200);
    expect(Math.max(...inner.map(([mesh]) => Math.abs(end.get(mesh) / otherEnd.get(mesh) - 1)))).toBeLessThan(0.01);
  });
});
