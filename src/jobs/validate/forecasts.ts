/** The model's side of a back-test. It is given the held-out census's year, and nothing else of it. */
import { InputError, type Warn } from "../../errors.js";
import type { GoalSource } from "../../mesh/goals.js";
import { errorModelOf } from "../../mesh/intervals.js";
import type { Controls } from "../../mesh/score/score.js";
import type { Forecast } from "../../mesh/score/totals.js";
import { monthNumber } from "../../municipal/table.js";
import type { Inputs } from "../mesh/inputs.js";
import type { ModelSettings } from "../mesh/options.js";
import type { Region } from "../mesh/region.js";
import { projectYears } from "../mesh/steps.js";
import { prepareStudy } from "../mesh/study.js";
import type { Pool } from "../pool/pool.js";

/** What a true forecast could have known: no municipal table after the base census. */
export async function withoutHindsight(inputs: Inputs): Promise<Inputs> {
  const { year } = inputs.censuses[inputs.censuses.length - 1];
  const municipal = await inputs.municipal;
  const tables = municipal.tables.filter(({ date }) => monthNumber(date) <= monthNumber({ year, month: 10, day: 1 }));
  if (tables.length === 0 && municipal.tables.length > 0) {
    throw new InputError(
      `Every municipal table is later than the census of ${year}, and --controls projected may not see those.`,
      `Add the municipal tables of ${year - 5} and ${year}.`,
      { file: municipal.tables[0].file },
    );
  }
  return { ...inputs, municipal: Promise.resolve({ ...municipal, tables }) };
}

export async function unchanged(region: Region, settings: ModelSettings, pool: Pool, warn: Warn): Promise<Forecast> {
  const baseOnly = { ...region, censuses: region.censuses.slice(-1), censusKeys: region.censusKeys.slice(-1) };
  const { study } = await prepareStudy(baseOnly, settings, pool, warn);
  return { people: study.base.people, classes: study.classes };
}

export function controlsOf(source: GoalSource): Controls | "none" {
  return source === "table" || source === "growth" ? "actual" : source;
}

export async function forecast(
  region: Region,
  settings: ModelSettings,
  pool: Pool,
  warn: Warn,
): Promise<Forecast & { source: GoalSource }> {
  const prepared = await prepareStudy(region, settings, pool, warn);
  for await (const { people, source } of projectYears(region, prepared, settings.method, pool, warn)) {
    if (source === "census") continue;
    return {
      people,
      source,
      classes: region.classes,
      errorModel: errorModelOf(settings.method, region.censuses.length),
      zoneErrors: controlsOf(source) === "actual" ? undefined : prepared.facts.zoneErrors,
    };
  }
  throw new Error("The region has no year to project.");
}
