/** One pass of src/mesh/rake.ts, on rows of an even `width`. A change is a correction less 1. */
import { addScaled, double, int, pair, setInt, setPair } from "./memory";

/** Marks, in `zoneChangedIn`, a zone that this pass corrects. */
const OFF = i32.MAX_VALUE;

function row(array: usize, index: i32, width: i32): usize {
  return array + ((index * width) << 3);
}

/** Multiplies two columns by `1 + change`, and returns what that added. */
function grow(values: usize, index: i32, change: v128): v128 {
  const gain = f64x2.mul(pair(values, index), f64x2.pmax(change, f64x2.splat(-1)));
  setPair(values, index, f64x2.add(pair(values, index), gain));
  return gain;
}

/** Sets a zone's changes to `goal / sum − 1` where a sum is off and above zero, or else to 0. True if any is off. */
function findChanges(goals: usize, sums: usize, changes: usize, width: i32, closeEnough: f64): bool {
  let anyOff = false;
  for (let index = 0; index < width; index += 2) {
    const sum = pair(sums, index);
    const miss = f64x2.sub(pair(goals, index), sum);
    const off = v128.and(f64x2.ge(f64x2.abs(miss), f64x2.splat(closeEnough)), f64x2.gt(sum, f64x2.splat(0)));
    setPair(changes, index, v128.and(off, f64x2.div(miss, sum)));
    if (v128.any_true(off)) anyOff = true;
  }
  return anyOff;
}

/** Changes a cell by the weighted mean of its `count` zones' changes, and adds the gain to their sums. */
function correctCell(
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
  for (let index = 0; index < width; index += 2) {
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

/**
 * `starts`, `zones` and `shares` are the border cells' weights. `cells` and `inner`, the zones' sums of inner cells,
 * are scaled in place, and `sums`, the zones' whole sums, is kept in step. Pass 1 starts from `sums` equal to `inner`,
 * and from zeros in `changes` and in the two arrays of the pass that last changed a zone or a cell.
 * `zoneStarts` and `members` list each zone's border cells. Returns whether any zone was still off.
 */
export function rakePass(
  pass: i32,
  closeEnough: f64,
  width: i32,
  zoneCount: i32,
  cellCount: i32,
  starts: usize,
  zones: usize,
  shares: usize,
  goals: usize,
  cells: usize,
  inner: usize,
  sums: usize,
  changes: usize,
  zoneChangedIn: usize,
  zoneStarts: usize,
  members: usize,
  cellChangedIn: usize,
): bool {
  for (let cell = 0; pass === 1 && cell < cellCount; cell++) {
    for (let at = int(starts, cell); at < int(starts, cell + 1); at++) {
      for (let index = 0; index < width; index += 2) {
        addScaled(
          row(sums, int(zones, at), width),
          index,
          f64x2.splat(double(shares, at)),
          pair(row(cells, cell, width), index),
        );
      }
    }
  }
  let anyOff = false;
  for (let zone = 0; zone < zoneCount; zone++) {
    if (int(zoneChangedIn, zone) < pass - 1) continue;
    const at = row(0, zone, width);
    const off = findChanges(goals + at, sums + at, changes + at, width, closeEnough);
    setInt(zoneChangedIn, zone, off ? OFF : pass - 1);
    if (off) anyOff = true;
  }
  for (let zone = 0; zone < zoneCount; zone++) {
    if (int(zoneChangedIn, zone) !== OFF) continue;
    for (let index = zone * width; index < (zone + 1) * width; index += 2) {
      setPair(sums, index, f64x2.add(pair(sums, index), grow(inner, index, pair(changes, index))));
    }
    for (let member = int(zoneStarts, zone); member < int(zoneStarts, zone + 1); member++) {
      const cell = int(members, member);
      if (int(cellChangedIn, cell) === pass) continue;
      setInt(cellChangedIn, cell, pass);
      const first = int(starts, cell);
      const end = int(starts, cell + 1);
      correctCell(
        row(cells, cell, width),
        zones + (first << 2),
        shares + (first << 3),
        end - first,
        changes,
        sums,
        width,
      );
      for (let at = first; at < end; at++)
        setInt(zoneChangedIn, int(zones, at), max(pass, int(zoneChangedIn, int(zones, at))));
    }
  }
  return anyOff;
}
