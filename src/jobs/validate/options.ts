import { refusal, type Warn } from "../../errors.js";
import { METHOD_NAMES, METHODS, type MethodName } from "../../mesh/methods/index.js";
import type { Controls } from "../../mesh/score/score.js";
import { message } from "../../messages/message.js";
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
  /** The census to project from. Every later one is held out. The default is the second of those given. */
  readonly base?: number;
  /** Other people's projections to score beside ours: MLIT's files, or tables of `mesh,year,total`. */
  readonly compare?: readonly string[];
}

export interface Plan extends Pick<MeshOptions, "level"> {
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
    METHOD_NAMES.filter((method) => hasBoundaries || !METHODS[method].needs.zones),
  );
  const windows = listOf(options.window, [9]);
  return {
    level: options.level,
    controls: listOf<Controls>(options.controls, ["actual"]),
    trials: methods.flatMap((method) => windows.map((window) => modelSettings({ ...options, window }, method))),
    unchanged: modelSettings({ ...options, window: windows[0] }, "share"),
  };
}

/** The plan where only one census comes before the held-out one. */
export function forOneCensus(plan: Plan, warn: Warn): Plan {
  const trials = plan.trials.filter(({ method }) => METHODS[method].needs.censuses === 1);
  const dropped = plan.trials.find((trial) => !trials.includes(trial));
  if (dropped && trials.length === 0) throw refusal("validate.needsTwoCensuses", { method: dropped.method });
  if (dropped) warn(message("validate.methodNotScored", { method: dropped.method }));
  return { ...plan, trials };
}
