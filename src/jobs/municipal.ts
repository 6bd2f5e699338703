/** Projects municipalities, or scores the projection on a table that it is not shown. */
import { InputError, type Warn } from "../errors.js";
import { backTest, type MunicipalBackTest, type MunicipalValidation } from "../municipal/back-test.js";
import { eachApril } from "../municipal/interpolate.js";
import { type Projection, type ProjectionSettings, projectSeries } from "../municipal/project.js";
import { chooseSeries, type Series, type Step } from "../municipal/series.js";
import { type SingleAges, splitAges } from "../municipal/single-ages.js";
import { isoDate, type MunicipalTable, sharedAges, totalPeople, withAges } from "../municipal/table.js";
import { reportUnusual, type UnusualInterval } from "../municipal/unusual.js";
import type { Zones } from "../municipal/zones.js";
import { findAreas } from "../read/municipal/area-names.js";
import { readAssumptions } from "../read/municipal/assumptions.js";
import { readBirths } from "../read/municipal/births.js";
import { populationTable, totalsTable, validationTable, wideTable } from "../write/municipal.js";
import { withOutputs } from "../write/outputs.js";
import { TABLE_OUTPUTS, writeTables } from "../write/table.js";
import { checkChoice, collectWarnings, type JobOptions, type OutputOptions } from "./job.js";
import { inputFiles, type MunicipalInputs, readInputs, stepsTo } from "./municipal-inputs.js";

export interface MunicipalOptions extends MunicipalInputs, JobOptions, OutputOptions {
  /** The last year to project. */
  readonly to?: number;
  /** Hold the last table out, and score its projection. */
  readonly validate?: boolean;
  /** Municipalities or prefectures, by code or name. Default: every area. */
  readonly area?: readonly string[];
  /** Default `steady`. */
  readonly ratios?: "raw" | "steady";
  /** Years in a step, 1 or 5. By default the tables decide. */
  readonly step?: number;
  /** How many of the last intervals the ratios are the mean of. Default 1. */
  readonly intervals?: number;
  /** Leave out the intervals that end in these years. */
  readonly skip?: readonly number[];
  /** Whose child-woman ratio an area takes. Default `own`. */
  readonly childWoman?: "own" | "prefecture";
  /** At most how many of the last years fertility is the mean of. Default 5. */
  readonly birthYears?: number;
  /** Life tables or survival rates. With these the method is components. */
  readonly survival?: readonly string[];
  /** Future net migration rates. */
  readonly migration?: readonly string[];
  /** Split five-year classes into single ages. */
  readonly singleAges?: SingleAges;
  /** Give each 1 April in place of the steps' dates. */
  readonly april?: boolean;
}

export interface MunicipalSummary {
  readonly method: "change ratios" | "components";
  readonly ratios: "raw" | "steady";
  readonly step: number;
  readonly scope: "all" | "japanese";
  readonly areas: number;
  readonly intervals: readonly { readonly from: string; readonly to: string }[];
  readonly unusual: readonly UnusualInterval[];
  /** All the areas together. */
  readonly totals: readonly { readonly date: string; readonly projected: boolean; readonly population: number }[];
  readonly validation?: MunicipalValidation;
  readonly outputs: readonly string[];
  readonly warnings: readonly string[];
}

interface Run {
  readonly series: Series;
  readonly projection: Projection;
  /** Past and projected, as they are written. */
  readonly tables: readonly MunicipalTable[];
}

export async function municipal(options: MunicipalOptions): Promise<MunicipalSummary> {
  checkOptions(options);
  const { warn, warnings } = collectWarnings(options);
  const { out = [], survival = [], migration = [], to } = options;
  const inputs = await inputFiles(options, [...survival, ...migration]);
  return withOutputs(out, { extensions: TABLE_OUTPUTS, force: options.force, inputs }, async (outputs) => {
    options.onProgress?.("Reading tables", 0);
    const { tables, zones } = await readInputs(options, warn);
    const settings = await readSettings(options, tables[tables.length - 1], zones, warn);
    options.onProgress?.("Projecting", 0.5);
    const test = options.validate ? backTest(tables, options.step as Step | undefined, settings, warn) : undefined;
    const ahead = to === undefined ? undefined : runAhead(tables, to, options, settings, warn);
    const { series, projection } = (ahead ?? test) as Run | MunicipalBackTest;
    const shown = ahead?.tables ?? [...pastTables(series, projection.tables[0], settings), ...projection.tables];
    reportUnusual(projection.unusual, shown[0], warn);
    options.onProgress?.("Writing", 0.7);
    for (const output of outputs) {
      const sheets = ahead
        ? [(output.extension === ".xlsx" ? wideTable : populationTable)(shown), totalsTable(shown)]
        : [];
      await writeTables(output, test ? [...sheets, validationTable(test)] : sheets);
    }
    return {
      method: settings.assumptions ? "components" : "change ratios",
      ratios: settings.ratios,
      step: series.step,
      scope: projection.tables[0].scope,
      areas: projection.tables[0].areas.size,
      intervals: projection.intervals,
      unusual: projection.unusual,
      totals: shown.map((table) => ({
        date: isoDate(table.date),
        projected: !!table.projected,
        population: totalPeople(table),
      })),
      validation: test?.validation,
      outputs: out,
      warnings,
    };
  });
}

async function readSettings(
  options: MunicipalOptions,
  latest: MunicipalTable,
  zones: Zones,
  warn: Warn,
): Promise<ProjectionSettings> {
  const { area = [], survival = [], migration = [], births, skip, childWoman, birthYears } = options;
  const wanted = new Set(area.flatMap((text) => findAreas(text, latest, zones, warn)));
  const assumptions = [
    ...(await readAssumptions(survival, "survival", warn)),
    ...(await readAssumptions(migration, "migration", warn)),
  ];
  return {
    ratios: options.ratios ?? "steady",
    intervals: options.intervals ?? 1,
    skip,
    childWoman,
    births: births === undefined ? undefined : await readBirths(births, zones),
    birthYears,
    assumptions: assumptions.length > 0 ? assumptions : undefined,
    isWanted: wanted.size > 0 ? (code) => wanted.has(code) : undefined,
  };
}

function checkOptions(options: MunicipalOptions): void {
  const { to, validate, step = 1, intervals = 1, birthYears = 1, survival, migration } = options;
  checkChoice("ratios", options.ratios ?? "steady", ["steady", "raw"]);
  checkChoice("child-woman", options.childWoman ?? "own", ["own", "prefecture"]);
  checkChoice("single-ages", options.singleAges ?? "same-age", ["same-age", "same-cohort"]);
  if (options.birthYears !== undefined && options.births === undefined) {
    throw new InputError("--birth-years has no births to average.", "Add --births, or leave it out.");
  }
  if (to === undefined && !validate) {
    throw new InputError("There is nothing to do.", "Give --to YEAR to project, or --validate to score the method.");
  }
  if (step !== 1 && step !== 5) throw new InputError(`--step cannot be ${step}.`, "Give 1 or 5.");
  for (const [flag, count] of [
    ["--intervals", intervals],
    ["--birth-years", birthYears],
  ] as const) {
    if (!Number.isInteger(count) || count < 1) throw new InputError(`${flag} cannot be ${count}.`, "Give 1 or more.");
  }
  if (migration?.length && !survival?.length) {
    throw new InputError(
      "Migration rates are added to survival, and there is none.",
      "Give a life table with --survival.",
    );
  }
}

/** The tables that the ratios come from, in the areas and ages of `like`. */
function pastTables({ originals }: Series, like: MunicipalTable, { isWanted }: ProjectionSettings): MunicipalTable[] {
  return originals.map((table) => {
    const areas = new Map([...table.areas].filter(([code]) => isWanted?.(code) ?? true));
    return withAges({ ...table, areas }, sharedAges([table, like]));
  });
}

function runAhead(
  tables: MunicipalTable[],
  to: number,
  options: MunicipalOptions,
  settings: ProjectionSettings,
  warn: Warn,
): Run {
  const series = chooseSeries(tables, options.step as Step | undefined, warn);
  const projection = projectSeries(series, stepsTo(to, series, options.april), settings, warn);
  const split = series.step === 5 && options.singleAges;
  const ahead = split ? splitAges(projection.tables, series.originals.slice(-2), split) : projection.tables;
  const past = pastTables(series, ahead[0], settings);
  return {
    series,
    projection,
    tables: [...past, ...(options.april ? eachApril([past[past.length - 1], ...ahead], to) : ahead)],
  };
}
