/** Gives every death and migrant a prefecture and a five-year group. */
import { sum } from "../population/arithmetic.js";
import { addUp, totalOf } from "./counts.js";
import { type Fallback, fitByMagnitude, spread, withUnknownAges } from "./spread.js";
import {
  type AgeCounts,
  type ByNationality,
  type ByScope,
  type Context,
  type Counts,
  type InAndOut,
  type LocalEvents,
  mapDirections,
  mapNationalities,
  type Stock,
  type YearEvents,
} from "./types.js";

export interface Allocated {
  /** By prefecture, then group. */
  readonly deaths: ByNationality<readonly Counts[]>;
  readonly japaneseBorder: InAndOut<readonly Counts[]>;
  /** By prefecture. */
  readonly foreignNet: Counts;
}

export function allocate(events: YearEvents, base: ByScope<Stock>, context: Context): Allocated {
  const people = base.all.prefectures;
  const { foreign } = events.nation.border;
  const foreigners = people.map((groups, index) => Math.max(0, sum(groups) - sum(base.japanese.prefectures[index])));
  return {
    deaths: mapNationalities((each) => allocateDeaths(events.deaths[each], people, context)),
    japaneseBorder: mapDirections((each) => allocateMigrants(events.japaneseBorder[each], people, context)),
    foreignNet: fitByMagnitude(
      events.registeredForeignChange,
      totalOf(foreign.in) - totalOf(foreign.out),
      {
        weights: foreigners,
        warning: "estimate.fallback.foreigners",
      },
      context,
    ),
  };
}

/** Deaths of unknown prefecture follow the known deaths of all ages, and keep their own ages. */
export function allocateDeaths(deaths: LocalEvents, people: readonly Counts[], context: Context): Counts[] {
  const { prefectures, unplaced } = withAges(deaths, people, context);
  const weights = prefectures.map((groups) => sum(groups));
  const fallback: Fallback = {
    weights: people.map((groups) => sum(groups)),
    warning: "estimate.fallback.deaths",
  };
  return addShares(
    prefectures,
    unplaced.map((count) => spread(count, weights, fallback, context)),
  );
}

/** Migrants with an address abroad follow those of their own age group. */
export function allocateMigrants(migrants: LocalEvents, people: readonly Counts[], context: Context): Counts[] {
  const { prefectures, unplaced } = withAges(migrants, people, context);
  const fallback: Fallback = {
    weights: prefectures.map((groups) => sum(groups)),
    warning: "estimate.fallback.abroad",
  };
  const shares = unplaced.map((count, group) => {
    const weights = prefectures.map((groups) => groups[group]);
    return spread(count, weights, fallback, context);
  });
  return addShares(prefectures, shares);
}

function withAges(
  { prefectures, unplaced }: LocalEvents,
  people: readonly Counts[],
  context: Context,
): { prefectures: Counts[]; unplaced: Counts } {
  const known = addUp([...prefectures, unplaced].map((counts) => counts.known));
  const fallback: Fallback =
    sum(known) > 0
      ? { weights: known, warning: "estimate.fallback.nationAges" }
      : {
          weights: addUp(people),
          warning: "estimate.fallback.peopleAges",
        };
  const complete = (counts: AgeCounts): Counts => withUnknownAges(counts, fallback, context);
  return { prefectures: prefectures.map(complete), unplaced: complete(unplaced) };
}

/** `shares` is by group, then prefecture. */
function addShares(prefectures: readonly Counts[], shares: readonly Counts[]): Counts[] {
  return prefectures.map((groups, index) => groups.map((count, group) => count + shares[group][index]));
}
