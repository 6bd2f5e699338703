import type { Range } from "../../grid/grid.js";
import type { Study } from "../study.js";
import type { ZoneRates } from "../zone-rates.js";

/** Five years on, in place and before raking. */
export interface Step {
  readonly study: Study;
  /** 0 for the step that starts at the base year. */
  readonly number: number;
  readonly people: Float32Array;
  /** For a method that `followsZones`. */
  readonly rates?: ZoneRates;
  /** The part of each cell's people that the user's developments brought. */
  readonly newcomers?: Float32Array;
}

/** What a method keeps from the censuses. */
export interface Learned {
  /** For each cell, sex and class. */
  readonly byClass: Float32Array;
  /** A few numbers for each cell. */
  readonly byCell: Float32Array;
}

/** Moves a range of a step's cells on. */
export type Advance = (step: Step, learned: Learned, cells: Range) => void;

export const METHOD_NAMES = ["blend", "paper", "cohort", "share"] as const;
export type MethodName = (typeof METHOD_NAMES)[number];

/** Whether a method takes its births and deaths from the zones' totals, and so cannot run without them. */
export function followsZones(method: MethodName): boolean {
  return method === "blend" || method === "cohort";
}
