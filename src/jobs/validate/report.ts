/** Writes the report, with what it takes to repeat the run. */
import { writeFileSync } from "node:fs";
import { packageVersion } from "../../package.js";
import { type AccuracyReport, accuracyPage } from "../../write/accuracy/page.js";
import type { Output } from "../../write/outputs.js";
import { hashFile } from "../../write/stored/hash.js";
import type { Job } from "../job.js";
import type { BackTestOptions, Plan } from "./options.js";

interface Run {
  readonly options: BackTestOptions;
  readonly plan: Plan;
  readonly inputs: readonly string[];
}

export function writeReport(
  output: Output,
  results: Omit<AccuracyReport, "program" | "command" | "inputs" | "warnings">,
  run: Run,
  { say, warned }: Job,
): void {
  const report = {
    ...results,
    warnings: warned.map((warning) => say(warning)),
    program: `meshpop ${packageVersion()}`,
    command: commandLine(run, results.censusYears[results.censusYears.length - 1]),
    inputs: [...new Set(run.inputs)].map((path) => ({ path, ...hashFile(path) })),
  };
  writeFileSync(output.draft, accuracyPage(report, say));
}

/** Double quotes serve PowerShell, cmd and bash alike, but for a few characters that only single ones keep as text. */
function shellWord(text: string): string {
  if (/^[\p{L}\p{N}_=.,/:+-]+$/u.test(text)) return text;
  return /["$`!]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}

/** The defaults are spelled out, in case a later version changes them. */
function commandLine({ options, plan }: Run, base: number): string {
  const list = (values: readonly (string | number)[]): string => [...new Set(values)].join(",");
  const {
    mesh,
    boundaries,
    municipal,
    mergers,
    compare,
    weights,
    mortality,
    level = "ward",
    mothers = "15-49",
  } = options;
  const flags = Object.entries({
    ...{ mesh, boundaries, municipal, mergers, compare },
    base: String(base),
    method: list(plan.trials.map(({ method }) => method)),
    controls: list(plan.controls),
    window: list(plan.trials.map(({ window }) => window)),
    ...{ level, mothers, weights, mortality },
  }).flatMap(([flag, given = []]) => [given].flat().map((value) => `--${flag} ${shellWord(value)}`));
  return ["meshpop validate", ...flags].join(" ");
}
