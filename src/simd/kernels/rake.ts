/**
 * One pass of src/mesh/rake.ts, on rows of an even `width` of at most 64. A change is a correction less 1.
 * Most columns of a zone settle long before its last, so a mask with a bit for each pair says which to work on.
 */
import { addScaled, double, int, pair, setInt, setPair } from "./memory";

function row(array: usize, index: i32, width: i32): usize {
  return array + ((index * width) << 3);
}

/** The first column of a mask's lowest pair. */
function firstColumn(mask: i32): i32 {
  return 2 * ctz(mask);
}

/** Multiplies two columns by `1 + change`, and returns what that added. */
function grow(values: usize, index: i32, change: v128): v128 {
  const gain = f64x2.mul(pair(values, index), f64x2.pmax(change, f64x2.splat(-1)));
  setPair(values, index, f64x2.add(pair(values, index), gain));
  return gain;
}

/** Sets a zone's changes to `goal / sum − 1` where a sum is off and above zero, or else to 0. Returns the pairs off. */
function findChanges(
  stale: i32,
  goals: usize,
  sums: usize,
  changes: usize,
  closeEnough: f64,
  zeroSlacks: usize,
  worst: usize,
): i32 {
  const zero = f64x2.splat(0);
  let pairsOff = 0;
  for (let mask = stale; mask !== 0; mask &= mask - 1) {
    const index = firstColumn(mask);
    const goal = pair(goals, index);
    const sum = pair(sums, index);
    const miss = f64x2.sub(goal, sum);
    const slack = v128.bitselect(pair(zeroSlacks, index), f64x2.splat(closeEnough), f64x2.eq(goal, zero));
    const off = v128.and(f64x2.ge(f64x2.abs(miss), slack), f64x2.gt(sum, zero));
    setPair(changes, index, v128.and(off, f64x2.div(miss, sum)));
    setPair(worst, index, f64x2.pmax(pair(worst, index), v128.and(off, f64x2.abs(miss))));
    pairsOff |= select(mask & -mask, 0, v128.any_true(off));
  }
  return pairsOff;
}

/** Changes some pairs of a cell by the weighted mean of its `count` zones' changes, and adds the gain to their sums. */
function correctCell(
  pairs: i32,
  cell: usize,
  zones: usize,
  shares: usize,
  count: i32,
  changes: usize,
  sums: usize,
  width: i32,
): void {
  // A border cell has two zones at the least, and seldom more.
  const first = row(0, int(zones, 0), width);
  const second = row(0, int(zones, 1), width);
  const firstShare = f64x2.splat(double(shares, 0));
  const secondShare = f64x2.splat(double(shares, 1));
  for (let mask = pairs; mask !== 0; mask &= mask - 1) {
    const index = firstColumn(mask);
    let change = f64x2.add(
      f64x2.mul(firstShare, pair(changes + first, index)),
      f64x2.mul(secondShare, pair(changes + second, index)),
    );
    for (let at = 2; at < count; at++) {
      change = f64x2.add(
        change,
        f64x2.mul(f64x2.splat(double(shares, at)), pair(row(changes, int(zones, at), width), index)),
      );
    }
    const gain = grow(cell, index, change);
    addScaled(sums + first, index, firstShare, gain);
    addScaled(sums + second, index, secondShare, gain);
    for (let at = 2; at < count; at++)
      addScaled(row(sums, int(zones, at), width), index, f64x2.splat(double(shares, at)), gain);
  }
}

/** Adds the border cells, by their weights, to their zones' `sums`. */
export function addBorderCells(
  width: i32,
  cellCount: i32,
  starts: usize,
  zones: usize,
  shares: usize,
  cells: usize,
  sums: usize,
): void {
  for (let cell = 0; cell < cellCount; cell++) {
    for (let at = int(starts, cell); at < int(starts, cell + 1); at++) {
      const sum = row(sums, int(zones, at), width);
      const share = f64x2.splat(double(shares, at));
      for (let index = 0; index < width; index += 2) addScaled(sum, index, share, pair(row(cells, cell, width), index));
    }
  }
}

/**
 * `starts`, `zones` and `shares` are the border cells' weights, and `zoneStarts` and `members` list each zone's border
 * cells. `cells` and `inner`, the zones' sums of inner cells, are scaled in place, and `sums`, the zones' whole sums, is
 * kept in step. A sum is off from `closeEnough` on, or for a goal of zero from its column's `zeroSlacks`.
 * `stale` has the pairs of each zone whose sums have moved, and `worst` gets each column's largest miss that was off.
 * `changes`, `off` and `cellChangedIn` are its own, and start as zeros. Returns whether any zone was still off.
 */
export function rakePass(
  pass: i32,
  closeEnough: f64,
  width: i32,
  zoneCount: i32,
  starts: usize,
  zones: usize,
  shares: usize,
  cells: usize,
  sums: usize,
  zoneStarts: usize,
  members: usize,
  goals: usize,
  inner: usize,
  zeroSlacks: usize,
  stale: usize,
  worst: usize,
  changes: usize,
  off: usize,
  cellChangedIn: usize,
): bool {
  let anyOff = 0;
  for (let zone = 0; zone < zoneCount; zone++) {
    const at = row(0, zone, width);
    const pairs = findChanges(int(stale, zone), goals + at, sums + at, changes + at, closeEnough, zeroSlacks, worst);
    setInt(off, zone, pairs);
    setInt(stale, zone, pairs);
    anyOff |= pairs;
  }
  for (let zone = 0; zone < zoneCount; zone++) {
    if (int(off, zone) === 0) continue;
    for (let mask = int(off, zone); mask !== 0; mask &= mask - 1) {
      const index = zone * width + firstColumn(mask);
      setPair(sums, index, f64x2.add(pair(sums, index), grow(inner, index, pair(changes, index))));
    }
    for (let member = int(zoneStarts, zone); member < int(zoneStarts, zone + 1); member++) {
      const cell = int(members, member);
      if (int(cellChangedIn, cell) === pass) continue;
      setInt(cellChangedIn, cell, pass);
      const first = int(starts, cell);
      const end = int(starts, cell + 1);
      let pairs = 0;
      for (let at = first; at < end; at++) pairs |= int(off, int(zones, at));
      for (let at = first; at < end; at++) setInt(stale, int(zones, at), int(stale, int(zones, at)) | pairs);
      correctCell(
        pairs,
        row(cells, cell, width),
        zones + (first << 2),
        shares + (first << 3),
        end - first,
        changes,
        sums,
        width,
      );
    }
  }
  return anyOff !== 0;
}
