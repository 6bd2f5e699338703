import type { MethodName } from "../methods/method.js";
import { type AgeScores, scoreAges } from "./ages.js";
import { type CellTotals, cellTotals, type Forecast, scoreTotals, type TotalScores } from "./totals.js";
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

export interface Score extends TrialSettings, TotalScores, AgeScores {}

/** One projection of the held-out year. */
export interface Trial {
  readonly score: Score;
  readonly totals: CellTotals;
}

export function trialOf({ method, controls, window, weights }: TrialSettings, forecast: Forecast, truth: Truth): Trial {
  const totals = cellTotals(forecast, truth);
  const { bySize, byMunicipality, ...overall } = scoreTotals(totals, truth);
  const byAge = scoreAges(forecast, truth);
  return { score: { method, controls, window, weights, ...overall, ...byAge, bySize, byMunicipality }, totals };
}

export function variesIn(all: readonly TrialSettings[], setting: "controls" | "window"): boolean {
  return new Set(all.filter(({ method }) => method !== "unchanged").map((each) => each[setting])).size > 1;
}

/** Its method, and whichever of its controls and window tell it from the others. */
export function nameParts({ method, controls, window }: TrialSettings, all: readonly TrialSettings[]): string[] {
  if (method === "unchanged") return [method];
  return [method, ...(variesIn(all, "controls") ? [controls] : []), ...(variesIn(all, "window") ? [`w${window}`] : [])];
}
