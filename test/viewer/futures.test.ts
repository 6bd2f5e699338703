import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { catchment } from "../../src/jobs/catchment.js";
import { describeWithProgram, scratch } from "../support/files.js";
import { code } from "../support/tiny.js";
import {
  address,
  at,
  button,
  downloadOf,
  eventually,
  go,
  mapPoint,
  middleColours,
  page,
  search,
  textOf,
  useMap,
  whole,
} from "./browser.js";
import { pointAt, projectCounty } from "./county.js";
import { add } from "./support.js";

const place = (x, y) => Object.values(pointAt(x, y)).join();
const percent = (value) => `${value.toFixed(1)}%`;

describeWithProgram("chromium", "households, scenarios, towns and planners' questions in Chromium", () => {
  let result: string;
  let rows: Record<string, string>[];
  useMap(async () => {
    ({ result, rows } = await projectCounty());
    return result;
  });
  const rowsOf = (scenario) => rows.filter((row) => row.year === "2030" && row.scenario === scenario);
  const cellIn = (scenario) => rowsOf(scenario).find(({ mesh }) => mesh === code(5, 3));
  const CELL = `cell=${place(5.5, 3.5)}&${at(pointAt(5.5, 3.5))}`;

  test("households are counted in the headline, the panel and the table", async () => {
    const cell = cellIn("trend");
    await go(`${CELL}&pin=${place(4, 2)}/A`);
    await page.getByLabel("Count", { exact: true }).selectOption("households");
    await textOf("#headline strong").toEqual([whole(add(rowsOf("trend"), ({ households }) => households))]);
    await textOf("#cell strong").toEqual([whole(cell.households)]);
    await textOf("#cell .since").toEqual([
      expect.stringContaining(`${whole(cell.households_low)}–${whole(cell.households_high)}`),
    ]);
    await textOf("#cell dd").toContain((cell.total / cell.households).toFixed(2));
    const [row] = (await catchment({ result, at: [place(4, 2)], years: [2030], scenario: ["trend"] })).rows;
    await textOf("#comparison td.total").toEqual([whole(row.households)]);
    expect(await page.locator("#sex").isHidden()).toBe(true);
    await page.getByRole("radio", { name: "Share" }).check();
    await textOf("#cell strong").toEqual([percent((100 * cell.households_single) / cell.households)]);
  });

  test("scenarios are switched, drawn against the trend, and charted together", async () => {
    await go("place=34302");
    await page.getByLabel("Scenario", { exact: true }).selectOption("vision");
    await textOf("#cell strong").toEqual(["1,600"]);
    await textOf("#cell figure .keys .key").toEqual(["Trend", "vision"]);
    expect(await page.locator("#cell polyline").count()).toBe(2);
    await go(`show=difference&${CELL}`);
    const difference = `+${whole(cellIn("vision").total - cellIn("trend").total)}`;
    await textOf("#cell .since b").toEqual([difference]);
    await go(`show=difference&${at(pointAt(5.5, 3.5))}`);
    await page.mouse.move(...(await mapPoint()));
    await textOf("#tip").toEqual([`${difference} people`]);
  });

  test("the chance of emptying is drawn, and adds up to the cells expected to empty", async () => {
    await go(`show=empty&${CELL}`);
    await textOf("#headline strong").toEqual([add(rowsOf("trend"), (row) => row.empty_chance).toFixed(1)]);
    await textOf("#headline .since").toEqual([expect.stringContaining("of the cells lived in in 2020")]);
    await textOf("#cell dt").toContain("Chance of being empty");
    await eventually(() => middleColours()).toHaveProperty(["#fff7bc"]);
  });

  test("a town is drawn, found by name, and has a report", async () => {
    const tile = page.waitForResponse(
      async (response) => response.url().includes("tiles/towns") && (await response.body()).length > 40,
    );
    await go(at(pointAt(5, 1), 14.2));
    await tile;
    await search("本町1丁目");
    await textOf("#cell h2").toEqual(["本町一丁目"]);
    await textOf("#cell dd").toContain("242");
    await textOf("#cell .flag b").toEqual(["Shared out from cells"]);
    const [download] = await Promise.all([page.waitForEvent("download"), page.locator("#place-report").click()]);
    expect(readFileSync(await download.path(), "utf8")).toMatch(/<title>[^<]*本町一丁目.*242/s);
  });

  test("coverage within the chosen place is the command's, and the sites have a report", async () => {
    const points = [place(4.5, 1), place(5, 1.5)];
    const query = {
      result,
      at: points,
      radius: ["500m"],
      union: true,
      within: ["34302"],
      years: [2020, 2030],
      scenario: ["trend"],
    };
    const expected = (await catchment(query)).rows;
    await go(`place=34302&radius=500&pin=${points[0]}/Ekimae&pin=${points[1]}/Minato`);
    expect(String((await downloadOf("Report")).bytes)).toMatch(/^<!doctype html>.*Ekimae.*Minato/s);
    await page.getByLabel("What the table shows").selectOption("coverage");
    await textOf("#summary td.rate").toEqual(expected.map((row) => percent(row.covered_pct)));
    await textOf("#summary .party").toEqual(["府中町", "All sites"]);
  });

  test("a candidate wins what the command says, and places are suggested", async () => {
    const stores = [
      ["Ours", place(2, 2), 0, 0],
      ["Theirs", place(6, 2), 1, 0],
      ["New", place(4, 2), 0, 1],
    ];
    const text = `name,lat,lon,rival,candidate\n${stores.join("\n")}\n`;
    const { openings } = await catchment({
      result,
      sites: [join(scratch({ "s.csv": text }), "s.csv")],
      huff: true,
      years: [2030],
      scenario: ["trend"],
    });
    await go(`table=openings&${stores.map(([name, point]) => `pin=${point}/${name}`).join("&")}`);
    await page.getByLabel("Whose it is").nth(1).selectOption("rival");
    await page.getByLabel("Whose it is").nth(2).selectOption("candidate");
    const [{ customers, from_rivals, from_own }] = openings;
    await textOf("#sites td.total").toEqual([whole(customers)]);
    await textOf("#sites td").toContain(whole(from_rivals));
    await textOf("#sites .losers span").toEqual([`Ours -${whole(from_own)}`]);
    await button("Suggest places").click();
    await eventually(async () => (await address()).getAll("pin")[3]).toMatch(/,candidate\/Suggested 1$/);
    await textOf("#summary td.party").toEqual(["All candidates together"]);
  });
});
