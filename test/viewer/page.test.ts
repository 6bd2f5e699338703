import { readFileSync } from "node:fs";
import { read, utils } from "@e965/xlsx";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { launchChromium } from "../../scripts/bench/chromium.js";
import { view } from "../../src/jobs/view.js";
import { indexedPng } from "../../src/write/png.js";
import { describeWithProgram } from "../support/files.js";
import { CENTRE, centreOf, colourOf, ISLAND, projectSample, run } from "./support.js";

const PATIENCE = { timeout: 90_000 };
const whole = (value) => Math.round(Number(value)).toLocaleString("en");
const at = ({ lat, lon }, zoom = 13) => `map=${zoom}/${lat},${lon}`;

describeWithProgram("chromium", "the map in Chromium", () => {
  let result: string;
  let rows: Record<string, string>[];
  let viewer: Awaited<ReturnType<typeof view>>;
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  let page: Awaited<ReturnType<typeof browser.newPage>>;
  const errors = [];
  const outsideRequests = [];

  beforeAll(async () => {
    ({ result, rows } = projectSample());
    [viewer, browser] = await Promise.all([view({ result, port: 0 }), launchChromium()]);
    const context = await browser.newContext({
      viewport: { width: 1280, height: 720 },
      locale: "en-GB",
      reducedMotion: "reduce",
    });
    context.setDefaultTimeout(PATIENCE.timeout);
    // Whatever is not for the viewer is noted and answered here, so it never reaches the network.
    await context.route(
      (url) => !url.href.startsWith(viewer.url),
      (route) => {
        outsideRequests.push(route.request().url());
        const body = indexedPng(Uint8Array.of(1), 1, ["#000000"]);
        return route.fulfill({ body, contentType: "image/png", headers: { "Access-Control-Allow-Origin": "*" } });
      },
    );
    page = await context.newPage();
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    page.on("pageerror", (error) => errors.push(error.message));
    await page.goto(viewer.url);
    await page.waitForSelector("body[data-painted]");
  });

  afterAll(() => Promise.all([browser?.close(), viewer?.close()]));

  afterEach(() => {
    expect({ errors: errors.splice(0), outsideRequests: outsideRequests.splice(0) }).toEqual({
      errors: [],
      outsideRequests: [],
    });
  });

  /** The page follows its address, so the tests share one. */
  const go = (address) =>
    page.evaluate(
      (hash) =>
        new Promise((resolve) => {
          addEventListener("hashchange", () => resolve(), { once: true });
          location.hash = hash;
        }),
      `${address}&test`,
    );
  const textOf = (selector) => expect.poll(() => page.locator(selector).allTextContents(), PATIENCE);
  const address = () => new URLSearchParams(new URL(page.url()).hash.slice(1));

  async function mapPoint(right = 0, down = 0) {
    const { x, y, width, height } = await page.locator("#map").boundingBox();
    return [x + width / 2 + right, y + height / 2 + down];
  }

  /** The commonest colour on screen around the middle of the map, which a name or a border may cross. */
  async function middleColour() {
    const [x, y] = await mapPoint(-30, -30);
    const png = await page.screenshot({ clip: { x, y, width: 60, height: 60 } });
    return page.evaluate(
      async (bytes) => {
        const canvas = new OffscreenCanvas(60, 60).getContext("2d");
        canvas.drawImage(await createImageBitmap(new Blob([Uint8Array.from(bytes)])), 0, 0);
        const counts = new Map();
        const pixels = new DataView(canvas.getImageData(0, 0, 60, 60).data.buffer);
        for (let index = 0; index < 3600; index++) {
          const colour = `#${(pixels.getUint32(4 * index) >>> 8).toString(16).padStart(6, "0")}`;
          counts.set(colour, (counts.get(colour) ?? 0) + 1);
        }
        return [...counts].sort((one, other) => other[1] - one[1])[0][0];
      },
      [...png],
    );
  }

  test("the map paints a cell in the colour of its number, and the slider changes it", async () => {
    const query = "measure=population&year=2005&sex=both&from=0&to=19";
    const legend = await (await fetch(`${viewer.url}api/legend?${query}`)).json();
    const [firsts, lasts] = ["2005", "2020"].map((year) => rows.filter((row) => row.year === year));
    const index = lasts.findIndex(
      ({ total }, cell) => total > 5 && colourOf(legend, total) !== colourOf(legend, firsts[cell].total),
    );
    await go(at(centreOf(lasts[index].mesh)));
    await expect.poll(middleColour, PATIENCE).toBe(colourOf(legend, lasts[index].total));
    await page.getByRole("slider", { name: "Year" }).press("Home");
    await expect.poll(middleColour, PATIENCE).toBe(colourOf(legend, firsts[index].total));
    await textOf("#headline strong").toEqual([whole(firsts.reduce((sum, { total }) => sum + Number(total), 0))]);
    await page.getByRole("button", { name: "Play" }).click();
    await textOf("#headline .caption").toEqual(["Population in 2020"]);
    await page.getByRole("button", { name: "Play" }).waitFor();
  });

  test("a click shows the numbers that the CSV has, and says where ages were filled in", async () => {
    const row = rows.find(({ year, total, imputed }) => year === "2015" && total > 1000 && imputed === "0");
    const own = rows.filter(({ mesh }) => mesh === row.mesh);
    await go(`year=2015&${at(centreOf(row.mesh))}`);
    await page.mouse.click(...(await mapPoint()));
    await textOf("#cell h2").toEqual([`Mesh ${row.mesh}`]);
    await textOf("#cell strong").toEqual([whole(row.total)]);
    await textOf("#cell td").toEqual(
      own.flatMap((each) => [each.year, whole(each.total), `${whole(each.total_low)}–${whole(each.total_high)}`]),
    );
    await textOf("#cell rect title").toContain(
      `Women aged 40–44: ${whole(row.f_40_44)} (2005: ${whole(own[0].f_40_44)})`,
    );
    await textOf("#cell .flag b").toEqual(["Ages as published"]);
    await page.getByRole("combobox", { name: /mesh code/ }).fill(rows.find(({ imputed }) => imputed === "1").mesh);
    await page.keyboard.press("Enter");
    await textOf("#cell .flag b").toEqual(["Ages filled in"]);
  });

  test("a pin shows the numbers of `catchment`, and downloads them", async () => {
    await go(at(CENTRE, 12));
    await page.getByLabel("Radius").fill("500m, 2km");
    await page.getByRole("button", { name: "Drop pins" }).click();
    await page.mouse.click(...(await mapPoint(20, -40)));
    await page.getByRole("button", { name: "Done" }).click();
    const [place] = address().get("pin").split("/");
    const expected = JSON.parse(run(["catchment", result, "--at", place, "--radius", "500m,2km", "--json"])).rows;
    const last = expected.filter(({ year }) => year === 2020);
    await textOf("#comparison .total").toEqual(last.map(({ total }) => whole(total)));
    await textOf("#comparison .range").toEqual(last.map((row) => `${whole(row.total_low)}–${whole(row.total_high)}`));
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name: "Excel" }).click(),
    ]);
    const sheet = read(readFileSync(await download.path())).Sheets.catchments;
    expect(utils.sheet_to_json(sheet).map(({ total }) => total)).toEqual(expected.map(({ total }) => total));
  });

  test("a polygon that crosses itself is refused, and can be mended", async () => {
    await go(at(CENTRE, 12));
    await page.getByRole("button", { name: "Draw area" }).click();
    for (const corner of [
      [-80, -80],
      [80, -80],
      [-80, 60],
      [80, 60],
    ])
      await page.mouse.click(...(await mapPoint(...corner)));
    await page.getByRole("button", { name: "Finish" }).click();
    await textOf("#message-text").toEqual([expect.stringContaining("crosses itself")]);
    expect(errors.splice(0)).toEqual([expect.stringContaining("400")]);
    await page.locator("#map canvas").press("Backspace");
    await page.mouse.click(...(await mapPoint(-80, -80)));
    await textOf("#comparison .total").toEqual([expect.stringMatching(/^\d+,\d{3}$/)]);
    expect(address().get("area").split(";")).toHaveLength(3);
  });

  test("a site named as markup stays text, and a bookmark brings everything back", async () => {
    const name = "<img src=x onerror=document.title='ran'>";
    await go("lang=ja&show=share&year=2010");
    await page.getByLabel("性別").selectOption("female");
    const buffer = Buffer.from(
      `店名,緯度,経度\n${name},${CENTRE.lat},${CENTRE.lon}\n島店,${ISLAND.lat},${ISLAND.lon}\n`,
    );
    await page.locator("#file").setInputFiles({ name: "stores.csv", mimeType: "text/csv", buffer });
    await textOf("#comparison .total").toHaveLength(2);
    const totals = await page.locator("#comparison .total").allTextContents();
    await page.reload();
    await textOf("#comparison .total").toEqual(totals);
    await textOf("#headline .caption").toEqual(["2010年の65歳以上女性人口"]);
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
    await textOf("#comparison .total").toHaveLength(1);
    await page.keyboard.press("Escape");
    await page.getByLabel("Name of the site").fill("Depot");
    await page.keyboard.press("Tab");
    await page.getByRole("button", { name: "Remove: Depot" }).waitFor();
    await page.keyboard.press("Enter");
    await textOf(".marker").toEqual([]);
  });

  test.each(["en", "ja"])("nothing is cut off on a small laptop in %s", async (language) => {
    const place = `${CENTRE.lat},${CENTRE.lon}`;
    await go(`lang=${language}&show=change&cell=${place}&pin=${place}/A&${at(CENTRE)}`);
    await textOf("#comparison .total").toHaveLength(1);
    await page.locator("#cell details").waitFor();
    const overflowing = await page.$$eval("body, header, #controls, #cell, #comparison, .tools button", (all) =>
      all
        .filter((it) => it.scrollWidth > it.clientWidth || it.scrollHeight > it.clientHeight)
        .map((it) => it.id || it.tagName),
    );
    expect(overflowing).toEqual([]);
  });

  test("a site outside the result keeps the table's columns, however narrow it is", async () => {
    const size = page.viewportSize();
    await go("lang=en&pin=32.381,133.966/In&pin=35.68,139.76/Out");
    await page.getByText("Outside the result").waitFor();
    for (const width of [1600, 1000, 800]) {
      await page.setViewportSize({ ...size, width });
      const [first, second] = await page
        .locator("#comparison button.icon")
        .evaluateAll((buttons) => buttons.map((button) => button.getBoundingClientRect().x));
      expect(second).toBe(first);
    }
    await page.setViewportSize(size);
  });

  test("the base map is asked for only once it is switched on", async () => {
    await go(`lang=en&${at({ lat: 32.2, lon: 133.9 })}`);
    expect(outsideRequests).toEqual([]);
    await page.getByLabel("GSI base map").check();
    await expect.poll(middleColour, PATIENCE).toBe("#000000");
    await page.getByRole("link", { name: /地理院タイル/ }).waitFor();
    await page.getByLabel("GSI base map").uncheck();
    await expect.poll(middleColour, PATIENCE).not.toBe("#000000");
    for (const url of outsideRequests.splice(0))
      expect(url).toMatch(/^https:\/\/cyberjapandata\.gsi\.go\.jp\/xyz\/pale\/\d+\/\d+\/\d+\.png$/);
  });
});
