import { pathToFileURL } from "node:url";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, it } from "vitest";
import { launchChromium } from "../../scripts/bench/chromium.js";
import { catchment } from "../../src/jobs/catchment.js";
import { report } from "../../src/jobs/report.js";
import { describeWithProgram, sample } from "../support/files.js";
import { projected, SCENARIOS, WITH_HOUSEHOLDS, written } from "./support.js";

const SITES = { sites: [sample("catchment", "stores-synthetic.csv")], huff: true };

describeWithProgram("chromium", "reports in a browser", () => {
  let browser: Browser;
  let result: string;
  beforeAll(async () => {
    [browser, result] = await Promise.all([launchChromium(), projected({ ...WITH_HOUSEHOLDS, scenarios: SCENARIOS })]);
  }, 120_000);
  afterAll(() => browser?.close());

  it.each([
    ["an area", "ja", report, {}],
    ["an area", "en", report, {}],
    ["three radii", "ja", catchment, { ...SITES, radius: ["500m", "1km", "3km"] }],
    ["one radius", "en", catchment, SITES],
  ])(
    "prints %s in %s a sheet to a page of A4, loads nothing, and fits every window",
    async (_, lang, job, options) => {
      const { path } = await written(job, { result, lang, ...options });
      const page = await browser.newPage();
      const requests = [];
      page.on("request", (request) => requests.push(request.url()));
      await page.goto(pathToFileURL(path).href);
      for (const width of [390, 800, 1366]) {
        await page.setViewportSize({ width, height: 800 });
        expect(await page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(width);
      }
      const pdf = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
      expect(pdf).toMatch(/MediaBox \[0 0 59[45][\d.]* 84[12]/);
      expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(await page.locator(".sheet").count());
      expect(requests).toHaveLength(1);
      await page.close();
    },
    120_000,
  );
});
