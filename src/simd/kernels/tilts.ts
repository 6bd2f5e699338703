/** One pass of src/mesh/base/census-weights.ts. */
import { add, double, int } from "./memory";

/**
 * Divides each cell among its zones by `areas × factors`, into `shares`. Each zone's part of the cell's `people` is
 * added to its `sums`, and how fast that part grows with the zone's tilt to its `slopes`.
 */
export function shareByFactors(
  cellCount: i32,
  starts: usize,
  zones: usize,
  areas: usize,
  people: usize,
  factors: usize,
  shares: usize,
  sums: usize,
  slopes: usize,
): void {
  for (let cell = 0; cell < cellCount; cell++) {
    const first = int(starts, cell);
    const end = int(starts, cell + 1);
    let whole: f64 = 0;
    for (let at = first; at < end; at++) whole += double(areas, at) * double(factors, int(zones, at));
    for (let at = first; at < end; at++) {
      const zone = int(zones, at);
      const share = (double(areas, at) * double(factors, zone)) / whole;
      const count = double(people, cell) * share;
      store<f64>(shares + (at << 3), share);
      add(sums, zone, count);
      add(slopes, zone, count * (1 - share));
    }
  }
}
