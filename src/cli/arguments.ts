import { parseArgs } from "node:util";
import { InputError, type Place, quote } from "../errors.js";
import { type Command, type Flag, type Flags, flagName } from "./command.js";

/** Flags that every command has. */
export const COMMON_FLAGS: Flags = {
  config: { kind: "path", value: "FILE", help: "Take settings from a JSON file; flags override it" },
  json: { kind: "switch", help: "Print the result as JSON" },
  help: { kind: "switch", help: "Show this help" },
};

export const LIST_SEPARATOR = /[,、，]/;

export interface Arguments {
  readonly values: Record<string, unknown>;
  readonly paths: string[];
}

export function parseArguments(name: string, command: Command, words: string[]): Arguments {
  const flags = Object.entries({ ...command.flags, ...COMMON_FLAGS });
  const options = Object.fromEntries(
    flags.map(([key, flag]) => [flagName(key), { type: flag.kind === "switch" ? "boolean" : "string" } as const]),
  );
  const { tokens } = parseArgs({ args: words, options, strict: false, tokens: true });
  const parsed: Arguments = { values: {}, paths: [] };
  for (const token of tokens) {
    if (token.kind === "positional") parsed.paths.push(token.value);
    if (token.kind !== "option") continue;
    const named = flags.find(([key]) => flagName(key) === (token.name === "h" ? "help" : token.name));
    // `--no-force` turns off what a settings file has turned on.
    const negated = flags.find(([key, { kind }]) => kind === "switch" && `no-${flagName(key)}` === token.name);
    const [key, flag] = named ?? negated ?? [];
    if (!key || !flag) throw usageError(name, `${quote(token.rawName)} is not a flag of this command.`);
    if (flag.kind === "switch") {
      if (token.value !== undefined) throw usageError(name, `${token.rawName} takes no value.`);
      parsed.values[key] = named !== undefined;
    } else if (!token.value || (!token.inlineValue && token.value.startsWith("--"))) {
      throw usageError(name, `${token.rawName} needs a value.`);
    } else if (flag.many) {
      const texts = flag.many === "list" ? token.value.split(LIST_SEPARATOR) : [token.value];
      const earlier = (parsed.values[key] ?? []) as unknown[];
      parsed.values[key] = [...earlier, ...texts.map((text) => flagValue(token.rawName, flag, text))];
    } else if (key in parsed.values) {
      throw usageError(name, `${token.rawName} is given twice.`);
    } else {
      parsed.values[key] = flagValue(token.rawName, flag, token.value);
    }
  }
  return parsed;
}

export function flagValue(label: string, { kind }: Flag, text: string, place?: Place): string | number {
  if (typeof kind === "object" && !kind.includes(text.trim())) {
    throw new InputError(`${label} cannot be ${quote(text)}.`, `Choose one of ${kind.join(", ")}.`, place);
  }
  if (kind !== "integer" && kind !== "number") return kind === "path" ? text : text.trim();
  const value = text.trim() === "" ? NaN : Number(text.normalize("NFKC"));
  if (kind === "integer" ? Number.isSafeInteger(value) : Number.isFinite(value)) return value;
  throw new InputError(
    `${label} cannot be ${quote(text)}.`,
    `Give a ${kind === "integer" ? "whole " : ""}number.`,
    place,
  );
}

export function checkComplete(name: string, command: Command, { values, paths }: Arguments): void {
  const missing = Object.keys(command.flags).filter((key) => command.flags[key].required && !(key in values));
  if (missing.length > 0) throw usageError(name, `Missing: ${missing.map((key) => `--${flagName(key)}`).join(", ")}.`);
  const { least = 0, most = 0 } = command.paths ?? {};
  if (paths.length < least) throw usageError(name, `Missing: ${command.paths?.name}.`);
  if (paths.length > most) {
    throw usageError(name, `${quote(paths[most])} belongs to no flag. A glob needs quotation marks around it.`);
  }
}

function usageError(name: string, problem: string): InputError {
  return new InputError(problem, `See meshpop ${name} --help.`);
}
