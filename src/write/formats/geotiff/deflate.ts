/**
 * A tile of floats as a zlib stream (RFC 1950 and 1951, with the fixed codes). Most of a tile is nodata, in the same
 * places in every band, and the rest hardly compresses. So the gaps are coded once, and the work grows with the cells
 * and not with the pixels: zlib itself reads gigabytes of nodata for all Japan.
 */
export const NODATA = -9999;

const NODATA_BITS = new Int32Array(Float32Array.of(NODATA).buffer)[0];
const ADLER_MODULUS = 65_521;
const [LONGEST_MATCH, FARTHEST_MATCH] = [256, 32_768];

/** A code is its bits, lowest first, with their number in the top byte. */
const codeOf = (bits: number, count: number): number => bits | (count << 24);

/** Huffman codes go into the stream highest bit first. */
function reversed(bits: number, count: number): number {
  let turned = 0;
  for (let bit = 0; bit < count; bit++) turned |= ((bits >> bit) & 1) << (count - 1 - bit);
  return codeOf(turned, count);
}

function symbolCode(symbol: number): number {
  if (symbol < 144) return reversed(0x30 + symbol, 8);
  if (symbol < 256) return reversed(0x100 + symbol, 9);
  return symbol < 280 ? reversed(symbol - 256, 7) : reversed(symbol - 88, 8);
}

const joined = (first: number, second: number): number =>
  codeOf((first & 0xff_ffff) | ((second & 0xff_ffff) << (first >> 24)), (first >> 24) + (second >> 24));

const BYTE_CODES = Int32Array.from({ length: 256 }, (_, byte) => symbolCode(byte));
const NODATA_CODES = [0, 8, 16, 24].map((shift) => BYTE_CODES[(NODATA_BITS >> shift) & 255]);

/** Lengths and distances are coded alike: a symbol for the highest `kept` bits of `value`, and then the rest. */
function rangeCode(value: number, kept: number, symbol: (number: number) => number): number {
  const extra = Math.max(0, 32 - Math.clz32(value) - kept);
  return joined(symbol((extra << (kept - 1)) + (value >> extra)), codeOf(value & ((1 << extra) - 1), extra));
}

function matchCodes(length: number, distance: number): number[] {
  return [
    rangeCode(length - 3, 3, (number) => symbolCode(257 + number)),
    rangeCode(distance - 1, 2, (number) => reversed(number, 5)),
  ];
}

const byteSum = (bits: number): number => (bits & 255) + ((bits >> 8) & 255) + ((bits >> 16) & 255) + (bits >>> 24);
/** Each byte times its place in the float. */
const placedSum = (bits: number): number => ((bits >> 8) & 255) + 2 * ((bits >> 16) & 255) + 3 * (bits >>> 24);

/** Encodes any number of bands whose cells are at the same ascending `pixels`. */
export class SparseTile {
  /** Before cell `i`, and for the last entry after all of them, come `gapCodes` from `gapStarts[i]` on. */
  private readonly gapStarts: Int32Array;
  private readonly gapCodes: Int32Array;
  /** No band takes more. */
  readonly mostBytes: number;

  constructor(
    private readonly pixels: Int32Array,
    private readonly size: number,
  ) {
    const codes: number[] = [];
    this.gapStarts = new Int32Array(pixels.length + 2);
    for (let cell = 0, lastNodata = -Infinity; cell <= pixels.length; cell++) {
      const [from, to] = [cell === 0 ? 0 : pixels[cell - 1] + 1, pixels[cell] ?? size];
      if (to > from) {
        const back = 4 * (from - lastNodata);
        codes.push(...(back <= FARTHEST_MATCH ? matchCodes(4, back) : NODATA_CODES));
        for (let rest = 4 * (to - from - 1); rest > 0; rest -= LONGEST_MATCH)
          codes.push(...matchCodes(Math.min(rest, LONGEST_MATCH), 4));
        lastNodata = to - 1;
      }
      this.gapStarts[cell + 1] = codes.length;
    }
    this.gapCodes = Int32Array.from([...codes, symbolCode(256)]);
    this.gapStarts[pixels.length + 1]++;
    this.mostBytes = 16 + 3 * codes.length + 5 * pixels.length;
  }

  /** Writes a band from its cells' floats, given as their bits, and returns where it ends. */
  put(view: DataView, start: number, floats: Int32Array): number {
    const { gapStarts, gapCodes } = this;
    view.setUint16(start, 0x7801);
    // The stream opens with the three bits of a last block with fixed codes.
    let at = start + 2;
    let pending = 3;
    let count = 3;
    // Each step adds a code to the pending bits and stores them, moving on by the whole bytes. It is spelt out for speed.
    for (let cell = 0, gap = 0; ; cell++) {
      for (const end = gapStarts[cell + 1]; gap < end; gap++) {
        pending |= (gapCodes[gap] & 0xff_ffff) << count;
        count += gapCodes[gap] >> 24;
        view.setInt32(at, pending, true);
        at += count >> 3;
        pending >>= count & ~7;
        count &= 7;
      }
      if (cell === floats.length) break;
      for (let shift = 0; shift < 32; shift += 16) {
        const code = joined(BYTE_CODES[(floats[cell] >> shift) & 255], BYTE_CODES[(floats[cell] >> (shift + 8)) & 255]);
        pending |= (code & 0xff_ffff) << count;
        count += code >> 24;
        view.setInt32(at, pending, true);
        at += count >> 3;
        pending >>= count & ~7;
        count &= 7;
      }
    }
    if (count > 0) at++;
    view.setUint32(at, this.checksum(floats));
    return at + 4;
  }

  /** Adler-32 is linear in the bytes, so it is that of an empty tile plus what each cell changes. */
  private checksum(floats: Int32Array): number {
    const { pixels, size } = this;
    const [emptySum, emptyPlaced] = [byteSum(NODATA_BITS), placedSum(NODATA_BITS)];
    let low = 1 + size * emptySum;
    let high = 4 * size + 2 * size * (size + 1) * emptySum - size * emptyPlaced;
    for (let cell = 0; cell < floats.length; cell++) {
      const more = byteSum(floats[cell]) - emptySum;
      low += more;
      high += 4 * (size - pixels[cell]) * more - (placedSum(floats[cell]) - emptyPlaced);
    }
    return (high % ADLER_MODULUS) * 65_536 + (low % ADLER_MODULUS);
  }
}
