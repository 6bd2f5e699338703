import { type Pool, threadCount, withPool } from "../../workers/pool.js";
import type { Warn } from "../errors.js";
import { prepareStudy } from "../mesh/base/prepare.js";
import { keysOfArrivals, withinYears } from "../mesh/developer.js";
import type { Development } from "../mesh/developments.js";
import { warnOfExtremes } from "../mesh/extremes.js";
import type { MethodName } from "../mesh/methods/index.js";
import { projectOutcomes } from "../mesh/outcomes.js";
import { type PlannedRun, planRun } from "../mesh/plan.js";
import { yearsToProject } from "../mesh/years.js";
import { message } from "../messages/message.js";
import { PROJECT_OPTIONS } from "../options/project.js";
import { checkFiveYearsApart } from "../read/mesh/censuses.js";
import { TREND } from "../result/result.js";
import type { Scenario } from "../scenarios/scenario.js";
import { checkSelection } from "../write/layer/selection.js";
import { type Job, type JobSummary, runJob } from "./job.js";
import { type FoundInputs, findInputs, type Inputs, loadInputs } from "./mesh/inputs.js";
import { type MeshOptions, type ModelSettings, modelSettings } from "./mesh/options.js";
import { settleRegion } from "./mesh/region.js";
import { choicesOf } from "./output/options.js";
import { writeProjected } from "./output/sink.js";
import type { RunRecord } from "./output/write-stored.js";
import { frameOf, rowsOfOutcome } from "./project/frame.js";
import { type ProjectSummary, summarize, type Totals } from "./project/summary.js";
import { loadTowns, type Towns, withTownReport } from "./towns/load.js";
import { baseYearOf, type Start, startBesideMesh, startFromTowns } from "./towns/start.js";
import { needsParts, outputPaths, type ResultOutputOptions, type Writing, withResultOutputs } from "./write-result.js";

export type { ProjectSummary };

export interface ProjectOptions extends MeshOptions, ResultOutputOptions {
  /** The default is `blend`, or `paper` where there are no boundaries. */
  readonly method?: MethodName;
  /** The last year to project. The default is the last of `years`, or else 30 years after the base census. */
  readonly to?: number;
  /** A table or GeoJSON file of people who will arrive in a place, or leave it. */
  readonly developments?: string;
  /** A table of fertility, migration and target populations, each projected beside the trend. */
  readonly scenarios?: string;
}

/** What the steps of one run share. */
interface Project {
  readonly options: ProjectOptions;
  readonly settings: ModelSettings;
  readonly found: FoundInputs;
  readonly towns?: Towns;
  readonly job: Job;
  readonly pool: Pool;
}

/** Projects census mesh cells by sex and five-year age, and writes the result to `out`. */
export function project(given: ProjectOptions): Promise<ProjectSummary> {
  return runJob(PROJECT_OPTIONS, given, async (job) => {
    const towns = await loadTowns(given, job.warn);
    const options = { ...given, boundaries: given.boundaries?.length ? given.boundaries : towns?.boundaries };
    const hasZones = options.boundaries?.length || options.towns?.length;
    const settings = modelSettings(options, options.method ?? (hasZones ? "blend" : "paper"));
    const found = await findInputs(options);
    const threads = threadCount(options, found.isSmall);
    const paths = [...found.files, ...(towns?.files ?? [])].map(({ path }) => path);
    const summary = await withTownReport(options, paths, () =>
      withResultOutputs(options, paths, (outputs) =>
        withPool(threads, (pool) => run({ options, settings, found, towns, job, pool }, outputs)),
      ),
    );
    return { ...summary, outputs: [...outputPaths(options), ...(options.townReport ? [options.townReport] : [])] };
  });
}

/** All that the projection needs. It holds none of the censuses as they were read. */
interface Ready {
  readonly start: Omit<Start, "region"> & { readonly municipalities: number };
  readonly planned: PlannedRun;
  readonly record: RunRecord;
  readonly steps: readonly number[];
  readonly asked: readonly number[];
}

async function prepare(project: Project): Promise<Ready> {
  const { options, settings, found, towns, job, pool } = project;
  const { warn } = job;
  const given = await readAssumptions(options, warn);
  const inputs = lastTwoCensuses(await loadInputs(found, options, pool, warn), warn);
  const baseYear = inputs.censuses.at(-1)?.year ?? baseYearOf(towns as Towns, warn);
  const { steps, asked } = yearsToProject(baseYear, options);
  const developments = withinYears(given.developments, steps, warn);

  const { region, ...start } = await startOf(project, inputs, steps, developments);
  const { households } = await inputs.municipal;
  const requests = { ...settings, scenarios: given.scenarios, developments, households };
  const planned = await planRun(region, start.prepared.study, requests, pool, warn);
  const record = {
    boundaries: { shards: inputs.shards, zoneOf: region.zoneOf },
    inputs: [...found.files, ...(towns?.files ?? [])],
    towns: start.outlines,
    settings: recordedSettings(project, steps),
    warnings: job.warned,
  };
  const municipalities = region.hasBoundaries ? region.zones.length : 0;
  return { start: { ...start, municipalities }, planned, record, steps, asked };
}

async function run(
  project: Project,
  outputs: Writing["outputs"],
): Promise<Omit<ProjectSummary, "outputs" | keyof JobSummary>> {
  const { options, job, pool } = project;
  const { warn } = job;
  const { start, planned, record, steps, asked } = await prepare(project);
  const { study } = start.prepared;
  await pool.collectGarbage(study.grid.keys.length);

  const writing = { options, outputs, pool, warn };
  const whole = { ...planned, adjuster: () => start.updater?.(planned.plan), wantsParts: needsParts(writing) };
  const totals: Totals[] = [];
  await writeProjected(frameOf(start, planned, asked), record, writing, async (sink) => {
    for await (const outcome of projectOutcomes(study, whole, pool, warn)) {
      const { scenario, year, total, totalHouseholds, residual } = outcome;
      job.progress("stage.projecting", (year - study.baseYear) / 5 / (steps.length + 1));
      totals.push({ scenario, year, total, totalHouseholds, residual });
      await sink(rowsOfOutcome(outcome));
      if (scenario === TREND && year === steps.at(-1)) warnOfExtremes(study, outcome, planned, warn);
    }
  });
  return summarize(start, planned, totals);
}

async function readAssumptions(
  { developments, scenarios }: ProjectOptions,
  warn: Warn,
): Promise<{ developments: Development[]; scenarios: Scenario[] }> {
  return {
    developments: developments
      ? await (await import("../read/developments.js")).readDevelopments(developments, warn)
      : [],
    scenarios: scenarios ? await (await import("../read/scenarios/read.js")).readScenarios(scenarios, warn) : [],
  };
}

function lastTwoCensuses(inputs: Inputs, warn: Warn): Inputs {
  checkFiveYearsApart(inputs.censuses);
  const censuses = inputs.censuses.slice(-2);
  if (inputs.censuses.length > 2) warn(message("project.lastTwoCensuses", { years: censuses.map(({ year }) => year) }));
  return { ...inputs, censuses };
}

/** The study: of the mesh, of the mesh divided among towns, or of towns alone. */
async function startOf(
  { options, settings, towns, job, pool }: Project,
  inputs: Inputs,
  years: readonly number[],
  developments: readonly Development[],
): Promise<Start> {
  const { warn } = job;
  const request = { years, level: options.level ?? "ward", window: settings.window, mothers: settings.mothers };
  if (inputs.censuses.length === 0)
    return startFromTowns(towns as Towns, await inputs.municipal, { ...request, baseYear: years[0] - 5 }, warn);
  job.progress("stage.overlaying", 0);
  const extraKeys = keysOfArrivals(developments, inputs.censuses[0].perKm);
  const region = await settleRegion(inputs, { ...request, extraKeys }, pool, warn);
  checkSelection(region, choicesOf(options));
  job.progress("stage.completing", 0);
  const start = { region, prepared: await prepareStudy(region, settings, pool, warn) };
  return towns ? startBesideMesh(towns, start, warn) : start;
}

function recordedSettings({ options, settings }: Project, steps: readonly number[]): Record<string, string | number> {
  const { level = "ward", mothers = "15-49", mortality = "improving" } = options;
  const { method, weights, window } = settings;
  return { method, mortality, weights, window, level, mothers, to: steps[steps.length - 1] };
}
