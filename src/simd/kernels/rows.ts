/** Rows of 32-bit counts, of an even `width`. `starts`, `zones` and `shares` are the weights of all cells. */
import { addScaled, double, int, pair, setInt, setPair, widePair } from "./memory";

/** Copies each row to a row of `stride` doubles: its sum first, and then its counts. */
export function widenRows(rows: usize, count: i32, width: i32, doubles: usize, stride: i32): void {
  for (let cell = 0; cell < count; cell++) {
    const wide = doubles + ((cell * stride) << 3);
    let sums = f64x2.splat(0);
    for (let index = 0; index < width; index += 2) {
      const two = widePair(rows, cell * width + index);
      setPair(wide, 1 + index, two);
      sums = f64x2.add(sums, two);
    }
    store<f64>(wide, f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1));
  }
}

/**
 * Adds the rows of cells `from` up to `to`, by their weights, to their zones' rows of `sums`, and marks those zones in
 * `isTouched`. Cells in more than `mostZones` zones are left out.
 */
export function addToZones(
  rows: usize,
  from: i32,
  to: i32,
  width: i32,
  starts: usize,
  zones: usize,
  shares: usize,
  mostZones: i32,
  sums: usize,
  isTouched: usize,
): void {
  for (let cell = from; cell < to; cell++) {
    if (int(starts, cell + 1) - int(starts, cell) > mostZones) continue;
    const row = rows + (((cell - from) * width) << 2);
    for (let at = int(starts, cell); at < int(starts, cell + 1); at++) {
      const share = f64x2.splat(double(shares, at));
      const sum = sums + ((int(zones, at) * width) << 3);
      setInt(isTouched, int(zones, at), 1);
      for (let index = 0; index < width; index += 2) addScaled(sum, index, share, widePair(row, index));
    }
  }
}

/** Moves the rows of doubles that are marked to the front, replaces the `marks` by their numbers, and counts them. */
export function packRows(rows: usize, count: i32, width: i32, marks: usize): i32 {
  let kept = 0;
  for (let row = 0; row < count; row++) {
    if (int(marks, row) === 0) continue;
    for (let index = 0; index < width; index += 2) setPair(rows, kept * width + index, pair(rows, row * width + index));
    setInt(marks, kept++, row);
  }
  return kept;
}

/** Multiplies the row of each cell that lies in one zone by that zone's row of `factors`. */
export function scaleInnerRows(
  rows: usize,
  from: i32,
  to: i32,
  width: i32,
  starts: usize,
  zones: usize,
  factors: usize,
): void {
  for (let cell = from; cell < to; cell++) {
    if (int(starts, cell + 1) - int(starts, cell) > 1) continue;
    const row = rows + (((cell - from) * width) << 2);
    const factor = factors + ((int(zones, int(starts, cell)) * width) << 3);
    for (let index = 0; index < width; index += 2) {
      const scaled = f32x4.demote_f64x2_zero(f64x2.mul(widePair(row, index), pair(factor, index)));
      v128.store64_lane(row + (index << 2), scaled, 0);
    }
  }
}
