/** A command's options as data, which serves its flags, its help, settings files and the library's checks alike. */
import { LANGUAGES } from "../messages/language.js";
import type { PlainCode } from "../messages/message.js";

export interface Flag {
  /** A `path` may start with `YEAR=`. A list of strings is the choices. */
  readonly kind: "switch" | "text" | "path" | "integer" | "number" | readonly string[];
  readonly help: PlainCode;
  /** What the help calls the value. */
  readonly value?: string;
  /** `repeat`: may be given several times. `list`: the same, and commas separate values too. */
  readonly many?: "repeat" | "list";
  readonly required?: true;
  /** The library also takes a number in place of the text, or one value in place of the list. */
  readonly also?: "number" | "one";
  /** Set where it is not both a flag and an option of the function. */
  readonly only?: "command" | "library";
}

/** By their library names: `ageTables` is `--age-tables`. */
export type Flags = Readonly<Record<string, Flag>>;

export interface OptionTable<F extends Flags = Flags> {
  readonly command: string;
  readonly summary: PlainCode;
  /** The paths that follow the command's name, such as `TABLE…`, and the library's `option` for them. */
  readonly paths?: { readonly name: string; readonly option: string; readonly least: number; readonly most: number };
  readonly flags: F;
  readonly example: string;
}

export function optionTable<const F extends Flags>(table: OptionTable<F>): OptionTable<F> {
  return table;
}

/** Every command and function has this option. */
export const LANG_FLAG = { kind: LANGUAGES, help: "help.lang" } as const;
export const FORCE_FLAG = { kind: "switch", help: "help.force" } as const;
export const THREADS_FLAG = { kind: "integer", value: "COUNT", help: "help.threads" } as const;

/** `ageTables` → `age-tables`. */
export function flagName(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
