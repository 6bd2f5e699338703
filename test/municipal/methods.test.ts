import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { addForeign } from "../../src/municipal/foreign.js";
import { eachApril } from "../../src/municipal/interpolate.js";
import { projectSeries } from "../../src/municipal/project.js";
import { projectSteady } from "../../src/municipal/project-steady.js";
import { errorsOf } from "../../src/municipal/score.js";
import { chooseSeries } from "../../src/municipal/series.js";
import { splitAges } from "../../src/municipal/single-ages.js";
import { buildZones } from "../../src/municipal/zones.js";
import { sum } from "../../src/population/arithmetic.js";
import { readAssumptions } from "../../src/read/municipal/assumptions.js";
import { readBirths } from "../../src/read/municipal/births.js";
import { close, english, file, flat, quiet, range, table } from "./support.js";

const A = "34202";
const project = (tables, settings = {}, steps = 1, warn = quiet) =>
  projectSeries(chooseSeries(tables, undefined, warn), steps, { ratios: "raw", intervals: 1, ...settings }, warn);
const ahead = (...given) => project(...given).tables.map(({ areas }) => close(areas.get(A)));
const census = (year, people) => table(year, { [A]: people });
/** Nine classes to 40+. Women aged 25-34 are the slots 14 and 15. */
const nine = (changes) => flat(9, 100, changes);
const register = (year, changes) => table(year, { [A]: flat(51, 100, changes) }, 1, 4);

describe("change ratios by five years", () => {
  const tables = [
    census(2015, nine({ 0: 40, 1: 50 })),
    census(2020, nine({ 0: 60, 1: 44, 2: 45, 8: 150, 13: 80, 14: 150 })),
  ];

  test("a cohort changes as the one before it did", () => {
    const [people] = ahead(tables);
    // 60 × 44/40, 44 × 45/50, and for 40+ (100 + 150) × 150/200.
    expect([people[1], people[2], people[8]]).toEqual([66, 39.6, 187.5]);
  });

  test("ages 0-4 are the mean child-woman ratio times the projected women of 25-34", () => {
    // Women: 80 × 150/100 + 150 × 100/100 = 270. Boys: (40/200 + 60/250)/2 = 0.22. Girls: (100/200 + 100/250)/2 = 0.45.
    const [people] = ahead(tables);
    expect([people[0], people[9]]).toEqual([59.4, 121.5]);
  });

  test("the prefecture's child-woman ratio may stand in", () => {
    const both = [2015, 2020].map((year) => table(year, { [A]: nine({ 0: 20 }), 34203: nine({ 0: 60 }) }));
    expect(ahead(both, { childWoman: "prefecture" })[0][0]).toBe(40);
  });

  test("a cohort that started at zero has the ratio 1", () => {
    expect(ahead([census(2015, nine({ 2: 0 })), census(2020, nine({ 2: 7, 3: 30 }))])[0][3]).toBe(7);
  });

  test("several intervals give the plain mean, without those skipped", () => {
    const three = [census(2010, nine({ 2: 50 })), census(2015, nine({ 3: 60 })), census(2020, nine({ 2: 10, 3: 80 }))];
    // The ratios into 15-19 are 60/50 and 80/100.
    expect([{}, { intervals: 2 }, { skip: [2020] }].map((settings) => ahead(three, settings)[0][3])).toEqual([
      8, 10, 12,
    ]);
    expect(() => ahead(three, { intervals: 3 })).toThrow(/need 3 intervals, and the tables leave 2/);
    expect(() => ahead(three, { skip: [2019] })).toThrow(/No interval ends in 2019/);
  });

  test("areas that appear or vanish are listed, and a new one takes its prefecture's ratios", () => {
    const warnings = [];
    const earlier = table(2015, { 34203: nine(), 34301: nine() });
    const later = table(2020, { [A]: nine({ 2: 10 }), 34203: nine({ 3: 90 }) });
    expect(ahead([earlier, later], {}, 1, (text) => warnings.push(english(text)))[0][3]).toBe(9);
    expect(warnings.join("\n")).toMatch(/1,800 people, vanish.*34301.*--mergers.*\n.*appear.*34202.*--mergers/);
  });

  test("dates that do not fit the step are named", () => {
    expect(() => ahead([census(2016, nine()), census(2020, nine())])).toThrow(
      /2016-10-01, 2020-10-01 do not fit the step/,
    );
    expect(() => ahead([census(2020, nine())])).toThrow(/second table is needed/);
    expect(() => ahead([census(2015, flat(3, 1)), census(2020, nine())])).toThrow(/2015-10-01 .* too coarse/);
  });
});

describe("change ratios by year", () => {
  const birthsOf = (rows) =>
    readBirths(file(`code,year,age,sex,births\n${rows.join("\n")}`), buildZones([], { level: "city" }, quiet));
  const byMother = (year, sex, at25) =>
    range(5, 5).map((age) => `${A},${year},${20 + age}-${24 + age},${sex},${age === 5 ? at25 : 0}`);
  // Women aged 25 are slot 76: those of 25-29 number 500, 500 and then 600.
  const tables = [register(2021, {}), register(2022, {}), register(2023, { 0: 54, 51: 30, 7: 90, 6: 50, 76: 200 })];

  test("single ages a year apart make yearly steps", () => {
    // 50 aged 6, times 90/100.
    expect(ahead(tables)[0][7]).toBe(45);
  });

  test("age 0 comes from births by mother's age, the pooled sexes, and infants per birth", async () => {
    const sexes = [
      `${A},2021,total,male,12`,
      `${A},2021,total,female,38`,
      `${A},2022,total,male,60`,
      `${A},2022,total,female,50`,
    ];
    const births = await birthsOf([...byMother(2021, "total", 50), ...byMother(2022, "total", 110), ...sexes]);
    // Rate: (50/500 + 110/550)/2 = 0.15. Women: 600 now, then 200 + 200 + 300, so 650, and 97.5 births.
    // Boys: 72/160 of them, times 54/60. Girls: 88/160, times 30/50.
    const [people] = ahead(tables, { births });
    expect([people[0], people[51]]).toEqual([39.4875, 32.175]);
  });

  test("births by age and sex together give rates by sex", async () => {
    const births = await birthsOf([...byMother(2022, "male", 55), ...byMother(2022, "female", 22)]);
    // Boys: 55/550 × 650 × 54/55. Girls: 22/550 × 650 × 30/22.
    const [people] = ahead(tables, { births });
    expect([people[0], people[51]]).toEqual(close([(65 * 54) / 55, (26 * 30) / 22]));
  });

  test("the youngest and oldest mothers join the outer classes, and those of unknown age are spread", async () => {
    const births = await birthsOf([
      ...byMother(2022, "", 6),
      `${A},2022,14歳以下,,1`,
      `${A},2022,50+,,3`,
      `${A},2022,不詳,,5`,
    ]);
    expect(births.get(A).get(2022).byMother).toEqual([1.5, 0, 9, 0, 0, 0, 4.5]);
    await expect(birthsOf(byMother(2022, "", 6).slice(1))).rejects.toThrow(/no births to mothers aged 20-24/);
  });

  test("an unusual interval is flagged only while it is used", () => {
    const years = [2020, 2021, 2022, 2023].map((year) =>
      table(year, { [A]: flat(51, 1000, year === 2023 ? { 30: 6100 } : {}) }, 1),
    );
    // Of 102,000 people 100,000 are a year older and still there, and in the last year 5,100 more.
    expect(project(years).unusual).toEqual([
      { code: A, year: 2023, change: expect.closeTo(3.039, 3), usual: expect.closeTo(-1.961, 3) },
    ]);
    expect(project(years, { skip: [2023] }).unusual).toEqual([]);
  });
});

describe("components", () => {
  const label = (index, step, classes) =>
    index === classes - 1 ? `${index * step}+` : `${index * step}-${index * step + step - 1}`;
  const lifeTable = (years, step = 5) =>
    file(
      `code,year,age,lx,Lx\n${Object.entries(years)
        .flatMap(([year, lived]) =>
          lived.map((value, index) => `34,${year},${label(index, step, lived.length)},1,${value}\n`),
        )
        .join("")}`,
    );
  const assume = async (survival, migration) => ({
    assumptions: [
      ...(await readAssumptions(survival, "survival", quiet)),
      ...(await readAssumptions(migration ? [file(migration)] : [], "migration", quiet)),
    ],
  });
  const lives = {
    2015: [500, 400, 400, 400, 400, 400, 400, 400, 1200],
    2020: [500, 450, 400, 400, 400, 400, 400, 400, 1600],
  };
  const tables = [census(2015, nine()), census(2020, nine({ 0: 200, 1: 95 }))];

  test("survival is the mean of the two censuses' life tables, and the user's migration is added", async () => {
    const [people] = ahead(tables, await assume([lifeTable(lives)], "age,migration\n0-4,10%\n35+,0"));
    // Into 5-9: 200 × ((400/500 + 450/500)/2 + 0.1). Into 40+: 200 × (1200/1600 + 1600/2000)/2.
    expect([people[1], people[8]]).toEqual([190, 155]);
  });

  test("future survival by period goes with the past migration", async () => {
    const rates = file(
      `age,2020-2025,2025-2030\n${range(8)
        .map((index) => `${label(index, 5, 8)},0.9,1\n`)
        .join("")}`,
    );
    const [first, second] = ahead(tables, await assume([lifeTable(lives), rates]), 2);
    // Past migration into 5-9: (95 − 100 × 0.85)/100 = 0.1.
    expect(first[1]).toBe(200);
    expect(second[1]).toBeCloseTo(first[0] * 1.1, 4);
  });

  test("a scenario holds for its area, sex and years, and the past rate otherwise", async () => {
    const years = [register(2022, {}), register(2023, {})];
    const life = lifeTable({ 2020: range(51).map((age) => 1000 * 0.99 ** age) }, 1);
    const scenario = `code,year,sex,age,migration\n${A},2024-2025,male,20,0.21\n34,2026,,15-29,-0.09\n34,2027,,15-29,past`;
    expect(ahead(years, await assume([life], scenario), 5).map((people) => [people[21], people[72]])).toEqual([
      [100, 100],
      [120, 100],
      [100, 100],
      [90, 90],
      [90, 90],
    ]);
  });

  test("with past migration rates they equal change ratios", async () => {
    for (const [step, classes] of [
      [5, 9],
      [1, 51],
    ]) {
      const lived = (decay) => range(classes + 3).map((index) => 1000 * decay ** index);
      const settings = await assume([lifeTable({ 2015: lived(0.9), 2020: lived(0.95) }, step)]);
      const people = fc.array(fc.integer({ min: 0, max: 500 }), { minLength: 2 * classes, maxLength: 2 * classes });
      fc.assert(
        fc.property(people, people, fc.constantFrom("raw", "steady"), (before, after, ratios) => {
          const given = [table(2020 - step, { [A]: before }, step), table(2020, { [A]: after }, step)];
          const [plain, split] = [{}, settings].map((more) =>
            project(given, { ratios, ...more }, 3).tables[2].areas.get(A),
          );
          expect(Math.max(...plain.map((count, slot) => Math.abs(count - split[slot]) / (1 + count)))).toBeLessThan(
            1e-9,
          );
        }),
        { numRuns: 25 },
      );
    }
  });

  test("assumptions that do not fit are named", async () => {
    const fails = async (given, ...assumed) => ahead(given, await assume(...assumed));
    await expect(fails([register(2022, {}), register(2023, {})], [lifeTable(lives)])).rejects.toThrow(
      /class that starts at 1\./,
    );
    const cutShort = `age,Lx\n${range(12, 5)
      .map((age) => `${age}-${age + 4},100\n`)
      .join("")}`;
    await expect(fails(tables, [file(cutShort)])).rejects.toThrow(/class that starts at 60/);
    await expect(fails(tables, [file("age,survival\n0-4,0.9\n")])).rejects.toThrow(
      /lacks a male survival rate at or above age 5/,
    );
    await expect(fails(tables, [file("code,age,survival\n13,0+,0.9\n")])).rejects.toThrow(/no survival for 34202/);
    await expect(fails(tables, [file("age,survival\n0+,99\n")])).rejects.toThrow(/line 2.*out of range/);
  });
});

describe("steady ratios", () => {
  const shaped = (scale) => range(38).map((slot) => scale * (1 - 0.04 * (slot % 19)));

  test("a village that was resettled takes its prefecture's ratios, and is named", () => {
    const warnings = [];
    const earlier = table(2015, { [A]: shaped(1), 34203: shaped(5000) });
    const later = table(2020, { [A]: shaped(40), 34203: shaped(5000), 34204: shaped(40) });
    const last = projectSteady(earlier, later, 6, (told) => warnings.push(english(told)))[5];
    expect(last.date.year).toBe(2050);
    expect(last.areas.get(A)).toEqual(last.areas.get("34204"));
    expect(warnings[0]).toMatch(/too abruptly.*34202\.$/);
  });

  test("a large area keeps its own ratio, and a small one is drawn toward it", () => {
    const [earlier, later] = [shaped(1), shaped(1).with(4, 1.2)].map((people, index) =>
      table(2015 + 5 * index, { [A]: people.map((count) => 10 * count), 34203: shaped(1e6) }),
    );
    const [{ areas }] = projectSteady(earlier, later, 1, quiet);
    expect(areas.get("34203")[4] / 880_000).toBeCloseTo(0.84 / 0.88, 2);
    // Its 3.6 extra people among 230, and the prior's 50, make a level of 1.013, so its target is 0.967.
    // Its own ratio of 1.364 rests on 8.8 people, and has the weight 8.8/58.8: 0.967 + 0.15 × 0.397.
    expect(areas.get(A)[4] / 8.8).toBeCloseTo(1.026, 2);
  });

  test("any two tables give finite counts that never explode, even for one area alone", () => {
    const people = fc.array(fc.oneof(fc.constant(0), fc.integer({ min: 0, max: 5000 })), {
      minLength: 38,
      maxLength: 38,
    });
    fc.assert(
      fc.property(people, people, (before, after) => {
        const last = projectSteady(census(2015, before), census(2020, after), 6, quiet)[5].areas.get(A);
        expect(Math.min(...last)).toBeGreaterThanOrEqual(0);
        expect(sum(last)).toBeLessThanOrEqual(12 * sum(after));
      }),
    );
  });
});

test("single ages take the mean share of the same age, or the share of the same cohort", () => {
  const fine = (year, young) => ({ ...census(year, flat(21, 10, young)), ages: range(21) });
  // Age 0 is 20/60 and then 40/80 of its class; age 5 is 10/50 and then 60/100.
  const last = [fine(2015, { 0: 20 }), fine(2020, { 0: 40, 5: 60 })];
  const projected = [2025, 2030].map((year) => census(year, flat(5, 120)));
  const split = (by) =>
    splitAges(projected, last, by).map(({ areas }) => close([0, 5, 10].map((age) => areas.get(A)[age])));
  expect(split("same-age")).toEqual([
    [50, 48, 24],
    [50, 48, 24],
  ]);
  expect(split("same-cohort")).toEqual([
    [50, 60, 72],
    [50, 50, 60],
  ]);
  expect(sum(splitAges(projected, last, "same-cohort")[1].areas.get(A))).toBeCloseTo(1200);
  expect(() => splitAges(projected, projected, "same-age")).toThrow(/no single ages/);
});

test("each 1 April lies on the line between the 1 Octobers", () => {
  const aprils = eachApril([census(2020, [100, 0]), census(2025, [200, 0])], 2025);
  expect(aprils.map(({ date, areas }) => [date.year, date.month, areas.get(A)[0]])).toEqual(
    [110, 130, 150, 170, 190].map((count, index) => [2021 + index, 4, count]),
  );
});

test("foreign residents are interpolated to the date and split by the nationals' ages", () => {
  const warnings = [];
  const foreign = [table(2020, { [A]: [8, 0] }, 5, 1), table(2021, { [A]: [24, 8] }, 5, 1)];
  const nationals = { ...table(2020, { [A]: [30, 10, 0, 0] }, 5, 4), scope: "japanese" };
  const all = addForeign(nationals, foreign, (text) => warnings.push(english(text)));
  // A quarter of the way: 12 men, split 3 to 1, and 2 women, split evenly.
  expect([all.scope, ...all.areas.get(A)]).toEqual(["all", 39, 13, 1, 1]);
  expect(warnings.join()).toMatch(/interpolated between 2020-01-01 and 2021-01-01.*split by/);
});

test("errors are weighted by the people counted", () => {
  const actual = table(2020, { [A]: [50, 50], 34203: [60, 40] });
  const guess = table(2020, { [A]: [60, 46], 34203: [50, 40] });
  expect(errorsOf(guess, actual, [A, "34203"])).toEqual({ totals: 8, sexAndAge: 12, bias: -2 });
});
