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
    [[1995, 2005], [], /not five years apart/],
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
    const command = /<pre>meshpop(.*)<\/pre>/s.exec(page)[1].replaceAll("&#39;", "'");
    const again = execFileSync("sh", ["-c", `"$0" "$1" ${command} --json`, process.execPath, executable], {
      stdio: "pipe",
    });
    expect(JSON.parse(again.toString()).scores).toEqual(scores);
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
      ["en", "Back-test of the 2005 mesh census"],
      ["ja", "2005年国勢調査メッシュによる精度検証"],
    ])("shows its figures and pictures offline in %s", async (lang, title) => {
      const { report, scores } = await reportOf({ ...sampleOptions(YEARS), lang });
      const executablePath = execFileSync("which", ["chromium"]).toString().trim();
      const browser = await chromium.launch({ executablePath });
      try {
        const page = await browser.newPage({ offline: true });
        const complaints = [];
        page.on("console", (message) => complaints.push(message.text()));
        await page.goto(`file://${report}`);
        expect(await page.title()).toBe(title);
        expect(await page.locator("tbody tr").first().innerText()).toContain(scores[0].wape.toFixed(2));
        const decoded = await page.$$eval("image", (images) => Promise.all(images.map((image) => image.decode())));
        // Two plots of blend, one of each other method and of unchanged, and the map.
        expect([decoded.length, complaints]).toEqual([7, []]);
      } finally {
        await browser.close();
      }
    });
  });
});
