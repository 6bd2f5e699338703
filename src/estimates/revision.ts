/** The revision between two censuses, after Aichi Prefecture. All counts are whole, and the arithmetic is exact. */
import { sum } from "../population/arithmetic.js";
import type { AgeCounts, Counts } from "./types.js";

export interface Series {
  readonly first: number;
  readonly second: number;
  /** Each month's change. */
  readonly natural: Counts;
  readonly social: Counts;
}

export interface Revised extends Series {
  /** The error of closure. */
  readonly closure: number;
  /** There was no social change to spread it by. */
  readonly spreadEvenly: boolean;
  /** At each month's end. */
  readonly unrevised: Counts;
  readonly revised: Counts;
  /** What each month takes of the closure once the population is rounded. */
  readonly otherChange: Counts;
}

/** `amount × part / whole`, rounded half up. Floating point could land on the wrong side of a half. */
function roundedShare(amount: number, part: number, whole: number): number {
  const top = 2n * BigInt(amount) * BigInt(part) + BigInt(whole);
  const bottom = 2n * BigInt(whole);
  return Number(top / bottom - (top % bottom < 0n ? 1n : 0n));
}

function runningTotals(start: number, changes: Counts): number[] {
  let total = start;
  return changes.map((change) => {
    total += change;
    return total;
  });
}

export function reviseSeries(series: Series): Revised {
  const { first, second, natural, social } = series;
  const changes = natural.map((change, month) => change + social[month]);
  const unrevised = runningTotals(first, changes);
  const closure = second - first - sum(changes);
  const still = social.every((change) => change === 0);
  const weights = social.map((change) => (still ? 1 : Math.abs(change)));
  const whole = sum(weights);
  const corrections = runningTotals(0, weights).map((part) => roundedShare(closure, part, whole));
  return {
    ...series,
    closure,
    spreadEvenly: still && closure !== 0,
    unrevised,
    revised: unrevised.map((count, month) => count + corrections[month]),
    otherChange: corrections.map((correction, month) => correction - (corrections[month - 1] ?? 0)),
  };
}

/** People of unknown age after `elapsed` of the `months` between the censuses. */
export function unknownAgeAt(first: number, second: number, elapsed: number, months: number): number {
  return first + roundedShare(second - first, elapsed, months);
}

/**
 * Scales the known ages to `total − unknown`, rounds down, and rounds up the largest fractions until they add up.
 * Of equal fractions the younger age goes first. There must be somebody to scale, unless nobody is to be left.
 */
export function reviseAges(ages: Counts, total: number, unknown: number): AgeCounts {
  const target = total - unknown;
  if (target === 0) return { known: ages.map(() => 0), unknown };
  const before = BigInt(sum(ages));
  const scaled = ages.map((count) => BigInt(count) * BigInt(target));
  const known = scaled.map((count) => Number(count / before));
  const byFraction = [...ages.keys()].sort((a, b) => Number((scaled[b] % before) - (scaled[a] % before)));
  for (const age of byFraction.slice(0, target - sum(known))) known[age]++;
  return { known, unknown };
}
