import { broadStarts } from "../mesh/score/ages.js";
import { ageLabel, bandsAt } from "../population/ages.js";
import { collectWarnings } from "./job.js";
import { findInputs, loadInputs } from "./mesh/inputs.js";
import { threadCount, withPool } from "./pool/pool.js";
import { type BackTest, backTest, type Score } from "./validate/back-test.js";
import type { HeldOutSummary } from "./validate/held-out.js";
import { type BackTestOptions, planOf } from "./validate/options.js";

export interface ValidateOptions extends BackTestOptions {}

export interface ValidateSummary {
  /** The censuses that the model saw. The last is the base. */
  readonly censusYears: readonly number[];
  readonly heldOut: HeldOutSummary;
  readonly metres: number;
  /** The bands of `wapeAge`. */
  readonly ageBands: readonly string[];
  /** In the order asked for, and then `unchanged`. */
  readonly scores: readonly Score[];
  readonly outputs: readonly string[];
  readonly warnings: readonly string[];
}

/** Holds out the last census given, projects it from those before by each method, and scores the projections. */
export async function validate(options: ValidateOptions): Promise<ValidateSummary> {
  const { warn, warnings } = collectWarnings(options);
  const plan = planOf(options);
  const meshOptions = { ...options, window: undefined };
  const found = await findInputs(meshOptions);
  return withPool(threadCount(options, found.isSmall), async (pool) => {
    const test = await backTest(await loadInputs(found, meshOptions, pool, warn), plan, options, pool, warn);
    return { ...summarize(test), outputs: [], warnings };
  });
}

function summarize({ region, truth, heldOut, trials }: BackTest): Omit<ValidateSummary, "outputs" | "warnings"> {
  const edges = broadStarts(truth.published.starts).map((start) => 5 * start);
  return {
    censusYears: region.censuses.map(({ year }) => year),
    heldOut,
    metres: 1000 / region.grid.perKm,
    ageBands: edges.length > 1 ? bandsAt(edges).map(ageLabel) : [],
    scores: trials.map(({ score }) => score),
  };
}
