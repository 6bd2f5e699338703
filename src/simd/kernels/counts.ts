/** Counts of people as text: three decimals, no trailing zeros. */
import { double, int, pair, setInt } from "./memory";

const COMMA = 44;
const POINT = 46;
const ZERO = 48;
/** An entry of `digits` is up to seven characters, with their number in the eighth byte. The fractions follow the wholes. */
const WHOLES = 10_000;
/** Added to a whole number, these leave it in the low bits of a double and of a float. */
const DOUBLE_SHIFT: f64 = 4503599627370496;
const DOUBLE_SHIFT_HIGH_BITS = 0x43300000;
const FLOAT_SHIFT: f32 = 12582912;

/** Writes the last `count` digits of `value`. */
function putDigits(at: usize, value: u64, count: i32): void {
  for (let place = count - 1, rest = value; place >= 0; place--, rest /= 10) store<u8>(at + place, ZERO + (rest % 10));
}

/** Each whole number has a comma before it, and each fraction a point. */
export function fillDigits(digits: usize): void {
  for (let whole = 0; whole < WHOLES; whole++) {
    const entry = digits + (whole << 3);
    const length = 1 + i32(whole >= 10) + i32(whole >= 100) + i32(whole >= 1000);
    store<u8>(entry, COMMA);
    putDigits(entry + 1, whole, length);
    store<u8>(entry, 1 + length, 7);
  }
  for (let thousandths = 0; thousandths < 1000; thousandths++) {
    const entry = digits + ((WHOLES + thousandths) << 3);
    store<u8>(entry, POINT);
    putDigits(entry + 1, thousandths, 3);
    store<u8>(entry, thousandths === 0 ? 0 : 4 - i32(thousandths % 10 === 0) - i32(thousandths % 100 === 0), 7);
  }
}

function shiftedThousandths(two: v128): v128 {
  const scaled = f64x2.add(f64x2.mul(two, f64x2.splat(1000)), f64x2.splat(0.5));
  return f64x2.add(f64x2.floor(scaled), f64x2.splat(DOUBLE_SHIFT));
}

/** A row's last count stands for those past its end, which would be the next row's. */
function lastPair(counts: usize, index: i32, count: i32): v128 {
  return index + 1 < count ? pair(counts, index) : f64x2.splat(double(counts, count - 1));
}

/**
 * Gives `entries` the address of each count's whole part and of its fraction. False unless every count is from 0 to
 * below 10,000.
 */
function findEntries(counts: usize, count: i32, digits: usize, entries: usize): bool {
  let least = f64x2.splat(0);
  let most = i32x4.splat(0);
  let highBits = i32x4.splat(0);
  let index = 0;
  // V8 lifts constants out of a loop only if its test comes last.
  do {
    const isWhole = index + 4 <= count;
    const first = isWhole ? pair(counts, index) : lastPair(counts, index, count);
    const second = isWhole ? pair(counts, index + 2) : lastPair(counts, index + 2, count);
    const low = shiftedThousandths(first);
    const high = shiftedThousandths(second);
    const thousandths = v128.shuffle<i32>(low, high, 0, 2, 4, 6);
    least = f64x2.pmin(least, f64x2.pmin(first, second));
    most = i32x4.max_u(most, thousandths);
    highBits = v128.or(
      highBits,
      v128.xor(v128.shuffle<i32>(low, high, 1, 3, 5, 7), i32x4.splat(DOUBLE_SHIFT_HIGH_BITS)),
    );
    // A division by 8 and then by 125, which a float does exactly up to 10,000.
    const eighths = f32x4.convert_i32x4_s(i32x4.shr_u(thousandths, 3));
    const nearly = f32x4.sub(f32x4.mul(eighths, f32x4.splat(0.008)), f32x4.splat(0.496));
    const wholes = v128.and(f32x4.add(nearly, f32x4.splat(FLOAT_SHIFT)), i32x4.splat(0xffff));
    const fractions = i32x4.sub(thousandths, i32x4.mul(wholes, i32x4.splat(1000)));
    const ofWholes = i32x4.add(i32x4.shl(wholes, 3), i32x4.splat(i32(digits)));
    const ofFractions = i32x4.add(i32x4.shl(fractions, 3), i32x4.splat(i32(digits) + 8 * WHOLES));
    v128.store(entries + (index << 3), v128.shuffle<i32>(ofWholes, ofFractions, 0, 4, 1, 5));
    v128.store(entries + (index << 3), v128.shuffle<i32>(ofWholes, ofFractions, 2, 6, 3, 7), 16);
    index += 4;
  } while (index < count);
  const isNegative = f64x2.lt(least, f64x2.splat(0));
  return !v128.any_true(v128.or(v128.or(highBits, isNegative), i32x4.ge_u(most, i32x4.splat(1000 * WHOLES))));
}

function putEntry(at: usize, entry: usize): usize {
  store<u64>(at, load<u64>(entry));
  return at + load<u8>(entry, 7);
}

function putCount(at: usize, entries: usize): usize {
  return putEntry(putEntry(at, load<u32>(entries)), load<u32>(entries, 4));
}

/** A label is up to 31 characters, with their number in the 32nd byte. */
function putLabel(at: usize, label: usize): usize {
  v128.store(at, v128.load(label));
  v128.store(at, v128.load(label, 16), 16);
  return at + load<u8>(label, 31);
}

/** Writes each count after its label, and returns the end; or 0 if one does not fit. `work` is room for its entries. */
export function putCounts(start: usize, counts: usize, count: i32, labels: usize, digits: usize, work: usize): usize {
  if (!findEntries(counts, count, digits, work)) return 0;
  let at = start;
  for (let index = 0; index < count; index++) {
    const whole: usize = int(work, 2 * index);
    at = putLabel(at, labels + (index << 5));
    store<u64>(at, load<u64>(whole) >> 8);
    at = putEntry(at + load<u8>(whole, 7) - 1, int(work, 2 * index + 1));
  }
  return at;
}

/** See `putCountLines` in ../counts.ts. `reached` has the next row and the address to write it at, and is moved on. */
export function putLines(
  reached: usize,
  rows: i32,
  codes: usize,
  codeLength: i32,
  key: usize,
  table: usize,
  width: i32,
  tags: usize,
  endings: usize,
  digits: usize,
  work: usize,
): void {
  let row = int(reached, 0);
  let at: usize = int(reached, 1);
  const end = work + (width << 3);
  for (; row < rows && findEntries(table + ((row * width) << 3), width, digits, work); row++) {
    putDigits(at, u64(double(codes, row)), codeLength);
    at = putLabel(at + codeLength, key);
    let entries = work;
    for (; entries + 32 <= end; entries += 32)
      at = putCount(putCount(putCount(putCount(at, entries), entries + 8), entries + 16), entries + 24);
    for (; entries < end; entries += 8) at = putCount(at, entries);
    at = putLabel(at, endings + (int(tags, row) << 5));
  }
  setInt(reached, 0, row);
  setInt(reached, 1, i32(at));
}
