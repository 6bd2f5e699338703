/** The packed package, unpacked outside the repository with only its runtime dependencies beside it. */
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { root, sample, scratch } from "./support/files.js";
import { sampleFlags } from "./support/sample.js";

const cwd = scratch({ "package.json": '{ "type": "module" }' });
const installed = join(cwd, "node_modules/meshpop");
const run = (program, ...args) => execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" });

beforeAll(() => {
  const [{ filename }] = JSON.parse(run("npm", "pack", root, "--ignore-scripts", "--json"));
  mkdirSync(installed, { recursive: true });
  run("tar", "-xzf", filename, "-C", installed, "--strip-components=1");
  for (const name of Object.keys(JSON.parse(readFileSync(join(installed, "package.json"), "utf8")).dependencies)) {
    mkdirSync(dirname(join(cwd, "node_modules", name)), { recursive: true });
    symlinkSync(join(root, "node_modules", name), join(cwd, "node_modules", name), "junction");
  }
  symlinkSync(sample(), join(cwd, "data-samples"), "junction");
});

it("projects to every format on its workers", () => {
  const out = ["meshpop", "csv", "geojson", "fgb", "parquet", "tif"].flatMap((extension) => [
    "--out",
    `sample.${extension}`,
  ]);
  const printed = run(
    process.execPath,
    join(installed, "dist/src/cli/main.js"),
    "project",
    ...sampleFlags(),
    ...out,
    "--threads",
    "2",
    "--json",
  );
  expect(JSON.parse(printed).outputs).toHaveLength(6);
});

it("type-checks and runs the manual's TypeScript program", () => {
  const [, program] = /```ts\n(.*?)```/s.exec(readFileSync(join(root, "docs/library.md"), "utf8"));
  writeFileSync(
    join(cwd, "main.ts"),
    `${program}\n// @ts-expect-error\nexport const wrong = () => project({ mesh: 1 });\n`,
  );
  run(
    process.execPath,
    join(root, "node_modules/typescript/bin/tsc"),
    "main.ts",
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2022",
  );
  expect(run(process.execPath, "main.js")).toMatch(/\[ 2005, 75929 \]/);
});
