import { threadCount, withPool } from "../../../workers/pool.js";
import { refusal } from "../../errors.js";
import { FITTED_ON } from "../../mesh/methods/blend/coefficients.js";
import type { MethodName } from "../../mesh/methods/index.js";
import type { Controls } from "../../mesh/score/score.js";
import { message } from "../../messages/message.js";
import { rounded } from "../../numbers.js";
import { flagName } from "../../options/table.js";
import { VALIDATE_OPTIONS } from "../../options/validate.js";
import { ratio, sum } from "../../population/arithmetic.js";
import { accountOf, type TownSummary } from "../../towns/account.js";
import { errorsOf, type TownErrors } from "../../towns/score.js";
import { withOutputs } from "../../write/outputs.js";
import { TABLE_OUTPUTS, type Table, writeTables } from "../../write/table.js";
import { type JobSummary, type OutputOptions, runJob } from "../job.js";
import { type MeshOptions, modelSettings } from "../mesh/options.js";
import { backTestTowns, type TownBackTest, type TownTrial } from "./back-test.js";
import { loadTowns, type TownOptions, withTownReport } from "./load.js";

/** `out` gets each town's forecasts beside its counts, as .csv or .xlsx. */
export interface TownValidateOptions extends Partial<Omit<MeshOptions, "window">>, TownOptions, OutputOptions {
  /** The default is `blend`, `cohort` and `share`. */
  readonly method?: MethodName | readonly MethodName[];
  /** `actual`, the default, rakes to the municipalities' sums of the held-out years. `projected` is a true forecast. */
  readonly controls?: Controls | readonly Controls[];
  /** The year to project from. The default is the second of the five-year steps that end at the newest table. */
  readonly base?: number;
}

export interface TownScore extends TownErrors, Pick<TownTrial, "method" | "controls"> {
  readonly year: number;
}

export interface TownValidateSummary extends JobSummary {
  /** The years that the model saw. The last is the base. */
  readonly knownYears: readonly number[];
  /** The towns that are scored. Those that were not counted alike in every year are scored as one. */
  readonly units: number;
  /** The per cent of their people whose municipality and year `blend` was fitted on. */
  readonly inSample: number;
  readonly scores: readonly TownScore[];
  readonly towns: TownSummary;
  readonly outputs: readonly string[];
}

const FOR_MESH_ONLY = ["mesh", "report", "compare"];
const NOT_NEEDED = ["boundaries", "municipal", "mergers", "weights", "window"];

/** Projects towns from the early years of their tables, and scores each method on the later years. */
export function validateTowns(options: TownValidateOptions): Promise<TownValidateSummary> {
  return runJob(VALIDATE_OPTIONS, options, async ({ warn }) => {
    const { out = [], force, townReport, base, level } = options;
    const givenOf = (names: readonly string[]): string[] =>
      Object.entries(options).flatMap(([name, value]) =>
        names.includes(name) && [value].flat().some(Boolean) ? [`--${flagName(name)}`] : [],
      );
    if (givenOf(FOR_MESH_ONLY).length > 0) throw refusal("towns.notWithTowns", { flags: givenOf(FOR_MESH_ONLY) });
    if (givenOf(NOT_NEEDED).length > 0) warn(message("towns.notNeeded", { flags: givenOf(NOT_NEEDED) }));
    const listOf = <T>(given: T | readonly T[] | undefined, otherwise: readonly T[]): T[] => {
      const list = [given ?? []].flat() as T[];
      return [...new Set(list.length > 0 ? list : otherwise)];
    };
    const methods = listOf<MethodName>(options.method, ["blend", "cohort", "share"]);
    const [settings] = methods.map((method) => modelSettings({ ...options, mesh: [], window: undefined }, method));
    const towns = await loadTowns(options, warn);
    if (!towns?.histories.length) throw refusal("towns.needTables");
    const inputs = towns.files.map(({ path }) => path);
    return withTownReport(options, inputs, () =>
      withOutputs(out, { extensions: TABLE_OUTPUTS, force, inputs }, async (outputs) => {
        const plan = { base, level, methods, settings, controls: listOf<Controls>(options.controls, ["actual"]) };
        const test = await withPool(threadCount(options, true), (pool) =>
          backTestTowns(towns.histories, plan, pool, warn),
        );
        const account = accountOf(test.used, true, warn);
        for (const output of outputs) await writeTables(output, [forecastTable(test)]);
        const written = townReport ? [...out, townReport] : out;
        return {
          knownYears: test.known,
          units: test.units.length,
          inSample: inSampleOf(test),
          scores: scoresOf(test),
          towns: account,
          outputs: written,
        };
      }),
    );
  });
}

export function scoresOf({
  heldOut,
  actual,
  trials,
}: Pick<TownBackTest, "heldOut" | "actual" | "trials">): TownScore[] {
  return heldOut.flatMap((year, at) =>
    trials.map(({ method, controls, forecasts }) => ({
      year,
      method,
      controls,
      ...errorsOf(forecasts[at], actual[at]),
    })),
  );
}

function inSampleOf({ heldOut, units, actual }: TownBackTest): number {
  if (!heldOut.some((year) => FITTED_ON.years.includes(year))) return 0;
  const people = actual[0].map((row) => sum(row));
  const fitted = people.filter((_, unit) => FITTED_ON.municipalities.includes(Number(units[unit].code)));
  return rounded(100 * ratio(sum(fitted), sum(people)), 1);
}

function forecastTable({ heldOut, units, actual, trials }: TownBackTest): Table {
  const columnOf = ({ method, controls }: TownTrial): string =>
    (controls === "projected" ? `${method}_projected` : method).replaceAll("-", "_");
  return {
    name: "towns",
    columns: ["municipality", "town", "year", "actual", ...trials.map(columnOf)],
    rows: units.flatMap(({ code, names }, unit) =>
      heldOut.map((year, at) => [
        code,
        names.join("、"),
        year,
        ...[actual, ...trials.map(({ forecasts }) => forecasts)].map((rows) => rounded(sum(rows[at][unit]), 1)),
      ]),
    ),
  };
}
