import { int, pair, setPair, widePair } from "./memory";

/** Row `i + 1` of `cumulative` becomes the sum of rows 0 to `i` of `values`. `width` is even. */
export function accumulate(values: usize, rows: i32, width: i32, cumulative: usize): void {
  for (let index = 0; index < width; index += 2) setPair(cumulative, index, f64x2.splat(0));
  for (let index = 0; index < rows * width; index += 2) {
    setPair(cumulative, width + index, f64x2.add(pair(cumulative, index), widePair(values, index)));
  }
}

/** `spans` holds `count` times two addresses of rows. `sums` gets the sum of each second row less its first. */
export function addSpans(spans: usize, count: i32, width: i32, sums: usize): void {
  for (let index = 0; index < width; index += 2) setPair(sums, index, f64x2.splat(0));
  for (let span = 0; span < count; span++) {
    const low = int(spans, 2 * span);
    const high = int(spans, 2 * span + 1);
    for (let index = 0; index < width; index += 2) {
      setPair(sums, index, f64x2.add(pair(sums, index), f64x2.sub(pair(high, index), pair(low, index))));
    }
  }
}
