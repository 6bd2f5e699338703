import { InputError } from "../errors.js";
import type { Finding } from "./inspect/findings.js";
import { checkFit, type InspectedCensus } from "./inspect/fit.js";
import { Survey } from "./inspect/survey.js";
import { collectWarnings, type JobOptions } from "./job.js";

export interface InspectOptions extends JobOptions {
  /** Files, zips, folders or globs, each as `PATH` or `YEAR=PATH`. */
  readonly paths: readonly string[];
}

export interface InspectSummary {
  /** One for each table, date or layer in a file. A file that cannot be read is listed, not thrown. */
  readonly findings: readonly Finding[];
  readonly censuses: readonly InspectedCensus[];
  /** What will not fit together in one projection. */
  readonly conflicts: readonly string[];
  readonly warnings: readonly string[];
}

/** Says what each file is and holds, and what will not fit together. */
export async function inspect(options: InspectOptions): Promise<InspectSummary> {
  const { warn, warnings } = collectWarnings(options);
  if (!options.paths?.length) throw new InputError("No path is given.", "Name files, zips or folders to inspect.");
  const survey = new Survey(warn);
  for (const path of options.paths) await survey.add(path, (_, done) => options.onProgress?.("reading", done));
  return { findings: survey.findings, ...(await checkFit(survey, warn)), warnings };
}
