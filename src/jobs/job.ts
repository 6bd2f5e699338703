import { InputError, quote, type Warn } from "../errors.js";

/** What every job accepts. */
export interface JobOptions {
  /** Hears each warning as it comes up. The job's summary lists them too. */
  readonly onWarning?: (message: string) => void;
  /** Hears the current stage, and how much of it is done, from 0 to 1. */
  readonly onProgress?: (stage: string, done: number) => void;
}

/** What every job that writes files accepts. */
export interface OutputOptions {
  /** Files to write. Each extension picks a format. */
  readonly out?: readonly string[];
  /** Replace files that exist. */
  readonly force?: boolean;
}

/** Passes each distinct warning on, and keeps it for the summary. */
export function collectWarnings(options: JobOptions): { warn: Warn; warnings: string[] } {
  const warnings: string[] = [];
  const warn: Warn = (message) => {
    if (warnings.includes(message)) return;
    warnings.push(message);
    options.onWarning?.(message);
  };
  return { warn, warnings };
}

/** The command line checks its choices itself; this is for callers of the library. */
export function checkChoice<Choice extends string>(name: string, value: Choice, choices: readonly Choice[]): Choice {
  if (choices.includes(value)) return value;
  throw new InputError(`--${name} cannot be ${quote(String(value))}.`, `Choose one of ${choices.join(", ")}.`);
}
