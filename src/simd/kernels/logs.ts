/** Logarithms and exponentials, two at a time and in place. An odd count spoils the double after the last. */
import { pair, setPair } from "./memory";

const LN_2: f64 = Math.LN2;
/** Added to a whole number, this leaves it in the low bits of a double. */
const SHIFT: f64 = 6755399441055744;

/** One step of Horner's rule. */
function step(sum: v128, x: v128, coefficient: f64): v128 {
  return f64x2.add(f64x2.mul(sum, x), f64x2.splat(coefficient));
}

/** With x = 2ᵏ × m, and m within √2 of 1, the series is that of 2 × atanh((m − 1) / (m + 1)). */
export function takeLogs(values: usize, count: i32): void {
  for (let at = 0; at < count; at += 2) {
    const x = pair(values, at);
    const exponent = i64x2.shr_u(f64x2.mul(x, f64x2.splat(Math.SQRT2)), 52);
    const m = i64x2.sub(x, i64x2.shl(i64x2.sub(exponent, i64x2.splat(1023)), 52));
    const k = f64x2.sub(v128.or(exponent, f64x2.splat(SHIFT)), f64x2.splat(SHIFT + 1023));
    const s = f64x2.div(f64x2.sub(m, f64x2.splat(1)), f64x2.add(m, f64x2.splat(1)));
    const square = f64x2.mul(s, s);
    const high = step(step(step(f64x2.splat(2.0 / 15), square, 2.0 / 13), square, 2.0 / 11), square, 2.0 / 9);
    const series = step(step(step(step(high, square, 2.0 / 7), square, 2.0 / 5), square, 2.0 / 3), square, 2);
    // x − x keeps a NaN.
    setPair(values, at, f64x2.add(f64x2.add(f64x2.mul(k, f64x2.splat(LN_2)), f64x2.sub(x, x)), f64x2.mul(s, series)));
  }
}

/** With x = k × ln 2 + r, the series is that of eʳ. */
export function takeExponentials(values: usize, count: i32): void {
  for (let at = 0; at < count; at += 2) {
    const x = f64x2.pmin(f64x2.pmax(pair(values, at), f64x2.splat(-700)), f64x2.splat(700));
    const shifted = f64x2.add(f64x2.mul(x, f64x2.splat(1 / LN_2)), f64x2.splat(SHIFT));
    const r = f64x2.sub(x, f64x2.mul(f64x2.sub(shifted, f64x2.splat(SHIFT)), f64x2.splat(LN_2)));
    const highest = step(step(step(f64x2.splat(1.0 / 3628800), r, 1.0 / 362880), r, 1.0 / 40320), r, 1.0 / 5040);
    const high = step(step(step(highest, r, 1.0 / 720), r, 1.0 / 120), r, 1.0 / 24);
    const series = step(step(step(step(high, r, 1.0 / 6), r, 0.5), r, 1), r, 1);
    setPair(values, at, f64x2.mul(series, i64x2.shl(i64x2.add(shifted, i64x2.splat(1023)), 52)));
  }
}
