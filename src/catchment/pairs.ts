/** The pairs of catchments that hold the same people. */
import { refusal } from "../errors.js";
import type { Figure } from "./figures.js";
import { LEAST_OVERLAP, type Overlaps } from "./overlaps.js";
import type { Overlap } from "./types.js";

/** This many take about 1 GB. */
const MOST_PAIRS = 3_000_000;

/** `cellTotals` has the people of each cell from `firstCell` on, for each moment. */
export function listPairs(
  overlaps: Overlaps,
  figures: readonly Figure[],
  cellTotals: readonly Float32Array[],
  firstCell: number,
  most = MOST_PAIRS,
): Overlap[] {
  const partners = figures.map(() => new Map<number, number[]>());
  let pairs = 0;
  overlaps.visitPairs((first, second, cell, share) => {
    let people = partners[first].get(second);
    if (!people) {
      if (++pairs > most) throw refusal("catchment.tooManyPairs", { limit: most });
      people = cellTotals.map(() => 0);
      partners[first].set(second, people);
    }
    for (let at = 0; at < people.length; at++) people[at] += share * cellTotals[at][cell - firstCell];
  });
  return figures.flatMap(({ name, radius }, first) =>
    [...partners[first]]
      .filter(([, people]) => people.some((count) => Math.abs(count) >= LEAST_OVERLAP))
      .sort(([a], [b]) => a - b)
      .map(([second, people]) => ({ site: name, other: figures[second].name, radius, people })),
  );
}
