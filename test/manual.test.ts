/** The manual's commands run as printed, what it quotes of them is what they give, and its links lead somewhere. */
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import cmdShim from "cmd-shim";
import { describe, expect, it } from "vitest";
import { withViewer } from "../scripts/bench/viewer.js";
import { checkComplete, parseArguments } from "../src/cli/arguments.js";
import { loadCommand } from "../src/cli/registry.js";
import {
  describeRealData,
  describeWithProgram,
  executable,
  meshpop,
  realData,
  root,
  sample,
  scratch,
} from "./support/files.js";

const filesIn = (folder, extension) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => `${folder}/${name.replaceAll("\\", "/")}`);
const PAGES = ["README.md", "README.ja.md", ...filesIn("docs", ".md"), ...filesIn("data-samples", ".md")];
const textOf = (page) => readFileSync(join(root, page), "utf8");

const commandsOf = (page) =>
  [...textOf(page).matchAll(/^```sh\n(.*?)^```/gms)].flatMap(([, block]) =>
    [...block.matchAll(/^(?:npx )?meshpop (.*)/gm)].map(([, line]) => line),
  );
const wordsOf = (line) => line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
const usesSample = (line) => /data-samples\/|out\/|--help/.test(line);
const pagesWith = (test) => PAGES.filter((page) => commandsOf(page).some(test));

/** A folder as a reader of the manual has it. Published files stand where `download` would have put its own. */
function workspace() {
  const [hiroshima, municipal] = [realData("hiroshima-500m"), realData("municipal-2010-2020.csv")];
  const settings = { version: 1, mesh: [`2020=${hiroshima}/2020`], boundaries: `${hiroshima}/N03_34.zip`, municipal };
  const cwd = scratch({
    "hiroshima/meshpop.json": JSON.stringify(settings),
    "stores.csv": "name,lat,lon\n呉駅前店,34.245,132.557\n",
  });
  symlinkSync(sample(), join(cwd, "data-samples"), "junction");
  if (!existsSync(hiroshima)) return cwd;
  for (const [name, target] of Object.entries({
    census: hiroshima,
    "mesh-500m": `${hiroshima}/2020`,
    boundaries: settings.boundaries,
  }))
    symlinkSync(
      target.endsWith(".zip") ? scratch({ "N03.zip": readFileSync(target) }) : target,
      join(cwd, name),
      "junction",
    );
  symlinkSync(scratch({ "census.csv": readFileSync(municipal) }), join(cwd, "municipal"), "junction");
  return cwd;
}

const directly = (line, cwd) => meshpop(wordsOf(line), { cwd });

/** Returns what the commands printed, and the CSV files that they wrote. */
async function runAll(lines, run = directly, cwd = workspace()) {
  const given = [];
  for (const line of lines) {
    const [name, ...words] = wordsOf(line);
    const command = await loadCommand(name);
    const parsed = parseArguments(name, command, words);
    // Downloading is tested against a server of its own, in test/tools.
    if (name === "download") checkComplete(name, command, parsed);
    else if (name === "view")
      expect(await withViewer(join(cwd, parsed.paths[0]), async (url) => (await fetch(url)).status)).toBe(200);
    else {
      const { status, stdout, stderr } = run(line, cwd);
      expect(status, `${line}\n${stderr}`).toBe(0);
      given.push(stdout);
      for (const path of [parsed.values.out ?? []].flat()) {
        expect(existsSync(join(cwd, path)), path).toBe(true);
        if (path.endsWith(".csv")) given.push(readFileSync(join(cwd, path), "utf8"));
      }
    }
  }
  return given.join("\n");
}

/** A walk-through quotes some rows of its output, and may space them differently. */
function expectQuotesIn(output, page) {
  const rowsOf = (text) =>
    text
      .trim()
      .split(/\s*\n/)
      .map((row) => row.replace(/ +/g, " "));
  const rows = rowsOf(output);
  const quoted = [...textOf(page).matchAll(/^```text\n(.*?)^```/gms)].flatMap(([, block]) => rowsOf(block));
  expect(quoted).not.toEqual([]);
  const starts = new Set(quoted.map((row) => row.split(/[ ,]/)[0]));
  const alike = output.split("\n").filter((row) => starts.has(row.split(/[ ,]/)[0]));
  const cure = `Bring ${page}, and what it says of these rows, up to date with:\n${alike.join("\n")}\n`;
  expect(
    quoted.filter((row) => !rows.includes(row)),
    cure,
  ).toEqual([]);
}

it("has only commands that every shell reads alike", () => {
  const all = PAGES.flatMap(commandsOf);
  expect(all.length).toBeGreaterThan(50);
  expect(all.filter((line) => /[\\$%'|<>;&`]/.test(line))).toEqual([]);
});

describe("on the sample", () => {
  it.each(pagesWith(usesSample))("the commands of %s run", async (page) => {
    const output = await runAll(commandsOf(page).filter(usesSample));
    if (page.startsWith("docs/for-")) expectQuotesIn(output, page);
  });

  it("the Japanese guide quotes the summary as it is", async () => {
    const line = "project --config data-samples/mesh/with-households.json --lang ja --out out/sample.meshpop";
    expectQuotesIn(await runAll([line]), "docs/start.ja.md");
  });
});

describeRealData("on a real prefecture", () => {
  const isReal = (line) => !usesSample(line);
  it.each(pagesWith(isReal))("the commands of %s run", (page) => runAll(commandsOf(page).filter(isReal)));
});

describeWithProgram("pwsh", "in PowerShell, through the shim that npm writes", () => {
  it("the README's commands run", async () => {
    const cwd = workspace();
    await cmdShim(executable, join(cwd, "bin/meshpop"));
    const env = { ...process.env, POWERSHELL_TELEMETRY_OPTOUT: "1", POWERSHELL_UPDATECHECK: "Off" };
    const inPowerShell = (line) => {
      writeFileSync(
        join(cwd, "run.ps1"),
        `\ufeffSet-Alias meshpop ./bin/meshpop.ps1\nmeshpop ${line}\nexit $LASTEXITCODE\n`,
      );
      return spawnSync("pwsh", ["-NoProfile", "-NonInteractive", "-File", "run.ps1"], { cwd, env, encoding: "utf8" });
    };
    await runAll(
      commandsOf("README.md").filter((line) => usesSample(line) || existsSync(realData())),
      inPowerShell,
      cwd,
    );
  });
});

it.each(PAGES)("every link in %s leads to a file and heading", (page) => {
  const slug = (heading) =>
    heading
      .toLowerCase()
      .replace(/^#+ |[^\p{L}\d -]/gu, "")
      .replaceAll(" ", "-");
  const broken = [...textOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return (
      !existsSync(join(root, target)) ||
      (anchor &&
        !textOf(target)
          .match(/^#+ .*/gm)
          .map(slug)
          .includes(anchor))
    );
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

it("every page that the code names is there", () => {
  const code = [...filesIn("src", ".ts"), ...filesIn("scripts", ".ts"), ...filesIn("schema", ".fbs")];
  const named = code.flatMap((file) => textOf(file).match(/docs\/[\w.-]+\.md/g) ?? []);
  expect(named.filter((page) => !PAGES.includes(page))).toEqual([]);
});
