import { InputError, type Warn } from "../errors.js";
import { LIMITS } from "../limits.js";
import { errorModelOf } from "../mesh/intervals.js";
import type { MethodName } from "../mesh/methods/method.js";
import type { ResultInfo } from "../mesh/result.js";
import { checkSelection } from "../write/layer/features.js";
import { collectWarnings } from "./job.js";
import type { CensusSummary } from "./mesh/census-report.js";
import { Developer, keysOfArrivals, loadDevelopments } from "./mesh/developments.js";
import { type FoundInputs, findInputs, type Inputs, loadInputs } from "./mesh/inputs.js";
import { checkOptionTypes, type MeshOptions, type ModelSettings, modelSettings } from "./mesh/options.js";
import { type Region, settleRegion } from "./mesh/region.js";
import { projectYears } from "./mesh/steps.js";
import { type PreparedStudy, prepareStudy } from "./mesh/study.js";
import { writeYears, type YearSummary } from "./mesh/write-years.js";
import { choicesOf } from "./output/options.js";
import { threadCount, withPool } from "./pool/pool.js";
import { outputPaths, type ResultOutputOptions, type Writing, withResultOutputs } from "./write-result.js";

export interface ProjectOptions extends MeshOptions, ResultOutputOptions {
  /** The default is `blend`, or `paper` where there are no boundaries. */
  readonly method?: MethodName;
  /** The last year to project. The default is the last of `years`, or else 30 years after the base census. */
  readonly to?: number;
  /** A table or GeoJSON file of people who will arrive in a place, or leave it. */
  readonly developments?: string;
}

export interface ProjectSummary {
  readonly method: MethodName;
  readonly metres: number;
  readonly cells: number;
  readonly municipalities: number;
  readonly modelledAges: boolean;
  readonly censuses: readonly CensusSummary[];
  readonly years: readonly YearSummary[];
  /** The most people by which any municipality misses a total of one sex and class. */
  readonly largestResidual: number;
  readonly outputs: readonly string[];
  readonly warnings: readonly string[];
}

/** Projects census mesh cells by sex and five-year age, and writes the result to `out`. */
export async function project(options: ProjectOptions): Promise<ProjectSummary> {
  const { warn, warnings } = collectWarnings(options);
  checkOptionTypes(options);
  const settings = modelSettings(options, options.method ?? (options.boundaries?.length ? "blend" : "paper"));
  const found = await findInputs(options);
  const threads = threadCount(options, found.isSmall);
  const paths = found.files.map(({ path }) => path);
  const summary = await withResultOutputs(options, paths, (outputs) =>
    withPool(threads, (pool) => run(found, settings, warnings, { options, outputs, pool, warn })),
  );
  return { ...summary, outputs: outputPaths(options), warnings };
}

async function run(
  found: FoundInputs,
  settings: ModelSettings,
  warnings: readonly string[],
  writing: Writing & { options: ProjectOptions },
): Promise<Omit<ProjectSummary, "outputs" | "warnings">> {
  const { options, pool, warn } = writing;
  const { method, weights, window, mothers } = settings;
  const { level = "ward", onProgress } = options;
  const inputs = lastTwoCensuses(await loadInputs(found, options, pool, warn), warn);
  const { year: baseYear, perKm } = inputs.censuses[inputs.censuses.length - 1];
  const ahead = yearsToProject(baseYear, options);
  const developments = await loadDevelopments(options.developments, ahead, warn);

  onProgress?.("overlaying boundaries", 0);
  const extraKeys = keysOfArrivals(developments, perKm);
  const region = await settleRegion(inputs, { years: ahead, level, mothers, extraKeys }, pool, warn);
  checkSelection(region, choicesOf(options));

  onProgress?.("completing the censuses", 0);
  const prepared = await prepareStudy(region, settings, pool, warn);
  const developer = developments.length > 0 ? new Developer(developments, region, prepared, warn) : undefined;
  if (developer && method === "paper")
    warn(
      "paper applies a neighbourhood's past ratios to a development's people, even where it had none. Prefer blend.",
    );
  const projection = projectYears(region, prepared, method, pool, warn, developer);
  const info = resultInfo(region, prepared, method, options.years);
  const record = {
    boundaries: { shards: inputs.shards, zoneOf: region.zoneOf },
    inputs: found.files,
    settings: { method, weights, window, level, mothers: options.mothers ?? "15-49", to: ahead[ahead.length - 1] },
    warnings,
  };
  const result = { info, grid: region.grid, facts: prepared.facts };
  const years = await writeYears(projection, ahead.length + 1, result, record, writing);
  return {
    method,
    metres: 1000 / perKm,
    cells: region.grid.keys.length,
    municipalities: region.hasBoundaries ? region.zones.length : 0,
    modelledAges: info.modelledAges,
    censuses: prepared.censuses,
    years,
    largestResidual: Math.max(...years.map(({ residual }) => residual)),
  };
}

function lastTwoCensuses(inputs: Inputs, warn: Warn): Inputs {
  const censuses = inputs.censuses.slice(-2);
  if (inputs.censuses.length > 2)
    warn(`Only the last two censuses are used: ${censuses[0].year} and ${censuses[1].year}.`);
  return { ...inputs, censuses };
}

function yearsToProject(baseYear: number, { to, years = [] }: ProjectOptions): number[] {
  const last = to ?? (years.length > 0 ? Math.max(baseYear + 5, ...years) : baseYear + 30);
  if (last - baseYear > LIMITS.yearsAhead) {
    throw new InputError(
      `${last} is past the limit of ${LIMITS.yearsAhead} years after the census of ${baseYear}.`,
      "Give an earlier year.",
    );
  }
  const steps = `Give ${baseYear + 5}, ${baseYear + 10} or a later year in five-year steps.`;
  if (!(last > baseYear) || (last - baseYear) % 5 !== 0)
    throw new InputError(`The census of ${baseYear} cannot be projected to ${last}.`, steps);
  const odd = years.find((year) => year < baseYear || year > last || (year - baseYear) % 5 !== 0);
  if (odd !== undefined)
    throw new InputError(
      `--years has ${odd}, which is not a year of this projection.`,
      `Choose from ${baseYear}, ${baseYear + 5} … ${last}.`,
    );
  return Array.from({ length: (last - baseYear) / 5 }, (_, step) => baseYear + 5 * (step + 1));
}

function resultInfo(
  region: Region,
  { censuses, study, partial }: PreparedStudy,
  method: MethodName,
  wanted: readonly number[] = [],
): ResultInfo {
  const { year: baseYear, modelledAges } = censuses[censuses.length - 1];
  return {
    method,
    baseYear,
    years: [baseYear, ...region.years].filter((year) => wanted.length === 0 || wanted.includes(year)),
    classes: region.classes,
    modelledAges,
    publishedAges: study.base.starts.map((start) => 5 * start),
    zones: region.zones.map(({ code, name }, zone) => ({ code, name, partial: partial[zone] })),
    errorModel: errorModelOf(method, censuses.length),
  };
}
