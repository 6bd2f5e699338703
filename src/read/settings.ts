/** The outline of a settings file. What its names mean is up to the commands' flags. */
import { refusal } from "../errors.js";
import { readWhole } from "./files.js";
import { type Json, parseJson } from "./json.js";
import { decodeText } from "./text.js";

/** Every earlier version must stay readable. */
export const SETTINGS_VERSION = 1;
const MOST_BYTES = 200_000;

export interface Settings {
  readonly file: string;
  /** For every command that has such a flag. */
  readonly shared: ReadonlyMap<string, Json>;
  /** For one command each. */
  readonly commands: ReadonlyMap<string, { readonly line: number; readonly entries: ReadonlyMap<string, Json> }>;
}

export function readSettings(file: string): Settings {
  const entriesOf = ({ line, value }: Json): Map<string, Json> => {
    if (value instanceof Map) return value;
    throw refusal("settings.notAnObject", { file, line });
  };
  const shared = entriesOf(parseJson(decodeText(readWhole(file, MOST_BYTES)), file));
  checkVersion(shared.get("version"), file);
  const sections = shared.get("commands");
  for (const name of ["version", "commands"]) shared.delete(name);
  const commands = [...(sections ? entriesOf(sections) : [])].map(
    ([name, section]) => [name, { line: section.line, entries: entriesOf(section) }] as const,
  );
  return { file, shared, commands: new Map(commands) };
}

function checkVersion(version: Json | undefined, file: string): void {
  if (version?.value === SETTINGS_VERSION) return;
  const place = { file, line: version?.line ?? 1 };
  if (typeof version?.value === "number" && version.value > SETTINGS_VERSION) {
    throw refusal("settings.tooNew", { version: version.value, latest: SETTINGS_VERSION }, place);
  }
  throw refusal("settings.noVersion", { latest: SETTINGS_VERSION }, place);
}
