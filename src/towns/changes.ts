/** Infers splits, mergers and new names from two counts of a municipality's towns. */
import type { Atlas } from "./atlas.js";
import { groupBy, joinOverlapping, sumOf } from "./groups.js";
import { areKin, coreOf } from "./names.js";
import { pairBySize } from "./pairs.js";

/** People by place. A place that the table lacks has no entry. */
export type Tally = ReadonlyMap<number, number>;

/** People who stayed where they were, and came to be counted elsewhere. */
export interface Change {
  readonly from: readonly number[];
  readonly to: readonly number[];
  /** How many each place lost or gained, where that is known. */
  readonly amounts?: Tally;
  /** The first year of the new count. */
  readonly year?: number;
  readonly source: "links" | "tables" | "outlines";
}

export interface Comparison {
  readonly before: Tally;
  readonly after: Tally;
  /** The share by which a town may grow or shrink without that saying anything. */
  readonly noise: number;
  /** Places that are accounted for. */
  readonly settled: ReadonlySet<number>;
  /** Whether a town with no outline may be traced to one that goes on, on the evidence of their counts alone. */
  readonly trustsCounts: boolean;
}

type Found = Pick<Change, "from" | "to" | "amounts">;

/** A smaller jump is ordinary in a small town. */
const LEAST_JUMP = 20;
/** How nearly losses and gains must agree: within a name, across a border, between towns that came and went, and with any jump. */
const AGREEMENT = { kin: 0.1, touching: 0.4, replaced: 0.7, jumped: 0.85 };
/** More groups than this are not taken for one change, since any towns of a city add up to about the same. */
const MOST_TOGETHER = 12;
const LEAST_FOR_GROWTH = 50;

/**
 * Explains the towns that appear or vanish, by the surest evidence first:
 * 1. Towns of a related name went the other way: they vanished or appeared too, or their counts jumped.
 * 2. One other group of the same size went the other way, and one of the two has no outline.
 * 3. Towns that they touch went the other way, by about as many people.
 * 4. As 2, with a town whose count jumped.
 * 5. The few that are left lost as many as they gained.
 */
export function inferChanges(atlas: Atlas, comparison: Comparison): Found[] {
  const { before, after, noise, settled, trustsCounts } = comparison;
  const growth = usualGrowth(before, after);
  const gain = (place: number): number => (after.get(place) ?? 0) - growth * (before.get(place) ?? 0);
  const places = [...new Set([...before.keys(), ...after.keys()])];
  const left = new Set(places.filter((each) => before.has(each) !== after.has(each) && !settled.has(each)));
  if (left.size === 0) return [];
  const jumps = new Set(
    places.filter((place) => {
      const least = Math.max(LEAST_JUMP, noise * Math.min(before.get(place) ?? 0, after.get(place) ?? 0));
      return before.has(place) && after.has(place) && Math.abs(gain(place)) > least;
    }),
  );
  const kinOf = kinFinder(atlas, places);
  const touching = (place: number): number[] => [...atlas.touching(place)];
  const related = (place: number): number[] => [...kinOf(place), ...touching(place)];
  const balance = (members: readonly number[]): number => {
    const [gained, lost] = [1, -1].map((sign) => sumOf(members, (place) => Math.max(0, sign * gain(place))));
    return Math.min(gained, lost) / Math.max(gained, lost) || 0;
  };
  const groupsBy = (near: (place: number) => number[]): number[][] =>
    joinOverlapping([...left].map((place) => [place, ...near(place).filter((each) => left.has(each))]));
  /** With the jumps near them, the largest first, while that evens out losses and gains. */
  const grown = (group: readonly number[], near: (place: number) => number[]): number[] => {
    const members = [...group];
    const nearby = new Set(group.flatMap(near).filter((place) => jumps.has(place) && !group.includes(place)));
    for (const place of [...nearby].sort((a, b) => Math.abs(gain(b)) - Math.abs(gain(a))))
      if (balance([...members, place]) > balance(members)) members.push(place);
    return members;
  };
  const explained: number[][] = [];
  const accept = (found: readonly number[][]): void => {
    for (const members of found) explained.push(members);
    for (const place of found.flat()) left.delete(place);
  };

  accept(
    groupsBy(kinOf)
      .map((group) => grown(group, kinOf))
      .filter((members) => balance(members) >= AGREEMENT.kin)
      .map((members) => grown(members, (place) => (left.has(place) ? touching(place) : []))),
  );
  accept(pairBySize(groupsBy(kinOf), [], balance, AGREEMENT.replaced, atlas));
  const used = new Set(explained.flat());
  // A small town beside a larger one of the same origin is lost in the donor's jump.
  const donorsOf = (group: readonly number[]): number[] =>
    group.flatMap(touching).filter((place) => used.has(place) && gain(place) * sumOf(group, gain) < 0);
  const near = joinOverlapping(groupsBy(related).map((group) => grown(group, related)));
  accept(near.filter((members) => balance(members) >= AGREEMENT.touching));
  accept(
    groupsBy(related).flatMap((group) =>
      donorsOf(group)
        .slice(0, 1)
        .map((donor) => [...group, donor]),
    ),
  );
  const taken = new Set(explained.flat());
  const spare = trustsCounts ? [...jumps].filter((place) => !taken.has(place)).map((place) => [place]) : [];
  accept(pairBySize(groupsBy(related), spare, balance, AGREEMENT.jumped, atlas));
  const rest = groupsBy(related);
  const isTraceable = rest.length <= MOST_TOGETHER && !rest.flat().every(atlas.isOutline);
  if (isTraceable && balance(rest.flat()) >= AGREEMENT.jumped) accept([rest.flat()]);
  return explained.map((members) => ({
    from: members.filter((place) => !after.has(place) || (before.has(place) && gain(place) < 0)),
    to: members.filter((place) => !before.has(place) || (after.has(place) && gain(place) >= 0)),
    amounts: new Map(members.map((place) => [place, Math.abs(gain(place))])),
  }));
}

/** The median, so that the towns that changed shape do not count. */
function usualGrowth(before: Tally, after: Tally): number {
  const ratios = [...before]
    .flatMap(([place, people]) =>
      people >= LEAST_FOR_GROWTH && after.get(place) ? [(after.get(place) ?? 0) / people] : [],
    )
    .sort((a, b) => a - b);
  return ratios.length >= 5 ? ratios[ratios.length >> 1] : 1;
}

function kinFinder({ keys }: Atlas, places: readonly number[]): (place: number) => number[] {
  const byCore = groupBy(places, (place) => coreOf(keys[place]));
  const cores = [...byCore.keys()].sort();
  const positions = new Map(cores.map((core, index) => [core, index]));
  return (place) => {
    const core = coreOf(keys[place]);
    const kin = Array.from(core, (_, length) => core.slice(0, length));
    for (let at = positions.get(core) ?? cores.length; cores[at]?.startsWith(core); at++) kin.push(cores[at]);
    return kin
      .flatMap((each) => byCore.get(each) ?? [])
      .filter((each) => each !== place && areKin(keys[each], keys[place]));
  };
}
