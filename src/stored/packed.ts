/**
 * Counts in 28 bits each, without loss. A count's float32 needs few of its exponents, so eight counts fit seven words.
 * That pays for the rows of border parts. The rare value outside that range is kept apart, as an exception.
 */

export const GROUP_VALUES = 8;
export const GROUP_WORDS = 7;

/** The bits of 2⁻¹⁷ as a float32. A code is a value's bits less these, or 0 for zero. Codes end at 32,768. */
const FLOOR = 55 << 24;
const CODE_MASK = 0x0fff_ffff;

export const packedWords = (values: number): number => GROUP_WORDS * Math.ceil(values / GROUP_VALUES);

export const bitsOf = ({ buffer, byteOffset, length }: Float32Array): Int32Array =>
  new Int32Array(buffer, byteOffset, length);

export interface Packed {
  /** In each group, the low bits of the words hold the first seven codes, and their top four bits the eighth. */
  readonly words: Int32Array;
  /** The places of the values that have no code, ascending, and their bits. */
  readonly places: number[];
  readonly bits: number[];
}

export function pack(values: Float32Array): Packed {
  const source = bitsOf(values);
  const [words, places, bits]: [Int32Array, number[], number[]] = [new Int32Array(packedWords(values.length)), [], []];
  for (let at = 0, word = 0; at < source.length; at++) {
    let code = (source[at] - FLOOR) | 0;
    if (code <= 0 || code > CODE_MASK) {
      code = 0;
      if (source[at] !== 0) {
        places.push(at);
        bits.push(source[at]);
      }
    }
    if (at % GROUP_VALUES < GROUP_WORDS) words[word++] = code;
    else
      for (let piece = 0; piece < GROUP_WORDS; piece++)
        words[word - GROUP_WORDS + piece] |= (code >> (4 * piece)) << 28;
  }
  return { words, places, bits };
}

/** Without a branch, since zeros come at random. */
const bitsOfCode = (code: number): number => code + (FLOOR & (-code >> 31));

/** Fills `target` with the bits of whole groups. Exceptions are left as zero. */
export function unpack(words: Int32Array, target: Int32Array): void {
  for (let word = 0, at = 0; word < words.length; word += GROUP_WORDS, at += GROUP_VALUES) {
    const a = words[word];
    const b = words[word + 1];
    const c = words[word + 2];
    const d = words[word + 3];
    const e = words[word + 4];
    const f = words[word + 5];
    const g = words[word + 6];
    target[at] = bitsOfCode(a & CODE_MASK);
    target[at + 1] = bitsOfCode(b & CODE_MASK);
    target[at + 2] = bitsOfCode(c & CODE_MASK);
    target[at + 3] = bitsOfCode(d & CODE_MASK);
    target[at + 4] = bitsOfCode(e & CODE_MASK);
    target[at + 5] = bitsOfCode(f & CODE_MASK);
    target[at + 6] = bitsOfCode(g & CODE_MASK);
    const low = (a >>> 28) | ((b >>> 28) << 4) | ((c >>> 28) << 8) | ((d >>> 28) << 12);
    target[at + 7] = bitsOfCode(low | ((e >>> 28) << 16) | ((f >>> 28) << 20) | ((g >>> 28) << 24));
  }
}
