/** Holds out every census after the base, projects each from those before, and scores each projection. */

import { collectGarbage } from "../../../workers/garbage.js";
import { type Pool, withPool } from "../../../workers/pool.js";
import { refusal } from "../../errors.js";
import type { Region } from "../../mesh/region.js";
import { type Controls, type OtherScore, type Trial, trialOf } from "../../mesh/score/score.js";
import { message } from "../../messages/message.js";
import type { MeshCensus } from "../../read/mesh/censuses.js";
import type { OtherProjection } from "../../read/projections/collect.js";
import type { Job } from "../job.js";
import type { Inputs } from "../mesh/inputs.js";
import { settleRegion } from "../mesh/region.js";
import { Forecaster, withoutHindsight } from "./forecasts.js";
import { type HeldOut, placeHeldOut } from "./held-out.js";
import { forOneCensus, type Plan } from "./options.js";
import { otherTrials } from "./others.js";

/** One held-out census and its projections. They all have the same cells. */
export interface Horizon extends HeldOut {
  /** In the order asked for, and then `unchanged`. */
  readonly trials: readonly Trial[];
  readonly others: readonly Trial<OtherScore>[];
}

export interface BackTest {
  readonly region: Region;
  /** The earliest first. */
  readonly horizons: readonly Horizon[];
}

/** What the model may see, and what it is scored on. */
export interface Split {
  readonly known: Inputs;
  readonly later: readonly MeshCensus[];
}

export const baseYearOf = ({ known: { censuses } }: Split): number => censuses[censuses.length - 1].year;

type Telling = Pick<Job, "warn" | "progress">;

/** By default the base is the earliest census that follows another by five years and leaves one to hold out. */
export function holdOut(inputs: Inputs, baseYear: number | undefined, { warn }: Pick<Job, "warn">): Split {
  const { censuses } = inputs;
  const years = censuses.map(({ year }) => year);
  if (years.length < 2) throw refusal("validate.oneCensus", { year: years[0] });
  const possible = years.slice(0, -1);
  const base = baseYear ?? possible.find((year) => years.includes(year - 5)) ?? years[0];
  if (!possible.includes(base)) throw refusal("validate.badBase", { base, possible });
  const later = censuses.filter(({ year }) => year > base);
  const odd = later.find(({ year }) => (year - base) % 5 !== 0);
  if (odd) throw refusal("validate.oddYear", { base, year: odd.year }, { file: odd.tables[0].file });
  const seen = censuses.filter(({ year }) => year === base || year === base - 5);
  const unused = years.filter((year) => year < seen[0].year);
  if (unused.length > 0) warn(message("validate.unusedCensuses", { years: unused }));
  return { known: { ...inputs, censuses: seen }, later };
}

/** The model's side under one kind of controls. */
export async function forecasterFor(
  split: Split,
  controls: Controls,
  { level, unchanged: { mothers } }: Plan,
  pool: Pool,
  { warn }: Pick<Job, "warn">,
): Promise<Forecaster> {
  const [{ known, later }, baseYear] = [split, baseYearOf(split)];
  const steps = (later[later.length - 1].year - baseYear) / 5;
  const years = Array.from({ length: steps }, (_, step) => baseYear + 5 * (step + 1));
  const laterHidden = controls === "projected";
  const region = await settleRegion(
    laterHidden ? await withoutHindsight(known) : known,
    { years, level, mothers },
    pool,
    warn,
  );
  return new Forecaster({ ...region, tables: { ...region.tables, laterHidden } }, warn);
}

/** Each stage has a pool of its own, so that the workers let go of its arrays. */
export async function backTest(
  split: Split,
  asked: Plan,
  others: readonly OtherProjection[],
  threads: number,
  job: Telling,
): Promise<BackTest> {
  const { known, later } = split;
  const plan = known.censuses.length < 2 ? forOneCensus(asked, job.warn) : asked;
  const trials = new Map(later.map(({ year }) => [year, new Map<string, Trial>()]));
  let first: { region: Region; heldOut: HeldOut[]; unchanged: Trial[] } | undefined;
  for (const controls of plan.controls) {
    job.progress("stage.overlaying", 0);
    collectGarbage(later[0].keys.length);
    const { model, heldOut } = await withPool(threads, async (pool) => {
      const own = await forecasterFor(split, controls, plan, pool, job);
      // Hiding tables can change the top class, and with it the bands that are scored.
      const placed = first?.region.classes === own.region.classes ? first.heldOut : [];
      for (const census of later.slice(placed.length))
        placed.push(await placeHeldOut(census, own.region, known.shards, pool, job.warn));
      return { model: own, heldOut: placed };
    });
    const { region } = model;
    for (const [index, settings] of plan.trials.entries()) {
      job.progress("validate.stage.scoring", index / plan.trials.length);
      collectGarbage(region.grid.keys.length);
      await withPool(threads, async (pool) => {
        for await (const forecast of model.project(settings, pool)) {
          const truth = heldOut.find((each) => each.truth.year === forecast.year)?.truth;
          const made = trials.get(forecast.year);
          // Without a table of the held-out year, both kinds of controls come to the same.
          const key = `${index} ${forecast.controls}`;
          if (truth && made && !made.has(key))
            made.set(key, trialOf({ ...settings, controls: forecast.controls }, forecast, truth));
        }
      });
    }
    if (first) continue;
    const base = await withPool(threads, (pool) => model.unchanged(plan.unchanged, pool));
    const settings = { ...plan.unchanged, method: "unchanged", controls: "none" } as const;
    first = { region, heldOut, unchanged: heldOut.map(({ truth }) => trialOf(settings, base, truth)) };
  }
  const { region, heldOut, unchanged } = first as NonNullable<typeof first>;
  const horizons = heldOut.map(({ truth, summary }, at) => ({
    truth,
    summary,
    trials: [...(trials.get(truth.year)?.values() ?? []), unchanged[at]],
    others: otherTrials(others, truth, baseYearOf(split), job.warn),
  }));
  return { region, horizons };
}
