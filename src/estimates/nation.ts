/** Table 1: the nation by single age. */
import { sum } from "../population/arithmetic.js";
import { inScope, notBelowZero, rowSubject, singleAgeLabel } from "./counts.js";
import { withUnknownAges } from "./spread.js";
import {
  type AgeCounts,
  type Context,
  type Counts,
  mapDirections,
  mapNationalities,
  type NationalEvents,
  type Scope,
} from "./types.js";

export interface NationRow {
  /** The same people a year younger. */
  readonly base: number;
  readonly births: number;
  readonly deaths: number;
  readonly entries: number;
  readonly exits: number;
  /** Both are zero in the series of everyone. */
  readonly nationalityGained: number;
  readonly nationalityLost: number;
  readonly population: number;
}

/** From `[born since, age 0, …, open class]` on last 1 October to the ages a year later. */
function aYearOlder(cohorts: Counts): number[] {
  const top = cohorts.length - 2;
  return [...cohorts.slice(0, top), sum(cohorts, top)];
}

export function estimateNation(
  base: Counts,
  births: number,
  events: NationalEvents,
  scope: Scope,
  context: Context,
): NationRow[] {
  const warning = "estimate.fallback.events";
  const atEvent = (counts: AgeCounts): Counts => withUnknownAges(counts, { weights: base, warning }, context);
  const byCohort = (counts: AgeCounts): Counts =>
    aYearOlder(withUnknownAges(counts, { weights: [births, ...base], warning }, context));
  const deaths = inScope(
    mapNationalities((each) => byCohort(events.deaths[each])),
    scope,
  );
  const border = mapDirections((direction) =>
    inScope(
      mapNationalities((each) => atEvent(events.border[each][direction])),
      scope,
    ),
  );
  const nationality = mapDirections((direction) =>
    scope === "japanese" ? byCohort(events.nationality[direction]) : base.map(() => 0),
  );
  return aYearOlder([0, ...base]).map((before, age) => {
    const born = age === 0 ? births : 0;
    const change = born - deaths[age] + border.in[age] - border.out[age] + nationality.in[age] - nationality.out[age];
    const subject = rowSubject(context, scope, { age: singleAgeLabel(age, base.length) });
    return {
      base: before,
      births: born,
      deaths: deaths[age],
      entries: border.in[age],
      exits: border.out[age],
      nationalityGained: nationality.in[age],
      nationalityLost: nationality.out[age],
      population: notBelowZero(before + change, subject),
    };
  });
}
