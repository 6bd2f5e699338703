/** The years ahead of the municipal job: the trend and each scenario, as they are written. */
import type { Warn } from "../errors.js";
import { eachApril } from "../municipal/interpolate.js";
import { type HeldProjection, projectHeld } from "../municipal/newer-tables.js";
import type { ProjectionSettings } from "../municipal/project.js";
import type { Series, Step } from "../municipal/series.js";
import { type SingleAges, splitAges } from "../municipal/single-ages.js";
import { type MunicipalTable, sharedAges, withAges } from "../municipal/table.js";
import { reportAbsurd } from "../municipal/unusual.js";
import type { Scenario } from "../scenarios/scenario.js";
import { type ScenarioTables, scenarioTables } from "../scenarios/tables.js";
import { areasOf, type ReadInputs, seriesOf, stepsTo } from "./municipal-inputs.js";

interface Request {
  readonly to: number;
  readonly step?: number;
  readonly singleAges?: SingleAges;
  readonly april?: boolean;
  readonly scenarios: readonly Scenario[];
}

export interface Ahead {
  readonly series: Series;
  readonly projection: HeldProjection;
  /** The trend, past and projected. */
  readonly tables: readonly MunicipalTable[];
  /** Each has the projected dates alone. */
  readonly scenarios: readonly ScenarioTables[];
}

/** The tables that the ratios come from, in the areas and ages of `like`. */
export function pastTables(
  { originals }: Series,
  like: MunicipalTable,
  { isWanted }: ProjectionSettings,
): MunicipalTable[] {
  return originals.map((table) => {
    const areas = new Map([...table.areas].filter(([code]) => isWanted?.(code) ?? true));
    return withAges({ ...table, areas }, sharedAges([table, like]));
  });
}

export function projectAhead(read: ReadInputs, request: Request, settings: ProjectionSettings, warn: Warn): Ahead {
  const { to, singleAges, april } = request;
  const { series, newer } = seriesOf(read, request.step as Step | undefined, warn);
  const latest = series.tables[series.tables.length - 1];
  const projection = projectHeld(series, stepsTo(to, series, april), settings, newer, warn);
  reportAbsurd(latest, projection.tables[projection.tables.length - 1], settings.ratios === "raw", warn);
  const split = (tables: readonly MunicipalTable[]): readonly MunicipalTable[] =>
    series.step === 5 && singleAges ? splitAges(tables, series.originals.slice(-2), singleAges) : tables;
  const trend = split(projection.tables);
  const past = pastTables(series, trend[0], settings);
  const dated = (tables: readonly MunicipalTable[]): readonly MunicipalTable[] =>
    april ? eachApril([past[past.length - 1], ...tables], to) : tables;
  const scenarios = scenarioTables(latest, projection, request.scenarios, areasOf(latest, read.zones, warn), warn);
  return {
    series,
    projection,
    tables: [...past, ...dated(trend)],
    scenarios: scenarios.map((each) => ({ ...each, tables: dated(split(each.tables)) })),
  };
}
