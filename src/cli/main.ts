#!/usr/bin/env node
import { constants } from "node:os";
import { explainFileError, InputError, quote } from "../errors.js";
import { packageVersion } from "../package.js";
import { discardDrafts } from "../write/outputs.js";
import { checkComplete, parseArguments } from "./arguments.js";
import type { Command } from "./command.js";
import { commandHelp, overview } from "./help.js";
import { printable, statusLine } from "./terminal.js";

const COMMANDS = [
  "project",
  "validate",
  "export",
  "catchment",
  "view",
  "municipal",
  "indicators",
  "estimate",
  "revise",
  "inspect",
  "download",
];

const status = statusLine(process.stderr);

async function load(name: string): Promise<Command> {
  return (await import(`./commands/${name}.js`)).command;
}

async function run([name, ...words]: string[]): Promise<string> {
  if (name === "--version") return packageVersion();
  if (name === "help" && words.length > 0) return run([words[0], "--help"]);
  if ([undefined, "--help", "-h", "help"].includes(name)) {
    return overview(await Promise.all(COMMANDS.map(async (each) => [each, await load(each)])));
  }
  if (!COMMANDS.includes(name)) throw new InputError(`${quote(name)} is not a command.`, "See meshpop --help.");
  const command = await load(name);
  const given = parseArguments(name, command, words);
  const { help, json, ...values } = given.values;
  if (help) return commandHelp(name, command);
  checkComplete(name, command, given);
  const options = { ...values, onWarning: status.onWarning, onProgress: status.onProgress };
  const report = await command.run(options as Parameters<Command["run"]>[0], given.paths);
  return json ? JSON.stringify(report.data, null, 2) : printable(report.text);
}

function fail(thrown: unknown): void {
  status.clear();
  const error = explainFileError(thrown);
  const theirs = error instanceof InputError;
  const message = theirs
    ? error.message
    : `meshpop failed, through no fault of your input. Please report this.\n${(error as Error)?.stack ?? error}`;
  process.stderr.write(`Error: ${printable(message)}\n`);
  process.exitCode = theirs ? 2 : 1;
}

process.on("exit", discardDrafts);
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
  process.on(signal, () => {
    status.clear();
    process.exit(128 + constants.signals[signal]);
  });
}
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
