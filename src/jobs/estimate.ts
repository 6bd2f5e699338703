import { refusal, type Warn } from "../errors.js";
import { censusBefore } from "../estimates/months.js";
import { SCOPES } from "../estimates/types.js";
import { populations } from "../estimates/yearly.js";
import { LIMITS } from "../limits.js";
import { message } from "../messages/message.js";
import { rounded } from "../numbers.js";
import { ESTIMATE_OPTIONS } from "../options/estimate.js";
import { SEXES } from "../population/ages.js";
import { sum } from "../population/arithmetic.js";
import { baseYears } from "../read/estimates/base.js";
import { type CountedTable, readCounted } from "../read/estimates/counted.js";
import { type Ledger, readLedger } from "../read/estimates/ledger.js";
import { tableFiles } from "../read/sheets.js";
import { estimatedTables, type LabelledEstimate } from "../write/estimates/estimated.js";
import { writeTableFolder, writeTableSet } from "../write/estimates/table-sets.js";
import { estimateTemplates } from "../write/estimates/templates.js";
import { estimateChain } from "./estimate/chain.js";
import { type JobOptions, type JobSummary, type OutputOptions, runJob } from "./job.js";

export interface EstimateOptions extends JobOptions, OutputOptions {
  /** The censuses and each year's changes: files, zips, folders or globs. */
  readonly tables?: readonly string[];
  /** An earlier estimate to start from, where the first year does not follow a census. */
  readonly base?: readonly string[];
  /** The first and the last year to estimate. By default, the years that have births. */
  readonly from?: number;
  readonly to?: number;
  /** Write empty input tables to this folder or `.xlsx` file, and estimate nothing. */
  readonly template?: string;
}

export interface EstimateSummary extends JobSummary {
  readonly results: readonly {
    readonly year: number;
    readonly scope: "all" | "japanese";
    readonly population: number;
    /** Of the two-way fit, for the sex that needed more. */
    readonly rounds: number;
    /** The most people by which the fitted table misses an age's or a prefecture's total. */
    readonly residual: number;
  }[];
  readonly outputs: readonly string[];
}

/** Carries the population forward to 1 October of each year, by the Statistics Bureau's method. */
export function estimate(options: EstimateOptions): Promise<EstimateSummary> {
  return runJob(ESTIMATE_OPTIONS, options, ({ warn }) => run(options ?? {}, warn));
}

async function run(options: EstimateOptions, warn: Warn): Promise<Omit<EstimateSummary, keyof JobSummary>> {
  if (options.template) return { results: [], outputs: await writeTemplates(options.template, options) };
  if (!options.tables?.length) throw refusal("estimate.noTables");
  const [ledgerFiles, baseFiles] = [await tableFiles(options.tables), await tableFiles(options.base)];
  const ledger = await readLedger(ledgerFiles, warn);
  // An earlier estimate has sheets and columns that a base does not need, so these go unnamed.
  const base = await readCounted(baseFiles, { onlyByAge: true });
  const years = chooseYears(ledger, base, options);
  const chains = SEXES.map((sex) => estimateChain(ledger, base, years, sex, warn));
  const estimates = years.flatMap((year, index) =>
    SCOPES.flatMap((scope) =>
      SEXES.map((sex): LabelledEstimate => ({ ...chains[sex][index][scope], year, scope, sex })),
    ),
  );
  const results = years.flatMap((year) => SCOPES.map((scope) => summarize(estimates, year, scope, warn)));
  const outputs = await writeTableSet(estimatedTables(estimates), options, [...ledgerFiles, ...baseFiles]);
  return { results, outputs };
}

function yearsFrom(from: number, to: number): number[] {
  if (from > 1870 && from <= to && to - from < LIMITS.yearsAhead) {
    return Array.from({ length: to - from + 1 }, (_, index) => from + index);
  }
  throw refusal("estimate.badYears", { from, to });
}

function chooseYears(ledger: Ledger, base: readonly CountedTable[], options: EstimateOptions): number[] {
  const known = ledger.years("japanese_births");
  const to = options.to ?? known.at(-1);
  const afterBase = baseYears(base).findLast((year) => to === undefined || year < to);
  const from = options.from ?? (afterBase === undefined ? known[0] : afterBase + 1);
  if (from !== undefined && to !== undefined) return yearsFrom(from, to);
  throw refusal("estimate.noBirths");
}

function summarize(
  estimates: readonly LabelledEstimate[],
  year: number,
  scope: LabelledEstimate["scope"],
  warn: Warn,
): EstimateSummary["results"][number] {
  const sexes = estimates.filter((each) => each.year === year && each.scope === scope);
  const residuals = sexes.flatMap(({ fit }) => [...fit.ageResiduals, ...fit.prefectureResiduals]);
  const residual = rounded(Math.max(...residuals.map(Math.abs)));
  if (residual >= 0.5) warn(message("estimate.fitMisses", { year, scope, residual }));
  return {
    year,
    scope,
    population: rounded(sum(sexes.flatMap(({ nation }) => populations(nation)))),
    rounds: Math.max(...sexes.map(({ fit }) => fit.rounds)),
    residual,
  };
}

function writeTemplates(
  path: string,
  { from, to, force, lang, tables = [], base = [], out = [] }: EstimateOptions,
): Promise<string[]> {
  if (tables.length + base.length + out.length > 0) {
    throw refusal("estimate.templateOnly");
  }
  const first = from ?? censusBefore(to ?? new Date().getFullYear() - 1) + 1;
  const templates = estimateTemplates(censusBefore(first), yearsFrom(first, to ?? first));
  return /\.xlsx$/i.test(path)
    ? writeTableSet({ tables: templates, notes: [] }, { out: [path], force, lang }, [])
    : writeTableFolder(path, templates, force);
}
