/** A back-test as plain data. */
import { broadStarts } from "../../mesh/score/ages.js";
import { inSample } from "../../mesh/score/in-sample.js";
import type { YearScores } from "../../mesh/score/score.js";
import { ageLabel, bandsAt } from "../../population/ages.js";
import type { BackTest } from "./back-test.js";

/** The fields of `YearScores` are those of the last census. */
export interface BackTestSummary extends YearScores {
  /** The censuses that the model saw. The last is the base. */
  readonly censusYears: readonly number[];
  readonly metres: number;
  /** Every held-out census, the earliest first. */
  readonly horizons: readonly YearScores[];
}

export function summarize({ region, horizons }: BackTest): BackTestSummary {
  const censusYears = region.censuses.map(({ year }) => year);
  const years = horizons.map(({ truth, summary, trials, others }) => {
    const edges = broadStarts(truth.published.starts).map((start) => 5 * start);
    return {
      heldOut: summary,
      yearsAhead: truth.year - censusYears[censusYears.length - 1],
      ageBands: edges.length > 1 ? bandsAt(edges).map(ageLabel) : [],
      inSample: inSample(truth),
      scores: trials.map(({ score }) => score),
      others: others.map(({ score }) => score),
    };
  });
  return { censusYears, metres: 1000 / region.grid.perKm, ...years[years.length - 1], horizons: years };
}
