import { join } from "node:path";
import { distance } from "@turf/distance";
import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { type CatchmentOptions, type CatchmentSummary, catchment } from "../../src/jobs/catchment.js";
import { checkSiteReport } from "../../src/report/sites/report.js";
import { Stores } from "../../src/report/sites/stores.js";
import { sample, scratch } from "../support/files.js";
import { ENGLISH_SENTENCE } from "../tools/support.js";
import {
  cellsOf,
  estimate,
  exported,
  projected,
  rowsOf,
  SCENARIOS,
  sheetsOf,
  textOf,
  WITH_HOUSEHOLDS,
  whole,
  written,
} from "./support.js";

const ODD_NAME = "<b>A&B</b>";
const SITES = `name,lat,lon,size,rival,candidate
${ODD_NAME},32.381,133.966,2400,0,0
far rival,32.381,133.990,900,1,0
near rival,32.385,133.966,1200,1,0
新店,32.398,133.928,900,0,1
`;

let options: CatchmentOptions;
let made: { text: string; summary: CatchmentSummary };
beforeAll(async () => {
  const result = await projected({ ...WITH_HOUSEHOLDS, scenarios: SCENARIOS });
  options = { result, sites: [join(scratch({ "sites.csv": SITES }), "sites.csv")], radius: ["1km", "3km"] };
  made = await written(catchment, options);
});

const rowsFor = ({ rows }, site, radius) =>
  rows.filter((row) => row.site === site && row.radius_m === radius && row.scenario === "trend");

describe("a site report", () => {
  it("has a comparison, and then a page for each site that is no rival", () => {
    const titles = sheetsOf(made.text).map((sheet) => textOf(/<header><h\d>(.*?)<\/h\d>/s.exec(sheet)[1]));
    expect(titles).toEqual(["Catchment report", `1 ${ODD_NAME}`, "2 新店 Candidate"]);
    expect(made.text).not.toContain("<b>A");
    for (const sheet of sheetsOf(made.text)) expect(sheet).toContain("Synthetic data");
  });

  it("has the command's numbers on a site's page", () => {
    const [near, far] = [1000, 3000].map((radius) => rowsFor(made.summary, ODD_NAME, radius));
    const sheet = sheetsOf(made.text)[1];
    const all = (head) => rowsOf(sheet).flatMap(([first, ...cells]) => (first === head ? [cells] : []));
    expect(near).toHaveLength(6);
    expect(cellsOf(sheet, "Within 1 km: people")).toEqual(near.map((row) => estimate(row)));
    expect(cellsOf(sheet, "Within 3 km: people")).toEqual(far.map((row) => estimate(row)));
    expect(all("Households")).toEqual([near, far].map((rows) => rows.map((row) => estimate(row, "households"))));
    expect(all("People drawn")).toEqual([near, far].map((rows) => rows.map((row) => whole(row.huff_total))));
    expect(sheet).toContain(`<title>Women 70–74: ${whole(far.at(-1).f_70_74)}</title>`);
  });

  it("has them in the comparison, and says what a candidate wins", () => {
    const rows = rowsFor(made.summary, "新店", 1000);
    const [first, last] = [rows[0], rows.at(-1)];
    const won = made.summary.openings.find(({ year, scenario }) => year === 2030 && scenario === "trend");
    expect(cellsOf(made.text, "2 新店")).toEqual([
      "Within 1 km",
      whole(first.total),
      ...estimate(last).split(" "),
      `${last.change_pct > 0 ? "+" : ""}${last.change_pct.toFixed(1)}%`,
      `${last.share_65_plus_pct.toFixed(1)}%`,
      ...[last.households, last.huff_total, won.customers].map(whole),
    ]);
    expect(textOf(made.text)).toContain(
      `win ${whole(won.customers)} customers in 2030: ${whole(won.from_rivals)} from rivals`,
    );
  });

  it("sets the ages beside those of the site's municipality", async () => {
    const text = textOf(sheetsOf(made.text)[1]);
    const rows = await exported({
      result: options.result,
      by: "municipality",
      bands: ["0-14", "15-64", "65+"],
      sexes: "apart",
      years: [2030],
      scenario: "trend",
    });
    const home = rows.find(({ name }) => text.includes(`${name}, 2030`));
    const percent = (band) => ((100 * (Number(home[`m_${band}`]) + Number(home[`f_${band}`]))) / home.total).toFixed(1);
    expect(text).toContain(`${home.name}, 2030 ${["0_14", "15_64", "65_plus"].map(percent).join(" ")}`);
  });

  it("lists the rivals by distance, and counts those in each circle", () => {
    const sheet = sheetsOf(made.text)[1];
    // 0.004° of latitude, and 0.024° of longitude at 32.381° N.
    expect(rowsOf(sheet).slice(0, 2)).toEqual([
      ["A near rival", "0.44 km", "1,200"],
      ["B far rival", "2.25 km", "900"],
    ]);
    expect(textOf(sheet)).toContain("Within 1 km: 1 · Within 3 km: 2");
  });

  it("keeps its pyramids and its first year with --bands and --years", async () => {
    const { text, summary } = await written(catchment, { ...options, bands: ["75+"], years: [2027] });
    const [row] = rowsFor(summary, ODD_NAME, 3000);
    const [first] = rowsFor(made.summary, ODD_NAME, 3000);
    expect(cellsOf(sheetsOf(text)[1], "Within 3 km: people")).toEqual([estimate(first), estimate(row)]);
    expect(cellsOf(sheetsOf(text)[1], "75+")[1]).toBe(whole(row.total_75_plus));
    expect(text).toContain("<title>Men 0–4:");
  });

  it.each([
    ["rings", { rings: true }, "1 km to 3 km: people"],
    ["unions", { union: true, within: ["39291"] }, "Share covered"],
    ["the best places", { best: 2 }, "Best place 2"],
    [
      "polygons",
      { sites: [], radius: [], areas: [sample("catchment", "drive-times-synthetic.geojson")] },
      "Whole area",
    ],
  ])("takes %s", async (_, more, words) => {
    const { text, summary } = await written(catchment, { ...options, ...more });
    expect(textOf(text)).toContain(words);
    expect(text).not.toMatch(/NaN|undefined|Infinity/);
    const shown = rowsOf(text).flat();
    for (const row of summary.rows.filter(({ year, scenario }) => year === 2005 && scenario === "trend"))
      expect(shown).toContain(whole(row.total));
  });

  it("is all in Japanese", async () => {
    const { text } = await written(catchment, { ...options, lang: "ja" });
    expect(text).toContain("<title>商圏レポート</title>");
    expect(textOf(text.slice(text.indexOf("<body>"))).replaceAll(/(far|near) rival/g, "")).not.toMatch(
      ENGLISH_SENTENCE,
    );
  });

  it("refuses differences, and more pages than anyone prints, before counting", () => {
    const sites = (count, rival) => Array.from({ length: count }, () => ({ name: "", lat: 35, lon: 135, rival }));
    expect(() => checkSiteReport({ sites: sites(1, false), difference: true })).toThrow(/--difference/);
    expect(() => checkSiteReport({ sites: sites(1001, false) })).toThrow(/1,001 sites/);
    expect(() => checkSiteReport({ sites: [...sites(1000, false), ...sites(5000, true)] })).not.toThrow();
  });
});

it("finds the same nearest stores as a look at all of them", () => {
  const degrees = (from) => fc.integer({ min: 0, max: 1e5 }).map((step) => from + step / 1e5);
  const point = fc.record({ lat: degrees(34), lon: degrees(132) });
  fc.assert(
    fc.property(fc.array(point, { maxLength: 30 }), point, (stores, from) => {
      const all = stores.map(({ lat, lon }) => 1000 * distance([lon, lat], [from.lon, from.lat])).sort((a, b) => a - b);
      const found = new Stores(stores).nearest(from, 5).map(({ metres }) => metres);
      expect(found).toHaveLength(Math.min(5, stores.length));
      for (const [at, metres] of found.entries())
        expect(Math.abs(metres - all[at])).toBeLessThanOrEqual(0.001 * metres + 0.01);
    }),
    { seed: 21 },
  );
});
