/** `--config`: a settings file's values, checked against the flags that a command declares. */
import { dirname, isAbsolute, join } from "node:path";
import { InputError, quote } from "../errors.js";
import { splitYear } from "../read/files.js";
import type { Json } from "../read/json.js";
import { readSettings } from "../read/settings.js";
import { type Arguments, COMMON_FLAGS, flagValue, LIST_SEPARATOR } from "./arguments.js";
import { type Command, type Flag, flagName } from "./command.js";
import { COMMAND_NAMES, loadCommand } from "./registry.js";

/** The name that a settings file gives to the paths after a command's name. */
const PATHS = "paths";
const PATHS_FLAG: Flag = { kind: "path", many: "repeat", help: "" };

/** The file's settings for one command, under those from the command line. */
export async function withSettings(file: string, name: string, command: Command, given: Arguments): Promise<Arguments> {
  const { shared, commands } = readSettings(file);
  for (const [section, { line }] of commands) {
    if (COMMAND_NAMES.includes(section)) continue;
    throw new InputError(`${quote(section)} is not a command.`, "See meshpop --help.", { file, line });
  }
  const own = commands.get(name)?.entries ?? new Map<string, Json>();
  const values: Record<string, unknown> = {};
  for (const [key, json] of shared) {
    const found = settingOf(command, key);
    const isReplaced = [...own.keys()].some((other) => flagName(other) === flagName(key));
    if (found && !isReplaced) values[found[0]] = settingValue(key, found[1], json, file);
    if (!found && !(await isOfAnyCommand(key))) throw unknownSetting(key, "any command", name, file, json);
  }
  for (const [key, json] of own) {
    const found = settingOf(command, key);
    if (!found) throw unknownSetting(key, name, name, file, json);
    values[found[0]] = settingValue(key, found[1], json, file);
  }
  const { [PATHS]: paths = [], ...flags } = values;
  const stated = Object.entries(flags).filter(([, value]) => value !== undefined);
  return {
    values: { ...Object.fromEntries(stated), ...given.values },
    paths: given.paths.length > 0 ? given.paths : (paths as string[]),
  };
}

/** A flag by either of its names: `age-tables` or `ageTables`. */
function settingOf({ flags, paths }: Command, key: string): [string, Flag] | undefined {
  const all = { ...flags, json: COMMON_FLAGS.json, ...(paths && { [PATHS]: PATHS_FLAG }) };
  return Object.entries(all).find(([name]) => name === key || flagName(name) === key);
}

async function isOfAnyCommand(key: string): Promise<boolean> {
  for (const name of COMMAND_NAMES) if (settingOf(await loadCommand(name), key)) return true;
  return false;
}

function unknownSetting(key: string, owner: string, name: string, file: string, { line }: Json): InputError {
  const cure = `Name it like a flag in meshpop ${name} --help, without the dashes in front.`;
  return new InputError(`${quote(key)} is not a setting of ${owner}.`, cure, { file, line });
}

/** `null` and an empty list leave a flag unset. */
function settingValue(key: string, flag: Flag, json: Json, file: string): unknown {
  if (json.value === null) return undefined;
  if (!flag.many) return oneValue(key, flag, json, file);
  const items = (Array.isArray(json.value) ? json.value : [json]).flatMap(({ line, value }): Json[] =>
    flag.many === "list" && typeof value === "string"
      ? value.split(LIST_SEPARATOR).map((part) => ({ line, value: part }))
      : [{ line, value }],
  );
  return items.length > 0 ? items.map((item) => oneValue(key, flag, item, file)) : undefined;
}

function oneValue(key: string, flag: Flag, { line, value }: Json, file: string): unknown {
  const place = { file, line };
  if (flag.kind === "switch") {
    if (typeof value === "boolean") return value;
    throw new InputError(`${quote(key)} is a switch.`, "Write true or false, without quotation marks.", place);
  }
  if ((typeof value !== "string" && typeof value !== "number") || value === "") {
    const cure = `Give ${flag.many ? "a list of texts or numbers" : "one text or number"}.`;
    throw new InputError(`${quote(key)} cannot have this value.`, cure, place);
  }
  const text = String(value);
  if (flag.kind !== "path") return flagValue(quote(key), flag, text, place);
  // "data\new" is valid JSON, with a line feed in it.
  if (/\p{Cc}/u.test(text)) throw new InputError(`${quote(text)} is not a path.`, "Write / in paths, not \\.", place);
  const { year, path } = splitYear(text);
  return (year === undefined ? "" : `${year}=`) + (isAbsolute(path) ? path : join(dirname(file), path));
}
