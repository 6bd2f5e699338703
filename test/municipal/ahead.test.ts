import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { indicators } from "../../src/jobs/indicators.js";
import { municipal } from "../../src/jobs/municipal.js";
import { projectSteady } from "../../src/municipal/project-steady.js";
import { aliveIn, survivalGain } from "../../src/municipal/survival.js";
import { totalPeople } from "../../src/municipal/table.js";
import { sample, scratch } from "../support/files.js";
import { file, flat, quiet, read, table } from "./support.js";

const census = sample("municipal", "census.csv");
const totalsOf = async (options) =>
  Object.fromEntries(
    (await municipal({ tables: [census], to: 2035, ...options })).totals.map(({ date, population }) => [
      date.slice(0, 4),
      population,
    ]),
  );

describe("improving survival", () => {
  test("lowers each age's hazard by the yearly fall, ever more slowly", () => {
    const trend = { level: Math.log(0.02), slope: 0, fall: 0.03, fallSlope: 0, slowing: 0.02 };
    const hazard = (year) => Math.log(aliveIn(trend, year)[70] / aliveIn(trend, year)[71]);
    expect(hazard(2015)).toBeCloseTo(0.02, 9);
    // Fifty years count as (1 − 1/e) / 0.02 = 31.6.
    expect(hazard(2065)).toBeCloseTo(0.02 * Math.exp(-0.03 * 31.606), 6);
  });

  test("raises the ratios of the old, and leaves children's nearly alone", () => {
    const gain = survivalGain(2015, 2045, 19, 5);
    expect([gain[0], gain[19], Math.min(...gain)]).toEqual([1, 1, 1]);
    expect(gain[2]).toBeCloseTo(1, 3);
    expect(gain[17]).toBeGreaterThan(1.05);
  });

  test("is on for steady ratios and off for raw ones, unless the option says otherwise", async () => {
    const [steady, fixed, raw, rawFixed, rawImproving] = await Promise.all(
      [
        {},
        { mortality: "fixed" },
        { ratios: "raw" },
        { ratios: "raw", mortality: "fixed" },
        { ratios: "raw", mortality: "improving" },
      ].map(totalsOf),
    );
    expect(raw).toEqual(rawFixed);
    expect(steady[2035]).toBeGreaterThan(1.005 * fixed[2035]);
    expect(rawImproving[2035]).toBeGreaterThan(1.005 * raw[2035]);
  });

  test("is the same for the mesh's totals as for the command", async () => {
    const [, earlier, later] = (await read(census)).tables;
    expect(totalPeople(projectSteady(earlier, later, 3, quiet)[2])).toBeCloseTo((await totalsOf({}))[2035], 6);
  });

  test("is not added to the user's own future survival", async () => {
    const survival = [file("sex,age,survival\nboth,0+,0.9\n")];
    expect(await totalsOf({ survival })).toEqual(await totalsOf({ survival, mortality: "fixed" }));
  });
});

test("raw ratios that explode are named, and steady ones from the same tables are not", async () => {
  const rows = [2015, 2020].flatMap((year) =>
    Object.entries({ "07564": year === 2015 ? 1 : 30, "07201": 5000 }).flatMap(([code, people]) =>
      ["male", "female"].flatMap((sex) =>
        table(year, { x: flat(11, 0) }).ages.map(
          (age) => `${code},${year},${sex},${age < 50 ? `${age}-${age + 4}` : "50+"},${people}`,
        ),
      ),
    ),
  );
  const tables = [file(["code,year,sex,age,population", ...rows].join("\n"))];
  expect((await municipal({ tables, to: 2050, ratios: "raw" })).warnings.join()).toMatch(
    /not credible.*: 07564 \(660 to [\d,]{12,} by 2050\)\. Raw/,
  );
  expect((await municipal({ tables, to: 2050 })).warningCodes).not.toContain("municipal.absurd");
});

describe("totals of a later date", () => {
  const totals = (rows, name) => file(`code,year,population,kind\n${rows}\n`, name);
  const count = totals("32292,2025,54000,", "count.csv");
  const area = ["32292"];

  test("hold their year, and the summary says so", async () => {
    const { totals } = await municipal({ tables: [census, count], to: 2030, area });
    expect(totals.slice(-2)).toMatchObject([
      { population: expect.closeTo(54_000, 6), heldBy: count },
      { heldBy: undefined },
    ]);
    expect(totals.at(-1).population).toBeLessThan(54_000);
  });

  test("leave the other areas as they were", async () => {
    expect(await totalsOf({ tables: [census, count], area: ["32291"] })).toEqual(await totalsOf({ area: ["32291"] }));
  });

  test("move an older projection, known by its dates alone, to continue from them", async () => {
    const outlook = totals("32292,2025,60000,\n32292,2030,58000,\n32292,2100,1,");
    const moved = await totalsOf({ tables: [census, count, outlook], area, to: 2030 });
    expect([moved[2025], moved[2030]]).toEqual([54_000, 52_200].map((people) => expect.closeTo(people, 6)));
  });

  test("hold the projection of indicators too", async () => {
    const { indicators: rows } = await indicators({ tables: [census, count], area: "架空港市", to: 2030 });
    expect(rows.find(({ indicator, year }) => indicator === "population" && year === 2025).value).toBe(54_000);
  });

  test("are named where no step lands on them", async () => {
    const { warningCodes } = await municipal({ tables: [census, totals("32292,2023,1,")], to: 2030 });
    expect(warningCodes).toContain("municipal.coarseUnused");
  });
});

test("indicators says how to give a name that the tables lack", async () => {
  const [header, ...rows] = readFileSync(census, "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const nameless = [header, ...rows].map((cells) => cells.toSpliced(header.indexOf("name"), 1).join()).join("\n");
  expect((await indicators({ tables: [file(nameless)], area: "32292" })).warnings.join()).toMatch(
    /no name for 32292.*column called name/,
  );
});

test("a plain table's future dates are projections, and a warning says which are taken as counts", async () => {
  const tables = [file(readFileSync(census, "utf8").replaceAll(",2020,", ",2100,"))];
  const { indicators: rows, warnings } = await indicators({ tables, area: "32292" });
  expect(rows.slice(0, 3).map(({ kind }) => kind)).toEqual(["observed", "observed", "projected"]);
  expect(warnings.join()).toContain("up to 2015-10-01 are taken as counts");
});

test("a Japanese workbook reads back as the English one does", async () => {
  const [english, japanese] = [join(scratch(), "en.xlsx"), join(scratch(), "ja.xlsx")];
  await municipal({ tables: [census], to: 2030, out: [english] });
  await municipal({ tables: [census], to: 2030, out: [japanese], lang: "ja" });
  const [one, other] = [await read(english), await read(japanese)];
  expect([other.all, other.warnings]).toEqual([one.all, ""]);
  expect(other.tables.map(({ projected }) => projected)).toEqual([false, false, false, true, true]);
});
