/** The model's side of a back-test. It is given the held-out censuses' years, and nothing else of them. */

import { collectGarbage } from "../../../workers/garbage.js";
import type { Pool } from "../../../workers/pool.js";
import { refusal, type Warn } from "../../errors.js";
import type { Households } from "../../households/kinds.js";
import { Householder } from "../../households/project.js";
import { prepareStudy } from "../../mesh/base/prepare.js";
import { METHODS } from "../../mesh/methods/index.js";
import { planGoals } from "../../mesh/plan.js";
import { projectYears } from "../../mesh/projection.js";
import type { Region } from "../../mesh/region.js";
import type { Forecast } from "../../mesh/score/forecast.js";
import type { TrialSettings } from "../../mesh/score/score.js";
import type { Study } from "../../mesh/study.js";
import { nearestMonth } from "../../municipal/table.js";
import type { Inputs } from "../mesh/inputs.js";
import type { ModelSettings } from "../mesh/options.js";

/** What a true forecast could have known: no municipal table after the base census. */
export async function withoutHindsight(inputs: Inputs): Promise<Inputs> {
  const { year } = inputs.censuses[inputs.censuses.length - 1];
  const municipal = await inputs.municipal;
  const tables = municipal.tables.filter(({ date }) => nearestMonth(date) <= nearestMonth({ year, month: 10, day: 1 }));
  if (tables.length === 0 && municipal.tables.length > 0)
    throw refusal("validate.onlyLaterTables", { year }, { file: municipal.tables[0].file });
  return { ...inputs, municipal: Promise.resolve({ ...municipal, tables }) };
}

/** Its people are good only until the next year is asked for. */
export interface YearForecast extends Forecast, Pick<TrialSettings, "controls"> {
  readonly year: number;
}

/** Projects one region by any settings. Those that differ only in their method share a study. */
export class Forecaster {
  private last?: { readonly key: string; readonly study: Study };

  constructor(
    readonly region: Region,
    private readonly warn: Warn,
  ) {}

  async unchanged(settings: ModelSettings, pool: Pool): Promise<Forecast> {
    const study = await this.studyFor(settings, pool);
    const { base, firstRows, classes } = study;
    const households = await (await this.householdsOf(study, pool))(base.people, 0);
    return { people: base.people, households, firstRows, classes, steps: 0 };
  }

  /** `learned` stands in for what the method would learn, as when it is tried with other coefficients. */
  async *project(settings: ModelSettings, pool: Pool, learned?: unknown): AsyncGenerator<YearForecast> {
    const { region, warn } = this;
    const { method } = settings;
    const study = await this.studyFor(settings, pool);
    const { firstRows, classes, baseYear } = study;
    const plan = await planGoals(region, study, settings, pool, warn);
    const errorModel = METHODS[method].errorModel(study);
    const householdsOf = await this.householdsOf(study, pool);
    for await (const { year, people } of projectYears(study, { method, plan, learned }, pool, warn)) {
      const source = plan.find((goals) => goals.year === year)?.source;
      if (!source) continue;
      const controls = source === "table" || source === "growth" ? "actual" : source;
      const zoneErrors = controls === "actual" ? undefined : study.zoneErrors;
      const steps = (year - baseYear) / 5;
      const households = await householdsOf(people, steps);
      yield { year, controls, people, households, firstRows, classes, steps, errorModel, zoneErrors };
    }
  }

  /** No table of households is seen, so they follow from the people alone. */
  private async householdsOf(
    study: Study,
    pool: Pool,
  ): Promise<(people: Float32Array, steps: number) => Promise<Households | undefined>> {
    if (!study.households) return async () => undefined;
    const { kinds } = study.households;
    const householder = await Householder.from(study.households, study, study.base.people, pool);
    return async (people, steps) => ({ kinds, values: await householder.households(people, steps) });
  }

  async studyFor(settings: ModelSettings, pool: Pool): Promise<Study> {
    const key = `${settings.base} ${settings.weights} ${settings.window}`;
    if (this.last?.key === key) return this.last.study;
    // A national study is large, so the last one goes before the next is made.
    this.last = undefined;
    collectGarbage(this.region.grid.keys.length);
    const { study } = await prepareStudy(this.region, settings, pool, this.warn);
    this.last = { key, study };
    return study;
  }
}
