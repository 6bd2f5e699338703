/** Who leaves each five-year group in a year: its oldest single age. */
import { ratio, sum } from "../population/arithmetic.js";
import type { Counts } from "./types.js";

interface AgeingSources {
  /** The prefecture's five-year groups on last 1 October. */
  readonly base: Counts;
  /** The nation's single ages on that day. */
  readonly nation: Counts;
  /** The prefecture's single ages in the last census. */
  readonly census: Counts;
  /** From that census to last 1 October. */
  readonly yearsSinceCensus: number;
  /** Ages 4, 9, 14… of the prefecture's own estimate. */
  readonly own?: Counts;
}

export interface AgedOut {
  readonly count: number;
  /** Null for the open group, which nobody leaves. */
  readonly source: "census" | "own_estimate" | "cohort_share" | "national_share" | null;
}

export function agedOut({ base, nation, census, yearsSinceCensus, own }: AgeingSources): AgedOut[] {
  return base.map((people, group) => {
    if (group === base.length - 1) return { count: 0, source: null };
    const youngest = 5 * group;
    if (yearsSinceCensus === 0) return { count: census[youngest + 4], source: "census" };
    if (own) return { count: own[group], source: "own_estimate" };
    const then = youngest - yearsSinceCensus;
    const cohorts = then < 0 ? 0 : sum(census, then, then + 5);
    if (cohorts > 0) return { count: (people * census[then + 4]) / cohorts, source: "cohort_share" };
    // The census has no share for a group of which some were born after it.
    const share = ratio(nation[youngest + 4], sum(nation, youngest, youngest + 5), 1 / 5);
    return { count: people * share, source: "national_share" };
  });
}
