/** `--config`: a settings file's values, checked against the flags that a command declares. */
import { dirname, isAbsolute, join } from "node:path";
import { refusal } from "../errors.js";
import { quote } from "../messages/entry.js";
import { LANGUAGES, type Language } from "../messages/language.js";
import { type Flag, flagName } from "../options/table.js";
import type { Json } from "../read/json.js";
import type { Settings } from "../read/settings.js";
import { type Arguments, COMMON_FLAGS, flagValue } from "./arguments.js";
import type { Command } from "./command.js";
import { COMMA } from "./lists.js";
import { COMMAND_NAMES, loadCommand } from "./registry.js";

/** The name that a settings file gives to the paths after a command's name. */
const PATHS = "paths";
/** A year or a radius, as in `2020=census` and `300m=stops.csv`. */
const PATH_PREFIX = /^\d[\d.,]*(k?m|キロ|メートル)?=(?=.)/i;
const PATHS_FLAG: Flag = { kind: "path", many: "repeat", help: "help.paths" };

/** The file's settings for one command, under those from the command line. */
export async function withSettings(
  settings: Settings,
  name: string,
  command: Command,
  given: Arguments,
): Promise<Arguments> {
  const { file, shared, commands } = settings;
  for (const [section, { line }] of commands) {
    if (!COMMAND_NAMES.includes(section)) throw refusal("usage.unknownCommand", { name: section }, { file, line });
  }
  const own = commands.get(name)?.entries ?? new Map<string, Json>();
  const values: Record<string, unknown> = {};
  for (const [key, json] of shared) {
    const found = settingOf(command, key);
    const isReplaced = [...own.keys()].some((other) => flagName(other) === flagName(key));
    if (found && !isReplaced) values[found[0]] = settingValue(key, found[1], json, file);
    if (!found && !(await isOfAnyCommand(key)))
      throw refusal("settings.unknown", { key, command: name }, { file, line: json.line });
  }
  for (const [key, json] of own) {
    const found = settingOf(command, key);
    if (!found) throw refusal("settings.notOfCommand", { key, command: name }, { file, line: json.line });
    values[found[0]] = settingValue(key, found[1], json, file);
  }
  const { [PATHS]: paths = [], ...flags } = values;
  const stated = Object.entries(flags).filter(([, value]) => value !== undefined);
  return {
    values: { ...Object.fromEntries(stated), ...given.values },
    paths: given.paths.length > 0 ? given.paths : (paths as string[]),
  };
}

/** The file's language, found apart from its other settings, since their faults are told in it. */
export function languageOfSettings({ shared, commands }: Settings, name: string): Language | undefined {
  const lang = commands.get(name)?.entries.get("lang") ?? shared.get("lang");
  return LANGUAGES.find((language) => language === lang?.value);
}

/** A flag by either of its names: `age-tables` or `ageTables`. */
function settingOf({ flags, paths }: Command, key: string): [string, Flag] | undefined {
  const all = { ...flags, json: COMMON_FLAGS.json, lang: COMMON_FLAGS.lang, ...(paths && { [PATHS]: PATHS_FLAG }) };
  return Object.entries(all).find(([name]) => name === key || flagName(name) === key);
}

async function isOfAnyCommand(key: string): Promise<boolean> {
  for (const name of COMMAND_NAMES) if (settingOf(await loadCommand(name), key)) return true;
  return false;
}

/** `null` and an empty list leave a flag unset. */
function settingValue(key: string, flag: Flag, json: Json, file: string): unknown {
  if (json.value === null) return undefined;
  if (!flag.many) return oneValue(key, flag, json, file);
  const items = (Array.isArray(json.value) ? json.value : [json]).flatMap(({ line, value }): Json[] =>
    flag.many === "list" && typeof value === "string"
      ? value.split(COMMA).map((part) => ({ line, value: part }))
      : [{ line, value }],
  );
  return items.length > 0 ? items.map((item) => oneValue(key, flag, item, file)) : undefined;
}

function oneValue(key: string, flag: Flag, { line, value }: Json, file: string): unknown {
  const place = { file, line };
  if (flag.kind === "switch") {
    if (typeof value === "boolean") return value;
    throw refusal("settings.notASwitchValue", { key }, place);
  }
  if ((typeof value !== "string" && typeof value !== "number") || value === "") {
    throw refusal("settings.wrongShape", { key, isList: Boolean(flag.many) }, place);
  }
  const text = String(value);
  if (flag.kind !== "path") return flagValue(quote(key), flag, text, place);
  // "data\new" is valid JSON, with a line feed in it.
  if (/\p{Cc}/u.test(text)) throw refusal("settings.backslash", { text }, place);
  const [prefix = ""] = PATH_PREFIX.exec(text) ?? [];
  const path = text.slice(prefix.length);
  return prefix + (isAbsolute(path) ? path : join(dirname(file), path));
}
