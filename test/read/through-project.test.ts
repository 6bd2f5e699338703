import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { project } from "../../src/jobs/project.js";
import { peopleIn } from "../../src/mesh/census.js";
import { scratch } from "../support/files.js";
import { sampleOptions } from "../support/sample.js";
import { collection, polygon, readCensuses, squareRing } from "./support.js";

it("reads its own CSV back, with each year's people", async () => {
  const out = join(scratch(), "a.csv");
  const { years } = await project({ ...sampleOptions(), to: 2015, out: [out] });
  const warnings = [];
  const censuses = await readCensuses([out], (message) => warnings.push(message));
  expect(readFileSync(out, "utf8")).toMatch(/^mesh,/);
  expect(censuses.map(({ year, tables }) => [year, peopleIn(tables[0])])).toEqual(
    years.map(({ year, total }) => [year, expect.closeTo(total, 0)]),
  );
  expect(warnings).toEqual([]);
});

it("warns of two datums between censuses, and of boundaries on the Tokyo datum", async () => {
  const table = (id) =>
    `KEY_CODE,${Array.from({ length: 63 }, (_, at) => id + String(at + 1).padStart(3, "0"))}\n533946113,40,20,20${",2,1,1".repeat(20)}\n`;
  const crs = { type: "name", properties: { name: "EPSG:4301" } };
  const outline = collection([polygon({ code: "13101" }, squareRing(139.7, 35.6, 0.2))], { crs });
  const folder = scratch({ "a.txt": table("T001177"), "b.txt": table("T001192"), "n.geojson": outline });
  const { warnings } = await project({ mesh: [folder], boundaries: [folder], method: "paper", to: 2025 });
  expect(warnings.join("\n")).toMatch(/Tokyo datum.*2015 is on JGD2000 and that of 2020 on JGD2011/s);
});
