import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { describe, expect, it } from "vitest";
import { validate } from "../../src/jobs/validate.js";
import { describeWithProgram, executable, meshpop, sample, scratch } from "../support/files.js";
import { sampleFlags, sampleOptions } from "../support/sample.js";
import { boundaries } from "../support/tiny.js";
import { ENGLISH_SENTENCE } from "../tools/support.js";
import { tinyOptions } from "./support.js";

const YEARS = [1995, 2000, 2005];
const run = (...flags) => meshpop(["validate", ...sampleFlags(YEARS), ...flags]);
const methodsOf = ({ scores }) => scores.map(({ method }) => method);

describe("meshpop validate", () => {
  it("prints the figures of --json as tables", () => {
    const { scores } = JSON.parse(run("--json").stdout);
    const { status, stdout } = run("--by", "size,age,sex,municipality");
    expect(status).toBe(0);
    expect(methodsOf({ scores })).toEqual(["blend", "paper", "cohort", "share", "unchanged"]);
    for (const { method, wape, wapeFiveYear } of scores)
      expect(stdout).toMatch(new RegExp(`^${method} .* ${wape.toFixed(3)} .* ${wapeFiveYear.toFixed(3)} `, "m"));
    for (const row of ["100-999", "20-24", "female", "39291"]) expect(stdout).toMatch(new RegExp(`^${row} `, "m"));
  });

  it("sweeps windows and controls", () => {
    const { scores } = JSON.parse(
      run("--method", "paper", "--window", "3,9", "--controls", "projected,actual", "--json").stdout,
    );
    expect(scores.map(({ controls, window }) => `${controls} ${window}`)).toEqual([
      "projected 3",
      "projected 9",
      "actual 3",
      "actual 9",
      "none 3",
    ]);
    expect(new Set(scores.map(({ wape }) => wape)).size).toBe(5);
  });

  it("gives the same on any number of threads", () => {
    expect(run("--json", "--threads", "2").stdout).toBe(run("--json", "--threads", "1").stdout);
  });

  it("scores the methods that the inputs allow", async () => {
    const fromOne = await validate(sampleOptions([2000, 2005]));
    expect(methodsOf(fromOne)).toEqual(["blend", "cohort", "share", "unchanged"]);
    expect(fromOne.warnings.join()).toMatch(/paper is not scored/);
    expect(methodsOf(await validate({ mesh: sampleOptions(YEARS).mesh }))).toEqual(["paper", "share", "unchanged"]);
  });

  it.each([
    [[2005], [], /leaves none to project from/],
    [YEARS, ["--base", "2005"], /--base cannot be 2005. .*: 1995, 2000/],
    [[2000, 2005], ["--method", "paper"], /needs two censuses before the held-out one/],
    [YEARS, ["--window", "9,4"], /--window cannot be 4/],
    [YEARS, ["--out", "errors.meshpop"], /format is not known/],
  ])("refuses %j with %j, and writes nothing", (years, flags, message) => {
    const cwd = scratch();
    const words = ["validate", ...sampleFlags(years), "--report", "r.html", "--out", "e.csv", ...flags];
    const { status, stderr } = meshpop(words, { cwd });
    expect([status, readdirSync(cwd)]).toEqual([2, []]);
    expect(stderr).toMatch(message);
  });
});

describeWithProgram("ogrinfo", "per-cell errors", () => {
  it.each(["geojson", "fgb"])("add up in GDAL to the score, as .%s", async (extension) => {
    const out = join(scratch(), `errors.${extension}`);
    const { scores } = await validate({ ...sampleOptions(YEARS), out: [out] });
    const csv = execFileSync("ogr2ogr", ["-f", "CSV", "/vsistdout/", out, "-select", "actual,error_paper"]).toString();
    const rows = csv.trim().replaceAll('"', "").split("\n").slice(1);
    const total = (column) => rows.reduce((sum, row) => sum + Math.abs(Number(row.split(",")[column])), 0);
    expect((100 * total(1)) / total(0)).toBeCloseTo(scores[1].wape, 2);
  });
});

describe("the report", () => {
  const reportOf = async (options) => {
    const report = join(scratch(), "report.html");
    return { ...(await validate({ ...options, report })), report, page: readFileSync(report, "utf8") };
  };

  it("has its inputs' hashes, and a command that repeats it", async () => {
    const municipal = readFileSync(sample("mesh", "municipal-synthetic.csv"));
    const renamed = join(scratch({ "the town's.csv": municipal }), "the town's.csv");
    const settings = { municipal: [renamed], window: [5, 7], mothers: "20-44", controls: "projected", weights: "area" };
    const { page, scores } = await reportOf({ ...sampleOptions(YEARS), ...settings });
    expect(page).toContain(createHash("sha256").update(municipal).digest("hex"));
    const command = /<pre>meshpop(.*)<\/pre>/s.exec(page)[1].replaceAll("&#39;", "'").replaceAll("&#34;", '"');
    const again = execFileSync("sh", ["-c", `"$0" "$1" ${command} --json`, process.execPath, executable], {
      stdio: "pipe",
    });
    expect(JSON.parse(again.toString()).scores).toEqual(scores);
  });

  it("opens with a verdict in words, in one language", async () => {
    const { page, scores } = await reportOf(sampleOptions(YEARS));
    const [best] = scores.toSorted((a, b) => a.wape - b.wape);
    const verdict = page.slice(page.indexOf('<section class="verdict">'), page.indexOf("<table"));
    expect(verdict).toContain(
      `${best.method} came closest: it missed the cells&#39; totals of 2005 by ${best.wape.toFixed(1)}%`,
    );
    expect(verdict).toContain(`10 to 99 people, is off by ${scores[0].bySize[1].wape.toFixed(1)}%`);
    expect(verdict).toContain(`5 km is off by ${scores[0].wapeDistrict.toFixed(1)}%`);
    expect(verdict).toMatch(/not fitted on these municipalities.*no forecast has.*Nothing past 5 years/s);
    const japanese = (await reportOf({ ...sampleOptions([2000, 2005]), lang: "ja" })).page;
    const prose = japanese.slice(japanese.indexOf("<body>"), japanese.indexOf("<pre>")).replace(/<[^>]*>/g, "\n");
    expect(prose).not.toMatch(ENGLISH_SENTENCE);
  });

  it("keeps a name as text, and draws a region of one cell", async () => {
    const cells = [[0, 0, { m_20_24: 5 }]];
    const towns = boundaries({ 13201: [0, 0, 1, 1] }).replace('"N03_007"', '"N03_004":"<i>町</i>","N03_007"');
    const { page } = await reportOf({
      ...tinyOptions({ censuses: { 2010: cells, 2015: cells, 2020: cells }, method: "share" }),
      boundaries: [join(scratch({ "towns.geojson": towns }), "towns.geojson")],
    });
    expect(page).toContain("&#60;i&#62;町");
    expect(page.replace(/base64,[^"]*/g, "")).not.toMatch(/<i>町|NaN|Infinity|undefined/);
  });

  describeWithProgram("chromium", "in Chromium", () => {
    it.each([
      ["en", /^How accurate is the projection\? \S/],
      ["ja", /^将来人口推計の精度検証：\S/],
    ])("shows its figures and pictures offline in %s", async (lang, title) => {
      const { report, scores } = await reportOf({ ...sampleOptions(YEARS), lang, controls: ["actual", "projected"] });
      const executablePath = execFileSync("which", ["chromium"]).toString().trim();
      const browser = await chromium.launch({ executablePath });
      try {
        const page = await browser.newPage({ offline: true });
        const complaints = [];
        page.on("console", (message) => complaints.push(message.text()));
        await page.goto(`file://${report}`);
        expect(await page.title()).toMatch(title);
        expect(await page.locator("tbody tr").first().innerText()).toContain(scores[0].wape.toFixed(2));
        const decoded = await page.$$eval("image", (images) => Promise.all(images.map((image) => image.decode())));
        // Two plots of blend, one of each other trial and of unchanged, and the map.
        expect([decoded.length, complaints]).toEqual([11, []]);
        // A4 less its margins is 680 px wide.
        await page.emulateMedia({ media: "print" });
        await page.setViewportSize({ width: 680, height: 1000 });
        const widths = await page.$$eval("table", (tables) =>
          tables.map((table) => table.getBoundingClientRect().right),
        );
        expect(Math.max(...widths)).toBeLessThanOrEqual(680);
      } finally {
        await browser.close();
      }
    });
  });
});
