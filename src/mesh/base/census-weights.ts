/**
 * Weights fitted to the census. People do not live evenly across a border cell, so area weights misplace them, and
 * raking would show that as growth. Each zone gets one tilt, which scales its share of every cell that it shares.
 */
import { clamp, ratio } from "../../population/arithmetic.js";
import { shared, sharedCopy } from "../../population/shared.js";
import { takeExponentials } from "../../simd/logs.js";
import { tilter } from "../../simd/tilts.js";
import { borderOf, lineCount, type Sparse, type Weights, weightsOf, zoneTotals } from "../weights.js";

/** Stop when no zone's sum moves by more people than this. */
const SETTLED = 0.01;
/** `pull` is people's worth of pull toward area weights, which makes the answer unique. */
const FROM_AREAS = { pull: 5, passes: 500 };
/** Bounds on the log of a tilt, and on its change in one pass. */
const [MOST_TILT, MOST_MOVE] = [3, 0.5];
/** Past this, the mesh and the table disagree in total, which moving borders cannot cure. */
const AGREEMENT = 0.02;

interface Fitting {
  readonly area: Weights;
  readonly people: Float32Array;
  readonly byPart: boolean;
  /** True if the last zone is the ground beyond the boundaries, which takes whoever the others do not. */
  readonly hasBeyond: boolean;
}

/**
 * `people` is by cell and `totals` by zone. A zone whose total is NaN is not tilted, like the ground beyond.
 * The `goals` are the totals, as far as moving borders can reach them.
 */
export function fitWeights(
  { area: given, people, byPart, hasBeyond }: Fitting,
  totals: Float64Array,
): { weights: Weights; goals: Float64Array } {
  const area = withoutEmptyZones(given, people, totals, byPart);
  const border = borderOf(area);
  const { starts } = border.byCell;
  const borderPeople = Float64Array.from(border.cells, (cell) => people[cell]);
  const heldOnBorder = zoneTotals(border, borderPeople);
  const held = zoneTotals(area, people);
  const innerPeople = held.map((count, zone) => count - heldOnBorder[zone]);
  const goals = reachableGoals(groupsOfZones(area, people), held, totals, hasBeyond);
  const { shares } = fitTilts(border.byCell, borderPeople, innerPeople, goals, FROM_AREAS);
  const all = sharedCopy(Float64Array, area.byCell.shares);
  for (let member = 0; member < border.cells.length; member++) {
    const shift = area.byCell.starts[border.cells[member]] - starts[member];
    for (let at = starts[member]; at < starts[member + 1]; at++) all[at + shift] = shares[at];
  }
  return { weights: weightsOf({ ...area.byCell, shares: all }, totals.length), goals };
}

/** The zones' factors that bring each to its goal, and the border cells' shares under them. They are in scratch memory. */
export function fitTilts(
  border: Sparse,
  people: Float64Array,
  innerPeople: Float64Array,
  goals: Float64Array,
  { pull, passes }: typeof FROM_AREAS,
): { factors: Float64Array; shares: Float64Array } {
  const { factors, shares, sums, slopes, divide } = tilter({ areas: border, people, zoneCount: goals.length });
  const tilts = new Float64Array(goals.length);
  const before = new Float64Array(goals.length).fill(Infinity);
  factors.fill(1);
  for (let pass = 0; pass < passes; pass++) {
    sums.set(innerPeople);
    slopes.fill(0);
    divide();
    if (hasSettled(sums, before)) break;
    moveTilts(tilts, goals, sums, slopes, pull);
    factors.set(tilts);
    takeExponentials(factors);
    before.set(sums);
  }
  return { factors, shares };
}

function hasSettled(sums: Float64Array, before: Float64Array): boolean {
  for (let zone = 0; zone < sums.length; zone++) if (!(Math.abs(sums[zone] - before[zone]) < SETTLED)) return false;
  return true;
}

function moveTilts(
  tilts: Float64Array,
  goals: Float64Array,
  sums: Float64Array,
  slopes: Float64Array,
  pull: number,
): void {
  for (let zone = 0; zone < goals.length; zone++) {
    if (!(goals[zone] > 0)) continue;
    // Half of Newton's step, since the neighbours move too.
    const move = (0.5 * (goals[zone] - sums[zone] - pull * tilts[zone])) / (slopes[zone] + pull);
    tilts[zone] = clamp(tilts[zone] + clamp(move, -MOST_MOVE, MOST_MOVE), -MOST_TILT, MOST_TILT);
  }
}

/** A zone with nobody, such as an evacuated town, has no weight in a cell that it shares. */
function withoutEmptyZones(area: Weights, people: Float32Array, totals: Float64Array, byPart: boolean): Weights {
  if (!totals.includes(0)) return area;
  const { starts, indexes, shares } = area.byCell;
  // One with no cell of its own keeps its parts, empty, so that people have somewhere to return to.
  const cellsOf = (zone: number): Int32Array =>
    area.byZone.indexes.subarray(area.byZone.starts[zone], area.byZone.starts[zone + 1]);
  const keepsParts = Array.from(
    totals,
    (total, zone) =>
      byPart && total === 0 && cellsOf(zone).every((cell) => people[cell] > 0 && starts[cell + 1] - starts[cell] > 1),
  );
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
      const isEmpty = !keepsAll && totals[indexes[at]] === 0;
      if (isEmpty && !keepsParts[indexes[at]]) continue;
      kept.indexes[count] = indexes[at];
      kept.shares[count++] = keepsAll ? shares[at] : isEmpty ? 0 : shares[at] / lived;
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
function reachableGoals(
  groups: readonly number[],
  held: Float64Array,
  totals: Float64Array,
  hasBeyond: boolean,
): Float64Array {
  const [groupHeld, groupTotals] = [new Float64Array(totals.length), new Float64Array(totals.length)];
  const openGroups = new Set<number>();
  for (const [zone, group] of groups.entries()) {
    if (totals[zone] > 0) {
      groupHeld[group] += held[zone];
      groupTotals[group] += totals[zone];
    } else openGroups.add(group);
  }
  return totals.map((total, zone) => {
    if (hasBeyond && groups[zone] === groups.at(-1)) return total;
    const level = ratio(groupHeld[groups[zone]], groupTotals[groups[zone]], 1);
    return openGroups.has(groups[zone]) && Math.abs(level - 1) <= AGREEMENT ? total : total * level;
  });
}

/** For each zone, the sum of `values` over its group. */
export function groupSums(groups: readonly number[], values: Float64Array): Float64Array {
  const sums = new Float64Array(groups.length);
  for (const [zone, group] of groups.entries()) sums[group] += values[zone];
  return Float64Array.from(groups, (group) => sums[group]);
}

/** For each zone, one zone that stands for all those linked to it through cells with people. */
export function groupsOfZones({ byCell: { starts, indexes }, byZone }: Weights, people: Float32Array): number[] {
  const leaders = Array.from({ length: lineCount(byZone) }, (_, zone) => zone);
  const leaderOf = (zone: number): number => {
    let at = zone;
    for (; leaders[at] !== at; at = leaders[at]) leaders[at] = leaders[leaders[at]];
    return at;
  };
  for (let cell = 0; cell < people.length; cell++) {
    if (people[cell] === 0) continue;
    for (let at = starts[cell] + 1; at < starts[cell + 1]; at++)
      leaders[leaderOf(indexes[at])] = leaderOf(indexes[at - 1]);
  }
  return leaders.map((_, zone) => leaderOf(zone));
}
