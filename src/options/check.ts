/** Checks a library call against its command's table, for callers that have no types. */
import { refusal, type Warn } from "../errors.js";
import { message } from "../messages/message.js";
import { type Flag, LANG_FLAG, type OptionTable } from "./table.js";

const CALLBACKS = ["onWarning", "onProgress"];

export async function checkOptions(table: OptionTable, options: object, warn: Warn): Promise<void> {
  if (typeof options !== "object" || options === null) throw refusal("option.noObject");
  const flags = libraryFlags(table);
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || value === null) continue;
    if (CALLBACKS.includes(name)) {
      if (typeof value !== "function") throw refusal("option.wrongType", { name, type: "function", isList: false });
    } else if (flags.has(name)) checkValue(name, flags.get(name) as Flag, value);
    // One object may serve several functions, as one settings file serves several commands.
    else if (await isOfAnyCommand(name)) warn(message("option.notUsed", { name, command: table.command }));
    else throw refusal("option.unknown", { name, known: [...flags.keys()] });
  }
  for (const [name, { required }] of flags) {
    if (required && (options as Record<string, unknown>)[name] == null) throw refusal("option.missing", { name });
  }
}

function libraryFlags({ flags, paths }: OptionTable): Map<string, Flag> {
  const all = new Map<string, Flag>(Object.entries(flags).filter(([, { only }]) => only !== "command"));
  if (paths) {
    const [many, required] = [paths.most > 1 ? "repeat" : undefined, paths.least > 0 || undefined] as const;
    all.set(paths.option, { kind: "path", help: "help.paths", many, required });
  }
  return all.set("lang", LANG_FLAG);
}

async function isOfAnyCommand(name: string): Promise<boolean> {
  const { OPTION_TABLES } = await import("./index.js");
  return OPTION_TABLES.some((table) => name in table.flags || libraryFlags(table).has(name));
}

function checkValue(name: string, flag: Flag, value: unknown): void {
  const { kind, many, also } = flag;
  const type = kind === "switch" ? "boolean" : kind === "integer" || kind === "number" ? "number" : "string";
  const items: unknown[] = Array.isArray(value) ? value : [value];
  const hasShape = Array.isArray(value) ? many !== undefined : !many || also === "one";
  const hasType = (item: unknown): boolean => typeof item === type || (also === "number" && typeof item === "number");
  if (!hasShape || !items.every(hasType)) throw refusal("option.wrongType", { name, type, isList: Boolean(many) });
  for (const item of items) {
    const given = { name, value: String(item) };
    if (typeof kind === "object" && !kind.includes(given.value))
      throw refusal("option.notAChoice", { ...given, choices: kind });
    if (type === "number" && !(kind === "integer" ? Number.isSafeInteger(item) : Number.isFinite(item)))
      throw refusal("option.notANumber", { ...given, isWhole: kind === "integer" });
  }
}
