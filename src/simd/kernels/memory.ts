/** Array elements by index. A pair is two neighbouring doubles, which one instruction works on together. */
export function int(array: usize, index: i32): i32 {
  return load<i32>(array + (index << 2));
}

export function setInt(array: usize, index: i32, value: i32): void {
  store<i32>(array + (index << 2), value);
}

export function double(array: usize, index: i32): f64 {
  return load<f64>(array + (index << 3));
}

export function add(array: usize, index: i32, value: f64): void {
  store<f64>(array + (index << 3), double(array, index) + value);
}

export function pair(array: usize, index: i32): v128 {
  return v128.load(array + (index << 3));
}

export function setPair(array: usize, index: i32, value: v128): void {
  v128.store(array + (index << 3), value);
}

/** Two neighbouring 32-bit floats, as doubles. */
export function widePair(array: usize, index: i32): v128 {
  return f64x2.promote_low_f32x4(v128.load64_zero(array + (index << 2)));
}

/** `sums += factor × values`, for two columns. */
export function addScaled(sums: usize, index: i32, factor: v128, values: v128): void {
  setPair(sums, index, f64x2.add(pair(sums, index), f64x2.mul(factor, values)));
}

/** The sum of four floats. */
export function total(four: v128): f32 {
  return (
    f32x4.extract_lane(four, 0) +
    f32x4.extract_lane(four, 1) +
    f32x4.extract_lane(four, 2) +
    f32x4.extract_lane(four, 3)
  );
}
