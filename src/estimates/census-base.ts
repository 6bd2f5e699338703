/** A census with its unknowns spread. */
import { addUp, toGroups, totalOf } from "./counts.js";
import { spread, withUnknownAges } from "./spread.js";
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
    { weights: [1, 0], warning: "a prefecture has nobody of known nationality, so its people count as Japanese" },
    context,
  );
  const fallback = {
    weights: addUp([japanese.known, foreign.known]),
    warning: "a prefecture has a nationality with no known age, which takes the ages of the other",
  };
  return nationalities.map(({ known, unknown }, index) =>
    withUnknownAges({ known, unknown: unknown + shares[index] }, fallback, context),
  );
}

/** Sums upward from prefectures by single age, so that every total agrees. */
export function censusStock(prefectures: readonly Counts[], groups: number): Stock {
  return { nation: addUp(prefectures), prefectures: prefectures.map((ages) => toGroups(ages, groups)) };
}
