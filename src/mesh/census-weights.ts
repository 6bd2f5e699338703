/**
 * Weights fitted to the census. People do not live evenly across a border cell, so area weights misplace them, and
 * raking would show that as growth. Each zone gets one tilt, which scales its share of every cell that it shares.
 */
import { clamp, ratio } from "../population/arithmetic.js";
import { shared, sharedCopy } from "../population/shared.js";
import { copyIn, kernels, scratch } from "../simd/scratch.js";
import { borderOf, type Sparse, type Weights, weightsOf, zoneTotals } from "./weights.js";

const MOST_PASSES = 500;
/** Stop when no zone's sum moves by more people than this. */
const SETTLED = 0.01;
/** People's worth of pull toward area weights, which makes the answer unique. */
const PULL = 5;
/** Bounds on the log of a tilt, and on its change in one pass. */
const [MOST_TILT, MOST_MOVE] = [3, 0.5];
/** Past this, the mesh and the table disagree in total, which moving borders cannot cure. */
const AGREEMENT = 0.02;

/** `people` is by cell and `totals` by zone. A zone whose total is NaN is not tilted. */
export function fitWeights({
  area: given,
  people,
  totals,
}: {
  area: Weights;
  people: Float32Array;
  totals: Float64Array;
}): Weights {
  const area = withoutEmptyZones(given, people, totals);
  const border = borderOf(area);
  const { starts } = border.byCell;
  const borderPeople = Float64Array.from(border.cells, (cell) => people[cell]);
  const heldOnBorder = zoneTotals(border, borderPeople);
  const held = zoneTotals(area, people);
  const innerPeople = held.map((count, zone) => count - heldOnBorder[zone]);
  const goals = reachableGoals(linkedGroups(border.byCell, borderPeople, totals.length), held, totals);
  const shares = fittedShares(border.byCell, borderPeople, innerPeople, goals);
  const all = sharedCopy(Float64Array, area.byCell.shares);
  for (let member = 0; member < border.cells.length; member++) {
    const shift = area.byCell.starts[border.cells[member]] - starts[member];
    for (let at = starts[member]; at < starts[member + 1]; at++) all[at + shift] = shares[at];
  }
  return weightsOf({ ...area.byCell, shares: all }, totals.length);
}

/** The border cells' shares under the tilts that bring each zone to its goal. They are in scratch memory. */
function fittedShares(
  border: Sparse,
  people: Float64Array,
  innerPeople: Float64Array,
  goals: Float64Array,
): Float64Array {
  const shares = scratch(Float64Array, border.shares.length);
  const [factors, sums, slopes] = [0, 1, 2].map(() => scratch(Float64Array, goals.length));
  const addresses = [
    ...[border.starts, border.indexes, border.shares, people].map((values) => copyIn(values)),
    ...[factors, shares, sums, slopes].map(({ byteOffset }) => byteOffset),
  ];
  const tilts = new Float64Array(goals.length);
  const before = new Float64Array(goals.length).fill(Infinity);
  factors.fill(1);
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    sums.set(innerPeople);
    slopes.fill(0);
    kernels.shareByFactors(people.length, ...addresses);
    if (sums.every((held, zone) => Math.abs(held - before[zone]) < SETTLED)) break;
    for (let zone = 0; zone < goals.length; zone++) {
      if (!(goals[zone] > 0)) continue;
      // Half of Newton's step, since the neighbours move too.
      const move = (0.5 * (goals[zone] - sums[zone] - PULL * tilts[zone])) / (slopes[zone] + PULL);
      tilts[zone] = clamp(tilts[zone] + clamp(move, -MOST_MOVE, MOST_MOVE), -MOST_TILT, MOST_TILT);
      factors[zone] = Math.exp(tilts[zone]);
    }
    before.set(sums);
  }
  return shares;
}

/** A zone with nobody, such as an evacuated town, has no part in the people of a cell that it shares. */
function withoutEmptyZones(area: Weights, people: Float32Array, totals: Float64Array): Weights {
  if (!totals.includes(0)) return area;
  const { starts, indexes, shares } = area.byCell;
  const kept = {
    starts: shared(Int32Array, starts.length),
    indexes: shared(Int32Array, indexes.length),
    shares: shared(Float64Array, shares.length),
  };
  for (let cell = 0, count = 0; cell < people.length; cell++) {
    let lived = 0;
    for (let at = starts[cell]; at < starts[cell + 1]; at++) if (totals[indexes[at]] !== 0) lived += shares[at];
    const keepsAll = lived === 0 || people[cell] === 0;
    for (let at = starts[cell]; at < starts[cell + 1]; at++) {
      if (!keepsAll && totals[indexes[at]] === 0) continue;
      kept.indexes[count] = indexes[at];
      kept.shares[count++] = keepsAll ? shares[at] : shares[at] / lived;
    }
    kept.starts[cell + 1] = count;
  }
  const entries = kept.starts[people.length];
  return weightsOf(
    { ...kept, indexes: kept.indexes.subarray(0, entries), shares: kept.shares.subarray(0, entries) },
    totals.length,
  );
}

/** Zones linked by shared cells only trade people, so their totals are scaled to what they hold together. */
function reachableGoals(groups: readonly number[], held: Float64Array, totals: Float64Array): Float64Array {
  const [groupHeld, groupTotals] = [new Float64Array(totals.length), new Float64Array(totals.length)];
  const openGroups = new Set<number>();
  for (const [zone, group] of groups.entries()) {
    if (totals[zone] > 0) {
      groupHeld[group] += held[zone];
      groupTotals[group] += totals[zone];
    } else openGroups.add(group);
  }
  return totals.map((total, zone) => {
    const level = ratio(groupHeld[groups[zone]], groupTotals[groups[zone]], 1);
    return openGroups.has(groups[zone]) && Math.abs(level - 1) <= AGREEMENT ? total : total * level;
  });
}

/** For each zone, one zone that stands for all those linked to it through cells with people. */
function linkedGroups({ starts, indexes }: Sparse, people: Float64Array, zoneCount: number): number[] {
  const leaders = Array.from({ length: zoneCount }, (_, zone) => zone);
  const leaderOf = (zone: number): number => {
    let at = zone;
    for (; leaders[at] !== at; at = leaders[at]) leaders[at] = leaders[leaders[at]];
    return at;
  };
  for (const cell of people.keys()) {
    if (people[cell] === 0) continue;
    for (let at = starts[cell] + 1; at < starts[cell + 1]; at++)
      leaders[leaderOf(indexes[at])] = leaderOf(indexes[at - 1]);
  }
  return leaders.map((_, zone) => leaderOf(zone));
}
