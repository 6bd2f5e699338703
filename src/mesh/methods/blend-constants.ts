/** The constants of `blend`. docs/accuracy.md says which data chose them. */

export const BLEND = {
  /** The level of `YOUNG`. */
  young: 0.7,
  /** The part of an unusual age structure that gives way to the municipality's in the first step. */
  drift: 0.08,
  /** Children imply parents, teenagers imply older children, and people of 65–74 imply people of 55–64. */
  parents: 1,
  teens: 0.7,
  elders: 0.6,
  /** Churn and drift mostly make up for broad bands, so five-year ages keep only this part of them. */
  exactAges: 0.3,
  /** How much two censuses must show before a cell gets a turnover of its own. */
  evidence: 30,
  /** Trend, churn and drift halve with each step, so together they never pass twice the first step's. */
  fade: 0.5,
};

export interface SizeConstants {
  /** The part of a cell's growth beyond its municipality's that goes on. In a small cell it is often one building. */
  readonly own: number;
  /** The same for its eight neighbours' growth. It may pass 1, since it acts on about half the people. */
  readonly near: number;
  /** A cell emptier than its surroundings has room to build. */
  readonly infill: number;
  /** People per km² at which half the residents count as replaced. Larger cells mix more kinds of housing. */
  readonly crowd: number;
}

export function sizeConstants(perKm: number): SizeConstants {
  return perKm === 1
    ? { own: 0.45, near: 0.9, infill: 0.01, crowd: 12_000 }
    : { own: 0.2, near: 1.15, infill: 0.03, crowd: 4_000 };
}

// By five-year class from 0–4 up; later classes are 0.
/** How far each age is replaced in place rather than growing older there. */
export const YOUNG = [0.6, 0.25, 0.1, 0.2, 0.9, 0.9, 0.35, 0.1];
/** How far each age follows the neighbourhood's trend. */
export const MOVERS = [1, 1, 1, 1, 1, 1, 1, 1, 0.8, 0.6, 0.4, 0.2];
export const PARENTS = [0, 0, 0, 0, 0, 0.5, 1, 1, 1, 0.5];
export const TEENS = [-1, 0, 1];
export const ELDERS = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.5, 1];

/** An age profile laid out like a cell's row, the same for both sexes. */
export function forBothSexes(profile: readonly number[], classes: number, level = 1): Float64Array {
  return Float64Array.from({ length: 2 * classes }, (_, index) => level * (profile[index % classes] ?? 0));
}

/** Fewer bands than reach 65+ in five-year steps. */
export function isBroad({ starts }: { starts: readonly number[] }): boolean {
  return starts.length < 14;
}
