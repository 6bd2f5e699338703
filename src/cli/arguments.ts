import { parseArgs } from "node:util";
import { type Place, refusal } from "../errors.js";
import { LANGUAGES, type Language } from "../messages/language.js";
import { type Flag, type Flags, flagName, LANG_FLAG } from "../options/table.js";
import type { Command } from "./command.js";
import { rejoinLists, splitList } from "./lists.js";

/** Flags that every command has. */
export const COMMON_FLAGS: Flags = {
  config: { kind: "path", value: "FILE", help: "help.config" },
  json: { kind: "switch", help: "help.json" },
  lang: LANG_FLAG,
  help: { kind: "switch", help: "help.help" },
};

/** All the flags that a command takes. */
export function flagsOf({ flags }: Command): [string, Flag][] {
  return Object.entries({ ...flags, ...COMMON_FLAGS }).filter(([, { only }]) => only !== "library");
}

export interface Arguments {
  readonly values: Record<string, unknown>;
  readonly paths: string[];
}

export function parseArguments(name: string, command: Command, words: string[]): Arguments {
  const flags = new Map(flagsOf(command).map(([key, flag]) => [flagName(key), { key, flag }]));
  const options = Object.fromEntries(
    [...flags].map(([long, { flag }]) => [long, { type: flag.kind === "switch" ? "boolean" : "string" } as const]),
  );
  const { tokens } = parseArgs({ args: words, options, strict: false, tokens: true });
  const parsed: Arguments = { values: {}, paths: [] };
  for (const token of rejoinLists(tokens, (long) => flags.get(long)?.flag, command.paths?.most ?? 0)) {
    if (token.kind === "positional") parsed.paths.push(token.value);
    if (token.kind !== "option") continue;
    const usage = { command: name, flag: token.rawName };
    const named = flags.get(token.name === "h" ? "help" : token.name);
    // `--no-force` turns off what a settings file has turned on.
    const negated = flags.get(token.name.replace(/^no-/, ""));
    const { key, flag } = named ?? (negated?.flag.kind === "switch" ? negated : undefined) ?? {};
    if (!key || !flag) throw refusal("usage.unknownFlag", usage);
    if (flag.kind === "switch") {
      if (token.value !== undefined) throw refusal("usage.takesNoValue", usage);
      parsed.values[key] = named !== undefined;
    } else if (!token.value || (!token.inlineValue && token.value.startsWith("--"))) {
      throw refusal("usage.needsValue", usage);
    } else if (flag.many) {
      const texts = flag.many === "list" ? splitList(token.rawName, token.value) : [token.value];
      const earlier = (parsed.values[key] ?? []) as unknown[];
      parsed.values[key] = [...earlier, ...texts.map((text) => flagValue(token.rawName, flag, text))];
    } else if (key in parsed.values) {
      throw refusal("usage.givenTwice", usage);
    } else {
      parsed.values[key] = flagValue(token.rawName, flag, token.value);
    }
  }
  return parsed;
}

/** `--lang`, found apart from the other flags, since their faults are told in it. */
export function languageIn(args: string[]): Language | undefined {
  const { lang } = parseArgs({ args, options: { lang: { type: "string" } }, strict: false }).values;
  return LANGUAGES.find((language) => language === lang);
}

export function flagValue(name: string, { kind }: Flag, value: string, place?: Place): string | number {
  if (typeof kind === "object" && !kind.includes(value.trim())) {
    throw refusal("option.notAChoice", { name, value, choices: kind }, place);
  }
  if (kind !== "integer" && kind !== "number") return kind === "path" ? value : value.trim();
  const number = value.trim() === "" ? NaN : Number(value.normalize("NFKC"));
  if (kind === "integer" ? Number.isSafeInteger(number) : Number.isFinite(number)) return number;
  throw refusal("option.notANumber", { name, value, isWhole: kind === "integer" }, place);
}

export function checkComplete(command: string, table: Command, { values, paths }: Arguments): void {
  const { name = "", least = 0, most = 0 } = table.paths ?? {};
  const flags = Object.keys(table.flags).filter((key) => table.flags[key].required && !(key in values));
  const missing = [...flags.map((key) => `--${flagName(key)}`), ...(paths.length < least ? [name] : [])];
  if (missing.length > 0) throw refusal("usage.missing", { command, missing });
  if (paths.length > most) throw refusal("usage.strayWord", { command, word: paths[most] });
}
