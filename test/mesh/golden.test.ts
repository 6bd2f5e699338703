/** scripts/samples/golden.ts made these synthetic inputs, and the independent Python baseline their expected.csv. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { root } from "../support/files.js";
import { missesOf, projectRows } from "../support/tiny.js";

const fixture = (name) => join(root, "test/fixtures/paper", name);
const options = {
  mesh: [2015, 2020].map((year) => `${year}=${fixture(String(year))}`),
  boundaries: [fixture("N03-synthetic.zip")],
  municipal: [fixture("municipal-synthetic.csv")],
  method: "paper",
  to: 2030,
};

it("paper gives the baseline's numbers, with suppressed cells, shared cells and totals of zero", async () => {
  const { rows, censuses } = await projectRows(options);
  expect(censuses[1].filled.cells).toBeGreaterThan(3);
  expect(missesOf(rows, readFileSync(fixture("expected.csv"), "utf8"))).toEqual([]);
});

it("gives the village none of the young adults of the cells that it shares", async () => {
  const { rows } = await projectRows({ ...options, by: "municipality", years: [2030] });
  expect(rows.map(({ municipality, f_20_24, m_25_29 }) => [municipality, f_20_24 + m_25_29 > 0])).toEqual([
    ["39291", true],
    ["39491", true],
    ["39492", false],
  ]);
});
