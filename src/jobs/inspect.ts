import { refusal } from "../errors.js";
import { INSPECT_OPTIONS } from "../options/inspect.js";
import type { Finding } from "./inspect/findings.js";
import { checkFit, type InspectedCensus } from "./inspect/fit.js";
import { Survey } from "./inspect/survey.js";
import { type JobOptions, type JobSummary, runJob } from "./job.js";

export interface InspectOptions extends JobOptions {
  /** Files, zips, folders or globs, each as `PATH` or `YEAR=PATH`. */
  readonly paths: readonly string[];
}

export interface InspectSummary extends JobSummary {
  /** One for each table, date or layer in a file. A file that cannot be read is listed, not thrown. */
  readonly findings: readonly Finding[];
  readonly censuses: readonly InspectedCensus[];
  /** What will not fit together in one projection. */
  readonly conflicts: readonly string[];
}

/** Says what each file is and holds, and what will not fit together. */
export function inspect(options: InspectOptions): Promise<InspectSummary> {
  return runJob(INSPECT_OPTIONS, options, async ({ say, warn, progress }) => {
    if (!options?.paths?.length) throw refusal("inspect.noPaths");
    const survey = new Survey(say, warn);
    for (const path of options.paths) await survey.add(path, (done) => progress("inspect.reading", done));
    const { censuses, conflicts } = await checkFit(survey, warn);
    return { findings: survey.findings, censuses, conflicts: [...new Set(conflicts.map((conflict) => say(conflict)))] };
  });
}
