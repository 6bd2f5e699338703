import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { gridOf } from "../../src/grid/grid.js";
import { keyAt } from "../../src/grid/mesh-code.js";
import { blocksOf } from "../../src/mesh/score/blocks.js";
import { errorModelOf } from "../../src/result/intervals.js";
import { code, wideTable } from "../support/tiny.js";
import { validateTiny } from "./support.js";

const men = (x, count, y = 0) => [x, y, { m_20_24: count }];
const { scale, sizeOffset, sizePower } = errorModelOf("share", 1);
const halfWidth = (people) => scale * (people + sizeOffset) ** sizePower;

describe("scores worked by hand", () => {
  // share scales 100, 50, 50 to the town's 220: 110, 55, 55, and nobody in the new cell.
  const town = {
    censuses: {
      2015: [men(0, 100), men(1, 50), men(5, 50)],
      2020: [men(0, 120), men(1, 20), men(5, 60), men(9, 20)],
    },
    towns: { 13201: [0, 0, 10, 1] },
    totals: { 2015: { 13201: { m_20_24: 200 } }, 2020: { 13201: { m_20_24: 220 } } },
    method: "share",
  };

  it("counts a newly settled cell as an error", async () => {
    const { of, heldOut, rows } = await validateTiny(town);
    expect(of("share")).toMatchObject({ controls: "actual", wape: 31.818, bias: 0 }); // (10 + 35 + 5 + 20) / 220
    expect(of("unchanged")).toMatchObject({ wape: 36.364, bias: -9.091, coverage: null }); // (20 + 30 + 10 + 20) / 220
    expect(heldOut.newlySettled).toEqual({ cells: 1, people: 20 });
    expect(
      rows.map(({ mesh, base, actual, projected, error, error_unchanged }) => [
        mesh,
        base,
        actual,
        projected,
        error,
        error_unchanged,
      ]),
    ).toEqual([
      [code(0), 100, 120, 110, -10, -20],
      [code(1), 50, 20, 55, 35, 30],
      [code(5), 50, 60, 55, -5, -10],
      [code(9), 0, 20, 0, -20, -20],
    ]);
  });

  it("lets neighbours' errors cancel in 3×3 blocks", async () => {
    // In each of three rows: 10, twice 25, and 35 around the pair; thrice 5; thrice 20. That is 170 of 3 × 220.
    expect((await validateTiny(town)).of("share").wape3x3).toBe(25.758);
  });

  it("adds up squares of 5 km", async () => {
    const apart = {
      ...town,
      censuses: { 2015: [men(0, 100), men(9, 50), men(10, 50)], 2020: [men(0, 120), men(9, 20), men(10, 80)] },
    };
    // 165 against 140, and 55 against 80.
    expect((await validateTiny({ ...apart, towns: { 13201: [0, 0, 20, 1] } })).of("share").wapeDistrict).toBe(22.727);
  });

  it("gives Pearson's r", async () => {
    // Both means are 55: (55 × 65 + 55 × 35) / √(6050 × 6700).
    expect((await validateTiny(town)).of("share").r).toBe(0.8639);
  });

  it("sorts cells by their size in the base census, and counts the intervals that hold", async () => {
    const { of, rows } = await validateTiny(town);
    // The half-widths are about 25 and 15, so only the error of 35 is outside.
    expect(rows[0].projected_high - rows[0].projected).toBeCloseTo(halfWidth(110), 1);
    expect(of("share").coverage).toBe(66.667);
    expect(of("share").bySize.map(({ size, cells, wape, coverage }) => [size, cells, wape, coverage])).toEqual([
      ["0-9", 1, 100, 0],
      ["10-99", 2, 50, 50],
      ["100-999", 1, 8.333, 100],
      ["1000+", 0, null, null],
    ]);
  });

  it("widens the intervals where the municipal totals are projected", async () => {
    const { rows } = await validateTiny({
      ...town,
      totals: { 2010: town.totals[2015], ...town.totals },
      controls: "projected",
    });
    const { projected, projected_high } = rows[0];
    const municipal = projected * Math.sqrt(0.02 ** 2 + 3 / 200);
    expect(projected_high - projected).toBeCloseTo(Math.hypot(halfWidth(projected), municipal), 2);
  });

  it("scores each municipality, one that only the held-out census has included", async () => {
    const { of } = await validateTiny({ ...town, towns: { 13201: [0, 0, 8, 1], 13202: [8, 0, 10, 1] } });
    expect(of("unchanged").byMunicipality).toMatchObject([
      { code: "13201", cells: 3, wape: 30, bias: 0 },
      { code: "13202", cells: 1, wape: 100, bias: -100 },
    ]);
  });
});

describe("ages", () => {
  const base = [
    [0, 0, { m_0_4: 10, m_20_24: 30, f_20_24: 20 }],
    [1, 0, { m_20_24: 5 }],
    [2, 0, { m_20_24: 40 }],
  ];
  const unchanged = async (later) => {
    const summary = await validateTiny({ censuses: { 2015: base, 2020: later } });
    return { ...summary, ...summary.of("unchanged") };
  };

  it("scores five-year classes where the held-out census has them", async () => {
    const score = await unchanged([[0, 0, { m_5_9: 10, m_20_24: 24, f_20_24: 16 }], ...base.slice(1)]);
    expect(score.ageBands).toEqual(["0-14", "15+"]);
    expect(score.wapeAge).toBe(10.526); // (6 + 4) / 95
    expect(score.wapeFiveYear).toBe(31.579); // (10 + 10 + 6 + 4) / 95
    expect(score.byAge[4]).toMatchObject({ age: "20-24", actual: 85, projected: 95 });
    expect(score.bySex.map(({ sex, wape }) => [sex, wape])).toEqual([
      ["male", 7.595], // 6 / 79
      ["female", 25],
    ]);
  });

  it("spreads unknown ages, and passes over suppressed cells and those that took them in", async () => {
    const score = await unchanged(
      [
        "KEY_CODE,HTKSYORI,HTKSAKI,male,female,m_0_14,m_15_plus,f_0_14,f_15_plus",
        `${code(0)},0,,50,20,10,15,0,20`,
        `${code(1)},2,${code(2)},5,0,*,*,*,*`,
        `${code(2)},1,,40,0,45,0,0,0`,
      ].join("\n"),
    );
    expect(score.heldOut.withAges).toEqual({ cells: 1, people: 70 });
    expect(score.wapeAge).toBe(14.286); // The men are 20 and 30, so 10 / 70.
    expect(score.wapeFiveYear).toBeNull();
  });

  it("scores the elderly with both sexes together, but not where a plain table has folded ages in", async () => {
    const columns = ["m_0_64", "m_65_plus", "f_0_64", "f_65_plus"];
    const five = ["m", "f"].flatMap((sex) =>
      Array.from({ length: 14 }, (_, age) => `${sex}_${5 * age}_${age < 13 ? 5 * age + 4 : "plus"}`),
    );
    const before = [0, 1].map((x) => [x, 0, { m_65_plus: 10, f_65_plus: 30 }]);
    const after = [
      [0, 0, { m_65_plus: 25, f_65_plus: 25 }],
      [1, 0, { male: 5, female: 5, m_65_plus: 5, f_65_plus: 9 }],
    ];
    const censuses = { 2015: wideTable(before, { columns: five }), 2020: wideTable(after, { columns }) };
    expect((await validateTiny({ censuses })).of("unchanged").wapeElderly).toBe(20); // 40 against 50
  });

  it("scores no ages against a census that has none", async () => {
    const score = await unchanged(wideTable([[0, 0, { male: 40, female: 20 }]], { columns: ["male", "female"] }));
    expect(score).toMatchObject({ wape: 75, wapeAge: null, wapeFiveYear: null, byAge: [], ageBands: [] });
  });
});

describe("ground that is not scored", () => {
  const both = [men(0, 2000), men(1, 1000)];
  const towns = { 13201: [0, 0, 4, 1], 14201: [4, 0, 8, 1], 13202: [160, 0, 164, 1] };
  const run = (before, after) =>
    validateTiny({ censuses: { 2010: before, 2015: before, 2020: after }, towns, method: "share" });

  it.each([
    ["outside the boundaries", men(20, 3000), "outside", /touch no boundary/],
    ["in a square that the base census lacks", men(161, 3000), "notInBase", /files of 2015 do not cover/],
    ["in a prefecture that the base census lacks", men(5, 3000), "notInBase", /files of 2015 do not cover/],
  ])("leaves out held-out people %s", async (_, cell, count, warning) => {
    const { heldOut, of, warned } = await run(both, [...both, cell]);
    expect(heldOut[count]).toEqual({ cells: 1, people: 3000 });
    expect(heldOut.scored).toEqual({ cells: 2, people: 3000 });
    expect(of("unchanged").wape).toBe(0);
    expect(warned).toMatch(warning);
  });

  it.each([
    ["square", men(161, 3000)],
    ["prefecture", men(5, 3000)],
  ])("leaves out a %s that the held-out census lacks", async (_, cell) => {
    const { heldOut, of, warned } = await run([...both, cell], both);
    expect(heldOut.notInHeldOut).toEqual({ cells: 1, people: 3000 });
    expect(of("unchanged").wape).toBe(0);
    expect(warned).toMatch(/3,000 people of 2015 .* files of 2020 do not cover/);
  });

  it("counts a cell that emptied", async () => {
    const { of } = await run(both, [men(0, 2000)]);
    expect(of("unchanged").wape).toBe(50);
    expect(of("share").emptied).toEqual({ expected: 0, actual: 1 });
  });

  it("refuses a held-out census of another region", async () => {
    await expect(run(both, [men(400, 10)])).rejects.toThrow(/2020.csv: The census of 2020 has nobody on the ground/);
  });
});

it("makes the blocks that a search of every centre finds", () => {
  const place = fc.tuple(fc.nat(9), fc.nat(9));
  const places = fc.uniqueArray(place, { minLength: 1, maxLength: 30, selector: String });
  fc.assert(
    fc.property(places, fc.constantFrom(1, 3, 5), (given, side) => {
      const sorted = given.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
      const keys = Int32Array.from(sorted, ([row, column]) => keyAt(8000 + row, 6000 + column));
      const { starts, cells } = blocksOf(gridOf(keys, 2), side);
      const centres = Array.from({ length: 196 }, (_, at) => [Math.floor(at / 14) - 2, (at % 14) - 2]);
      const around = (centre) =>
        [...sorted.keys()].filter((cell) => sorted[cell].every((at, axis) => Math.abs(at - centre[axis]) < side / 2));
      expect([...starts.slice(1)].map((end, block) => [...cells.slice(starts[block], end)])).toEqual(
        centres.map(around).filter(({ length }) => length > 0),
      );
    }),
  );
});
