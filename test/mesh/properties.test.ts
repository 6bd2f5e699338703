import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { writeSyntheticNation } from "../../scripts/synthetic/nation.js";
import { rangesOf } from "../../src/grid/grid.js";
import { project } from "../../src/jobs/project.js";
import { sample, scratch } from "../support/files.js";
import { sampleOptions } from "../support/sample.js";
import { COLUMNS, code, projectRows, projectTiny } from "../support/tiny.js";

const counts = (least) =>
  fc
    .array(fc.integer({ min: least, max: 60 }), { minLength: 22, maxLength: 22 })
    .map((row) => Object.fromEntries(COLUMNS.map((name, index) => [name, row[index]])));
const cell = fc.oneof(
  counts(0),
  fc.record({ suppressed: fc.constant(true), male: fc.integer({ min: 1, max: 4 }), female: fc.nat(4) }),
);
/** Six cells in a row, the third of which lies on the border. */
const census = fc.array(cell, { minLength: 6, maxLength: 6 }).map((cells) => cells.map((each, x) => [x, 0, each]));
const total = (each) =>
  COLUMNS.reduce((people, name) => people + (each[name] ?? 0), (each.male ?? 0) + (each.female ?? 0));
const scaled = (each, factor) => Object.fromEntries(COLUMNS.map((name) => [name, each[name] * factor]));

it("keeps every cell's people in the base year, meets every total after it, and has nobody negative", async () => {
  const method = fc.constantFrom("paper", "share", "cohort", "blend");
  let met = 0;
  await fc.assert(
    fc.asyncProperty(census, census, counts(20), counts(20), method, async (earlier, base, west, east, method) => {
      const totals = {
        2020: { 13201: scaled(west, 0.001), 13202: scaled(east, 0.001) },
        2025: { 13201: west, 13202: east },
      };
      const towns = { 13201: [0, 0, 2.25, 1], 13202: [2.25, 0, 6, 1] };
      const { row, rows, warned } = await projectTiny({ earlier, base, towns, totals, method, weights: "area" });
      for (const [x, , each] of base) expect(row(2020, x).total).toBeCloseTo(total(each), 2);
      expect(rows.flatMap(Object.values).filter((value) => !(value >= 0))).toEqual([]);
      // Totals can be out of reach where a class lives only in the border cell; that must then be said.
      if (/cannot meet/.test(warned)) return;
      met++;
      const byTown = await projectTiny({ earlier, base, towns, totals, method, weights: "area", by: "municipality" });
      for (const name of COLUMNS) {
        for (const [town, goal] of [west, east].entries())
          expect(Math.abs(byTown.rows[2 + town][name] - goal[name])).toBeLessThan(0.003);
        // The parts of blend's border cell have people of their own, and the other methods' divide by area.
        if (method === "blend") continue;
        const inWest = [1, 1, 0.25, 0, 0, 0];
        const sumBy = (weight) => inWest.reduce((people, part, x) => people + weight(part) * row(2025, x)[name], 0);
        expect(Math.abs(sumBy((part) => part) - west[name])).toBeLessThan(0.003);
        expect(Math.abs(sumBy((part) => 1 - part) - east[name])).toBeLessThan(0.003);
      }
      expect(rows.map(({ mesh }) => mesh).slice(0, 6)).toEqual(base.map(([x]) => code(x)));
    }),
    { numRuns: 40 },
  );
  expect(met).toBeGreaterThan(25);
});

it.each(["paper", "blend"])(
  "%s gives the same bytes for any order of files and any number of threads",
  async (method) => {
    const options = { ...sampleOptions(), method, to: 2015 };
    const { text } = await projectRows(options);
    const files = [2000, 2005].flatMap((year) =>
      readdirSync(sample("mesh", `${year}`)).map((name) => `${year}=${sample("mesh", `${year}`, name)}`),
    );
    const order = fc.shuffledSubarray(files, { minLength: files.length });
    let threads = 0;
    await fc.assert(
      fc.asyncProperty(
        order,
        async (mesh) => void expect((await projectRows({ ...options, mesh, threads: ++threads })).text).toBe(text),
      ),
      { numRuns: 3, endOnFailure: true },
    );
  },
);

describe("where the cells fill several tasks, one thread and three give the same bytes", () => {
  const folder = scratch();
  writeSyntheticNation(folder, 2, 2);
  const options = {
    mesh: [2015, 2020].map((year) => `${year}=${join(folder, `${year}`)}`),
    boundaries: [join(folder, "N03.shp")],
    municipal: [join(folder, "municipal.csv")],
  };

  it.each([
    ["paper", [2020, 2025, 2035], ["csv"]],
    ["blend", [2030], ["csv"]],
    ["paper", [2025], ["geojson", "fgb", "tif"]],
  ])("by %s for %j as %j", async (method, years, formats) => {
    const hashesOn = async (threads) => {
      const out = formats.map((format) => join(scratch(), `out.${format}`));
      const { cells } = await project({ ...options, method, years, threads, out });
      expect(rangesOf(cells).length).toBeGreaterThan(1);
      return out.map((file) => createHash("sha256").update(readFileSync(file)).digest("hex"));
    };
    expect(await hashesOn(3)).toEqual(await hashesOn(1));
  });
});

it("leaves no output when a year fails while the one before is being written", async () => {
  const folder = scratch();
  let steps = 0;
  const onProgress = (stage) => {
    if (stage === "projecting" && ++steps === 3) throw new Error("stopped");
  };
  const options = { ...sampleOptions(), to: 2025, threads: 2, out: [join(folder, "out.csv")], onProgress };
  await expect(project(options)).rejects.toThrow("stopped");
  expect(readdirSync(folder)).toEqual([]);
});
