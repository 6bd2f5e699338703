import { tmpdir } from "node:os";
import { dirname } from "node:path";
import { InputError, type Warn } from "../errors.js";
import { rangesOf } from "../grid/grid.js";
import { LIMITS } from "../limits.js";
import { errorModelOf } from "../mesh/intervals.js";
import type { MethodName } from "../mesh/methods/method.js";
import type { ResultInfo } from "../mesh/result.js";
import { withSpool } from "../write/spool.js";
import { rounded } from "../write/table.js";
import { collectWarnings } from "./job.js";
import type { CensusSummary } from "./mesh/census-report.js";
import { findInputs, type Inputs, loadInputs } from "./mesh/inputs.js";
import { type MeshOptions, type ModelSettings, modelSettings } from "./mesh/options.js";
import { type Region, settleRegion } from "./mesh/region.js";
import { type ProjectedYear, projectYears } from "./mesh/steps.js";
import { prepareStudy } from "./mesh/study.js";
import { runEach, threadCount, withPool } from "./pool/pool.js";
import {
  type Projection,
  type ResultOutputOptions,
  type Writing,
  withResultOutputs,
  writeProjection,
} from "./write-result.js";

export interface ProjectOptions extends MeshOptions, ResultOutputOptions {
  /** The default is `blend`, or `paper` where there are no boundaries. */
  readonly method?: MethodName;
  /** The last year to project. The default is the last of `years`, or else 30 years after the base census. */
  readonly to?: number;
}

export interface YearSummary extends Pick<ProjectedYear, "year" | "total" | "residual"> {
  /** Where its municipal totals came from: `census` in the base year, and `none` where nothing is raked. */
  readonly source: ProjectedYear["source"];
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
  const settings = modelSettings(options, options.method ?? (options.boundaries?.length ? "blend" : "paper"));
  const found = await findInputs(options);
  const threads = threadCount(options, found.isSmall);
  const summary = await withResultOutputs(
    options,
    found.files.map(({ path }) => path),
    (outputs) =>
      withPool(threads, async (pool) => {
        const inputs = lastTwoCensuses(await loadInputs(found, options, pool, warn), warn);
        const years = yearsToProject(inputs.censuses[inputs.censuses.length - 1].year, options);
        options.onProgress?.("overlaying boundaries", 0);
        const region = await settleRegion(
          inputs,
          { years, level: options.level, mothers: settings.mothers },
          pool,
          warn,
        );
        const { method, weights, window } = settings;
        const { level = "ward", mothers = "15-49" } = options;
        const record = {
          boundaries: { shards: inputs.shards, zoneOf: region.zoneOf },
          inputs: found.files,
          settings: { method, weights, window, level, mothers, to: years[years.length - 1] },
          warnings,
        };
        return projectRegion(region, settings, record, { options, outputs, pool, warn });
      }),
  );
  return { ...summary, outputs: options.out ?? [], warnings };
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

async function projectRegion(
  region: Region,
  settings: ModelSettings,
  record: Omit<Projection, "spool">,
  writing: Writing,
): Promise<Omit<ProjectSummary, "outputs" | "warnings">> {
  const { options, outputs, pool, warn } = writing;
  const { grid, classes, zones } = region;
  const { method } = settings;
  options.onProgress?.("completing the censuses", 0);
  const prepared = await prepareStudy(region, settings, pool, warn);
  const { year: baseYear, modelledAges } = prepared.censuses[prepared.censuses.length - 1];
  const info: ResultInfo = {
    method,
    baseYear,
    years: [baseYear, ...region.years].filter((year) => !options.years?.length || options.years.includes(year)),
    classes,
    modelledAges,
    publishedAges: prepared.study.base.starts.map((start) => 5 * start),
    zones: zones.map(({ code, name }) => ({ code, name })),
    errorModel: errorModelOf(method, region.censuses.length),
  };
  const years: YearSummary[] = [];
  // Beside the output, since the system's temporary folder may be memory.
  await withSpool(
    outputs.length > 0 ? dirname(outputs[0].draft) : tmpdir(),
    { info, grid, facts: prepared.facts },
    async (spool) => {
      options.onProgress?.("projecting", 0);
      for await (const { people, year, total, source, residual } of projectYears(
        region,
        prepared,
        method,
        pool,
        warn,
      )) {
        const index = info.years.indexOf(year);
        if (index >= 0 && outputs.length > 0) {
          await runEach(
            pool,
            "spoolCells",
            { fd: spool.fd, index, people, width: 2 * classes },
            rangesOf(grid.keys.length, 65_536),
          );
        }
        years.push({ year, total: rounded(total), source, residual: rounded(residual, 6) });
        options.onProgress?.("projecting", years.length / (region.years.length + 1));
      }
      await writeProjection({ spool, ...record }, writing);
    },
  );
  return {
    method,
    metres: 1000 / grid.perKm,
    cells: grid.keys.length,
    municipalities: region.hasBoundaries ? zones.length : 0,
    modelledAges,
    censuses: prepared.censuses,
    years,
    largestResidual: Math.max(...years.map(({ residual }) => residual)),
  };
}
