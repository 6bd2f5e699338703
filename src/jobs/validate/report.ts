/** Writes the report, with what it takes to repeat the run. */
import { writeFileSync } from "node:fs";
import { packageVersion } from "../../package.js";
import { type AccuracyReport, accuracyPage } from "../../write/accuracy/page.js";
import type { Language } from "../../write/html.js";
import type { Output } from "../../write/outputs.js";
import { hashFile } from "../../write/stored/hash.js";
import type { BackTestOptions, Plan } from "./options.js";

export interface Run {
  readonly options: BackTestOptions & { readonly lang?: Language };
  readonly plan: Plan;
  readonly inputs: readonly string[];
}

export function writeReport(
  output: Output,
  results: Omit<AccuracyReport, "program" | "command" | "inputs">,
  run: Run,
): void {
  const report = {
    ...results,
    program: `meshpop ${packageVersion()}`,
    command: commandLine(run),
    inputs: [...new Set(run.inputs)].map((path) => ({ path, ...hashFile(path) })),
  };
  writeFileSync(output.draft, accuracyPage(report, run.options.lang ?? "en"));
}

function shellWord(text: string): string {
  return /^[\p{L}\p{N}_=.,/:+-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** The defaults are spelled out, in case a later version changes them. */
function commandLine({ options, plan }: Run): string {
  const flags = (values: Record<string, string | readonly string[] | undefined>): string[] =>
    Object.entries(values).flatMap(([flag, given = []]) =>
      [given].flat().map((value) => `--${flag} ${shellWord(value)}`),
    );
  const list = (values: readonly (string | number)[]): string => [...new Set(values)].join(",");
  const { mesh, boundaries, municipal, mergers, weights, level = "ward", mothers = "15-49" } = options;
  const settings = flags({
    method: list(plan.trials.map(({ method }) => method)),
    controls: list(plan.controls),
    window: list(plan.trials.map(({ window }) => window)),
    level,
    mothers,
    weights,
  });
  return ["meshpop validate", ...flags({ mesh, boundaries, municipal, mergers }), settings.join(" ")].join(" \\\n  ");
}
