import type { Command } from "./command.js";

/** In the order that the help lists them. */
export const COMMAND_NAMES: readonly string[] = [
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

export async function loadCommand(name: string): Promise<Command> {
  return (await import(`./commands/${name}.js`)).command;
}
