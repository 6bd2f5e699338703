/** Pairs towns that went with towns that came, where only their sizes tell which belong together. */
import type { Atlas } from "./atlas.js";

type Group = readonly number[];

/** With more groups than this, counts agree by chance. */
const MOST_GROUPS = 200;
/** A pair is clear if any rival pair misses by this many times as much, and by more than chance. */
const CLEARER = 3;
const CHANCE = 0.01;

/**
 * Pairs groups of `left` with each other or with one of `spare`, where `balance` is at least `least` and no rival
 * comes near. Outlines that do not touch cannot have traded people, so one side of a pair must have none.
 */
export function pairBySize(
  left: readonly Group[],
  spare: readonly Group[],
  balance: (members: Group) => number,
  least: number,
  { isOutline }: Atlas,
): number[][] {
  if (left.length > MOST_GROUPS) return [];
  const isStray = (group: Group): boolean => !group.some(isOutline);
  let pairs = left
    .flatMap((group, index) =>
      [...left.slice(index + 1), ...spare]
        .filter((other) => isStray(group) || isStray(other))
        .map((other) => ({ sides: [group, other], miss: 1 - balance([...group, ...other]) })),
    )
    .filter(({ miss }) => miss <= 1 - least)
    .sort((a, b) => a.miss - b.miss);
  const found: number[][] = [];
  while (pairs.length > 0) {
    const [best, ...others] = pairs;
    const isRival = ({ sides }: typeof best): boolean => sides.some((side) => best.sides.includes(side));
    const rival = others.find(isRival);
    if (!rival || rival.miss > CLEARER * best.miss + CHANCE) found.push(best.sides.flat());
    pairs = others.filter((pair) => !isRival(pair));
  }
  return found;
}
