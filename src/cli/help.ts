import { COMMON_FLAGS } from "./arguments.js";
import { type Command, type Flag, flagName } from "./command.js";

function twoColumns(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

export function overview(commands: [name: string, command: Command][]): string {
  return `meshpop: population projections for Japan's census mesh cells

Usage: meshpop COMMAND [flags]

${twoColumns(commands.map(([name, { summary }]) => [name, summary]))}

meshpop COMMAND --help lists a command's flags, with an example.`;
}

function flagRow([key, flag]: [string, Flag]): [string, string] {
  const { kind, many, required } = flag;
  const value = flag.value ?? (typeof kind === "object" ? kind.join("|") : kind.toUpperCase());
  const notes = [required && "required", many === "repeat" && "repeats"].filter(Boolean).join(", ");
  return [`--${flagName(key)}${kind === "switch" ? "" : ` ${value}`}`, flag.help + (notes && ` (${notes})`)];
}

export function commandHelp(name: string, command: Command): string {
  return `${command.summary}

Usage: meshpop ${name}${command.paths ? ` ${command.paths.name}` : ""} [flags]

${twoColumns(Object.entries({ ...command.flags, ...COMMON_FLAGS }).map(flagRow))}

Example:
  ${command.example.replaceAll("\n", "\n  ")}`;
}
