import { add, addScaled, double, int, widePair } from "./memory";

/**
 * Row `cells[i] - cells[0]` of `rows` has the entries `starts[i]` up to `starts[i + 1]`, for `count` cells.
 * Each entry adds its share of that row to row `targets[entry]` of `sums`.
 * `totals[cells[i]]` becomes the sum of the row.
 */
export function addShares(
  rows: usize,
  width: i32,
  cells: usize,
  starts: usize,
  count: i32,
  targets: usize,
  shares: usize,
  sums: usize,
  totals: usize,
): void {
  const paired = width & ~1;
  for (let index = 0; index < count; index++) {
    const row = rows + (((int(cells, index) - int(cells, 0)) * width) << 2);
    const odd: f64 = paired < width ? <f64>load<f32>(row + (paired << 2)) : 0;
    let total = f64x2.splat(0);
    for (let at = 0; at < paired; at += 2) total = f64x2.add(total, widePair(row, at));
    store<f64>(totals + (int(cells, index) << 3), f64x2.extract_lane(total, 0) + f64x2.extract_lane(total, 1) + odd);
    for (let entry = int(starts, index); entry < int(starts, index + 1); entry++) {
      const share = f64x2.splat(double(shares, entry));
      const sum = sums + ((int(targets, entry) * width) << 3);
      for (let at = 0; at < paired; at += 2) addScaled(sum, at, share, widePair(row, at));
      if (paired < width) add(sum, paired, double(shares, entry) * odd);
    }
  }
}
