import { cpSync, existsSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, it } from "vitest";
import { parseArguments } from "../../src/cli/arguments.js";
import { withSettings } from "../../src/cli/config.js";
import { loadCommand } from "../../src/cli/registry.js";
import { readSettings } from "../../src/read/settings.js";
import { encodeCp932 } from "../read/support.js";
import { meshpop, sample, scratch } from "../support/files.js";
import { sampleFlags } from "../support/sample.js";

async function settle(name, content, words = []) {
  const folder = scratch({ "s.json": content.version ? JSON.stringify(content) : content });
  const command = await loadCommand(name);
  const { values, paths } = await withSettings(
    readSettings(join(folder, "s.json")),
    name,
    command,
    parseArguments(name, command, words),
  );
  return { values, paths, at: (path) => join(folder, path) };
}

// Users keep their files: this text must run for ever. Add a test for a new version, and leave this one.
const VERSION_1 = `{
  "version": 1,
  "mesh": ["1995=census/1995", "2000=census/2000/*.zip", "2005=census/2005"],
  "boundaries": "census/N03-synthetic.zip",
  "municipal": ["census/municipal-synthetic.csv"],
  "window": 5,
  "to": 2015,
  "commands": {
    "project": { "method": "paper", "out": "out/a.csv" },
    "validate": { "window": 3 }
  }
}`;

it("serves project, validate and inspect from any working folder, as the flags would", () => {
  const folder = join(scratch({ "plan [a]/s.json": VERSION_1 }), "plan [a]");
  cpSync(sample("mesh"), join(folder, "census"), { recursive: true });
  const run = (...args) => {
    const { status, stdout, stderr } = meshpop([...args, "--json"], { cwd: join(folder, "census") });
    expect(status, stderr).toBe(0);
    return JSON.parse(stdout);
  };
  const flags = sampleFlags([1995, 2000, 2005]);
  const projected = run("project", "--config", "../s.json");
  expect(projected.years).toEqual(run("project", ...flags, "--window", "5", "--to", "2015", "--method", "paper").years);
  expect(existsSync(join(folder, "out/a.csv"))).toBe(true);
  expect(run("validate", "--config", join(folder, "s.json"))).toEqual(run("validate", ...flags, "--window", "3"));
  expect(run("inspect", "--config", "../s.json").censuses).toHaveLength(3);
  writeFileSync(join(folder, "s.json"), VERSION_1.replace("2015", '"soon"'));
  expect(meshpop(["project", "--config", "s.json"], { cwd: folder })).toMatchObject({
    status: 2,
    stderr: 'Error: s.json, line 7: "to" cannot be "soon". Give a whole number.\n',
  });
});

it("lets flags override a command's section, and that the shared settings", async () => {
  const settings = {
    version: 1,
    to: 2030,
    window: 3,
    mergers: "m.csv",
    force: true,
    years: "2025,2030",
    mesh: ["a", "b"],
    commands: { project: { window: 5, mergers: null } },
  };
  const { values } = await settle("project", settings, ["--to", "2040", "--mesh", "c", "--no-force"]);
  expect(values).toEqual({ to: 2040, window: 5, force: false, years: [2025, 2030], mesh: ["c"] });
});

it("takes paths from the file's own folder, and either spelling of a name", async () => {
  const settings = { version: 1, paths: ["2020=a.csv", resolve("/b.csv")], "birth-years": 3, childWoman: "own" };
  const { values, paths, at } = await settle("municipal", settings);
  expect(paths).toEqual([`2020=${at("a.csv")}`, resolve("/b.csv")]);
  expect(values).toEqual({ birthYears: 3, childWoman: "own" });
  expect((await settle("municipal", settings, ["c.csv"])).paths).toEqual(["c.csv"]);
});

it.each([(text) => `\ufeff${text}`, encodeCp932])("reads a file as Notepad saves it", async (save) => {
  const { values, at } = await settle("project", save('{\r\n"version": 1,\r\n"mesh": "表"\r\n}\r\n'));
  expect(values.mesh).toEqual([at("表")]);
});

it.each([
  ['"windw": 3', /line 2: "windw" is not a setting of any command/],
  ['"commands": {"project": {"prefecture": 1}}', /line 2: "prefecture" is not a setting of project/],
  ['"commands": {"projet": {}}', /line 2: "projet" is not a command/],
  ['"commands": []', /line 2: Settings belong here/],
  ['"method": "best"', /line 2: "method" cannot be "best". Choose one of/],
  ['"force": "yes"', /line 2: "force" is a switch/],
  ['"to": [1, 2]', /line 2: "to" cannot have this value/],
  ['"mesh": ["a",\n{}]', /line 3: "mesh" cannot have this value/],
  ['"to": 1,\n"to": 2', /line 3: "to" is given twice/],
  ['"to": 1\n"window": 3', /line 3: .* Put a comma/],
  ['"to": 1,', /line 3: .* Remove the comma/],
  ['"mesh": "C:\\data"', /line 2: .* Write \/ in paths/],
  ['"mesh": "data\\new"', /line 2: .* Write \/ in paths/],
])("names the line of %j", async (text, message) => {
  await expect(settle("project", `{"version": 1,\n${text}\n}`)).rejects.toThrow(message);
});

it("asks for a version, and refuses a later one", async () => {
  await expect(settle("project", "{}")).rejects.toThrow(/Write "version": 1/);
  await expect(settle("project", { version: 2 })).rejects.toThrow(/Update meshpop/);
});

it("keeps a radius in front of a path", async () => {
  const { values, at } = await settle("catchment", { version: 1, sites: ["300m=stops.csv"] });
  expect(values.sites).toEqual([`300m=${at("stops.csv")}`]);
});
