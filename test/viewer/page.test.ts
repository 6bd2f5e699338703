import { copyFileSync } from "node:fs";
import { expect, test } from "vitest";
import { describeWithProgram } from "../support/files.js";
import {
  address,
  at,
  button,
  coloursOf,
  downloadOf,
  errors,
  eventually,
  go,
  held,
  inputMethod,
  mapPoint,
  middleColour,
  middleColours,
  outsideRequests,
  PATIENCE,
  page,
  search,
  standIn,
  textOf,
  useMap,
  viewer,
  whole,
} from "./browser.js";
import { add, CENTRE, centreOf, colourOf, ISLAND, peopleAged, projectSample, sumsBy } from "./support.js";

const INK = "#17212b";
const percent = (part) => `${(100 * part).toFixed(1)}%`;

describeWithProgram("chromium", "the map in Chromium", () => {
  let result: string;
  let rows: Record<string, string>[];
  let municipalities: Record<string, string>[];
  useMap(async () => {
    ({ result, rows } = await projectSample());
    municipalities = await sumsBy(result, { by: "municipality" });
    return result;
  });
  const rowsOf = (year) => rows.filter((row) => row.year === String(year));
  const busyCell = () => rowsOf(2020).find(({ total }) => total > 1000);
  const cellOf = ({ mesh }) => `cell=${centreOf(mesh).lat},${centreOf(mesh).lon}`;
  const zoom = async () => Number((await address()).get("map")?.split("/")[0]);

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
  });

  test("a click shows the numbers that the CSV has, and says where ages were filled in", async () => {
    const row = rows.find(({ year, total, imputed }) => year === "2015" && total > 1000 && imputed === "0");
    const own = rows.filter(({ mesh }) => mesh === row.mesh);
    await go(`year=2015&${at(centreOf(row.mesh))}`);
    await page.mouse.click(...(await mapPoint()));
    await textOf("#cell h2").toEqual([`Mesh ${row.mesh}`]);
    await textOf("#cell strong").toEqual([whole(row.total)]);
    await textOf("#cell td").toEqual(
      own.flatMap((each) => [
        each.year,
        whole(each.total),
        each.total_low === each.total_high ? "–" : `${whole(each.total_low)}–${whole(each.total_high)}`,
      ]),
    );
    await textOf("#cell rect title").toContain(
      `Women aged 40–44: ${whole(row.f_40_44)} (2005: ${whole(own[0].f_40_44)})`,
    );
    await textOf("#cell .flag b").toEqual(["Ages as published"]);
    await page.getByRole("combobox", { name: /mesh code/ }).fill(rows.find(({ imputed }) => imputed === "1").mesh);
    await page.keyboard.press("Enter");
    await textOf("#cell .flag b").toEqual(["Ages filled in"]);
  });

  test("a municipality is outlined and has its own numbers, and a new search leaves no old ones", async () => {
    const [first, last] = ["2005", "2020"].map((year) =>
      municipalities.find((row) => row.municipality === "39291" && row.year === year),
    );
    await go(`${cellOf(busyCell())}&${at(CENTRE)}`);
    await textOf("#cell h2").toEqual([`Mesh ${busyCell().mesh}`]);
    const answer = held();
    await page.route("**/api/place?*", (route) => answer.promise.then(() => route.continue()));
    await search("見本市");
    await textOf("#cell-body").toEqual(["Counting…"]);
    const inkBefore = (await middleColours(480))[INK] ?? 0;
    answer.resolve();
    await textOf("#cell h2").toEqual(["見本市"]);
    await textOf("#cell strong").toEqual([whole(last.total)]);
    await textOf("#cell dd").toContain(whole(first.total));
    await eventually(async () => (await middleColours(480))[INK]).toBeGreaterThan(inkBefore + 300);
    await page.reload();
    await textOf("#cell strong").toEqual([whole(last.total)]);
  });

  test("a larger mesh has a panel, a cell leads to its municipality, and a place outside says so", async () => {
    const code = busyCell().mesh.slice(0, 8);
    await go(at(CENTRE));
    await search(code);
    await textOf("#cell strong").toEqual([
      whole(
        add(
          rowsOf(2020).filter(({ mesh }) => mesh.startsWith(code)),
          ({ total }) => total,
        ),
      ),
    ]);
    await search(busyCell().mesh);
    await page.locator("#cell .within button").first().click();
    await eventually(async () => (await address()).get("place")).toBe(busyCell().municipality);
    for (const text of ["35.68, 139.76", "5339", "北海道"]) {
      await search(text);
      await textOf("#message-text").toEqual([`${text} lies outside this result.`]);
      expect(await page.locator("#cell").isHidden()).toBe(true);
    }
  });

  test("a button and a bookmark both lead back to the whole map", async () => {
    await go(at(CENTRE, 15));
    await button("Whole map").click();
    await eventually(zoom).toBeLessThan(13);
    const wholeMap = (await address()).get("map");
    await go(at(CENTRE, 15));
    await go("year=2010");
    await eventually(async () => (await address()).get("map")).toBe(wholeMap);
  });

  test("keys that belong to an input method neither search nor close the panel", async () => {
    await go(`${cellOf(busyCell())}&${at(CENTRE)}`);
    await page.locator("#query").fill("");
    const { compose, press, commit } = await inputMethod();
    await compose("架空");
    await textOf("#found [role=option]").toEqual([expect.stringContaining("架空町")]);
    for (const key of ["Enter", "Escape"]) await press(key);
    await commit("架空");
    await textOf("#cell h2").toEqual([`Mesh ${busyCell().mesh}`]);
    expect((await address()).has("cell")).toBe(true);
    await page.keyboard.press("Enter");
    await textOf("#cell h2").toEqual(["架空町"]);
  });

  test("the panel follows the sex and ages, even where the address gives ages alone", async () => {
    const cell = busyCell();
    await go(`ages=20-39&${cellOf(cell)}`);
    await textOf("#cell .caption").toEqual(["People aged 20–39 in 2020"]);
    await page.getByLabel("Sex", { exact: true }).selectOption("female");
    await textOf("#cell .caption").toEqual(["Women aged 20–39 in 2020"]);
    await textOf("#cell strong").toEqual([whole(peopleAged(cell, "f", 20, 39))]);
    expect(await page.locator("#cell rect:not(.pale)").count()).toBe(4);
  });

  test("Share shows the share and its change in points, and leaves no ages chosen behind it", async () => {
    const [first, last] = [2005, 2020].map(
      (year) => add(rowsOf(year), (row) => peopleAged(row, "f", 65)) / add(rowsOf(year), ({ total }) => total),
    );
    await go("show=share");
    await page.getByLabel("Sex", { exact: true }).selectOption("female");
    await textOf("#headline strong").toEqual([percent(last)]);
    await textOf("#headline .since b").toEqual([`+${(100 * (last - first)).toFixed(1)} points`]);
    await page.getByRole("radio", { name: "Population" }).check();
    await textOf("#headline .caption").toEqual(["Women in 2020"]);
  });

  test("change is offered in people, and density per hectare, with the legend in words", async () => {
    const [first, last] = [2005, 2020].map((year) => add(rowsOf(year), ({ total }) => total));
    await go("show=change");
    await page.getByLabel("Show", { exact: true }).selectOption("net");
    await textOf("#headline .since b").toEqual([`+${whole(last - first)}`]);
    await textOf("#legend :is(.ends span, .key)").toEqual(["← Loss", "Gain →", "Empty: nobody"]);
    await go(`show=density&${at(centreOf(busyCell().mesh))}`);
    await textOf("#legend h2").toEqual([expect.stringContaining("People per hectare")]);
    await page.mouse.move(...(await mapPoint()));
    // At 32° north a cell is 463 m by 587 m.
    await textOf("#tip").toEqual([`${whole(busyCell().total / 27.2)} people per ha`]);
  });

  test("any year can be chosen, and says how it is made", async () => {
    const [before, after] = [2010, 2015].map((year) =>
      Number(rowsOf(year).find(({ mesh }) => mesh === busyCell().mesh).total),
    );
    await go(`year=2011&${cellOf(busyCell())}`);
    await page.getByRole("slider", { name: "Year" }).press("ArrowRight");
    await textOf("#cell strong").toEqual([whole(before + 0.4 * (after - before))]);
    await textOf("#cell .chip").toEqual(["Between steps"]);
    await textOf("#cell .since").toEqual([expect.stringContaining("80% interval")]);
    await page.keyboard.press("Escape");
    await page.locator("#cell").waitFor({ state: "hidden" });
  });

  test("play shows every year's total, however slow the answers are", async () => {
    await go("year=2020");
    await textOf("#headline .caption").toEqual(["Population in 2020"]);
    // Each answer is held until the page has had longer than a step to ask for the next.
    await page.route("**/api/legend?*", async (route) => {
      await page.waitForRequest("**/api/legend?*", { timeout: 1200 }).catch(() => {});
      await route.continue();
    });
    await page.evaluate(() => {
      const headline = document.getElementById("headline");
      window.seen = [];
      new MutationObserver(() => seen.push(headline.querySelector("strong").textContent)).observe(headline, {
        childList: true,
      });
    });
    await button("Play").click();
    await eventually(() => page.evaluate("seen")).toEqual(
      [2005, 2010, 2015, 2020].map((year) => whole(add(rowsOf(year), ({ total }) => total))),
    );
    await button("Play").waitFor();
  });

  test("the saved picture has the cells, a title, a legend, a scale and the credit", async () => {
    await go(`show=change&year=2015&pin=${CENTRE.lat},${CENTRE.lon}/Depot&${at(CENTRE, 11)}`);
    await page.evaluate(() => {
      const { fillText } = CanvasRenderingContext2D.prototype;
      window.written = [];
      CanvasRenderingContext2D.prototype.fillText = function (...given) {
        written.push(given[0]);
        fillText.apply(this, given);
      };
    });
    const { name, bytes } = await downloadOf("Save as PNG");
    expect([name, bytes.readUInt32BE(16)]).toEqual(["synthetic-change-2015.png", 2 * (960 - 296)]);
    const texts = [
      "Population in 2015, change in per cent",
      "Change since 2005, %",
      "← Loss",
      expect.stringMatching(/^\d km$/),
      "Depot",
    ];
    expect(await page.evaluate("written")).toEqual(
      expect.arrayContaining([...texts, await page.locator("#credit").textContent()]),
    );
    // A swatch of the legend has 2,464 pixels.
    expect((await coloursOf(bytes))["#fddbc7"]).toBeGreaterThan(10_000);
  });

  test("the printed page has the map, the panel and the sites, and no controls", async () => {
    await go(`show=change&place=39291&pin=${CENTRE.lat},${CENTRE.lon}/Depot&${at(CENTRE, 11)}`);
    await textOf("#comparison td.total").toHaveLength(1);
    await textOf("#cell h2").toEqual(["見本市"]);
    await page.evaluate(() => {
      window.print = () => dispatchEvent(new Event("beforeprint"));
    });
    await button("Print").click();
    await page.locator("#sheet canvas").waitFor({ state: "attached" });
    await page.emulateMedia({ media: "print" });
    const visible = await Promise.all(
      ["#cell", "#sites", "#query", "#measure", "#clear"].map((each) => page.isVisible(each)),
    );
    const colours = await coloursOf(await page.locator("#sheet canvas").screenshot());
    await page.emulateMedia({ media: null });
    expect(visible).toEqual([true, true, false, false, false]);
    expect(colours["#fddbc7"]).toBeGreaterThan(2000);
  });

  test.each([
    [390, "ja"],
    [390, "en"],
    [800, "ja"],
    [1366, "ja"],
    [1366, "en"],
  ])("at %i px in %s the legend, the search box and the chosen cell are all in sight", async (width, language) => {
    const place = `${CENTRE.lat},${CENTRE.lon}`;
    await page.setViewportSize({ width, height: 720 });
    await go(`lang=${language}&show=change&cell=${place}&pin=${ISLAND.lat},${ISLAND.lon}/A&${at(CENTRE)}`);
    await textOf("#comparison td.total").toHaveLength(1);
    await page.locator("#cell details").waitFor();
    const onTop = (x, y, selector) =>
      page.evaluate(([x, y, selector]) => document.elementFromPoint(x, y)?.closest(selector) != null, [x, y, selector]);
    for (const selector of ["#legend .keys", "#legend .ramp", "#cell strong", "#credit"]) {
      const { x, y, height } = await page.locator(selector).boundingBox();
      expect(await onTop(x + 5, y + height / 2, selector), selector).toBe(true);
    }
    expect(await onTop(...(await mapPoint()), "#map")).toBe(true);
    expect((await page.locator("#query").boundingBox()).width).toBeGreaterThan(230);
    const overflowing = await page.$$eval("body, header, #strip, #controls, #cell, #comparison, .tools button", (all) =>
      all
        .filter((it) => it.scrollWidth > it.clientWidth || (innerWidth > 900 && it.scrollHeight > it.clientHeight))
        .map((it) => it.id || it.tagName),
    );
    expect(overflowing).toEqual([]);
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

  test("a base map that fails says so, and leaves the cells", async () => {
    standIn.status = 503;
    await go(`base=gsi&${at(centreOf(busyCell().mesh), 14)}`);
    await textOf("#message-text").toEqual([expect.stringContaining("base map cannot be reached")]);
    await eventually(middleColour).not.toMatch(/#000000|#ffffff/);
    await page.getByLabel("GSI base map").uncheck();
    await middleColour();
    expect(outsideRequests.splice(0).length).toBeGreaterThan(0);
    expect(errors.splice(0).filter((text) => !text.includes("503"))).toEqual([]);
  });

  test("when another result is copied over the open one, the page moves to it and says so", async () => {
    const other = await projectSample({ to: 2010, method: "share" });
    await go("year=2005");
    await page.getByRole("slider", { name: "Year" }).press("End");
    await eventually(async () => (await address()).get("year")).not.toBe("2005");
    copyFileSync(other.result, result);
    // A tile that was still on its way may have set the page reloading already.
    await page.evaluate(() => dispatchEvent(new Event("focus"))).catch(() => {});
    await textOf("#message-text").toEqual(["The result's file was replaced. This is the new one."]);
    await textOf("#about").toEqual([expect.stringContaining("share method")]);
    await textOf("#headline .caption").toEqual(["Population in 2010"]);
    expect(errors.splice(0).filter((text) => !text.includes("409"))).toEqual([]);
  });
});
