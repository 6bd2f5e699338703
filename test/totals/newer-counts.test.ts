import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { sum } from "../../src/population/arithmetic.js";
import { close, flat, table } from "../municipal/support.js";
import { plan } from "./support.js";

const [KURE, FUKUYAMA] = ["34202", "34207"];
/** A population that stands still: 1,000 in each class, and 2,000 in the open one. */
const still = (scale = 1) => flat(19, 1000 * scale, { 18: 2000 * scale, 37: 2000 * scale });
const everywhere = (codes, scale) => Object.fromEntries(codes.map((code) => [code, still(scale)]));
const censuses = (codes = [KURE]) => [2015, 2020].map((year) => table(year, everywhere(codes)));
const BASE = { [KURE]: still() };

/** Both sexes together, in the bands that start at `ages`. */
const coarse = (year, areas, more = {}) => ({
  ...table(
    year,
    Object.fromEntries(
      Object.entries(areas).map(([code, bands]) => [code, [bands, [bands].flat().map(() => 0)].flat()]),
    ),
  ),
  ages: [0],
  sexless: true,
  file: "totals.csv",
  ...more,
});
const ipss = (scales, codes = [KURE]) =>
  Object.entries(scales).map(([year, scale], index) => ({
    ...table(+year, everywhere(codes, scale)),
    file: "ipss.csv",
    projected: index > 0,
  }));
const register = (year, people, more) =>
  coarse(year, people, { date: { year, month: 1, day: 1 }, file: `r${year}.xlsx`, ...more });

describe("a count without five-year ages", () => {
  it("holds its year, leaves the ages' shares alone, and later years go on from it", () => {
    const [without, held] = [[], [coarse(2025, { [KURE]: 36_000 })]].map((more) =>
      plan([...censuses(), ...more], BASE),
    );
    expect(held.total(2025)).toBeCloseTo(36_000, 6);
    expect(close(held.row(2025))).toEqual(
      close(without.row(2025).map((people) => (people * 36_000) / without.total(2025))),
    );
    expect(held.total(2030)).toBeLessThan(36_000);
    expect([held.kinds(2025), held.kinds(2030)]).toEqual([["count totals.csv"], ["steady"]]);
    expect(held.goals.map(({ source }) => source)).toEqual(["table", "projected"]);
  });

  it("holds each band, by sex where it has sexes", () => {
    const broad = { ...table(2025, { [KURE]: [1, 2, 3, 4, 5, 6] }), ages: [0, 15, 65] };
    const row = plan([...censuses(), broad], BASE).row(2025);
    const bands = [0, 3, 13, 19, 22, 32, 38];
    expect(close(bands.slice(1).map((end, band) => sum(row, bands[band], end)))).toEqual([1, 2, 3, 4, 5, 6]);
  });

  it("holds a city whose wards were redrawn as a whole, and only if all of it is known", () => {
    const wards = ["22131", "22132", "22133", "22134", "22135", "22136", "22137"];
    const count = coarse(2025, { 22138: 200_000, 22139: 50_000, 22140: 16_000 });
    expect(plan([...censuses(wards), count], { 22133: still() }).total(2025)).toBeCloseTo(38_000, 6);
    const { total, warned } = plan([...censuses(["22133"]), count], { 22133: still() });
    expect(total(2025) / 40_000).toBeCloseTo(1, 1);
    expect(warned).toMatch(/totals.csv does not hold 22133/);
  });

  it("never pours a prefecture into the few of its cities that are known", () => {
    expect(plan([...censuses(), coarse(2025, { 34000: 2_700_000 })], BASE).kinds(2025)).toEqual(["steady"]);
  });

  it("leaves the areas that it does not have as they were, in every year", () => {
    const both = [KURE, FUKUYAMA];
    const [without, held] = [[], [coarse(2025, { [KURE]: 30_000 })]].map((more) =>
      plan([...censuses(both), ...more], everywhere(both)),
    );
    expect(held.row(2030, FUKUYAMA)).toEqual(without.row(2030, FUKUYAMA));
  });

  it("resettles a town that had nobody", () => {
    const base = { [KURE]: still(), [FUKUYAMA]: still(0) };
    const tables = [table(2015, base), table(2020, base), coarse(2025, { [KURE]: 40_000, [FUKUYAMA]: 211 })];
    expect(plan(tables, base).total(2025, FUKUYAMA)).toBeCloseTo(211, 6);
  });

  it("is met by the part held, and on the basis of a register or of the mesh alone", () => {
    const count = coarse(2025, { [KURE]: 36_000 });
    expect(plan([...censuses(), count], { [KURE]: still(0.5) }, { part: 0.5 }).total(2025)).toBeCloseTo(18_000, 6);
    const registers = [2016, 2021].map((year) => table(year, everywhere([KURE], 1.1), 5, 1));
    for (const others of [registers, []]) expect(plan([...others, count], BASE).total(2025)).toBeCloseTo(36_000, 6);
  });

  it("is always met, and no goal is negative or lost", () => {
    const people = fc.array(fc.nat(3000), { minLength: 38, maxLength: 38 });
    fc.assert(
      fc.property(people, people, fc.nat(100_000), (before, after, count) => {
        const base = { [KURE]: after, [FUKUYAMA]: still() };
        const tables = [table(2015, { ...base, [KURE]: before }), table(2020, base), coarse(2025, { [KURE]: count })];
        const { total, row } = plan(tables, base);
        expect(total(2025)).toBeCloseTo(count, 5);
        expect(Math.min(...row(2030))).toBeGreaterThanOrEqual(0);
      }),
      { numRuns: 25 },
    );
  });
});

describe("a projection", () => {
  const summary = (year, bands) =>
    coarse(year, { [KURE]: bands }, { ages: [0, 65], projected: year > 2020, file: "summary.xlsx" });
  const summaries = [summary(2020, [26_000, 14_000]), summary(2025, [24_000, 15_000]), summary(2030, [20_000, 16_000])];

  it("in broad ages holds each of its years", () => {
    const { row, total, kinds } = plan([...censuses(), ...summaries], BASE, { to: 2035 });
    expect(close([total(2025), total(2030), sum(row(2030), 13, 19) + sum(row(2030), 32)])).toEqual([
      39_000, 36_000, 16_000,
    ]);
    expect([kinds(2030), kinds(2035)]).toEqual([["projection summary.xlsx"], ["steady"]]);
  });

  it("of every tenth year leads the years between up to it", () => {
    const { total } = plan([...censuses(), coarse(2030, { [KURE]: 25_600 })], BASE);
    const own = plan(censuses(), BASE).total;
    expect(total(2025)).toBeCloseTo(own(2025) * Math.sqrt(25_600 / own(2030)), 6);
  });

  it("is moved to continue from a newer count", () => {
    const count = coarse(2025, { [KURE]: 34_200 });
    const full = plan([...ipss({ 2020: 1, 2025: 0.95, 2030: 0.9, 2035: 0.8 }), count], BASE, { to: 2035 });
    // The count is 90% of the 38,000 that were projected.
    expect(close([2025, 2030, 2035].map((year) => full.total(year)))).toEqual([34_200, 32_400, 28_800]);
    expect(full.kinds(2035)).toEqual(["moved ipss.csv"]);
    expect(full.warned).toMatch(/totals of 2030, 2035 are moved/);
    expect(plan([...censuses(), ...summaries, count], BASE).total(2030)).toBeCloseTo((36_000 * 34_200) / 39_000, 6);
  });

  it("carries a cohort's surplus along as it grows older", () => {
    const count = table(2025, { [KURE]: still().with(4, 1500) });
    const { row } = plan([...ipss({ 2020: 1, 2025: 1, 2030: 1 }), count], BASE);
    expect(row(2030)).toEqual(still().with(5, 1500));
  });

  it("from before the base census is moved to continue from that, even if only its dates say what it is", () => {
    const old = ipss({ 2015: 1.2, 2020: 1.25, 2025: 1, 2030: 0.5 }).map(({ projected, ...rest }) => rest);
    const { total, inputs } = plan([...censuses(), ...old], BASE);
    expect(inputs.choice.census.get(2020).file).toBe("2020.csv");
    expect(close([total(2025), total(2030)])).toEqual([32_000, 16_000]);
  });

  it("keeps its own table of the base census, whose unknown ages are spread as in its later years", () => {
    const census = table(2020, { [KURE]: still().with(0, 1100).with(4, 900) });
    const { inputs, row } = plan([census, ...ipss({ 2020: 1, 2025: 0.5, 2030: 0.5 })], BASE);
    expect([inputs.choice.census.get(2020).file, row(2025)]).toEqual(["ipss.csv", still(0.5)]);
  });

  it("that leaves an area out has it projected", () => {
    const both = [KURE, FUKUYAMA];
    const { total, warned } = plan([...censuses(both), ...ipss({ 2020: 1, 2025: 0.5, 2030: 0.5 })], everywhere(both));
    expect([total(2030, KURE), total(2030, FUKUYAMA)]).toEqual([
      20_000,
      plan(censuses(both), everywhere(both)).total(2030, FUKUYAMA),
    ]);
    expect(warned).toMatch(/no projection for 34207/);
  });
});

describe("a register later than the last census", () => {
  const outlook = ipss({ 2020: 1, 2025: 0.9, 2030: 0.8 });

  it("gives its growth for the months that it covers, and the trend the rest", () => {
    const registers = [register(2021, { [KURE]: 50_000 }), register(2024, { [KURE]: 45_000 })];
    const { total, kinds, warned } = plan([...outlook, ...registers], BASE);
    // 36 of the 60 months are counted.
    const expected = 40_000 * (45 / 50) * 0.9 ** (24 / 60);
    expect(close([total(2025), total(2030)])).toEqual(close([expected, (expected * 8) / 9]));
    expect(kinds(2025)).toEqual(["projection ipss.csv", "register r2024.xlsx"]);
    expect(warned).toMatch(/2025 follow the growth that was counted up to 2024-01-01/);
  });

  it("may be a count of 1 October between two censuses", () => {
    const { total } = plan([...outlook, coarse(2023, { [KURE]: 39_000 })], BASE);
    expect(total(2025)).toBeCloseTo(39_000 * 0.9 ** (24 / 60), 6);
  });

  it("is named where nothing of its kind is near the census, or a later census outranks it", () => {
    const latest = register(2025, { [KURE]: 1 });
    const japanese = register(2021, { [KURE]: 50_000 }, { scope: "japanese" });
    for (const others of [[], [japanese], [register(2021, { [KURE]: 5 }), coarse(2025, { [KURE]: 36_000 })]]) {
      const { total, inputs } = plan([...outlook, ...others, latest], BASE);
      expect(total(2025)).toBeCloseTo(36_000, 6);
      expect(inputs.choice.unused).toContain("2025-01-01");
    }
  });
});
