/** One pass of src/mesh/base/census-weights.ts. */
import { add, double, int, pair, setPair } from "./memory";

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
    // Nearly every shared cell has two zones, whose slopes are the same.
    if (end - first === 2) {
      const one = int(zones, first);
      const other = int(zones, first + 1);
      const pulls = f64x2.mul(pair(areas, first), f64x2(double(factors, one), double(factors, other)));
      const both = f64x2.div(pulls, f64x2.add(pulls, v128.shuffle<f64>(pulls, pulls, 1, 0)));
      const counts = f64x2.mul(both, f64x2.splat(double(people, cell)));
      const slope = f64x2.extract_lane(counts, 0) * f64x2.extract_lane(both, 1);
      setPair(shares, first, both);
      add(sums, one, f64x2.extract_lane(counts, 0));
      add(sums, other, f64x2.extract_lane(counts, 1));
      add(slopes, one, slope);
      add(slopes, other, slope);
      continue;
    }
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
