/** What a city does in a spreadsheet, to be scored beside our methods: each town goes on by its own cohort change ratios. */
import type { Range } from "../grid/grid.js";
import { womenIn } from "../mesh/cohorts.js";
import { aged } from "../municipal/cohort.js";

/** Without a limit, one town that has just been built outgrows its city, and the comparison says nothing. */
const HIGHEST_RATIO = 2;

/** A cohort that the town lacked stays as it is. Children are to the women of `mothers` as they were in the base year. */
export function byOwnRatios(
  earlier: Float64Array,
  base: Float64Array,
  people: Float64Array,
  mothers: Range,
): Float64Array {
  const classes = base.length / 2;
  const [before, cohorts] = [aged(earlier), aged(people)];
  const next = cohorts.map(
    (count, slot) => count * (before[slot] < 1 ? 1 : Math.min(base[slot] / before[slot], HIGHEST_RATIO)),
  );
  const women = (row: Float64Array): number => womenIn(row, 0, classes, mothers);
  for (const youngest of [0, classes])
    next[youngest] = base[youngest] * (women(base) < 1 ? 1 : women(next) / women(base));
  return next;
}
