import type { Warn } from "../errors.js";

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
