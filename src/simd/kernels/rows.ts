/** Rows of 32-bit counts, of an even `width`. `starts`, `zones` and `shares` are the rows' weights, from entry 0 on. */
import { addScaled, double, int, pair, setPair, widePair } from "./memory";

/** Copies one row to doubles, and returns its sum. */
export function widenRow(row: usize, width: i32, doubles: usize): f64 {
  let sums = f64x2.splat(0);
  for (let index = 0; index < width; index += 2) {
    const two = widePair(row, index);
    setPair(doubles, index, two);
    sums = f64x2.add(sums, two);
  }
  return f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
}

/** Adds each row, by its weights, to its zones' rows of `sums`. Rows in more than `mostZones` zones are left out. */
export function addToZones(
  rows: usize,
  count: i32,
  width: i32,
  starts: usize,
  zones: usize,
  shares: usize,
  mostZones: i32,
  sums: usize,
): void {
  const first = int(starts, 0);
  for (let cell = 0; cell < count; cell++) {
    if (int(starts, cell + 1) - int(starts, cell) > mostZones) continue;
    for (let at = int(starts, cell) - first; at < int(starts, cell + 1) - first; at++) {
      const share = f64x2.splat(double(shares, at));
      const sum = sums + ((int(zones, at) * width) << 3);
      for (let index = 0; index < width; index += 2) {
        addScaled(sum, index, share, widePair(rows, cell * width + index));
      }
    }
  }
}

/** Multiplies each row that lies in one zone by that zone's row of `factors`. */
export function scaleInnerRows(rows: usize, count: i32, width: i32, starts: usize, zones: usize, factors: usize): void {
  const first = int(starts, 0);
  for (let cell = 0; cell < count; cell++) {
    if (int(starts, cell + 1) - int(starts, cell) > 1) continue;
    const row = rows + ((cell * width) << 2);
    const factor = factors + ((int(zones, int(starts, cell) - first) * width) << 3);
    for (let index = 0; index < width; index += 2) {
      const scaled = f32x4.demote_f64x2_zero(f64x2.mul(widePair(row, index), pair(factor, index)));
      v128.store64_lane(row + (index << 2), scaled, 0);
    }
  }
}
