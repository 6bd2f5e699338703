import { int, setInt } from "./memory";

const LINE_FEED = 10;
const RETURN = 13;
const STAR = 42;
const POINT = 46;
const ZERO = 48;
/** More digits than this may not fit a double exactly. */
const LONGEST_NUMBER: usize = 15;

/** See ../scan.ts. A line feed must follow the text. */
export function scanRow(
  text: usize,
  start: i32,
  separator: i32,
  roles: usize,
  width: i32,
  counts: usize,
  spans: usize,
): i32 {
  let at = text + start;
  let byte = separator;
  for (let column = 0; column < width; column++) {
    if (byte !== separator) return 0;
    const role = int(roles, column);
    const from = at;
    byte = load<u8>(at++);
    if (role < 0) {
      while (byte !== separator && byte !== LINE_FEED && byte !== RETURN) byte = load<u8>(at++);
      setInt(spans, 2 * column, i32(from - text));
      setInt(spans, 2 * column + 1, i32(at - 1 - text));
      continue;
    }
    let digits: i64 = 0;
    for (; u32(byte - ZERO) < 10; byte = load<u8>(at++)) digits = digits * 10 + (byte - ZERO);
    let count = f64(digits);
    if (at === from + 1) {
      if (byte !== STAR) return 0;
      count = -1;
      byte = load<u8>(at++);
    } else if (byte === POINT) {
      let scale: f64 = 1;
      for (byte = load<u8>(at++); u32(byte - ZERO) < 10; byte = load<u8>(at++)) {
        digits = digits * 10 + (byte - ZERO);
        scale *= 10;
      }
      count = f64(digits) / scale;
    }
    if (at - from > LONGEST_NUMBER + 1) return 0;
    store<f64>(counts + (role << 3), count);
  }
  if (byte === RETURN) byte = load<u8>(at++);
  return byte === LINE_FEED ? i32(at - text) : 0;
}
