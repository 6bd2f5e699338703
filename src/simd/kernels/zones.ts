/** Rows of 32-bit counts, of an even `width`. `zones` and `shares` begin at the entry `starts[0]`. */
import { addScaled, double, int, pair, setInt, setPair, widePair } from "./memory";

/**
 * Adds the rows, by their weights, to their zones' rows of `sums`, and marks those zones in `isTouched`.
 * Rows in more than `mostZones` zones are left out.
 */
export function addRowsToZones(
  rows: usize,
  count: i32,
  width: i32,
  starts: usize,
  zones: usize,
  shares: usize,
  mostZones: i32,
  sums: usize,
  isTouched: usize,
): void {
  const first = int(starts, 0);
  for (let number = 0; number < count; number++) {
    const end = int(starts, number + 1) - first;
    if (int(starts, number + 1) - int(starts, number) > mostZones) continue;
    const row = rows + ((number * width) << 2);
    for (let at = int(starts, number) - first; at < end; at++) {
      const share = f64x2.splat(double(shares, at));
      const sum = sums + ((int(zones, at) * width) << 3);
      setInt(isTouched, int(zones, at), 1);
      for (let index = 0; index < width; index += 2) addScaled(sum, index, share, widePair(row, index));
    }
  }
}

/** Moves the rows of doubles that are marked to the front, replaces the `marks` by their numbers, and counts them. */
export function packMarkedRows(rows: usize, count: i32, width: i32, marks: usize): i32 {
  let kept = 0;
  for (let row = 0; row < count; row++) {
    if (int(marks, row) === 0) continue;
    for (let index = 0; index < width; index += 2) setPair(rows, kept * width + index, pair(rows, row * width + index));
    setInt(marks, kept++, row);
  }
  return kept;
}

export function scaleRowsByZone(
  rows: usize,
  count: i32,
  width: i32,
  starts: usize,
  zones: usize,
  factors: usize,
): void {
  for (let number = 0; number < count; number++) {
    if (int(starts, number + 1) - int(starts, number) > 1) continue;
    const row = rows + ((number * width) << 2);
    const factor = factors + ((int(zones, int(starts, number) - int(starts, 0)) * width) << 3);
    for (let index = 0; index < width; index += 2) {
      const scaled = f32x4.demote_f64x2_zero(f64x2.mul(widePair(row, index), pair(factor, index)));
      v128.store64_lane(row + (index << 2), scaled, 0);
    }
  }
}
