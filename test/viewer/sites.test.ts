import { join } from "node:path";
import { read, utils } from "@e965/xlsx";
import { expect, test } from "vitest";
import { catchment } from "../../src/jobs/catchment.js";
import { describeWithProgram, scratch } from "../support/files.js";
import {
  address,
  at,
  button,
  downloadOf,
  eventually,
  go,
  held,
  inputMethod,
  mapPoint,
  page,
  textOf,
  useMap,
  whole,
} from "./browser.js";
import { CENTRE, centreOf, ISLAND, peopleAged, projectSample } from "./support.js";

const pins = (...names) =>
  names.map((name, index) => `pin=${CENTRE.lat},${(CENTRE.lon + 0.004 * index).toFixed(3)}/${name}`).join("&");
const names = () => eventually(() => page.locator("#sites .name").evaluateAll((all) => all.map(({ value }) => value)));
const load = (lines) =>
  page
    .locator("#file")
    .setInputFiles({ name: "stores.csv", mimeType: "text/csv", buffer: Buffer.from(`店名,緯度,経度\n${lines}`) });

describeWithProgram("chromium", "sites on the map in Chromium", () => {
  let result: string;
  let rows: Record<string, string>[];
  useMap(async () => {
    ({ result, rows } = await projectSample());
    return result;
  });

  test("a pin shows the numbers of `catchment`, and downloads them", async () => {
    await go(at(CENTRE, 12));
    await page.getByLabel("Radius").fill("500m, 2km");
    await page.getByRole("button", { name: "Drop pins" }).click();
    await page.mouse.click(...(await mapPoint(20, -40)));
    await page.getByRole("button", { name: "Done" }).click();
    const [place] = (await address()).get("pin").split("/");
    const expected = (await catchment({ result, at: [place], radius: ["500m", "2km"] })).rows;
    const last = expected.filter(({ year }) => year === 2020);
    await textOf("#comparison td.total").toEqual(last.map(({ total }) => whole(total)));
    await textOf("#comparison td.range").toEqual(last.map((row) => `${whole(row.total_low)}–${whole(row.total_high)}`));
    const sheet = read((await downloadOf("Excel")).bytes).Sheets.catchments;
    expect(utils.sheet_to_json(sheet).map(({ total }) => total)).toEqual(expected.map(({ total }) => total));
    await go(`sex=female&ages=20-39&radius=500,2000&pin=${place}/A`);
    await textOf("#counted").toEqual(["Women aged 20–39"]);
    await textOf("#comparison td.total").toEqual(last.map((row) => whole(peopleAged(row, "f", 20, 39))));
  });

  test("a drawn bow tie is mended, and holds the people of its two loops", async () => {
    await go(at(CENTRE, 12));
    await button("Draw area").click();
    for (const corner of [
      [-80, -80],
      [80, -80],
      [-80, 80],
      [80, 80],
    ])
      await page.mouse.click(...(await mapPoint(...corner)));
    await button("Finish").click();
    await textOf("#message-text").toEqual([expect.stringContaining("each of its loops is counted once")]);
    const [a, b, c, d] = (await address())
      .get("area")
      .split("/")[0]
      .split(";")
      .map((corner) => corner.split(",").map(Number).reverse());
    const middle = [0, 1].map((axis) => (b[axis] + c[axis]) / 2);
    const geometry = { type: "MultiPolygon", coordinates: [[[a, b, middle, a]], [[c, d, middle, c]]] };
    const areas = [
      join(
        scratch({ "loops.geojson": JSON.stringify({ type: "Feature", properties: {}, geometry }) }),
        "loops.geojson",
      ),
    ];
    const [{ total }] = (await catchment({ result, areas, years: [2020] })).rows;
    await eventually(async () => (await page.textContent("#comparison td.total")).replace(",", "") / total).toBeCloseTo(
      1,
      3,
    );
  });

  test("a bad row is named in the page's language, and the good ones come", async () => {
    await go("lang=ja");
    await load(`A,${CENTRE.lat},${CENTRE.lon}\nB,北のほう,${CENTRE.lon}\nC,${ISLAND.lat},${ISLAND.lon}\n`);
    await names().toEqual(["A", "C"]);
    await textOf("#message-text p").toEqual([
      "2地点を追加しました。",
      "読み込めない1行を除きました。",
      expect.stringMatching(/stores\.csv.*3 ?行.*北のほう/),
    ]);
  });

  test("radii are read as the command reads them", async () => {
    await go("lang=en");
    for (const [text, metres] of [
      ["1,000m", "1000"],
      ["50,100m", "50,100"],
      ["１．５キロ", "1500"],
      ["a mile", "1500"],
    ]) {
      await page.locator("#radii").fill(text);
      await page.keyboard.press("Enter");
      expect((await address()).get("radius")).toBe(metres);
    }
    await textOf("#radii-help").toEqual([expect.stringContaining("Give up to 5 distances")]);
  });

  test("a site named as markup stays text, and a bookmark brings everything back", async () => {
    const name = "<img src=x onerror=document.title='ran'>";
    await go("lang=ja&show=share&year=2010");
    await page.getByLabel("性別", { exact: true }).selectOption("female");
    await load(`${name},${CENTRE.lat},${CENTRE.lon}\n島店,${ISLAND.lat},${ISLAND.lon}\n`);
    await textOf("#comparison td.total").toHaveLength(2);
    const totals = await page.locator("#comparison td.total").allTextContents();
    await page.reload();
    await textOf("#comparison td.total").toEqual(totals);
    await textOf("#headline .caption").toEqual(["2010年の65歳以上女性人口の割合"]);
    await textOf(".marker span").toEqual([name, "島店"]);
    expect(await page.locator("#name-0").inputValue()).toBe(name);
    expect(await page.locator("main img").count()).toBe(0);
    expect(await page.title()).toBe("synthetic.meshpop · meshpop");
  });

  test("the keyboard alone chooses a cell, drops a pin, renames it and removes it", async () => {
    const { mesh } = rows.find(({ total }) => total > 1000);
    await go(`lang=en&${at(centreOf(mesh))}`);
    await page.locator("#map canvas").press("Enter");
    await textOf("#cell h2").toEqual([`Mesh ${mesh}`]);
    await page.keyboard.press("Escape");
    await page.locator("#cell").waitFor({ state: "hidden" });
    await page.getByRole("button", { name: "Drop pins" }).press("Enter");
    await page.keyboard.press("Enter");
    await textOf(".marker span").toEqual(["Site 1"]);
    await textOf("#comparison td.total").toHaveLength(1);
    await page.keyboard.press("Escape");
    await page.getByLabel("Name of the site").fill("Depot");
    await page.keyboard.press("Tab");
    await page.getByRole("button", { name: "Remove: Depot" }).waitFor();
    await page.keyboard.press("Enter");
    await textOf(".marker").toEqual([]);
  });

  test("a site outside the result keeps the table's columns, however narrow it is", async () => {
    await go("lang=en&pin=32.381,133.966/In&pin=35.68,139.76/Out");
    await page.getByText("Outside the result").waitFor();
    for (const width of [1600, 1000, 800]) {
      await page.setViewportSize({ width, height: 720 });
      const [first, second] = await page
        .locator("#comparison button.icon")
        .evaluateAll((buttons) => buttons.map((button) => button.getBoundingClientRect().x));
      expect(second).toBe(first);
    }
  });

  test("one rename after another goes where it is typed, although an answer comes in between", async () => {
    const answer = held();
    await page.route("**/api/catchments?*", (route) => answer.promise.then(() => route.continue()));
    await go(`lang=en&${pins("Site 1", "Site 2")}`);
    await page.locator("#name-0").fill("Ekimae");
    await page.locator("#name-1").click({ clickCount: 3 });
    await page.keyboard.type("Haku");
    answer.resolve();
    await textOf("#comparison td.total").toHaveLength(2);
    await page.keyboard.type("shima");
    await page.keyboard.press("Enter");
    await names().toEqual(["Ekimae", "Hakushima"]);
    await textOf(".marker span").toEqual(["Ekimae", "Hakushima"]);
  });

  test("a name is typed through an input method while the years play, and Escape takes typing back", async () => {
    await go(`year=2005&cell=${CENTRE.lat},${CENTRE.lon}&${pins("A", "B", "C")}`);
    await button("Change").click();
    await page.locator("#name-1").click({ clickCount: 3 });
    const { compose, press, commit } = await inputMethod();
    await compose("はく");
    await page.locator("#play").evaluate((play) => play.click());
    await textOf("#sites th.total").toEqual(["2020"]);
    await compose("はくしま");
    await press("Escape");
    await commit("白島");
    await page.keyboard.type("2");
    await page.keyboard.press("Enter");
    await textOf(".marker span").toEqual(["A", "白島2", "C"]);
    await page.keyboard.type("oops");
    await page.keyboard.press("Escape");
    expect([await page.inputValue("#name-1"), await page.isVisible("#cell")]).toEqual(["白島2", true]);
    await page.keyboard.press("Escape");
    await page.locator("#cell").waitFor({ state: "hidden" });
    for (const _ of ["ascending", "unsorted"]) await button("Change").click();
  });

  test("a double click removes one site, and removals can be undone", async () => {
    await go(pins("A", "B", "C"));
    await textOf("#comparison td.total").toHaveLength(3);
    await button("Remove: B").dblclick();
    await textOf("#message-text").toEqual(["Removed B."]);
    await names().toEqual(["A", "C"]);
    await button("Remove all").click();
    await names().toEqual([]);
    await page.locator("#message-action").click();
    await names().toEqual(["A", "C"]);
    await page.keyboard.press("Control+z");
    await names().toEqual(["A", "B", "C"]);
  });

  test("a file loaded twice adds nothing, even after a rename", async () => {
    const lines = `A,${CENTRE.lat},${CENTRE.lon}\nB,${CENTRE.lat},${CENTRE.lon}\n`;
    await go("lang=en");
    await load(lines);
    await page.locator("#name-0").fill("Renamed");
    await page.keyboard.press("Enter");
    await load(lines);
    await textOf("#message-text").toEqual(["Left out 2 sites that the map has already."]);
    await names().toEqual(["Renamed", "B"]);
  });

  test("a mistyped latitude is named, and the map stays with the other sites", async () => {
    await go(at(CENTRE, 15));
    await load(`Good,${CENTRE.lat},${CENTRE.lon}\nTypo,43.381,${CENTRE.lon}\n`);
    await textOf("#message-text p").toContain(
      `Outside the result, so check the coordinates: Typo (43.381, ${CENTRE.lon}).`,
    );
    await eventually(async () => (await address()).get("map")).toMatch(/^11\.50\/32\.3/);
  });

  test("the table shows nine sites on a laptop, and can be sorted and enlarged", async () => {
    const inSight = () =>
      page.$$eval("#sites tbody", (all) => {
        const { bottom } = document.getElementById("comparison").getBoundingClientRect();
        return all.filter((body) => body.getBoundingClientRect().bottom <= bottom + 1).length;
      });
    const totals = async () =>
      (await page.locator("#comparison td.total").allTextContents()).map((text) => Number(text.replace(",", "")));
    await page.setViewportSize({ width: 1366, height: 680 });
    await go(pins(..."HGFEDCBAIJKLMN"));
    await textOf("#comparison td.total").toHaveLength(14);
    expect(await inSight()).toBeGreaterThanOrEqual(9);
    const unsorted = await totals();
    await button("2020").click();
    expect(await totals()).toEqual(unsorted.toSorted((one, other) => other - one));
    await button("2020").click();
    expect(await totals()).toEqual(unsorted.toSorted((one, other) => one - other));
    await button("Site").click();
    await names().toEqual([..."ABCDEFGHIJKLMN"]);
    await button("Enlarge the table").click();
    expect(await inSight()).toBe(14);
    await button("Remove: A").click();
    await names().toEqual([..."BCDEFGHIJKLMN"]);
    for (const name of ["Site", "Site", "Enlarge the table"]) await button(name).click();
  });
});
