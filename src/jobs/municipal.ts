/** Projects municipalities, or scores the projection on a table that it is not shown. */
import { InputError, listSome, type Warn } from "../errors.js";
import { eachApril } from "../municipal/interpolate.js";
import { type Projection, type ProjectionSettings, projectSeries } from "../municipal/project.js";
import { errorsOf, type MunicipalErrors } from "../municipal/score.js";
import { chooseSeries, reportChangedAreas, type Series, type Step, stepsBetween } from "../municipal/series.js";
import { type SingleAges, splitAges } from "../municipal/single-ages.js";
import { areaLabel, isoDate, type MunicipalTable, sharedAges, totalPeople, withAges } from "../municipal/table.js";
import type { UnusualInterval } from "../municipal/unusual.js";
import { readAssumptions } from "../read/municipal/assumptions.js";
import { readBirths } from "../read/municipal/births.js";
import { populationTable, totalsTable, validationTable, wideTable } from "../write/municipal.js";
import { withOutputs } from "../write/outputs.js";
import { TABLE_OUTPUTS, type Table, writeTables } from "../write/table.js";
import { collectWarnings, type JobOptions, type OutputOptions } from "./job.js";
import { findAreas, inputFiles, type MunicipalInputs, readInputs, stepsTo } from "./municipal-inputs.js";

export interface MunicipalOptions extends MunicipalInputs, JobOptions, OutputOptions {
  /** The last year to project. */
  readonly to?: number;
  /** Hold the last table out, and score its projection. */
  readonly validate?: boolean;
  /** Codes of municipalities or prefectures. Default: every area. */
  readonly areas?: readonly string[];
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

export interface MunicipalValidation {
  /** The date projected from, and the date held out. */
  readonly from: string;
  readonly to: string;
  readonly areas: number;
  readonly projection: MunicipalErrors;
  /** The errors of taking the table of `from` as it is. */
  readonly unchanged: MunicipalErrors;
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
  const { out = [], foreign = [], survival = [], migration = [], to } = options;
  const inputs = await inputFiles([
    ...options.tables,
    ...foreign,
    ...survival,
    ...migration,
    options.mergers,
    options.births,
  ]);
  return withOutputs(out, { extensions: TABLE_OUTPUTS, force: options.force, inputs }, async (outputs) => {
    options.onProgress?.("Reading tables", 0);
    const { tables, zones } = await readInputs(options, warn);
    const wanted =
      options.areas && new Set(options.areas.flatMap((text) => findAreas(text, tables[tables.length - 1], zones)));
    const assumptions = [
      ...(await readAssumptions(survival, "survival", warn)),
      ...(await readAssumptions(migration, "migration", warn)),
    ];
    const settings: ProjectionSettings = {
      ratios: options.ratios ?? "steady",
      intervals: options.intervals ?? 1,
      skip: options.skip,
      childWoman: options.childWoman,
      births: options.births === undefined ? undefined : await readBirths(options.births, zones),
      birthYears: options.birthYears,
      assumptions: assumptions.length > 0 ? assumptions : undefined,
      isWanted: wanted && ((code) => wanted.has(code)),
    };
    options.onProgress?.("Projecting", 0.5);
    const test = options.validate ? backTest(tables, options, settings, warn) : undefined;
    const ahead = to === undefined ? undefined : runAhead(tables, to, options, settings, warn);
    const { series, projection, tables: shown } = (ahead ?? test) as Run;
    reportUnusual(projection.unusual, shown[0], warn);
    options.onProgress?.("Writing", 0.7);
    for (const output of outputs) {
      const sheets = ahead
        ? [(output.extension === ".xlsx" ? wideTable : populationTable)(shown), totalsTable(shown)]
        : [];
      await writeTables(output, test ? [...sheets, test.sheet] : sheets);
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

function checkOptions({
  to,
  validate,
  step = 1,
  intervals = 1,
  birthYears = 1,
  survival,
  migration,
}: MunicipalOptions): void {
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

function backTest(
  tables: MunicipalTable[],
  options: MunicipalOptions,
  settings: ProjectionSettings,
  warn: Warn,
): Run & { validation: MunicipalValidation; sheet: Table } {
  if (tables.length < 3) {
    const problem = `--validate needs three tables, two for the ratios and one to score, and there ${tables.length > 1 ? "are two" : "is one"}.`;
    throw new InputError(problem, "Add an earlier or a later table.");
  }
  const actual = tables[tables.length - 1];
  const series = chooseSeries(tables.slice(0, -1), options.step as Step | undefined, warn);
  const base = series.tables[series.tables.length - 1];
  const steps = stepsBetween(base, actual, series.step);
  const [from, to] = [isoDate(base.date), isoDate(actual.date)];
  if (!steps) {
    const problem = `The table of ${to} cannot be scored: its date does not fit ${series.step}-year steps from ${from}.`;
    throw new InputError(problem, "End with a table that a step lands on.", { file: actual.file });
  }
  const skip = settings.skip?.filter((year) => year !== actual.date.year);
  const projection = projectSeries(series, steps, { ...settings, skip }, warn);
  const guess = projection.tables[steps - 1];
  reportChangedAreas(base, actual, warn);
  const codes = [...guess.areas.keys()].filter((code) => actual.areas.has(code));
  if (codes.length === 0) {
    throw new InputError(`No area is in both ${from} and ${to}.`, "Link old and new codes with --mergers.");
  }
  const validation = {
    from,
    to,
    areas: codes.length,
    projection: errorsOf(guess, actual, codes),
    unchanged: errorsOf(base, actual, codes),
  };
  const shown = [...pastTables(series, guess, settings), ...projection.tables];
  return { series, projection, tables: shown, validation, sheet: validationTable({ base, guess, actual }, codes) };
}

function reportUnusual(unusual: readonly UnusualInterval[], table: MunicipalTable, warn: Warn): void {
  if (unusual.length === 0) return;
  const percent = (change: number): string => `${change > 0 ? "+" : ""}${change.toFixed(1)}%`;
  const cases = unusual.map(
    ({ code, year, change, usual }) =>
      `${areaLabel(table, code)} to ${year} (${percent(change)} a year, otherwise ${percent(usual)})`,
  );
  warn(
    `These intervals are unusual for their areas: ${listSome(cases, 5)}. ` +
      "Leave one out with --skip YEAR, or take a mean with --intervals 3.",
  );
}
