import type { Say } from "../messages/message.js";
import { type Flag, flagName } from "../options/table.js";
import { flagsOf } from "./arguments.js";
import type { Command } from "./command.js";

function twoColumns(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

export function overview(commands: [name: string, command: Command][], say: Say): string {
  return say("help.overview", { commands: twoColumns(commands.map(([name, { summary }]) => [name, say(summary)])) });
}

function flagRow([key, flag]: [string, Flag], say: Say): [string, string] {
  const { kind, many, required } = flag;
  const value = flag.value ?? (typeof kind === "object" ? kind.join("|") : kind.toUpperCase());
  const help = say("help.flag", { help: say(flag.help), isRequired: Boolean(required), repeats: many === "repeat" });
  return [`--${flagName(key)}${kind === "switch" ? "" : ` ${value}`}`, help];
}

export function commandHelp(name: string, command: Command, say: Say): string {
  return say("help.command", {
    summary: say(command.summary),
    usage: `meshpop ${name}${command.paths ? ` ${command.paths.name}` : ""}`,
    flags: twoColumns(flagsOf(command).map((flag) => flagRow(flag, say))),
    example: command.example.replace(/^/gm, "  "),
  });
}
