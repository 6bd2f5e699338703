import { InputError, type Warn } from "../../errors.js";
import { followsZones, METHOD_NAMES, type MethodName } from "../../mesh/methods/method.js";
import { CONTROLS, type Controls } from "../../mesh/score/score.js";
import { checkChoice } from "../job.js";
import { type MeshOptions, type ModelSettings, modelSettings } from "../mesh/options.js";

/** Every combination of methods, controls and windows is scored. */
export interface BackTestOptions extends Omit<MeshOptions, "window"> {
  /** The default is every method that the inputs allow. */
  readonly method?: MethodName | readonly MethodName[];
  /**
   * The municipal totals to rake to. `actual`, the default, is the held-out year's table: hindsight.
   * `projected` hides every table after the base census: a true forecast.
   */
  readonly controls?: Controls | readonly Controls[];
  /** The side of the neighbourhood in cells, an odd number. The default is 9. */
  readonly window?: number | readonly number[];
}

export interface Plan {
  readonly controls: readonly Controls[];
  readonly trials: readonly ModelSettings[];
  /** How the base census is completed for `unchanged`. */
  readonly unchanged: ModelSettings;
}

function listOf<T extends string | number>(given: T | readonly T[] | undefined, otherwise: readonly T[]): readonly T[] {
  const list = typeof given === "object" ? [...new Set(given)] : given === undefined ? [] : [given];
  return list.length > 0 ? list : otherwise;
}

/** Checks the options before any file is read. */
export function planOf(options: BackTestOptions): Plan {
  const hasBoundaries = Boolean(options.boundaries?.length);
  const methods = listOf(
    options.method,
    METHOD_NAMES.filter((method) => hasBoundaries || !followsZones(method)),
  );
  const windows = listOf(options.window, [9]);
  return {
    controls: listOf<Controls>(options.controls, ["actual"]).map((each) => checkChoice("controls", each, CONTROLS)),
    trials: methods.flatMap((method) => windows.map((window) => modelSettings({ ...options, window }, method))),
    unchanged: modelSettings({ ...options, window: windows[0] }, "share"),
  };
}

/** The plan where only one census comes before the held-out one. */
export function forOneCensus(plan: Plan, warn: Warn): Plan {
  const trials = plan.trials.filter(({ method }) => method !== "paper");
  if (trials.length === 0) {
    throw new InputError(
      "The method paper needs two censuses before the held-out one.",
      "Add an earlier census with --mesh, or choose another method.",
    );
  }
  if (trials.length < plan.trials.length)
    warn("The method paper is not scored: it needs two censuses before the held-out one.");
  return { ...plan, trials };
}
