/** Text written straight into a buffer. Each function takes the position to write at, and returns the next one. */

/** No number takes more, with the slack that the four-byte stores need. */
export const NUMBER_BYTES = 28;

/** Up to four characters each, packed for one store, and their lengths. */
function packed(count: number, text: (value: number) => string): [words: Int32Array, lengths: Uint8Array] {
  const [words, lengths] = [new Int32Array(count), new Uint8Array(count)];
  for (let value = 0; value < count; value++) {
    const characters = text(value);
    lengths[value] = characters.length;
    for (let at = 0; at < characters.length; at++) words[value] |= characters.charCodeAt(at) << (8 * at);
  }
  return [words, lengths];
}

const [WHOLE, WHOLE_LENGTH] = packed(10_000, String);
const [PADDED] = packed(10_000, (value) => String(value).padStart(4, "0"));
const [FRACTION, FRACTION_LENGTH] = packed(1000, (value) => String(value / 1000).slice(1));

/** A count of people, to three decimals and without trailing zeros. */
export function putCount(view: DataView, at: number, count: number): number {
  if (!(count >= 0 && count < 9999)) return putLargeCount(view, at, count);
  const thousandths = (count * 1000 + 0.5) | 0;
  const whole = (thousandths / 1000) | 0;
  const fraction = thousandths - 1000 * whole;
  view.setInt32(at, WHOLE[whole], true);
  const point = at + WHOLE_LENGTH[whole];
  view.setInt32(point, FRACTION[fraction], true);
  return point + FRACTION_LENGTH[fraction];
}

/** Also for a negative one. */
function putLargeCount(view: DataView, start: number, count: number): number {
  const thousandths = Math.round(Math.abs(count) * 1000);
  if (!Number.isSafeInteger(thousandths)) return putText(view, start, String(count));
  const whole = Math.floor(thousandths / 1000);
  const fraction = thousandths - 1000 * whole;
  const point = putWhole(view, count < 0 && thousandths > 0 ? putText(view, start, "-") : start, whole);
  view.setInt32(point, FRACTION[fraction], true);
  return point + FRACTION_LENGTH[fraction];
}

/** A whole number, such as a mesh code. */
export function putWhole(view: DataView, at: number, value: number): number {
  if (value < 10_000) {
    view.setInt32(at, WHOLE[value], true);
    return at + WHOLE_LENGTH[value];
  }
  const upper = Math.floor(value / 10_000);
  const end = putWhole(view, at, upper);
  view.setInt32(end, PADDED[(value - 10_000 * upper) | 0], true);
  return end + 4;
}

/** A longitude or latitude to eight decimals, which is a millimetre. */
export function putDegrees(view: DataView, at: number, degrees: number): number {
  const whole = degrees | 0;
  const fraction = Math.round((degrees - whole) * 1e8);
  let end = putWhole(view, at, whole);
  view.setUint8(end, 46);
  view.setInt32(end + 1, PADDED[(fraction / 10_000) | 0], true);
  view.setInt32(end + 5, PADDED[fraction % 10_000], true);
  for (end += 9; view.getUint8(end - 1) === 48 && view.getUint8(end - 2) !== 46; ) end--;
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
  const bytes = new TextEncoder().encode(text);
  const words = new Int32Array(Math.ceil(bytes.length / 4));
  new Uint8Array(words.buffer).set(bytes);
  return { words, length: bytes.length };
}

export function putLabel(view: DataView, at: number, { words, length }: Label): number {
  for (let index = 0; index < words.length; index++) view.setInt32(at + 4 * index, words[index], true);
  return at + length;
}
