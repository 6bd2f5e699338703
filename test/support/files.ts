import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, describe } from "vitest";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const executable = join(root, "dist/src/cli/main.js");
export const sample = (...parts) => join(root, "data-samples", ...parts);
export const realData = (...parts) => join(root, "../shared/data", ...parts);

/** A suite that is skipped, visibly, where the machine lacks what it needs. */
export function describeIf(available, need, title, body) {
  if (available) return describe(title, body);
  process.stderr.write(`Skipped "${title}": it needs ${need}.\n`);
  return describe.skip(title, body);
}

export const describeRealData = (title, body) =>
  describeIf(existsSync(realData()), "the published data in ../shared/data", title, body);

/** Programs that CI installs are never skipped there. */
export const describeWithProgram = (program, title, body) =>
  describeIf(process.env.CI || !spawnSync(program, ["--version"]).error, `${program} on PATH`, title, body);

const scratchRoot = mkdtempSync(join(tmpdir(), "meshpop-test-"));
afterAll(() => rmSync(scratchRoot, { recursive: true, force: true }));

/** A new folder holding `files` (name → content). It is removed after the test file's last test. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(scratchRoot, "case-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Runs the built executable. */
export function meshpop(args, options = {}) {
  return spawnSync(process.execPath, [executable, ...args], { encoding: "utf8", maxBuffer: 1 << 28, ...options });
}
