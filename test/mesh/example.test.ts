/** The tables of docs/example.md are worked by hand, and are the expected values here. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { root, sample } from "../support/files.js";
import { projectRows } from "../support/tiny.js";

const page = readFileSync(join(root, "docs/example.md"), "utf8");
const tableOf = (title) =>
  page
    .slice(page.indexOf(`| ${title}`))
    .split("\n")
    .slice(2, 5)
    .map((line) => line.split("|").slice(2, -1).map(Number));

const mesh = [2015, 2020].map((year) => `${year}=${sample("example", `mesh-${year}-synthetic.csv`)}`);
const town = {
  boundaries: [sample("example", "town-synthetic.geojson")],
  municipal: [sample("example", "town-synthetic.csv")],
};

it.each([
  ["Base year", 2020, town],
  ["Before raking", 2025, {}],
  ["Result", 2025, town],
])("the worked example's table %j is what paper gives", async (title, year, more) => {
  const { rows } = await projectRows({ mesh, method: "paper", years: [year], ...more });
  expect(rows.map((row) => [row.m_20_24, row.m_25_29, row.m_30_34, row.m_35_39])).toEqual(tableOf(title));
});
