/** Scenarios for a municipal projection, whose trend is a list of tables. */
import type { Warn } from "../errors.js";
import { message } from "../messages/message.js";
import type { Area } from "../municipal/areas.js";
import type { HeldProjection } from "../municipal/newer-tables.js";
import type { MunicipalTable } from "../municipal/table.js";
import { projectScenario } from "./project.js";
import type { Scenario, ScenarioNote } from "./scenario.js";

export interface ScenarioTables {
  readonly name: string;
  /** One for each step. */
  readonly tables: readonly MunicipalTable[];
  readonly notes: readonly ScenarioNote[];
}

/** `projection` goes on from `latest`. */
export function scenarioTables(
  latest: MunicipalTable,
  { tables, holders, survival }: HeldProjection,
  scenarios: readonly Scenario[],
  find: (text: string) => Area,
  warn: Warn,
): ScenarioTables[] {
  const all = [latest, ...tables];
  const areas = [...tables[0].areas.keys()].map((code) => ({
    code,
    name: latest.names.get(code) ?? "",
    course: all.map((table) => table.areas.get(code) as Float64Array),
    part: 1,
    survival: (step: number) => survival(code, step),
  }));
  const trend = {
    areas,
    years: all.map(({ date }) => date.year),
    counted: holders.findLastIndex((held) => held && !held.projected) + 1,
  };
  return scenarios.map((scenario) => {
    if (scenario.rows.length === 0) warn(message("scenario.empty", { name: scenario.name }));
    const { courses, notes } = projectScenario(trend, scenario, find, warn);
    const own = tables.map((table, step) => ({
      ...table,
      areas: new Map(areas.map(({ code }, area) => [code, courses[area][step + 1]])),
    }));
    return { name: scenario.name, tables: own, notes };
  });
}
