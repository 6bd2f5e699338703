/** Text written straight into a buffer. Each function takes the position to write at, and returns the next one. */

/** No number takes more, with the slack that the four-byte stores need. */
export const NUMBER_BYTES = 28;

const [POINT, ZERO, ZEROS] = [46, 48, 0x30303030];

/** Four digits, packed for one store. */
function fourDigits(value: number): number {
  const high = (value / 100) | 0;
  // Both halves are split at once: times 103 and shifted by 10 is a division by ten.
  const halves = high | ((value - 100 * high) << 16);
  const tens = ((halves * 103) >> 10) & 0xf000f;
  return ZEROS + tens + ((halves - 10 * tens) << 8);
}

/** A count of people, to three decimals and without trailing zeros. */
export function putCount(view: DataView, start: number, count: number): number {
  const thousandths = Math.floor(Math.abs(count) * 1000 + 0.5);
  if (!(thousandths <= Number.MAX_SAFE_INTEGER)) return putText(view, start, String(count));
  const whole = Math.floor(thousandths / 1000);
  const point = putWhole(view, count < 0 && thousandths > 0 ? putText(view, start, "-") : start, whole);
  const digits = fourDigits((thousandths - 1000 * whole) | 0);
  // The first of the four digits is a zero, whose place the point takes. Trailing zeros are the word's leading ones.
  view.setInt32(point, digits - ZERO + POINT, true);
  return point + 4 - (Math.clz32(digits - ZEROS) >> 3);
}

/** A whole number, such as a mesh code. */
export function putWhole(view: DataView, start: number, value: number): number {
  if (value < 10_000) {
    const length = value < 100 ? (value < 10 ? 1 : 2) : value < 1000 ? 3 : 4;
    view.setInt32(start, fourDigits(value | 0) >> (32 - 8 * length), true);
    return start + length;
  }
  const upper = Math.floor(value / 10_000);
  const end = putWhole(view, start, upper);
  view.setInt32(end, fourDigits((value - 10_000 * upper) | 0), true);
  return end + 4;
}

/** A longitude or latitude to eight decimals, which is a millimetre. */
export function putDegrees(view: DataView, at: number, degrees: number): number {
  const whole = degrees | 0;
  const fraction = Math.round((degrees - whole) * 1e8);
  let end = putWhole(view, at, whole);
  view.setUint8(end, POINT);
  view.setInt32(end + 1, fourDigits((fraction / 10_000) | 0), true);
  view.setInt32(end + 5, fourDigits((fraction % 10_000) | 0), true);
  for (end += 9; view.getUint8(end - 1) === ZERO && view.getUint8(end - 2) !== POINT; ) end--;
  return end;
}

/** ASCII only. */
export function putText(view: DataView, at: number, text: string): number {
  for (let index = 0; index < text.length; index++) view.setUint8(at + index, text.charCodeAt(index));
  return at + text.length;
}

/** Text that is written many times, packed to go four bytes at a time. */
export interface Label {
  readonly words: Int32Array;
  readonly length: number;
}

export function labelOf(text: string): Label {
  const bytes = Buffer.from(text);
  const words = new Int32Array(Math.ceil(bytes.length / 4));
  new Uint8Array(words.buffer).set(bytes);
  return { words, length: bytes.length };
}

export function putLabel(view: DataView, at: number, { words, length }: Label): number {
  for (let index = 0; index < words.length; index++) view.setInt32(at + 4 * index, words[index], true);
  return at + length;
}
