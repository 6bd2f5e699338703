/** Quantile regression: the half-width that holds four misses in five. */

export const LEVEL = 0.8;

export interface Miss {
  readonly people: number;
  readonly miss: number;
  /** Whatever else the logarithm of the half-width is linear in. */
  readonly terms: readonly number[];
  readonly weight: number;
}

/** The half-width is `scale × (people + offset)^power × exp(factors · terms)`. */
export interface Width {
  readonly scale: number;
  readonly power: number;
  readonly offset: number;
  readonly factors: readonly number[];
}

/** A size class with fewer cells than this counts for less than the others. */
const FULL_CLASS = 300;

/** Each power of ten of people counts alike, so that a region's many hamlets do not set the width for its towns. The weights add up to 1. */
export function weighedBySize(misses: readonly Omit<Miss, "weight">[]): Miss[] {
  const sizeOf = (people: number): number => Math.min(3, Math.floor(Math.log10(Math.max(people, 1))));
  const counts = [0, 0, 0, 0];
  for (const { people } of misses) counts[sizeOf(people)]++;
  const classes = counts.reduce((all, count) => all + Math.min(1, count / FULL_CLASS), 0);
  return misses.map((each) => ({ ...each, weight: 1 / Math.max(counts[sizeOf(each.people)], FULL_CLASS) / classes }));
}

/** Tries each number that is not `fixed` a little higher and lower, in ever smaller moves. */
export function fitWidth(misses: readonly Miss[], fixed: Partial<Width> = {}): Width {
  const logs = Float64Array.from(misses, ({ miss }) => Math.log(Math.abs(miss) + 1e-6));
  const sizesAt = (offset: number): Float64Array =>
    Float64Array.from(misses, ({ people }) => Math.log(people + offset));
  // Measured from a cell of middling size, the level and the power can be moved one at a time.
  const MIDDLE = 5;
  const lossOf = ([level, power, , ...factors]: readonly number[], sizes: Float64Array): number => {
    let loss = 0;
    for (let at = 0; at < logs.length; at++) {
      const { terms, weight } = misses[at];
      let above = logs[at] - level - power * (sizes[at] - MIDDLE);
      for (let term = 0; term < terms.length; term++) above -= factors[term] * terms[term];
      loss += weight * Math.max(LEVEL * above, (LEVEL - 1) * above);
    }
    return loss;
  };
  const { power = 0.7, offset = 3, factors = misses[0].terms.map(() => 0) } = fixed;
  const isFree = [true, fixed.power === undefined, fixed.offset === undefined, ...factors.map(() => !fixed.factors)];
  let best = [3, power, Math.log(offset), ...factors];
  let sizes = sizesAt(offset);
  let least = lossOf(best, sizes);
  for (let move = 0.25; move > 0.001; ) {
    const before = least;
    for (const at of [...best.keys()].filter((each) => isFree[each])) {
      for (const sign of [1, -1]) {
        const trial = best.with(at, best[at] + sign * move * (at === 2 ? 8 : 1));
        const trialSizes = at === 2 ? sizesAt(Math.exp(trial[2])) : sizes;
        const loss = lossOf(trial, trialSizes);
        if (loss < least) [best, sizes, least] = [trial, trialSizes, loss];
      }
    }
    if (least > before * (1 - 1e-6)) move /= 2;
  }
  return {
    scale: Math.exp(best[0] - MIDDLE * best[1]),
    power: best[1],
    offset: Math.exp(best[2]),
    factors: best.slice(3),
  };
}
