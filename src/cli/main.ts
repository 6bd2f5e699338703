#!/usr/bin/env node
import { explainFileError, InputError, quote } from "../errors.js";
import { packageVersion } from "../package.js";
import { checkComplete, parseArguments } from "./arguments.js";
import type { Command } from "./command.js";
import { commandHelp, overview } from "./help.js";
import { leaveNoDrafts } from "./interruption.js";
import { COMMAND_NAMES, loadCommand } from "./registry.js";
import { printable, statusLine } from "./terminal.js";

const status = statusLine(process.stderr);

async function run([name, ...words]: string[]): Promise<string> {
  if (name === "--version") return packageVersion();
  if (name === "help" && words.length > 0) return run([words[0], "--help"]);
  if ([undefined, "--help", "-h", "help"].includes(name)) {
    return overview(await Promise.all(COMMAND_NAMES.map(async (each) => [each, await loadCommand(each)])));
  }
  if (!COMMAND_NAMES.includes(name)) throw new InputError(`${quote(name)} is not a command.`, "See meshpop --help.");
  const command = await loadCommand(name);
  let given = parseArguments(name, command, words);
  if (given.values.help) return commandHelp(name, command);
  if (typeof given.values.config === "string") {
    given = await (await import("./config.js")).withSettings(given.values.config, name, command, given);
  }
  const { config: _config, help: _help, json, ...values } = given.values;
  checkComplete(name, command, given);
  const options = { ...values, onWarning: status.onWarning, onProgress: status.onProgress };
  const report = await command.run(options as Parameters<Command["run"]>[0], given.paths);
  if (report.failed) process.exitCode = 2;
  return json ? JSON.stringify(report.data, null, 2) : printable(report.text);
}

function describeFailure(error: unknown): string {
  const text = String((error as Error)?.stack ?? error);
  return /out.of.memory|allocation failed|memory limit|Memory\.grow/i.test(text)
    ? "There is not enough memory. Close other programs, or use fewer --threads or a smaller region."
    : `meshpop failed, through no fault of your input. Please report this.\n${text}`;
}

function fail(thrown: unknown): void {
  status.clear();
  const error = explainFileError(thrown);
  const theirs = error instanceof InputError;
  const message = theirs ? error.message : describeFailure(error);
  process.stderr.write(`Error: ${printable(message)}\n`);
  process.exitCode = theirs ? 2 : 1;
}

leaveNoDrafts();
// A reader that closes the pipe, as `head` does, has seen all that it wants.
process.stdout.on("error", (error: NodeJS.ErrnoException) => error.code === "EPIPE" || fail(error));
process.stderr.on("error", () => {});

try {
  const text = await run(process.argv.slice(2));
  status.clear();
  if (text) process.stdout.write(`${text}\n`);
} catch (error) {
  fail(error);
}
