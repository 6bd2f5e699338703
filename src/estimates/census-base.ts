/** A census with its unknowns spread. */
import { addUp, toGroups, totalOf } from "./counts.js";
import { type Fallback, spread, withUnknownAges } from "./spread.js";
import type { AgeCounts, ByScope, CensusArea, Context, Counts, Stock } from "./types.js";

/** Each prefecture by age: unknown nationality is spread first, then each nationality's unknown ages. */
export function completeCensus(areas: readonly CensusArea[], context: Context): ByScope<Counts[]> {
  const completed = areas.map((area) => completeArea(area, context));
  return { all: completed.map(addUp), japanese: completed.map(([japanese]) => japanese) };
}

function completeArea({ japanese, foreign, unknownNationality }: CensusArea, context: Context): Counts[] {
  const nationalities: AgeCounts[] = [japanese, foreign];
  const shares = spread(
    unknownNationality,
    nationalities.map(totalOf),
    { weights: [1, 0], warning: "estimate.fallback.nationality" },
    context,
  );
  const fallback: Fallback = {
    weights: addUp([japanese.known, foreign.known]),
    warning: "estimate.fallback.otherNationality",
  };
  return nationalities.map(({ known, unknown }, index) =>
    withUnknownAges({ known, unknown: unknown + shares[index] }, fallback, context),
  );
}

/** Sums upward from prefectures by single age, so that every total agrees. */
export function censusStock(prefectures: readonly Counts[], groups: number): Stock {
  return { nation: addUp(prefectures), prefectures: prefectures.map((ages) => toGroups(ages, groups)) };
}
