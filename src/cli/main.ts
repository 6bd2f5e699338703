#!/usr/bin/env node
import { InputError, inLanguage, refusal } from "../errors.js";
import { systemLanguage } from "../messages/language.js";
import { speaker } from "../messages/message.js";
import { packageVersion } from "../package.js";
import { type Arguments, checkComplete, languageIn, parseArguments } from "./arguments.js";
import type { Command } from "./command.js";
import { commandHelp, overview } from "./help.js";
import { leaveNoDrafts } from "./interruption.js";
import { COMMAND_NAMES, loadCommand } from "./registry.js";
import { print, printable, statusLine } from "./terminal.js";

const OUT_OF_MEMORY = /out.of.memory|allocation failed|memory limit|Memory\.grow/i;

const args = process.argv.slice(2);
// A settings file may change these two.
let say = speaker(languageIn(args) ?? systemLanguage());
let asJson = args.includes("--json");
const status = statusLine(process.stderr, () => say);

async function run(all: string[]): Promise<string> {
  // `--lang` may stand before the command's name.
  const leading = all[0] === "--lang" ? 2 : Number(/^--lang=/.test(all[0]));
  const [name, ...words] = all.slice(leading);
  words.unshift(...all.slice(0, leading));
  if (name === "--version") return packageVersion();
  if ([undefined, "--help", "-h", "help"].includes(name)) {
    const [topic] = parseArguments("help", { flags: {} } as Command, words).paths;
    if (name === "help" && topic) return run([topic, "--help"]);
    return overview(await Promise.all(COMMAND_NAMES.map(async (each) => [each, await loadCommand(each)])), say);
  }
  if (!COMMAND_NAMES.includes(name)) throw refusal("usage.unknownCommand", { name });
  const command = await loadCommand(name);
  const typed = parseArguments(name, command, words);
  if (typed.values.help) return commandHelp(name, command, say);
  const given = await withAnySettings(name, command, typed);
  const { config: _config, help: _help, json, ...values } = given.values;
  asJson = json === true;
  checkComplete(name, command, given);
  const options = { ...values, onWarning: status.onWarning, onProgress: status.onProgress };
  const report = await command.run(options as Parameters<Command["run"]>[0], given.paths, say);
  if (report.failed) process.exitCode = 2;
  return asJson ? JSON.stringify(report.data, null, 2) : printable(report.text);
}

async function withAnySettings(name: string, command: Command, typed: Arguments): Promise<Arguments> {
  if (typeof typed.values.config !== "string") return typed;
  const { readSettings } = await import("../read/settings.js");
  const { languageOfSettings, withSettings } = await import("./config.js");
  const settings = readSettings(typed.values.config);
  if (!typed.values.lang) say = speaker(languageOfSettings(settings, name) ?? say.language);
  return withSettings(settings, name, command, typed);
}

interface Failure {
  readonly code: string;
  readonly message: string;
}

/** Tells of an error, and sets the exit status. Returns what a script gets under `--json`. */
function fail(thrown: unknown): Failure {
  const error = inLanguage(thrown, say.language);
  const failure =
    error instanceof InputError ? { code: error.code, message: error.message, ...error.place } : ownFault(error);
  status.clear();
  process.stderr.write(`${say("terminal.error", { text: printable(failure.message) })}\n`);
  process.exitCode = error instanceof InputError ? 2 : 1;
  return failure;
}

function ownFault(error: unknown): Failure {
  const trace = String((error as Error)?.stack ?? error);
  if (OUT_OF_MEMORY.test(trace)) return { code: "fault.memory", message: say("fault.memory") };
  return { code: "fault.internal", message: say("fault.internal", { trace }) };
}

function failToPrint(error: NodeJS.ErrnoException): void {
  // A reader that closes the pipe, as `head` does, has seen all that it wants.
  if (error.code === "EPIPE") return;
  fail(error.code === "ENOSPC" ? error : refusal("terminal.cutShort", { cause: error.code ?? error.message }));
}

leaveNoDrafts();
process.stdout.on("error", failToPrint);
process.stderr.on("error", () => {});

const text = await run(args).catch((thrown) => {
  const error = fail(thrown);
  return asJson ? JSON.stringify({ error }, null, 2) : "";
});
status.clear();
try {
  if (text) print(text);
} catch (error) {
  failToPrint(error as NodeJS.ErrnoException);
}
