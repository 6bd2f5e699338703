import { broadStarts } from "../mesh/score/ages.js";
import type { Score } from "../mesh/score/score.js";
import { ageLabel, bandsAt } from "../population/ages.js";
import { cellErrors } from "../write/accuracy/cell-errors.js";
import { LANGUAGES, type Language } from "../write/html.js";
import { withOutputs } from "../write/outputs.js";
import { checkChoice, collectWarnings, type OutputOptions } from "./job.js";
import { findInputs } from "./mesh/inputs.js";
import { LAYER_EXTENSIONS, writeCellColumns } from "./output/write-layer.js";
import { type BackTest, backTest } from "./validate/back-test.js";
import type { HeldOutSummary } from "./validate/held-out.js";
import { type BackTestOptions, planOf } from "./validate/options.js";

/** `out` gets each cell's errors, as a table or a map. */
export interface ValidateOptions extends BackTestOptions, OutputOptions {
  /** An `.html` page to write. */
  readonly report?: string;
  /** The report's language. The default is `en`. */
  readonly lang?: Language;
}

export interface ValidateSummary {
  /** The censuses that the model saw. The last is the base. */
  readonly censusYears: readonly number[];
  readonly heldOut: HeldOutSummary;
  readonly metres: number;
  /** The bands of `wapeAge`. */
  readonly ageBands: readonly string[];
  /** In the order asked for, and then `unchanged`. */
  readonly scores: readonly Score[];
  readonly outputs: readonly string[];
  readonly warnings: readonly string[];
}

/** Holds out the last census given, projects it from those before by each method, and scores the projections. */
export async function validate(options: ValidateOptions): Promise<ValidateSummary> {
  const { warn, warnings } = collectWarnings(options);
  const { out = [], report, force } = options;
  checkChoice("lang", options.lang ?? "en", LANGUAGES);
  const plan = planOf(options);
  const found = await findInputs({ ...options, window: undefined });
  const inputs = found.files.map(({ path }) => path);
  const pages = report === undefined ? [] : [report];
  return withOutputs(pages, { extensions: [".html", ".htm"], force, inputs }, ([page]) =>
    withOutputs(out, { extensions: LAYER_EXTENSIONS, force, inputs }, async (maps) => {
      const test = await backTest(found, plan, options, warn);
      const summary = { ...summarize(test), outputs: [...out, ...pages], warnings };
      options.onProgress?.("writing", 0);
      if (page) {
        const { writeReport } = await import("./validate/report.js");
        writeReport(page, { ...summary, ...test }, { options, plan, inputs });
      }
      for (const map of maps) await writeCellColumns(map, cellErrors(test.truth, test.trials), warn);
      return summary;
    }),
  );
}

function summarize({ region, truth, heldOut, trials }: BackTest): Omit<ValidateSummary, "outputs" | "warnings"> {
  const edges = broadStarts(truth.published.starts).map((start) => 5 * start);
  return {
    censusYears: region.censuses.map(({ year }) => year),
    heldOut,
    metres: 1000 / region.grid.perKm,
    ageBands: edges.length > 1 ? bandsAt(edges).map(ageLabel) : [],
    scores: trials.map(({ score }) => score),
  };
}
