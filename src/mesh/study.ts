import type { Grid, Range } from "../grid/grid.js";
import type { Weights } from "./weights.js";

/** A completed census. */
export interface Population {
  /** For each cell: men by five-year class, then women. */
  readonly people: Float32Array;
  /** The first class of each band that was published. */
  readonly starts: readonly number[];
}

/** All that a method may know. Its arrays are on shared memory. */
export interface Study {
  readonly grid: Grid;
  readonly classes: number;
  readonly weights: Weights;
  readonly base: Population;
  /** Five years before the base. */
  readonly earlier?: Population;
  /** Each zone's shares by sex and class in the base year. */
  readonly profiles: Float64Array;
  readonly window: number;
  /** The classes of the women who bear the children. */
  readonly mothers: Range;
}
