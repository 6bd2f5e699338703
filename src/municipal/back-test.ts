/** Holds the last table out, projects to its date, and scores the result. */
import { refusal, type Warn } from "../errors.js";
import { type Projection, type ProjectionSettings, projectSeries } from "./project.js";
import { errorsOf, type MunicipalErrors } from "./score.js";
import { chooseSeries, reportChangedAreas, type Series, type Step, stepsBetween } from "./series.js";
import { isoDate, type MunicipalTable } from "./table.js";

export interface MunicipalValidation {
  /** The date projected from, and the date held out. */
  readonly from: string;
  readonly to: string;
  readonly areas: number;
  readonly projection: MunicipalErrors;
  /** The errors of taking the table of `from` as it is. */
  readonly unchanged: MunicipalErrors;
}

export interface MunicipalBackTest extends Readonly<Record<"base" | "guess" | "actual", MunicipalTable>> {
  readonly series: Series;
  readonly projection: Projection;
  /** The areas that were scored. */
  readonly codes: readonly string[];
  readonly validation: MunicipalValidation;
}

export function backTest(
  tables: readonly MunicipalTable[],
  step: Step | undefined,
  settings: ProjectionSettings,
  warn: Warn,
): MunicipalBackTest {
  if (tables.length < 3) {
    throw refusal("municipal.validateNeedsThree", { count: tables.length });
  }
  const actual = tables[tables.length - 1];
  if (actual.projected) {
    throw refusal("municipal.validateProjection", { date: isoDate(actual.date) }, { file: actual.file });
  }
  const series = chooseSeries(tables.slice(0, -1), step, warn);
  const base = series.tables[series.tables.length - 1];
  const steps = stepsBetween(base, actual, series.step);
  const [from, to] = [isoDate(base.date), isoDate(actual.date)];
  if (!steps) {
    throw refusal("municipal.validateOffStep", { from, to, step: series.step }, { file: actual.file });
  }
  const skip = settings.skip?.filter((year) => year !== actual.date.year);
  const projection = projectSeries(series, steps, { ...settings, skip }, warn);
  const guess = projection.tables[steps - 1];
  reportChangedAreas(base, actual, warn);
  const codes = [...guess.areas.keys()].filter((code) => actual.areas.has(code));
  if (codes.length === 0) {
    throw refusal("municipal.validateNoAreas", { from, to });
  }
  const validation = {
    from,
    to,
    areas: codes.length,
    projection: errorsOf(guess, actual, codes),
    unchanged: errorsOf(base, actual, codes),
  };
  return { series, projection, base, guess, actual, codes, validation };
}
