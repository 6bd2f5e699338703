/** All the inputs are synthetic. */
import fc from "fast-check";
import { expect, it } from "vitest";
import { HEADSHIP } from "../../src/households/rates.js";
import { sample } from "../support/files.js";
import { sampleOptions } from "../support/sample.js";
import { COLUMNS, code, municipalTable, projectRows, projectTiny, wideTable } from "../support/tiny.js";

const TYPES = ["single", "elderly_single", "elderly_couple", "with_small_child"].map((type) => `households_${type}`);
const towns = { 13201: [0, 0, 10, 1] };
const withHouseholds = (cells, types = []) => wideTable(cells, { columns: [...COLUMNS, "households", ...types] });
const FIRST_STEP = Math.exp(HEADSHIP.all.trend);

it("starts from each cell's own count, and follows its adults and the trend", async () => {
  const { row, years } = await projectTiny({
    base: withHouseholds([
      [0, 0, { m_0_4: 40, m_30_34: 100, households: 50 }],
      [1, 0, { m_30_34: 100, households: 80 }],
    ]),
    towns,
    totals: { 2020: { 13201: { m_0_4: 40, m_30_34: 200 } }, 2025: { 13201: { m_0_4: 80, m_30_34: 150 } } },
    method: "share",
  });
  expect([row(2020, 0).households, row(2020, 0).persons_per_household, years[0].households]).toEqual([50, 2.8, 130]);
  // Each keeps three quarters of its adults, and children head no household.
  expect(row(2025, 0).households).toBeCloseTo(37.5 * FIRST_STEP, 2);
  expect(row(2025, 1).households).toBeCloseTo(60 * FIRST_STEP, 2);
  expect(row(2025, 0).households_low).toBeLessThan(row(2025, 0).households);
});

it("does not turn an institution's new residents into households", async () => {
  const { row } = await projectTiny({
    base: withHouseholds([
      [0, 0, { f_50_plus: 200, households: 1 }],
      [1, 0, { f_50_plus: 200, households: 110 }],
    ]),
    towns,
    totals: { 2020: { 13201: { f_50_plus: 400 } }, 2025: { 13201: { f_50_plus: 800 } } },
    method: "share",
  });
  expect(row(2025, 0).households).toBeLessThan(8);
  expect(row(2025, 1).households / (220 * FIRST_STEP)).toBeCloseTo(1, 2);
});

it("shares a group's types among its cells, by what their own counts allow", async () => {
  const labels = ["人口総数　男", "人口総数　女", "世帯総数", "１人世帯の一般世帯数"];
  const base = [
    "KEY_CODE,HTKSYORI,HTKSAKI,GASSAN,T990000001,T990000002,T990000003,T990000004",
    `,,,,${labels}`,
    `${code(0)},1,,${code(1)};${code(2)},30,30,20,6`,
    `${code(1)},2,${code(0)},,1,1,2,*`,
    `${code(2)},2,${code(0)},,2,2,1,*`,
  ].join("\n");
  const census = { 13201: { m_30_34: 33, f_30_34: 33 } };
  const { row } = await projectTiny({ base, towns, totals: { 2020: census, 2025: census }, method: "blend" });
  // Two people in two households both live alone, and four in one do not.
  expect([0, 1, 2].map((x) => row(2020, x).households_single)).toEqual([4, 2, 0]);
});

it("is held to a table of households, and goes on from its last year", async () => {
  const people = { 13201: { m_30_34: 200 } };
  const { years, row } = await projectTiny({
    base: withHouseholds([
      [0, 0, { m_30_34: 100, households: 30 }],
      [1, 0, { m_30_34: 100, households: 60 }],
    ]),
    towns,
    totals: { 2020: people, 2025: people, 2030: people },
    households: "code,year,households\n13201,2025,120\n",
    method: "share",
    to: 2030,
  });
  expect([row(2025, 0).households, row(2025, 1).households]).toEqual([40, 80]);
  expect(years[2].households).toSatisfy((households) => households > 120 && households < 120 * FIRST_STEP);
});

it("gives no household column without households, and refuses a table that has nothing to hold", async () => {
  const people = { 13201: { m_30_34: 100 } };
  const options = {
    base: [[0, 0, { m_30_34: 100 }]],
    towns,
    totals: municipalTable({ 2020: people, 2025: people }),
    method: "share",
  };
  expect((await projectTiny(options)).text).not.toMatch(/household/);
  await expect(projectTiny({ ...options, households: "code,year,households\n13201,2025,50\n" })).rejects.toMatchObject({
    code: "households.tableWithoutCensus",
  });
});

it("never has more households than people, nor more of a type than households", async () => {
  const cell = fc.record({
    m_0_4: fc.nat(30),
    m_20_24: fc.nat(30),
    f_50_plus: fc.integer({ min: 1, max: 30 }),
    part: fc.integer({ min: 1, max: 10 }),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(cell, { minLength: 2, maxLength: 4 }), fc.nat(300), async (cells, later) => {
      const base = cells.map(({ part, ...people }, x) => {
        const households = Math.ceil(((people.m_20_24 + people.f_50_plus) * part) / 10);
        const [single, couple] = [Math.floor(0.7 * households), Math.floor(0.2 * households)];
        return [
          x,
          0,
          {
            ...people,
            households,
            households_single: single,
            households_elderly_single: single,
            households_elderly_couple: couple,
          },
        ];
      });
      const totals = {
        2020: { 13201: { m_0_4: 1 } },
        2025: { 13201: { m_0_4: later, m_20_24: 300 - later, f_50_plus: 20 } },
      };
      const { rows } = await projectTiny({ base: withHouseholds(base, TYPES), towns, totals, method: "share" });
      for (const row of rows) {
        expect(row.households).toBeLessThanOrEqual(row.total + 0.001);
        expect(
          row.households_single + row.households_elderly_couple + row.households_with_small_child,
        ).toBeLessThanOrEqual(row.households + 0.002);
        expect(row.households_elderly_single).toBeLessThanOrEqual(row.households_single);
      }
    }),
    { numRuns: 15 },
  );
});

it.each(["paper", "blend"])(
  "by %s, municipalities add up to the cells, and people are as without households",
  async (method) => {
    const plain = { ...sampleOptions(), method, years: [2020] };
    const options = { ...plain, mesh: [...plain.mesh, `2005=${sample("mesh", "households-2005-synthetic.csv")}`] };
    const [cells, cities, without] = [
      await projectRows(options),
      await projectRows({ ...options, by: "municipality" }),
      await projectRows(plain),
    ];
    const all = ({ rows }) => rows.reduce((households, row) => households + row.households, 0);
    expect(all(cities) / all(cells)).toBeCloseTo(1, 3);
    // blend reads households for signs of an institution, and the sample has none.
    expect(cells.rows.map(({ total }) => total)).toEqual(without.rows.map(({ total }) => expect.closeTo(total, 1)));
  },
);
