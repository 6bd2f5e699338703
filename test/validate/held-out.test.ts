import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it, vi } from "vitest";
import { validate } from "../../src/jobs/validate.js";
import { METHOD_NAMES } from "../../src/mesh/methods/index.js";
import { trialOf } from "../../src/mesh/score/score.js";
import { sample, scratch } from "../support/files.js";
import { sampleOptions } from "../support/sample.js";
import { projectRows } from "../support/tiny.js";
import { validateRows } from "./support.js";

vi.mock("../../src/mesh/score/score.js", { spy: true });

const BOTH = ["actual", "projected"];
const known = sampleOptions([1995, 2000]);
const all = sampleOptions([1995, 2000, 2005]);

/** Every projection that reaches the scorer, by cell, sex and class, with its error model. */
async function forecasts(options) {
  vi.mocked(trialOf).mockClear();
  const { scores, heldOut } = await validate(options);
  const made = vi.mocked(trialOf).mock.calls.map(([, { people, zoneErrors, errorModel }]) => ({
    people: Buffer.from(people.slice().buffer).toString("base64"),
    zoneErrors: zoneErrors?.join(),
    errorModel,
  }));
  expect(made).toHaveLength(scores.length);
  return { made, scores, heldOut };
}

describe("the held-out mesh", () => {
  let original = { made: [], scores: [] };
  let cells = [];
  beforeAll(async () => {
    original = await forecasts({ ...all, controls: BOTH });
    cells = (await validateRows(all)).rows;
  });
  const withHeldOut = (lines) => {
    const path = join(scratch({ "2005.csv": lines.join("\n") }), "2005.csv");
    return forecasts({ ...known, mesh: [...known.mesh, `2005=${path}`], controls: BOTH });
  };

  it("changes no projection with other counts, other ages and fewer cells and squares", async () => {
    const some = cells.filter(({ mesh }, at) => mesh.startsWith("4833") && at % 5 > 0);
    const other = await withHeldOut(["mesh,male,female", ...some.map(({ mesh }, at) => `${mesh},${at},${at % 7}`)]);
    expect(other.heldOut.notInHeldOut.people).toBeGreaterThan(0);
    expect(other.scores[0].wape).not.toBe(original.scores[0].wape);
    expect(other.made).toEqual(original.made);
  });

  it("changes no projection with further cells, on land and at sea and in other squares", async () => {
    const neighbours = cells.flatMap(({ mesh }) => [1, 2, 3, 4].map((quarter) => mesh.slice(0, 8) + quarter));
    const codes = [...new Set([...neighbours, "493300001", "533900001"])];
    const other = await withHeldOut(["mesh,male,female", ...codes.map((mesh) => `${mesh},50,50`)]);
    expect(other.heldOut.newlySettled.cells).toBeGreaterThan(20);
    expect(other.heldOut.outside.cells).toBeGreaterThan(1);
    expect(other.made).toEqual(original.made);
  });

  it.each(METHOD_NAMES)("is scored against what project gives by %s without it", async (method) => {
    const { rows } = await projectRows({ ...known, method, to: 2005, years: [2005] });
    const totals = new Map(rows.map(({ mesh, total }) => [mesh, total]));
    expect(cells.length).toBeGreaterThanOrEqual(rows.length);
    for (const cell of cells) expect(cell.actual + cell[`error_${method}`]).toBeCloseTo(totals.get(cell.mesh) ?? 0, 1);
  });
});

describe("municipal tables after the base census", () => {
  const lines = readFileSync(sample("mesh", "municipal-synthetic.csv"), "utf8").trim().split("\n");
  const isLater = (line) => Number(line.split(",")[1]) > 2000;
  const withTable = (rows) => ({ ...all, municipal: [join(scratch({ "t.csv": rows.join("\n") }), "t.csv")] });
  const tenfold = withTable(lines.map((line) => (isLater(line) ? `${line}0` : line)));
  const without = withTable(lines.filter((line) => !isLater(line)));

  it("change a hindsight projection, but no true forecast", async () => {
    const made = async (options, controls) => (await forecasts({ ...options, controls })).made;
    expect((await made(tenfold, "actual"))[0]).not.toEqual((await made(all, "actual"))[0]);
    expect(await made(tenfold, "projected")).toEqual(await made(all, "projected"));
    expect(await made(without, "projected")).toEqual(await made(all, "projected"));
  });

  it("are projected where they are missing, which is said", async () => {
    const { scores, warned } = await validateRows({ ...without, method: "blend", controls: BOTH });
    expect(scores.map(({ controls }) => controls)).toEqual(["projected", "none"]);
    expect(warned).toMatch(/No municipal table gives 2005/);
    expect((await validateRows({ ...all, controls: "projected" })).warned).not.toMatch(/No municipal table/);
  });

  it("cannot be the only ones of a true forecast", async () => {
    const onlyLater = withTable([lines[0], ...lines.filter(isLater)]);
    await expect(validate({ ...onlyLater, controls: "projected" })).rejects.toThrow(/Add the municipal tables of 1995/);
  });
});
