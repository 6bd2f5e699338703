import { setPair, widePair } from "./memory";

/** Copies each row, of any width, to a row of `stride` doubles. With `addsUp` its sum goes in front. */
export function widenRows(rows: usize, count: i32, width: i32, addsUp: i32, doubles: usize, stride: i32): void {
  const paired = width & ~1;
  for (let cell = 0; cell < count; cell++) {
    const row = rows + ((cell * width) << 2);
    const wide = doubles + ((cell * stride + addsUp) << 3);
    let sums = f64x2.splat(0);
    for (let index = 0; index < paired; index += 2) {
      const two = widePair(row, index);
      setPair(wide, index, two);
      sums = f64x2.add(sums, two);
    }
    const odd: f64 = paired < width ? <f64>load<f32>(row + (paired << 2)) : 0;
    if (paired < width) store<f64>(wide + (paired << 3), odd);
    if (addsUp) store<f64>(wide - 8, f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1) + odd);
  }
}
