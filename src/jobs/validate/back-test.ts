/** Holds out the last census, projects it from those before, and scores each projection. */
import { InputError, type Warn } from "../../errors.js";
import { type Trial, trialOf } from "../../mesh/score/score.js";
import type { Truth } from "../../mesh/score/truth.js";
import type { MeshCensus } from "../../read/mesh/censuses.js";
import { type FoundInputs, type Inputs, loadInputs } from "../mesh/inputs.js";
import { type Region, settleRegion } from "../mesh/region.js";
import { type Pool, threadCount, withPool } from "../pool/pool.js";
import { controlsOf, Forecaster, withoutHindsight } from "./forecasts.js";
import { type HeldOutSummary, placeHeldOut } from "./held-out.js";
import { type BackTestOptions, forOneCensus, type Plan } from "./options.js";

export interface BackTest {
  readonly region: Region;
  readonly truth: Truth;
  readonly heldOut: HeldOutSummary;
  /** In the order asked for, and then `unchanged`. They all have the same cells. */
  readonly trials: readonly Trial[];
}

export function backTest(found: FoundInputs, plan: Plan, options: BackTestOptions, warn: Warn): Promise<BackTest> {
  return withPool(threadCount(options, found.isSmall), async (pool) =>
    runTrials(await loadInputs(found, { ...options, window: undefined }, pool, warn), plan, options, pool, warn),
  );
}

async function runTrials(
  given: Inputs,
  asked: Plan,
  options: BackTestOptions,
  pool: Pool,
  warn: Warn,
): Promise<BackTest> {
  const { census, inputs } = holdOut(given, warn);
  const plan = inputs.censuses.length < 2 ? forOneCensus(asked, warn) : asked;
  const request = { years: [census.year], level: options.level, mothers: plan.unchanged.mothers };
  const trials: Trial[] = [];
  let first: (Omit<BackTest, "trials"> & { unchanged: Trial }) | undefined;
  for (const controls of plan.controls) {
    options.onProgress?.("overlaying boundaries", 0);
    const known = controls === "projected" ? await withoutHindsight(inputs) : inputs;
    const region = await settleRegion(known, request, pool, warn);
    const { truth, summary } = await placeHeldOut(census, region, inputs.shards, pool, warn);
    const model = new Forecaster(
      { ...region, tables: { ...region.tables, laterHidden: controls === "projected" } },
      pool,
      warn,
    );
    const done = new Set(trials.map(({ score }) => score.controls));
    for (const [index, settings] of plan.trials.entries()) {
      options.onProgress?.(`scoring ${settings.method}`, index / plan.trials.length);
      const projected = await model.project(settings);
      // Without a table of the held-out year, both kinds of controls come to the same.
      if (done.has(controlsOf(projected.source))) break;
      trials.push(trialOf({ ...settings, controls: controlsOf(projected.source) }, projected, truth));
    }
    if (first) continue;
    const base = await model.unchanged(plan.unchanged);
    const unchanged = trialOf({ ...plan.unchanged, method: "unchanged", controls: "none" }, base, truth);
    first = { region, truth, heldOut: summary, unchanged };
  }
  const { unchanged, ...ground } = first as NonNullable<typeof first>;
  return { ...ground, trials: [...trials, unchanged] };
}

function holdOut({ censuses, ...rest }: Inputs, warn: Warn): { census: MeshCensus; inputs: Inputs } {
  const census = censuses[censuses.length - 1];
  if (censuses.length < 2) {
    throw new InputError(
      `The census of ${census.year} is held out to score against, which leaves none to project from.`,
      `Add those of ${census.year - 10} and ${census.year - 5} with --mesh.`,
    );
  }
  if (censuses.length > 3) warn(`Only the last three censuses are used: ${census.year - 10} to ${census.year}.`);
  return { census, inputs: { ...rest, censuses: censuses.slice(-3, -1) } };
}
