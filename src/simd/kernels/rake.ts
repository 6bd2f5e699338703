/** The passes of src/mesh/rake.ts, on rows of an even `width`. */
import { double, int, pair, setInt, setPair } from "./memory";

/** `sums += factor × values`, for one row of each. */
function addScaled(sums: usize, values: usize, factor: f64, width: i32): void {
  for (let index = 0; index < width; index += 2) {
    setPair(sums, index, f64x2.add(pair(sums, index), f64x2.mul(f64x2.splat(factor), pair(values, index))));
  }
}

function row(array: usize, index: i32, width: i32): usize {
  return array + ((index * width) << 3);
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

/** Multiplies `values` by `1 + changes`, and leaves what that added in `gains`. */
function grow(values: usize, changes: usize, gains: usize, width: i32): void {
  for (let index = 0; index < width; index += 2) {
    const gain = f64x2.mul(pair(values, index), f64x2.pmax(pair(changes, index), f64x2.splat(-1)));
    setPair(gains, index, gain);
    setPair(values, index, f64x2.add(pair(values, index), gain));
  }
}

/**
 * `starts`, `zones` and `shares` are the border cells' weights, and `zoneStarts` and `members` each zone's border cells.
 * `cells` and `inner`, the zones' sums of inner cells, are scaled in place, and `sums` gets the zones' whole sums.
 * The last four are zeroed working space: a row for each zone, an int for each zone, an int for each cell, and a row.
 */
export function rakePasses(
  zoneCount: i32,
  width: i32,
  mostPasses: i32,
  closeEnough: f64,
  starts: usize,
  zones: usize,
  shares: usize,
  zoneStarts: usize,
  members: usize,
  cellCount: i32,
  goals: usize,
  cells: usize,
  inner: usize,
  sums: usize,
  changes: usize,
  zoneChangedIn: usize,
  cellChangedIn: usize,
  gains: usize,
): void {
  addScaled(sums, inner, 1, zoneCount * width);
  for (let cell = 0; cell < cellCount; cell++) {
    for (let at = int(starts, cell); at < int(starts, cell + 1); at++) {
      addScaled(row(sums, int(zones, at), width), row(cells, cell, width), double(shares, at), width);
    }
  }
  const OFF = i32.MAX_VALUE;
  for (let pass = 1; pass <= mostPasses; pass++) {
    let anyOff = false;
    for (let zone = 0; zone < zoneCount; zone++) {
      if (int(zoneChangedIn, zone) < pass - 1) continue;
      const at = row(0, zone, width);
      const off = findChanges(goals + at, sums + at, changes + at, width, closeEnough);
      setInt(zoneChangedIn, zone, off ? OFF : pass - 1);
      if (off) anyOff = true;
    }
    if (!anyOff) return;
    for (let zone = 0; zone < zoneCount; zone++) {
      if (int(zoneChangedIn, zone) !== OFF) continue;
      grow(row(inner, zone, width), row(changes, zone, width), gains, width);
      addScaled(row(sums, zone, width), gains, 1, width);
      for (let member = int(zoneStarts, zone); member < int(zoneStarts, zone + 1); member++) {
        const cell = int(members, member);
        if (int(cellChangedIn, cell) === pass) continue;
        setInt(cellChangedIn, cell, pass);
        // The cell's change is the weighted mean of its zones'.
        for (let index = 0; index < width; index += 2) setPair(gains, index, f64x2.splat(0));
        for (let at = int(starts, cell); at < int(starts, cell + 1); at++) {
          addScaled(gains, row(changes, int(zones, at), width), double(shares, at), width);
        }
        grow(row(cells, cell, width), gains, gains, width);
        for (let at = int(starts, cell); at < int(starts, cell + 1); at++) {
          addScaled(row(sums, int(zones, at), width), gains, double(shares, at), width);
          setInt(zoneChangedIn, int(zones, at), max(pass, int(zoneChangedIn, int(zones, at))));
        }
      }
    }
  }
}
