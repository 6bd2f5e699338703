/** A command is its table of options, and a way to run it and tell the result. */
import type { JobOptions } from "../jobs/job.js";
import type { Say } from "../messages/message.js";
import type { Flag, Flags, OptionTable } from "../options/table.js";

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

export interface Command<F extends Flags = Flags> extends OptionTable<F> {
  /** Imports its job only when called, so that `--help` loads no library. */
  run(options: FlagValues<F> & JobOptions, paths: string[], say: Say): Promise<Report>;
}

export function defineCommand<const F extends Flags>(command: Command<F>): Command<F> {
  return command;
}
