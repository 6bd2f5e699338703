import { isAscii, isUtf8 } from "node:buffer";

/** The encoding of a text: UTF-8, UTF-16, EUC-JP, or CP932 as government sites and Excel save it. */
export function detectEncoding(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a byte order mark, UTF-16 shows by the zero bytes of its digits and separators.
  const zeros = [0, 0];
  for (let at = 0; at < Math.min(bytes.length, 2000); at++) if (bytes[at] === 0) zeros[at % 2]++;
  if (Math.abs(zeros[1] - zeros[0]) > 1) return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
  if (isUtf8(bytes)) return "utf-8";
  // CP932 writes kana and common kanji with a first byte that EUC-JP never uses.
  return bytes.some((byte) => byte >= 0x81 && byte <= 0xa0 && byte !== 0x8e && byte !== 0x8f) ? "shift_jis" : "euc-jp";
}

export function decodeText(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  if (encoding === "utf-8" && isAscii(bytes)) {
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
  }
  return new TextDecoder(encoding).decode(bytes);
}
