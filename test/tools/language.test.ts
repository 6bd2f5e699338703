import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { commandHelp } from "../../src/cli/help.js";
import { COMMAND_NAMES, loadCommand } from "../../src/cli/registry.js";
import { statusLine } from "../../src/cli/terminal.js";
import { speaker } from "../../src/messages/message.js";
import { describeWithProgram, executable, meshpop, scratch } from "../support/files.js";
import { ENGLISH_SENTENCE } from "./support.js";

const inLocale = (LC_ALL) => ({ env: { ...process.env, LC_ALL } });

it.each(COMMAND_NAMES)("has Japanese help for %s", async (name) => {
  const help = commandHelp(name, await loadCommand(name), speaker("ja"));
  expect(help).toMatch(/使い方: .*実行例:/s);
  expect(help).not.toMatch(ENGLISH_SENTENCE);
});

it.each([
  [["--help"], "ja_JP.UTF-8", /使い方: meshpop コマンド/],
  [["--help", "--lang", "en"], "ja_JP.UTF-8", /Usage: meshpop COMMAND/],
  [["--lang", "ja"], "C", /使い方: meshpop コマンド/],
  [["help", "view", "--lang=ja"], "C", /使い方: meshpop view/],
  [["--lang", "ja", "projet"], "C", /^エラー: "projet" というコマンドはありません/],
  [["project", "--windw", "3", "--lang", "ja"], "C", /^エラー: このコマンドに "--windw" というフラグはありません/],
  [["project", "--lang", "fr"], "C", /^Error: --lang cannot be "fr"/],
])("answers %j where the system is %s", (args, locale, expected) => {
  const { stdout, stderr } = meshpop(args, inLocale(locale));
  expect(stdout + stderr).toMatch(expected);
});

it("tells a settings file's faults in the language that the file asks for", () => {
  const cwd = scratch({ "s.json": '{"version": 1,\n"windw": 3, "lang": "ja"}' });
  expect(meshpop(["project", "--config", "s.json"], { cwd }).stderr).toMatch(
    /^エラー: s.json 2行目: "windw" という設定/,
  );
});

it("marks a warning in the user's language", () => {
  const lines = [];
  statusLine({ write: (line) => lines.push(line) }, () => speaker("ja")).onWarning("秘匿");
  expect(lines).toEqual(["警告: 秘匿\n"]);
});

it.each(["en", "ja"])("gives a script the same code and place of an error in %s", (lang) => {
  const cwd = scratch({ "s.json": '{"version": 1,\n"windw": 3}' });
  const { status, stdout, stderr } = meshpop(["project", "--json", "--config", "s.json", "--lang", lang], { cwd });
  const message = stderr.replace(/^\S+ /, "").trim();
  expect([status, JSON.parse(stdout)]).toEqual([
    2,
    { error: { code: "settings.unknown", message, file: "s.json", line: 2 } },
  ]);
});

describeWithProgram("bash", "standard output that takes only part of the result", () => {
  it("is an error", () => {
    const cwd = scratch();
    const limited = `trap '' XFSZ; ulimit -f 1; "$@" > help.txt`;
    const args = ["-c", limited, "bash", process.execPath, executable, "project", "--help"];
    const { status, stderr } = spawnSync("bash", args, { cwd, encoding: "utf8" });
    expect(statSync(join(cwd, "help.txt")).size).toBe(1024);
    expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(/standard output in full/) });
  });
});
