/** A command is declared as data, which serves the parser, the help and settings files alike. */
import type { JobOptions } from "../jobs/job.js";

export interface Flag {
  /** A `path` may start with `YEAR=`. A list of strings is the choices. */
  readonly kind: "switch" | "text" | "path" | "integer" | "number" | readonly string[];
  readonly help: string;
  /** What the help calls the value. */
  readonly value?: string;
  /** `repeat`: may be given several times. `list`: the same, and commas separate values too. */
  readonly many?: "repeat" | "list";
  readonly required?: true;
}

/** By their library names: `ageTables` is `--age-tables`. */
export type Flags = Readonly<Record<string, Flag>>;

type OneValue<Kind> = Kind extends "switch"
  ? boolean
  : Kind extends "integer" | "number"
    ? number
    : Kind extends readonly (infer Choice)[]
      ? Choice
      : string;
type ValueOf<F extends Flag> = F extends { many: string } ? OneValue<F["kind"]>[] : OneValue<F["kind"]>;

type FlagValues<F extends Flags> = {
  [Name in keyof F as F[Name] extends { required: true } ? Name : never]: ValueOf<F[Name]>;
} & {
  [Name in keyof F as F[Name] extends { required: true } ? never : Name]?: ValueOf<F[Name]>;
};

/** What a command prints: `data` with `--json`, otherwise `text`. */
interface Report {
  readonly data: unknown;
  readonly text: string;
  /** Set where the report tells of bad input, so that the command exits with 2. */
  readonly failed?: boolean;
}

export interface Command<F extends Flags = Flags> {
  readonly summary: string;
  /** The paths that follow the command's name, such as `TABLE…`. */
  readonly paths?: { readonly name: string; readonly least: number; readonly most: number };
  readonly flags: F;
  readonly example: string;
  /** Imports its job only when called, so that `--help` loads no library. */
  run(options: FlagValues<F> & JobOptions, paths: string[]): Promise<Report>;
}

export function defineCommand<const F extends Flags>(command: Command<F>): Command<F> {
  return command;
}

export const FORCE_FLAG = { kind: "switch", help: "Replace output files that exist" } as const;

/** `ageTables` → `age-tables`. */
export function flagName(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
