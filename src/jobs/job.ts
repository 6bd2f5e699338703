import { inLanguage, type Warn } from "../errors.js";
import { LANGUAGES, type Language, systemLanguage } from "../messages/language.js";
import { type Message, type PlainCode, type Say, speaker } from "../messages/message.js";
import { checkOptions } from "../options/check.js";
import type { OptionTable } from "../options/table.js";

/** What every job accepts. */
export interface JobOptions {
  /** The language of messages and pages. The default is the system's. A workbook's headings follow only this option. */
  readonly lang?: Language;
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

/** What every job's summary has. */
export interface JobSummary {
  readonly warnings: readonly string[];
  /** A code for each of the warnings, which is the same in every language and release. */
  readonly warningCodes: readonly string[];
}

/** How a running job reaches its caller. */
export interface Job {
  readonly say: Say;
  /** Passes each distinct warning on, and keeps it for the summary. */
  readonly warn: Warn;
  /** The warnings so far. */
  readonly warned: readonly Message[];
  readonly progress: (stage: PlainCode, done: number) => void;
}

export function languageOf({ lang }: JobOptions): Language {
  return lang && LANGUAGES.includes(lang) ? lang : systemLanguage();
}

/** Checks the options, does the work, and gives its warnings and its refusal in the caller's language. */
export async function runJob<Summary>(
  table: OptionTable,
  options: JobOptions,
  work: (job: Job) => Promise<Summary>,
): Promise<Summary & JobSummary> {
  const given = options ?? {};
  const say = speaker(languageOf(given));
  const [warned, warnings, warningCodes]: [Message[], string[], string[]] = [[], [], []];
  const warn: Warn = (warning) => {
    const text = say(warning);
    if (warnings.includes(text)) return;
    warned.push(warning);
    warnings.push(text);
    warningCodes.push(codeOf(warning));
    given.onWarning?.(text);
  };
  try {
    await checkOptions(table, options, warn);
    const summary = await work({ say, warn, warned, progress: (stage, done) => given.onProgress?.(say(stage), done) });
    return { ...summary, warnings, warningCodes };
  } catch (error) {
    throw inLanguage(error, say.language);
  }
}

/** A warning with a place in front has the code of what it says. */
function codeOf({ code, values }: Message): string {
  const { what } = (values ?? {}) as { what?: Message | string };
  return code === "error.at" && typeof what === "object" ? codeOf(what) : code;
}
