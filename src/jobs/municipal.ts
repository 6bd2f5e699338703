/** Projects municipalities, or scores the projection on a table that it is not shown. */
import { refusal, type Warn } from "../errors.js";
import { backTest, type MunicipalBackTest, type MunicipalValidation } from "../municipal/back-test.js";
import { mortalityOf, type ProjectionSettings } from "../municipal/project.js";
import type { Step } from "../municipal/series.js";
import type { SingleAges } from "../municipal/single-ages.js";
import type { Mortality } from "../municipal/survival.js";
import { hasFullAges, isoDate, type MunicipalTable, namedAreas, totalPeople } from "../municipal/table.js";
import { reportUnusual, type UnusualInterval } from "../municipal/unusual.js";
import type { Zones } from "../municipal/zones.js";
import { MUNICIPAL_OPTIONS } from "../options/municipal.js";
import { readAssumptions } from "../read/municipal/assumptions.js";
import { readBirths } from "../read/municipal/births.js";
import { readScenarios } from "../read/scenarios/read.js";
import type { ScenarioNote } from "../scenarios/scenario.js";
import { projectionTables, validationTable } from "../write/municipal.js";
import { inWords } from "../write/municipal-words.js";
import { withOutputs } from "../write/outputs.js";
import { TABLE_OUTPUTS, writeTables } from "../write/table.js";
import { type Job, type JobOptions, type JobSummary, type OutputOptions, runJob } from "./job.js";
import { type Ahead, pastTables, projectAhead } from "./municipal-ahead.js";
import { areasOf, inputFiles, type MunicipalInputs, readInputs } from "./municipal-inputs.js";

export interface MunicipalOptions extends MunicipalInputs, JobOptions, OutputOptions {
  /** The last year to project. */
  readonly to?: number;
  /** Hold the last table out, and score its projection. */
  readonly validate?: boolean;
  /** Municipalities or prefectures, by code or name. Default: every area. */
  readonly area?: readonly string[];
  /** Default `steady`. */
  readonly ratios?: "raw" | "steady";
  /** Whether survival goes on improving. The default is `improving`, but `fixed` for raw ratios. */
  readonly mortality?: Mortality;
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
  /** A table of `scenario,code,year,fertility,migration,population`, to project beside the trend. */
  readonly scenarios?: string;
  /** Split five-year classes into single ages. */
  readonly singleAges?: SingleAges;
  /** Give each 1 April in place of the steps' dates. */
  readonly april?: boolean;
}

export interface MunicipalSummary extends JobSummary {
  readonly method: "change ratios" | "components";
  readonly ratios: "raw" | "steady";
  readonly mortality: Mortality;
  readonly step: number;
  readonly scope: "all" | "japanese";
  readonly areas: number;
  readonly intervals: readonly { readonly from: string; readonly to: string }[];
  readonly unusual: readonly UnusualInterval[];
  /** All the areas together. */
  readonly totals: readonly {
    readonly date: string;
    readonly projected: boolean;
    readonly population: number;
    /** The file of totals or broad ages that held a projected date. */
    readonly heldBy?: string;
    /** Set where that is a projection, which was moved to continue from a newer count. */
    readonly moved?: boolean;
  }[];
  /** With `scenarios`: each one's projected totals, and what it comes to in the areas that it names. */
  readonly scenarios?: readonly {
    readonly name: string;
    readonly totals: readonly { readonly date: string; readonly population: number }[];
    readonly notes: readonly ScenarioNote[];
  }[];
  readonly validation?: MunicipalValidation;
  readonly outputs: readonly string[];
}

export async function municipal(options: MunicipalOptions): Promise<MunicipalSummary> {
  return runJob(MUNICIPAL_OPTIONS, options, (job) => run(options, job));
}

async function run(
  options: MunicipalOptions,
  { warn, progress }: Job,
): Promise<Omit<MunicipalSummary, keyof JobSummary>> {
  checkOptions(options);
  const { out = [], survival = [], migration = [], to } = options;
  const inputs = await inputFiles(options, [...survival, ...migration, options.scenarios]);
  return withOutputs(out, { extensions: TABLE_OUTPUTS, force: options.force, inputs }, async (outputs) => {
    progress("municipal.stage.reading", 0);
    const read = await readInputs(options, warn);
    const { tables, zones } = read;
    const settings = await readSettings(
      options,
      tables.findLast(hasFullAges) ?? tables[tables.length - 1],
      zones,
      warn,
    );
    const scenarios = options.scenarios === undefined ? [] : await readScenarios(options.scenarios, warn);
    progress("municipal.stage.projecting", 0.5);
    const test = options.validate ? backTest(tables, options.step as Step | undefined, settings, warn) : undefined;
    const ahead = to === undefined ? undefined : projectAhead(read, { ...options, to, scenarios }, settings, warn);
    const { series, projection } = (ahead ?? test) as Ahead | MunicipalBackTest;
    const shown = ahead?.tables ?? [...pastTables(series, projection.tables[0], settings), ...projection.tables];
    reportUnusual(projection.unusual, shown[0], warn);
    progress("municipal.stage.writing", 0.7);
    for (const output of outputs) {
      const isWorkbook = output.extension === ".xlsx";
      const sheets = [
        ...(ahead ? projectionTables(shown, ahead.scenarios, isWorkbook) : []),
        ...(test ? [validationTable(test)] : []),
      ];
      await writeTables(output, isWorkbook ? sheets.map((sheet) => inWords(sheet, options.lang)) : sheets);
    }
    return {
      method: settings.assumptions ? "components" : "change ratios",
      ratios: settings.ratios,
      mortality: mortalityOf(settings),
      step: series.step,
      scope: projection.tables[0].scope,
      areas: projection.tables[0].areas.size,
      intervals: projection.intervals,
      unusual: projection.unusual,
      totals: shown.map((table) => ({
        date: isoDate(table.date),
        projected: !!table.projected,
        population: totalPeople(table),
        heldBy: ahead?.projection.holders.find((each) => each && isoDate(each.date) === isoDate(table.date))?.file,
        moved: ahead?.projection.moved.includes(table.date.year) || undefined,
      })),
      scenarios:
        scenarios.length > 0
          ? ahead?.scenarios.map(({ name, tables, notes }) => ({
              name,
              totals: tables.map((table) => ({ date: isoDate(table.date), population: totalPeople(table) })),
              notes,
            }))
          : undefined,
      validation: test?.validation,
      outputs: out,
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
  const wanted = new Set(area.map(areasOf(latest, zones, warn)).flatMap(({ codes }) => codes));
  const areas = namedAreas(latest);
  const assumptions = [
    ...(await readAssumptions(survival, "survival", warn, areas)),
    ...(await readAssumptions(migration, "migration", warn, areas)),
  ];
  return {
    ratios: options.ratios ?? "steady",
    intervals: options.intervals ?? 1,
    mortality: options.mortality,
    skip,
    childWoman,
    births: births === undefined ? undefined : await readBirths(births, zones, warn),
    birthYears,
    assumptions: assumptions.length > 0 ? assumptions : undefined,
    isWanted: wanted.size > 0 ? (code) => wanted.has(code) : undefined,
  };
}

function checkOptions(options: MunicipalOptions): void {
  const { to, validate, step = 1, intervals = 1, birthYears = 1, survival, migration } = options;
  if (options.birthYears !== undefined && options.births === undefined) throw refusal("municipal.birthYearsAlone");
  if (to === undefined && !validate) throw refusal("municipal.nothingToDo");
  if (to === undefined && options.scenarios !== undefined) throw refusal("scenario.needsTo");
  if (step !== 1 && step !== 5) throw refusal("municipal.badStep", { step });
  if (intervals < 1) throw refusal("municipal.noIntervals", { count: intervals });
  if (birthYears < 1) throw refusal("municipal.noBirthYears", { count: birthYears });
  if (migration?.length && !survival?.length) throw refusal("municipal.migrationAlone");
}
