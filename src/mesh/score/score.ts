import type { CellCount } from "../base/census-report.js";
import type { MethodName } from "../methods/index.js";
import { type AgeScores, scoreAges } from "./ages.js";
import { type Emptied, scoreEmptied } from "./emptied.js";
import type { Forecast } from "./forecast.js";
import { type HouseholdScores, scoreHouseholds } from "./households.js";
import { type CellTotals, cellTotals, scoreTotals, type TotalScores } from "./totals.js";
import type { Truth } from "./truth.js";

export const CONTROLS = ["actual", "projected"] as const;
export type Controls = (typeof CONTROLS)[number];

export interface TrialSettings {
  /** `unchanged` is the base census as it is. */
  readonly method: MethodName | "unchanged";
  /** What it was in fact raked to. */
  readonly controls: Controls | "none";
  readonly window: number;
  readonly weights: "area" | "census";
}

export interface Score extends TrialSettings, TotalScores, AgeScores, HouseholdScores {
  /** The cells of the base census that have nobody in the held-out one. */
  readonly emptied: Emptied | null;
}

/** The errors of someone else's projection, which has cells' totals alone. */
export interface OtherScore extends TotalScores {
  readonly name: string;
}

/** What became of the held-out census's cells and people. */
export interface HeldOutSummary {
  readonly year: number;
  readonly read: CellCount;
  /** They touch no boundary, and are not scored. */
  readonly outside: CellCount;
  /** The base census does not cover their ground, so they are not scored. */
  readonly notInBase: CellCount;
  /** The base census's cells and people on ground that the held-out census does not cover. They are not scored. */
  readonly notInHeldOut: CellCount;
  readonly scored: CellCount;
  /** Of those scored: the cells that no earlier census has. They are projected as empty. */
  readonly newlySettled: CellCount;
  /** Of those scored: the cells whose ages are scored too, since suppression left them alone. */
  readonly withAges: CellCount;
}

/** The scores against one held-out census. */
export interface YearScores {
  readonly heldOut: HeldOutSummary;
  readonly yearsAhead: number;
  /** The bands of `wapeAge`. */
  readonly ageBands: readonly string[];
  /** The per cent of its people whose municipality and year were among those that `blend` was fitted on. */
  readonly inSample: number;
  /** In the order asked for, and then `unchanged`. */
  readonly scores: readonly Score[];
  /** Those of other people's projections. */
  readonly others: readonly OtherScore[];
}

/** One projection of a held-out year. */
export interface Trial<Scored = Score> {
  readonly score: Scored;
  readonly totals: CellTotals;
}

export function trialOf({ method, controls, window, weights }: TrialSettings, forecast: Forecast, truth: Truth): Trial {
  const totals = cellTotals(forecast, truth);
  const { bySize, byMunicipality, ...overall } = scoreTotals(totals, truth);
  const rest = {
    ...scoreAges(forecast, truth),
    ...scoreHouseholds(forecast, truth),
    emptied: scoreEmptied(forecast, truth),
    bySize,
    byMunicipality,
  };
  return { score: { method, controls, window, weights, ...overall, ...rest }, totals };
}

export function variesIn(all: readonly TrialSettings[], setting: "controls" | "window"): boolean {
  return new Set(all.filter(({ method }) => method !== "unchanged").map((each) => each[setting])).size > 1;
}

/** Its method, and whichever of its controls and window tell it from the others. */
export function nameParts({ method, controls, window }: TrialSettings, all: readonly TrialSettings[]): string[] {
  if (method === "unchanged") return [method];
  return [method, ...(variesIn(all, "controls") ? [controls] : []), ...(variesIn(all, "window") ? [`w${window}`] : [])];
}
