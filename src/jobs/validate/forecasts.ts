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
import { type PreparedStudy, prepareStudy } from "../mesh/study.js";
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

export function controlsOf(source: GoalSource): Controls | "none" {
  return source === "table" || source === "growth" ? "actual" : source;
}

/** Projects one region by any settings. */
export class Forecaster {
  private lastBase?: { readonly key: string; readonly prepared: PreparedStudy };

  constructor(
    private readonly region: Region,
    private readonly pool: Pool,
    private readonly warn: Warn,
  ) {}

  async unchanged(settings: ModelSettings): Promise<Forecast> {
    const { study } = await this.baseAlone(settings);
    return { people: study.base.people, classes: study.classes };
  }

  async project(settings: ModelSettings): Promise<Forecast & { source: GoalSource }> {
    const { region, pool, warn } = this;
    const { method } = settings;
    // Projected municipal totals may start from the earlier census.
    const needsEarlier = method === "blend" || method === "paper" || !region.tables.census.has(region.years[0]);
    const prepared = await (needsEarlier ? prepareStudy(region, settings, pool, warn) : this.baseAlone(settings));
    for await (const { people, source } of projectYears(region, prepared, method, pool, warn)) {
      if (source === "census") continue;
      return {
        people,
        source,
        classes: region.classes,
        errorModel: errorModelOf(method, region.censuses.length),
        zoneErrors: controlsOf(source) === "actual" ? undefined : prepared.facts.zoneErrors,
      };
    }
    throw new Error("The region has no year to project.");
  }

  /** `share` and `cohort` leave the base census as it is, so they and `unchanged` complete it once. */
  private async baseAlone(settings: ModelSettings): Promise<PreparedStudy> {
    const { region, pool, warn } = this;
    const key = `${settings.weights} ${settings.window}`;
    if (this.lastBase?.key !== key) {
      const alone = { ...region, censuses: region.censuses.slice(-1) };
      this.lastBase = { key, prepared: await prepareStudy(alone, settings, pool, warn) };
    }
    return this.lastBase.prepared;
  }
}
