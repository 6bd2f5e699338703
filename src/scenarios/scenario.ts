/** A planner's own assumptions, and what a projection under them reports. */
import type { Place } from "../errors.js";

export interface ScenarioRow {
  readonly place: Place;
  /** A code or a name, as it was written. Empty for every area. */
  readonly area: string;
  /** A name that was written beside the code. */
  readonly areaName?: string;
  readonly year: number;
  /** The total fertility rate that is reached in `year`. */
  readonly fertility?: number;
  /** The part of the trend's net migration that goes on from `year`. */
  readonly migration?: number;
  /** The people that there are to be in `year`. */
  readonly population?: number;
}

export interface Scenario {
  readonly name: string;
  /** None where it changes nothing. */
  readonly rows: readonly ScenarioRow[];
}

/** What a scenario comes to in an area that it names. */
export interface ScenarioNote {
  readonly scenario: string;
  /** Empty for all the areas together. */
  readonly code: string;
  readonly name: string;
  /** The total fertility rate that the area's children and women imply at the start. */
  readonly fertilityToday: number;
  /** The years that the figures below span: up to a target, or else to the end. */
  readonly from: number;
  readonly to: number;
  readonly isTarget: boolean;
  /** In the year `to`. */
  readonly population: number;
  readonly trendPopulation: number;
  /** People moving in less people moving out, a year. Children born meanwhile are not counted. */
  readonly netMovers: number;
  readonly trendNetMovers: number;
}
