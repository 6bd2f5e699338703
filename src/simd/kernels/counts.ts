/** Counts of people as text: three decimals, no trailing zeros. */
import { double, int, pair } from "./memory";

const COMMA = 44;
const POINT = 46;
const ZERO = 48;

/** Whether every count is from 0 to below 10,000, and so within the tables of digits. Leaves them in thousandths. */
function toThousandths(counts: usize, count: i32, thousandths: usize): bool {
  let fit = i32x4.splat(-1);
  for (let index = 0; index < count; index += 2) {
    // An odd row's last count stands for the missing one too, which would be the next row's.
    const two = index + 1 < count ? pair(counts, index) : f64x2.splat(double(counts, index));
    const scaled = f64x2.add(f64x2.mul(two, f64x2.splat(1000)), f64x2.splat(0.5));
    fit = v128.and(fit, v128.and(f64x2.ge(scaled, f64x2.splat(0.5)), f64x2.lt(scaled, f64x2.splat(1e7))));
    v128.store64_lane(thousandths + (index << 2), i32x4.trunc_sat_f64x2_s_zero(scaled), 0);
  }
  return i32x4.all_true(fit);
}

/** Writes the last `count` digits of `value`. */
function putDigits(at: usize, value: i32, count: i32): void {
  for (let place = count - 1, rest = value; place >= 0; place--, rest /= 10) store<u8>(at + place, ZERO + (rest % 10));
}

/** An entry of `wholes` or `fractions` is up to seven characters, with their number in the eighth byte. */
export function fillDigitTables(wholes: usize, fractions: usize): void {
  for (let whole = 0; whole < 10_000; whole++) {
    const digits = 1 + i32(whole >= 10) + i32(whole >= 100) + i32(whole >= 1000);
    putDigits(wholes + (whole << 3), whole, digits);
    store<u8>(wholes + (whole << 3), digits, 7);
  }
  for (let thousandths = 0; thousandths < 1000; thousandths++) {
    const entry = fractions + (thousandths << 3);
    store<u8>(entry, POINT);
    putDigits(entry + 1, thousandths, 3);
    store<u8>(entry, thousandths === 0 ? 0 : 4 - i32(thousandths % 10 === 0) - i32(thousandths % 100 === 0), 7);
  }
}

function putEntry(at: usize, table: usize, index: u32): usize {
  const entry = table + (index << 3);
  store<u64>(at, load<u64>(entry));
  return at + load<u8>(entry, 7);
}

function putThousandths(at: usize, thousandths: u32, wholes: usize, fractions: usize): usize {
  const whole = thousandths / 1000;
  return putEntry(putEntry(at, wholes, whole), fractions, thousandths - 1000 * whole);
}

/** Writes each count after a comma, and returns the end; or 0 if one does not fit. `work` has an int for each. */
export function putCounts(
  start: usize,
  counts: usize,
  count: i32,
  work: usize,
  wholes: usize,
  fractions: usize,
): usize {
  if (!toThousandths(counts, count, work)) return 0;
  let at = start;
  for (let index = 0; index < count; index++) {
    store<u8>(at, COMMA);
    at = putThousandths(at + 1, int(work, index), wholes, fractions);
  }
  return at;
}

/** The same with a label before each count. A label is up to 31 characters, with their number in the 32nd byte. */
export function putLabelledCounts(
  start: usize,
  counts: usize,
  count: i32,
  work: usize,
  wholes: usize,
  fractions: usize,
  labels: usize,
): usize {
  if (!toThousandths(counts, count, work)) return 0;
  let at = start;
  for (let index = 0; index < count; index++) {
    const label = labels + (index << 5);
    v128.store(at, v128.load(label));
    v128.store(at, v128.load(label, 16), 16);
    at = putThousandths(at + load<u8>(label, 31), int(work, index), wholes, fractions);
  }
  return at;
}
