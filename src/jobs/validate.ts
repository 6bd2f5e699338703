import { threadCount, withPool } from "../../workers/pool.js";
import { VALIDATE_OPTIONS } from "../options/validate.js";
import type { OtherProjection } from "../read/projections/collect.js";
import { cellErrors } from "../write/accuracy/cell-errors.js";
import { withOutputs } from "../write/outputs.js";
import { type Job, type JobSummary, type OutputOptions, runJob } from "./job.js";
import { findInputs, loadInputs } from "./mesh/inputs.js";
import { LAYER_EXTENSIONS, writeCellColumns } from "./output/write-layer.js";
import type { TownValidateOptions, TownValidateSummary } from "./towns/validate.js";
import { backTest, baseYearOf, holdOut, type Split } from "./validate/back-test.js";
import { type BackTestOptions, planOf } from "./validate/options.js";
import { type BackTestSummary, summarize } from "./validate/summary.js";

/** `out` gets each cell's errors in the last census, as a table or a map. */
export interface ValidateOptions extends BackTestOptions, OutputOptions {
  /** An `.html` page to write. */
  readonly report?: string;
}

export interface ValidateSummary extends BackTestSummary, JobSummary {
  readonly outputs: readonly string[];
}

/** With `towns`, their tables are projected and scored in place of the mesh. */
export function validate(options: TownValidateOptions & { towns: readonly string[] }): Promise<TownValidateSummary>;
/** Projects from the early censuses by each method, and scores the projections on every later one. */
export function validate(options: ValidateOptions): Promise<ValidateSummary>;
export async function validate(
  options: ValidateOptions | TownValidateOptions,
): Promise<ValidateSummary | TownValidateSummary> {
  if ((options as TownValidateOptions)?.towns?.length)
    return (await import("./towns/validate.js")).validateTowns(options as TownValidateOptions);
  return runJob(VALIDATE_OPTIONS, options, (job) => validateMesh(options as ValidateOptions, job));
}

async function validateMesh(options: ValidateOptions, job: Job): Promise<Omit<ValidateSummary, keyof JobSummary>> {
  const { out = [], compare = [], report, force } = options;
  const plan = planOf(options);
  const meshOptions = { ...options, window: undefined };
  const found = await findInputs(meshOptions);
  const compared =
    compare.length > 0 ? await (await import("../read/projections/read.js")).projectionFiles(compare) : [];
  const inputs = [...found.files.map(({ path }) => path), ...compared];
  const pages = report === undefined ? [] : [report];
  return withOutputs(pages, { extensions: [".html", ".htm"], force, inputs }, ([page]) =>
    withOutputs(out, { extensions: LAYER_EXTENSIONS, force, inputs }, async (maps) => {
      const threads = threadCount(options, found.isSmall);
      const split = await withPool(threads, async (pool) => {
        const loaded = await loadInputs(found, meshOptions, pool, job.warn);
        const own = holdOut(loaded, options.base, job);
        await loaded.municipal;
        return own;
      });
      const test = await backTest(split, plan, await readOthers(compare, split, job), threads, job);
      const summary = summarize(test);
      const last = test.horizons[test.horizons.length - 1];
      job.progress("validate.stage.writing", 0);
      if (page) {
        const { writeReport } = await import("./validate/report.js");
        writeReport(
          page,
          { ...summary, truth: last.truth, trials: last.trials, otherTrials: last.others },
          { options, plan, inputs },
          job,
        );
      }
      for (const map of maps) await writeCellColumns(map, cellErrors(last.truth, last.trials, last.others), job.warn);
      return { ...summary, outputs: [...out, ...pages] };
    }),
  );
}

async function readOthers(paths: readonly string[], split: Split, { warn }: Job): Promise<OtherProjection[]> {
  const years = split.later.map(({ year }) => year);
  const others: OtherProjection[] = [];
  for (const path of paths) {
    const { readProjection } = await import("../read/projections/read.js");
    others.push(await readProjection(path, baseYearOf(split), years, warn));
  }
  return others;
}
