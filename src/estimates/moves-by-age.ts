/** Moves between prefectures, by five-year group. */
import { ratio, sum } from "../population/arithmetic.js";
import { addUp } from "./counts.js";
import { type Fallback, fitByMagnitude, spread } from "./spread.js";
import { type Context, type Counts, type InAndOut, type Moves, mapDirections } from "./types.js";

interface MovesByAge {
  readonly net: Counts;
  /** Known only from a prefecture's own table. */
  readonly gross?: InAndOut<Counts>;
}

/** Each group at the first census, and the same people at the second. The last two groups end in one, so they pool. */
function cohorts(first: Counts, second: Counts): { before: Counts; after: Counts } {
  const top = first.length - 1;
  return {
    before: first.map((count, group) => (group < top - 1 ? count : sum(first, top - 1))),
    after: first.map((_, group) => second[Math.min(group + 1, top)]),
  };
}

/** Yearly net rates by prefecture and group, from two censuses five years apart. */
export function censusMoveRates(first: readonly Counts[], second: readonly Counts[]): Counts[] {
  const nation = cohorts(addUp(first), addUp(second));
  const survival = nation.before.map((count, group) => ratio(nation.after[group], count));
  return first.map((groups, index) => {
    const { before, after } = cohorts(groups, second[index]);
    // The divisor is the sum, not the mean, as the Statistics Bureau prints it.
    return before.map((count, group) => ratio(after[group] - count * survival[group], count + after[group]) / 5);
  });
}

export function hasOwnAges(moves: InAndOut<Moves>): boolean {
  return moves.in.byAge !== undefined && moves.out.byAge !== undefined;
}

/** `rates` is asked only where the prefecture has no age table of its own. */
export function movesByAge(moves: InAndOut<Moves>, base: Counts, rates: () => Counts, context: Context): MovesByAge {
  const fallback: Fallback = {
    weights: base,
    warning: "estimate.fallback.moves",
  };
  if (hasOwnAges(moves)) {
    const gross = mapDirections((each) => spread(moves[each].total, moves[each].byAge ?? [], fallback, context));
    return { gross, net: gross.in.map((count, group) => count - gross.out[group]) };
  }
  const expected = rates().map((rate, group) => base[group] * rate);
  return { net: fitByMagnitude(expected, moves.in.total - moves.out.total, fallback, context) };
}
