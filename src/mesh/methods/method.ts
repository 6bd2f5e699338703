import type { Range } from "../../grid/grid.js";
import type { ErrorModel } from "../../result/intervals.js";
import type { Study } from "../study.js";

/** A way to move cells five years on. What it learns and plans is plain data, whose arrays are on shared memory. */
export interface Method<Learned = unknown, Planned = unknown> {
  readonly needs: {
    /** The censuses that it cannot do without. */
    readonly censuses: 1 | 2;
    /** True if it takes its births and deaths from the zones' totals, and so cannot run without them. */
    readonly zones: boolean;
    /** A base that is completed as in the paper, by cell; or one that is fitted to all that was published, by part. */
    readonly base: "completed" | "fitted";
  };
  /** What it keeps from the censuses. */
  learn(study: Study, tools: LearningTools): Promise<Learned>;
  /** The functions that `learn` runs over the cells. */
  readonly passes: readonly Pass<never>[];
  /** Whatever a step's cells share, such as the zones' rates. It is worked out once for each step. */
  plan(study: Study, change: ZoneChange, learned: Learned): Planned;
  /** Moves the rows of a range of cells on, in place and before raking. It reads no other cell's rows of `people`. */
  advance(step: Step<Learned, Planned>, cells: Range): void;
  errorModel(study: Study): ErrorModel;
}

export type Pass<Input> = (input: Input, cells: Range) => void;

export interface LearningTools {
  /** Runs one of the method's `passes` over all the cells. */
  pass<Input>(pass: Pass<Input>, input: Input): Promise<void>;
  /** Adds up an array that has an even number of values for each of the study's rows. */
  sumZones(values: Float32Array): Promise<Float64Array>;
}

/** Each array has a row for each zone. */
export interface ZoneChange {
  /** 0 for the step that starts at the base year. */
  readonly number: number;
  /** The people before the step, and those that it will be raked to. */
  readonly sums: Float64Array;
  readonly goals: Float64Array;
}

export interface Step<Learned, Planned> {
  readonly study: Study;
  readonly learned: Learned;
  readonly planned: Planned;
  readonly number: number;
  readonly people: Float32Array;
  /** The part of each cell's people that the user's developments brought. */
  readonly newcomers?: Float32Array;
}

/** For a method that takes nothing from the censuses but the base. */
export const LEARNS_NOTHING = { learn: async (): Promise<void> => {}, passes: [], plan: (): void => {} };
