import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { report } from "../../src/jobs/report.js";
import { root, scratch } from "../support/files.js";
import { ENGLISH_SENTENCE } from "../tools/support.js";
import {
  cellsOf,
  estimate,
  exported,
  projected,
  rowsOf,
  SCENARIOS,
  sheetsOf,
  TOWNS,
  textOf,
  WITH_HOUSEHOLDS,
  whole,
  written,
} from "./support.js";

type Row = Record<string, string>;

let result: string;
let city: string;
let municipalities: Row[];
let page: string;
const sum = (values) => values.reduce((total, value) => total + Number(value), 0);

beforeAll(async () => {
  result = await projected({ ...WITH_HOUSEHOLDS, scenarios: SCENARIOS });
  municipalities = await exported({ result, by: "municipality", ages: "broad" });
  city = municipalities[0].municipality;
  page = (await written(report, { result, area: city })).text;
});

const own = (scenario = "trend") =>
  municipalities.filter((row) => row.municipality === city && row.scenario === scenario);

describe("a municipality's report", () => {
  it("has the people, intervals, ages and households that export gives", () => {
    expect(own()).toHaveLength(6);
    expect(cellsOf(page, "Population")).toEqual(own().map((row) => estimate(row)));
    expect(cellsOf(page, "65+")).toEqual(
      own().map((row) => whole(sum([row.m_65_74, row.m_75_plus, row.f_65_74, row.f_75_plus]))),
    );
    expect(cellsOf(page, "Households")).toEqual(own().map((row) => estimate(row, "households")));
  });

  it("sets every scenario beside the chosen one", async () => {
    const { scenario } = municipalities.find((row) => row.scenario !== "trend");
    const totals = (cells) => cells.map((cell) => cell.split(" ")[0]);
    expect(totals(cellsOf(page, `${scenario} difference from Trend`))).toEqual(
      own(scenario).map((row) => whole(row.total)),
    );
    const { text } = await written(report, { result, area: city, scenario });
    expect(cellsOf(text, "Population")).toEqual(own(scenario).map((row) => estimate(row)));
    expect(totals(cellsOf(text, `Trend difference from ${scenario}`))).toEqual(own().map((row) => whole(row.total)));
    for (const sheet of sheetsOf(text)) expect(textOf(sheet)).toContain(`(${scenario})`);
  });

  it("sorts its own people by the density of their whole cells, and adds up the chances of emptying", async () => {
    const chosen = { result, area: [city], years: [2005, 2030], scenario: "trend", ages: "total" };
    const [cells, clipped] = [await exported(chosen), await exported({ ...chosen, clip: true })];
    const last = cells.filter((row) => row.year === "2030");
    // 15 by 22.5 seconds of arc, at the sample's latitude.
    const hectares = (463.3 * 695 * Math.cos((32.38 * Math.PI) / 180)) / 1e4;
    const sparse = new Set(last.filter(({ total }) => total >= 0.5 && total / hectares < 20).map(({ mesh }) => mesh));
    const people = sum(clipped.filter((row) => row.year === "2030" && sparse.has(row.mesh)).map((row) => row.total));
    const [shown, , , count] = cellsOf(page, "Under 20 per ha").at(-1).split(" ");
    expect([shown, count]).toEqual([whole(people), whole(sparse.size)]);
    const settled = new Set(cells.filter((row) => row.year === "2005" && row.total >= 0.5).map(({ mesh }) => mesh));
    const chances = last.filter(({ mesh }) => settled.has(mesh)).map((row) => row.empty_chance);
    expect(sum(chances)).toBeGreaterThan(1);
    expect(cellsOf(page, "Expected to be empty (the sum of the chances)").at(-1)).toBe(whole(sum(chances)));
    expect(cellsOf(page, "With a chance of 50% or more").at(-1)).toBe(whole(chances.filter((it) => it >= 0.5).length));
  });

  it("has the four kinds of map, says what it rests on, and credits the data on every page", () => {
    const maps = Array.from(page.matchAll(/class="map"[^>]*aria-label="([^"]*)"/g), ([, label]) => label);
    expect(maps).toEqual([
      "Density in 2005",
      "Density in 2030",
      "Change in population by 2030",
      "Chance that nobody is left in 2030",
      "Share aged 65+ in 2005",
      "Share aged 65+ in 2030",
      "Where each row of the table lies",
    ]);
    expect(textOf(page)).toMatch(/Municipal totals follow municipal-synthetic\.csv .* How far to trust them/);
    for (const sheet of sheetsOf(page)) expect(sheet).toContain("Synthetic data");
  });

  it("divides itself into squares that add up, where it has no districts", () => {
    const [all, ...squares] = rowsOf(sheetsOf(page).at(-1)).map((row) => Number(row[1].replaceAll(",", "")));
    expect(squares.length).toBeGreaterThan(3);
    expect(Math.abs(sum(squares) - all)).toBeLessThan(squares.length / 2);
  });

  it("ends at a year between two steps", async () => {
    const { summary } = await written(report, { result, area: city, year: 2017 });
    const [row] = await exported({ result, by: "municipality", area: [city], years: [2017], scenario: "trend" });
    expect(summary.years.map(({ year }) => year)).toEqual([2005, 2010, 2015, 2017]);
    expect(summary.years[3].total).toBeCloseTo(Number(row.total), 1);
  });

  it("is all in Japanese", async () => {
    const { text } = await written(report, { result, lang: "ja" });
    expect(text).toContain('<html lang="ja">');
    expect(
      textOf(
        sheetsOf(text)
          .join("")
          .replace(/ id="sheet-\d+">/g, ""),
      ),
    ).not.toMatch(ENGLISH_SENTENCE);
  });
});

describe("districts", () => {
  let towns: Row[];
  beforeAll(async () => {
    towns = await exported({
      result,
      by: "town",
      townBoundaries: [TOWNS],
      years: [2030],
      scenario: "trend",
      ages: "total",
    });
  });

  it("have the numbers of export --by town", async () => {
    const { text } = await written(report, { result, townBoundaries: [TOWNS] });
    const [, ...rows] = rowsOf(sheetsOf(text).at(-1));
    expect(rows.map((row) => `${row[2]} ${row[3]}`)).toEqual(towns.map((row) => estimate(row)));
  });

  it("are picked by name, and then the report is of them alone", async () => {
    const picked = towns.slice(0, 2);
    const district = picked.map(({ town }) => town);
    const { summary } = await written(report, { result, townBoundaries: [TOWNS], district });
    expect(summary).toMatchObject({ name: district.join(", "), districts: 2 });
    expect(summary.years.at(-1).total).toBeCloseTo(sum(picked.map(({ total }) => total)), 1);
  });

  it("that cover part of the area say how many people they leave out", async () => {
    const { features } = JSON.parse(readFileSync(TOWNS, "utf8"));
    const folder = scratch({ "one.geojson": JSON.stringify({ type: "FeatureCollection", features: [features[3]] }) });
    const townBoundaries = [join(folder, "one.geojson")];
    const [town] = await exported({ result, by: "town", townBoundaries, years: [2005], scenario: "trend" });
    const { text, summary } = await written(report, { result, area: city, townBoundaries });
    expect(summary).toMatchObject({ districts: 1, warnings: [] });
    expect(textOf(text)).toContain(
      `In 2005, ${whole(own()[0].total - town.total)} people of the whole area lived in none`,
    );
  });

  it("keep their names as text, and are warned of where they overlap", async () => {
    const name = '<img src=x onerror="alert(1)">&';
    const ring = [
      [133.95, 32.37],
      [133.98, 32.37],
      [133.98, 32.39],
      [133.95, 32.39],
      [133.95, 32.37],
    ];
    const geometry = { type: "Polygon", coordinates: [ring] };
    const features = [name, "same"].map((town) => ({ type: "Feature", properties: { town }, geometry }));
    const folder = scratch({ "zones.geojson": JSON.stringify({ type: "FeatureCollection", features }) });
    const { text, summary } = await written(report, {
      result,
      townBoundaries: [join(folder, "zones.geojson")],
      title: `</title>${name}`,
    });
    expect(text).not.toContain("<img");
    expect(rowsOf(text).some(([head]) => head.endsWith(name))).toBe(true);
    expect(summary.warningCodes).toEqual(["report.districtsOverlap"]);
    expect(textOf(text)).toContain("Some districts overlap");
  });
});

describe("a result that has less", () => {
  it.each([
    ["of version 1", async () => join(root, "test/fixtures/v1.meshpop")],
    ["without boundaries", () => projected({ boundaries: [], municipal: [] })],
    ["of one year", () => projected({ years: [2030] })],
  ])("%s gives a report without those parts", async (name, make) => {
    const { text } = await written(report, { result: await make() });
    expect(text).not.toMatch(/NaN|undefined|Infinity|difference from/);
    expect(sheetsOf(text)).toHaveLength(name === "of one year" ? 5 : 6);
    if (name === "of version 1") expect(textOf(text)).not.toMatch(/Households|may empty/);
  });
});

describe("refusals", () => {
  it.each([
    [{ area: "札幌市" }, /札幌市/],
    [{ year: 2031 }, /2031/],
    [{ scenario: "boom" }, /boom/],
    [{ district: "本町" }, /--town-boundaries/],
    [{ district: "nowhere", townBoundaries: [TOWNS] }, /no district called "nowhere"/],
  ])("of %j leave no file", async (options, problem) => {
    const out = join(scratch(), "report.html");
    await expect(report({ result, out: [out], lang: "en", ...options })).rejects.toThrow(problem);
    expect(existsSync(out)).toBe(false);
  });

  it("keep a file that exists", async () => {
    const out = join(scratch(), "report.html");
    writeFileSync(out, "mine");
    await expect(report({ result, out: [out], lang: "en" })).rejects.toThrow(/--force/);
    expect(readFileSync(out, "utf8")).toBe("mine");
  });
});
