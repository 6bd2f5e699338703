import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { describeWithProgram, executable, meshpop, root, sample, scratch } from "../support/files.js";
import { sampleFlags } from "../support/sample.js";

it("prints its summary on standard output, and in a pipe only warnings beside it", () => {
  const { status, stdout, stderr } = meshpop(["project", ...sampleFlags([1995, 2000]), "--to", "2010"]);
  expect(status).toBe(0);
  // The sample's municipal table has these totals.
  expect(stdout).toMatch(/2000 +\(the census\) +74,398\n2005 +count .* 75,929\n2010 +projected/);
  expect(stdout).toMatch(/cells filled[\s\S]*Largest raking residual: 0\.000\d people/);
  expect(stderr).toMatch(/^(Warning: [^\r\n]*\n)+$/);
});

describeWithProgram("script", "in a terminal", () => {
  it("draws a progress bar", () => {
    const command = [process.execPath, executable, "project", ...sampleFlags()].map((word) => `'${word}'`).join(" ");
    expect(spawnSync("script", ["-qec", command, "/dev/null"], { encoding: "utf8" }).stdout).toMatch(/█+░+ projecting/);
  });
});

it("a CSV written year by year equals one written beside another format", () => {
  const [alone, beside] = [scratch(), scratch()];
  const flags = [
    "project",
    ...sampleFlags(),
    "--years",
    "2005,2015,2020",
    "--to",
    "2030",
    "--by",
    "1km",
    "--out",
    "a.csv",
  ];
  meshpop(flags, { cwd: alone });
  meshpop([...flags, "--out", "a.geojson"], { cwd: beside });
  expect(readFileSync(join(alone, "a.csv"), "utf8")).toBe(readFileSync(join(beside, "a.csv"), "utf8"));
});

it("the committed sample is what its seeded script writes", () => {
  const folder = scratch();
  execFileSync(process.execPath, [join(root, "dist/scripts/samples/mesh.js"), folder]);
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.includes("."));
  expect(files).toHaveLength(9);
  expect(files.filter((name) => !readFileSync(join(folder, name)).equals(readFileSync(sample("mesh", name))))).toEqual(
    [],
  );
});

it("npm start validates the sample, and calls it synthetic", () => {
  const cwd = scratch();
  symlinkSync(sample(), join(cwd, "data-samples"), "junction");
  const printed = execFileSync(process.execPath, [join(root, "dist/scripts/demo.js")], { cwd, encoding: "utf8" });
  expect(printed).toMatch(
    /Validation on the SYNTHETIC sample[\s\S]*2005 projected from 1995 and 2000[\s\S]*paper[\s\S]*unchanged/,
  );
});
