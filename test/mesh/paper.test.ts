/** Without boundaries nothing is raked, so these show the step alone. */
import { expect, it } from "vitest";
import { projectTiny } from "../support/tiny.js";

it("applies the window's change ratio to the cell's cohort", async () => {
  const { at, warned } = await projectTiny({
    earlier: [
      [0, 0, { m_5_9: 10 }],
      [4, 4, { m_5_9: 30 }],
      [5, 0, { m_5_9: 1000 }],
    ],
    base: [
      [0, 0, { m_5_9: 8, m_10_14: 20 }],
      [4, 4, { m_10_14: 40 }],
    ],
  });
  // 8 × (20 + 40) / (10 + 30). The 10–14s had no cohort in the window, and stay as they are.
  expect(at(2025, 0)).toMatchObject({ m_10_14: 12, m_15_19: 20 });
  expect(warned).toMatch(/not raked/);
});

it("runs windows across the edge of a first-level square, at any size of window and cell", async () => {
  const censuses = {
    earlier: [
      [0, 0, { m_5_9: 10 }],
      [-1, -1, { m_5_9: 10 }],
    ],
    base: [
      [0, 0, { m_5_9: 4, m_10_14: 10 }],
      [-1, -1, { m_10_14: 30 }],
    ],
  };
  for (const perKm of [1, 2, 4, 8]) {
    expect((await projectTiny({ ...censuses, perKm, window: 3 })).at(2025, 0).m_10_14).toBe(8);
    expect((await projectTiny({ ...censuses, perKm, window: 1 })).at(2025, 0).m_10_14).toBe(4);
  }
});

it("joins the top two classes into the open one", async () => {
  const { at } = await projectTiny({
    earlier: [[0, 0, { m_45_49: 10, m_50_plus: 30 }]],
    base: [[0, 0, { m_45_49: 6, m_50_plus: 20 }]],
  });
  expect(at(2025, 0).m_50_plus).toBe(13);
});

it("ends a cohort that vanished from the window", async () => {
  const { at } = await projectTiny({ earlier: [[0, 0, { m_15_19: 5 }]], base: [[0, 0, { m_15_19: 7 }]] });
  expect(at(2025, 0).m_20_24).toBeUndefined();
});

it("adds the cell's own increase, not the window's, where the cohort started at zero", async () => {
  const { at } = await projectTiny({
    earlier: [[0, 0, { m_50_plus: 1 }]],
    base: [
      [0, 0, { m_20_24: 3, m_25_29: 5 }],
      [1, 0, { m_25_29: 100 }],
    ],
  });
  expect(at(2025, 0)).toEqual({ m_20_24: 3, m_25_29: 8, m_30_34: 5 });
});

const FAMILIES = {
  earlier: [[0, 0, { f_20_24: 10, f_25_29: 10, f_35_39: 1, f_40_44: 5 }]],
  base: [
    [0, 0, { f_25_29: 10, f_30_34: 20, f_45_49: 5, m_0_4: 4, f_0_4: 1 }],
    [1, 0, { f_45_49: 5, m_0_4: 6, f_0_4: 7 }],
  ],
};

it("gives children to the projected women by the window's child-woman ratio", async () => {
  // Women of 15–49 go to 10 × 20/10 + (20 + 0) = 40. The window has 10 boys and 8 girls to 40 women.
  expect((await projectTiny(FAMILIES)).at(2025, 0)).toMatchObject({ f_30_34: 20, f_35_39: 20, m_0_4: 10, f_0_4: 8 });
});

it("takes other ages for the mothers", async () => {
  // 20 women of 25–34, where the window had 10 boys to 30.
  expect((await projectTiny({ ...FAMILIES, mothers: "25-34" })).at(2025, 0).m_0_4).toBeCloseTo(20 / 3, 2);
});

it("keeps ages 0–4 as they are where the window has no mothers", async () => {
  const { at } = await projectTiny({ earlier: [[0, 0, { m_0_4: 1 }]], base: [[0, 0, { m_0_4: 3, f_50_plus: 9 }]] });
  expect(at(2025, 0).m_0_4).toBe(3);
});

it("keeps its ratios in later steps, and starts each from the raked result", async () => {
  const { at } = await projectTiny({
    earlier: [
      [0, 0, { m_5_9: 10, m_10_14: 10 }],
      [10, 0, { m_5_9: 10, m_10_14: 10 }],
    ],
    base: [
      [0, 0, { m_5_9: 10, m_10_14: 20, m_15_19: 30 }],
      [10, 0, { m_5_9: 10, m_10_14: 10, m_15_19: 10 }],
    ],
    towns: { 13201: [0, 0, 11, 1] },
    totals: { 2020: { 13201: { m_5_9: 90 } }, 2025: { 13201: { m_10_14: 60 } }, 2030: { 13201: { m_15_19: 70 } } },
    to: 2030,
  });
  // 20 and 10 are raked to 40 and 20. Those become 40 × 3 and 20 × 1, and are raked to 70.
  expect([at(2025, 0), at(2025, 10), at(2030, 0), at(2030, 10)]).toEqual([
    { m_10_14: 40 },
    { m_10_14: 20 },
    { m_15_19: 60 },
    { m_15_19: 10 },
  ]);
});

it("needs two censuses", () =>
  expect(projectTiny({ base: [[0, 0, { m_0_4: 1 }]] })).rejects.toThrow(/needs two censuses/));

const ONE_CENSUS = {
  base: [
    [0, 0, { m_0_4: 3, m_5_9: 1, f_20_24: 10 }],
    [1, 0, { m_0_4: 1, m_5_9: 3, f_45_49: 30 }],
  ],
  towns: { 13201: [0, 0, 2, 1] },
  totals: { 2020: { 13201: { m_0_4: 48 } }, 2025: { 13201: { m_0_4: 8, m_5_9: 12 } } },
};

it("share keeps each cell's part of each class", async () => {
  expect((await projectTiny({ ...ONE_CENSUS, method: "share" })).at(2025, 0)).toEqual({ m_0_4: 6, m_5_9: 3 });
});

it("cohort keeps each cell's part of each cohort, and of the mothers for ages 0–4", async () => {
  expect((await projectTiny({ ...ONE_CENSUS, method: "cohort" })).at(2025, 0)).toEqual({ m_0_4: 2, m_5_9: 9 });
});
