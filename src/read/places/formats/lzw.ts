/** TIFF's LZW. The geotiff package's own decoder can loop for ever on a damaged file. */
import { BaseDecoder } from "geotiff";

const [CLEAR, END, FIRST_CODE, MOST_CODES] = [256, 257, 258, 4096];

export class LzwDecoder extends BaseDecoder {
  override decodeBlock(packed: ArrayBufferLike): ArrayBufferLike {
    const { tileWidth, tileHeight, bitsPerSample, planarConfiguration } = this.parameters;
    const samples = typeof bitsPerSample === "number" ? [bitsPerSample] : Array.from(bitsPerSample);
    const bits = planarConfiguration === 2 ? Math.max(...samples) : samples.reduce((all, each) => all + each);
    // No code stands for more bytes than there are codes.
    const most = Math.min(Math.ceil((tileWidth * bits) / 8) * tileHeight, packed.byteLength * MOST_CODES);
    return unpack(new Uint8Array(packed), new Uint8Array(most));
  }
}

/** A code stands for a stretch of what is already unpacked: one earlier code's bytes, and the byte that followed them. */
function unpack(packed: Uint8Array, bytes: Uint8Array<ArrayBuffer>): ArrayBuffer {
  const starts = new Int32Array(MOST_CODES + 1);
  let [next, width, end] = [FIRST_CODE, 9, 0];
  for (let bit = 0; bit + width <= 8 * packed.length && end < bytes.length; ) {
    const at = Math.floor(bit / 8);
    const code =
      (((packed[at] << 16) | (packed[at + 1] << 8) | packed[at + 2]) >> (24 - width - (bit % 8))) & ((1 << width) - 1);
    bit += width;
    if (code === END) break;
    if (code === CLEAR) {
      [next, width] = [FIRST_CODE, 9];
      continue;
    }
    if (code >= next) throw new RangeError("An LZW code comes before its bytes.");
    if (next <= MOST_CODES) starts[next++] = end;
    if (code < CLEAR) bytes[end++] = code;
    else for (let from = starts[code], last = starts[code + 1]; from <= last; from++) bytes[end++] = bytes[from];
    if (next === 1 << width && width < 12) width++;
  }
  return end < bytes.length ? bytes.buffer.slice(0, end) : bytes.buffer;
}
