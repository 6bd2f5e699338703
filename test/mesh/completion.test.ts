import { expect, it } from "vitest";
import { projectTiny, wideTable } from "../support/tiny.js";

const towns = { 13201: [0, 0, 20, 20] };
const complete = (base, profile, more = {}) =>
  projectTiny({
    base,
    towns,
    totals: { 2020: { 13201: profile }, 2025: { 13201: profile } },
    method: "share",
    ...more,
  });

it("gives a suppressed cell its 9×9 window's ages, by sex", async () => {
  const { at, row, censuses } = await complete(
    [
      [0, 0, { suppressed: true, male: 4, female: 2 }],
      [1, 0, { m_0_4: 10, m_20_24: 10, f_30_34: 5 }],
      [4, 4, { m_20_24: 20, f_50_plus: 15 }],
      [5, 0, { m_45_49: 100 }],
    ],
    { m_0_4: 166 },
  );
  // Men 10 : 30 and women 5 : 15; the cell five to the east is outside the window.
  expect(at(2020, 0)).toEqual({ m_0_4: 1, m_20_24: 3, f_30_34: 0.5, f_50_plus: 1.5 });
  expect([row(2020, 0).imputed, row(2020, 1).imputed, row(2020, 0).ages_modelled]).toEqual([1, 0, 0]);
  expect(censuses[0].filled).toEqual({ cells: 1, people: 6 });
});

it("takes the municipal profile where the window has no ages", async () => {
  const { at } = await complete([[0, 0, { suppressed: true, male: 4, female: 0 }]], {
    m_5_9: 1,
    m_50_plus: 3,
    f_0_4: 1,
  });
  expect(at(2020, 0)).toEqual({ m_5_9: 1, m_50_plus: 3 });
});

it("scales a cell's ages to its own totals, up for unknown ages and down for folded cells", async () => {
  const { at } = await complete([[0, 0, { male: 12, m_0_4: 2, m_5_9: 6, female: 8, f_0_4: 5, f_5_9: 5 }]], {
    m_0_4: 20,
  });
  expect(at(2020, 0)).toEqual({ m_0_4: 3, m_5_9: 9, f_0_4: 4, f_5_9: 4 });
});

const BANDS = [
  "male",
  "female",
  ...["m", "f"].flatMap((sex) => ["0_14", "15_plus", "45_plus"].map((ages) => `${sex}_${ages}`)),
];

it("differences overlapping bands, and splits each by the cell's mixed municipal profile", async () => {
  const base = wideTable([[0, 0, { male: 100, m_0_14: 40, m_15_plus: 60, m_45_plus: 20 }]], { columns: BANDS });
  const profiles = { 13201: { m_0_4: 10, m_20_24: 5, m_50_plus: 5 }, 13202: { m_10_14: 30, m_20_24: 15, m_45_49: 15 } };
  const { at, row, modelledAges } = await projectTiny({
    base,
    towns: { 13201: [0, 0, 0.25, 1], 13202: [0.25, 0, 1, 1] },
    totals: { 2020: profiles, 2025: profiles },
    method: "share",
  });
  // The bands are 40, 60 − 20 and 20. The towns weigh 1 : 3.
  expect(at(2020, 0)).toEqual({ m_0_4: 10, m_10_14: 30, m_20_24: 40, m_45_49: 15, m_50_plus: 5 });
  expect([modelledAges, row(2020, 0).ages_modelled]).toEqual([true, 1]);
});

it("counts a negative band as zero, and says where", async () => {
  const base = wideTable([[0, 0, { male: 10, m_0_14: 4, m_15_plus: 5, m_45_plus: 6 }]], { columns: BANDS });
  const { at, warned } = await complete(base, { m_0_4: 4, m_20_24: 3, m_45_49: 3 });
  expect(at(2020, 0)).toEqual({ m_0_4: 4, m_45_49: 6 });
  expect(warned).toMatch(/2020\.csv, line 2: a count is smaller .* taken as zero/);
});

it("carries a cell's later ages back to a census of totals only", async () => {
  const { at } = await projectTiny({
    earlier: wideTable(
      [
        [0, 0, { male: 70 }],
        [10, 0, { male: 30 }],
      ],
      { columns: ["male", "female"] },
    ),
    base: [
      [0, 0, { m_20_24: 30, m_25_29: 10 }],
      [10, 0, { m_20_24: 20, m_25_29: 40 }],
    ],
    towns,
    totals: {
      2015: { 13201: { m_20_24: 75, m_25_29: 25 } },
      2020: { 13201: { m_20_24: 50, m_25_29: 50 } },
      2025: { 13201: { m_25_29: 445 } },
    },
  });
  // Back then 20–24 was 1.5 and 25–29 0.5 times as common: 45 : 5 of 70 is 63, and 30 : 20 of 30 is 18.
  // So the cohorts become 30 × 10/63 and 20 × 40/18, which stand as 3 : 28.
  expect(at(2025, 0).m_25_29).toBeCloseTo((445 * 3) / 31, 2);
});

it("refuses broad bands that no municipal table can split", async () => {
  const census = wideTable([[0, 0, { male: 7 }]], { columns: ["male", "female"] });
  await expect(projectTiny({ earlier: census, base: census })).rejects.toThrow(/no five-year ages.*--municipal/);
});

it("leaves out cells that touch no boundary before any window is summed, and says so", async () => {
  const { at, cells, censuses, warned } = await complete(
    [
      [19, 0, { suppressed: true, male: 3, female: 0 }],
      [18, 0, { m_5_9: 1 }],
      [20, 0, { m_50_plus: 500 }],
    ],
    { m_0_4: 4 },
  );
  expect([cells, at(2020, 19), censuses[0].leftOut]).toEqual([2, { m_5_9: 3 }, { cells: 1, people: 500 }]);
  expect(warned).toMatch(/500 people of 2020 .* left out/);
});
