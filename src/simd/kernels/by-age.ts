/** See src/simd/by-age.ts. */
import { pair, setPair, widePair } from "./memory";

/** Rows of `weights` are padded with a zero to an even length. `room` holds one such row. */
export function sumByAge(
  rows: usize,
  count: i32,
  classes: i32,
  weights: usize,
  kinds: i32,
  sums: usize,
  room: usize,
): void {
  const padded = (classes + 1) & ~1;
  for (let row = 0; row < count; row++) {
    const men = rows + ((2 * row * classes) << 2);
    const women = men + (classes << 2);
    for (let age = 0; age < padded; age += 2) setPair(room, age, f64x2.add(widePair(men, age), widePair(women, age)));
    if (padded > classes) setPair(room, padded - 2, f64x2.replace_lane(pair(room, padded - 2), 1, 0));
    // Two kinds at a time, so that neither sum waits for itself.
    for (let kind = 0; kind < kinds; kind += 2) {
      const own = weights + ((kind * padded) << 3);
      let first = f64x2.splat(0);
      let second = first;
      for (let age = 0; age < padded; age += 2) {
        first = f64x2.add(first, f64x2.mul(pair(room, age), pair(own, age)));
        second = f64x2.add(second, f64x2.mul(pair(room, age), pair(own, padded + age)));
      }
      const both = f64x2.add(v128.shuffle<f64>(first, second, 0, 2), v128.shuffle<f64>(first, second, 1, 3));
      setPair(sums, row * kinds + kind, both);
    }
  }
}
