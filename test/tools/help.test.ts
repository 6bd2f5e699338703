import { spawnSync } from "node:child_process";
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { checkComplete, parseArguments } from "../../src/cli/arguments.js";
import { COMMAND_NAMES, loadCommand } from "../../src/cli/registry.js";
import { meshpop, root, scratch } from "../support/files.js";

/** A copy of the package with no node_modules above it, where loading any library fails. */
const bare = scratch();
for (const name of ["dist", "package.json"]) cpSync(join(root, name), join(bare, name), { recursive: true });
const runBare = (...args) =>
  spawnSync(process.execPath, [join(bare, "dist/src/cli/main.js"), ...args], { encoding: "utf8" });

it("lists every command", () => {
  const files = readdirSync(join(root, "src/cli/commands")).map((name) => name.replace(".ts", ""));
  expect(COMMAND_NAMES.toSorted()).toEqual(files.sort());
  expect(runBare("--help").stdout.match(/(?<=^ {2})\w+/gm)).toEqual(COMMAND_NAMES);
});

it("cannot load a library in the bare copy", () => {
  expect(runBare("inspect", "no-such-*.csv").stderr).toMatch(/Cannot find package/);
});

it.each(COMMAND_NAMES)("%s --help loads no library, and has an example that parses", async (name) => {
  const { status, stdout } = runBare(name, "--help");
  expect(status).toBe(0);
  const [, line] = new RegExp(`Example:\n[^]*?meshpop ${name} (.*)`).exec(stdout.replaceAll("\\\n", ""));
  const command = await loadCommand(name);
  const words = line.match(/"[^"]*"|\S+/g);
  expect(() => checkComplete(name, command, parseArguments(name, command, words))).not.toThrow();
});

it.each([
  [["projet"], /"projet" is not a command/],
  [["project"], /No census mesh is given\. Add --mesh/],
  [["project", "--mesh"], /--mesh needs a value/],
  [["project", "--mesh", "a", "b"], /"b" belongs to no flag/],
  [["project", "--mesh", "a", "--windw", "3"], /"--windw" is not a flag/],
  [["project", "--mesh", "a", "--to", "1", "--to", "2"], /given twice/],
])("refuses %j", (args, message) => {
  expect(meshpop(args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
