import { readFileSync } from "node:fs";
import { join } from "node:path";
import { exportResult } from "../../src/jobs/export.js";
import { project } from "../../src/jobs/project.js";
import { sample, scratch } from "../support/files.js";
import { sampleOptions } from "../support/sample.js";

/** The synthetic sample, projected from 2005 to 2030. */
export async function projected(options = {}) {
  const result = join(scratch(), "sample.meshpop");
  await project({ ...sampleOptions(), to: 2030, threads: 1, out: [result], ...options });
  return result;
}

export const SCENARIOS = sample("scenarios", "template.csv");
export const TOWNS = sample("towns", "towns-synthetic.geojson");

export const WITH_HOUSEHOLDS = {
  mesh: [...sampleOptions().mesh, `2005=${sample("mesh", "households-2005-synthetic.csv")}`],
};

/** Runs a job that writes one file. */
export async function written(job, options, name = "report.html") {
  const path = join(scratch(), name);
  const summary = await job({ lang: "en", ...options, out: [path] });
  return { path, summary, text: readFileSync(path, "utf8") };
}

/** The rows of `export` as records of text. */
export async function exported(options) {
  const { text } = await written(exportResult, { threads: 1, ...options }, "table.csv");
  const [columns, ...rows] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  return rows.map((row) => Object.fromEntries(columns.map((column, at) => [column, row[at]])));
}

export const textOf = (markup) =>
  markup
    .replace(/<[^>]*>/g, " ")
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    .replace(/\s+/g, " ")
    .trim();

export const sheetsOf = (page) => page.split('<section class="sheet"').slice(1);

/** Every row of every table's body, as its heading and then its cells. */
export const rowsOf = (markup) =>
  Array.from(markup.matchAll(/<tr class[^>]*>(.*?)<\/tr>/gs), ([, row]) =>
    row
      .split(/<\/t[hd]>/)
      .slice(0, -1)
      .map(textOf),
  );

export const cellsOf = (markup, head) =>
  rowsOf(markup)
    .find(([first]) => first === head)
    ?.slice(1);

export const whole = (value) => Math.round(Number(value)).toLocaleString("en-US");

/** A row's total and its interval, as a report writes them. */
export function estimate(row, name = "total") {
  const [total, low, high] = ["", "_low", "_high"].map((end) => Number(row[name + end]));
  return high - low >= 1 ? `${whole(total)} ${whole(low)}–${whole(high)}` : whole(total);
}
