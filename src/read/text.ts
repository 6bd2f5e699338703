import { isAscii, isUtf8 } from "node:buffer";

/** The encoding of a text: UTF-8, UTF-16, EUC-JP, or CP932 as government sites and Excel save it. */
export function detectEncoding(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return "utf-8";
  // Without a byte order mark, UTF-16 shows by the zero bytes of its digits and separators.
  const zeros = [0, 0];
  for (let at = 0; at < Math.min(bytes.length, 2000); at++) if (bytes[at] === 0) zeros[at % 2]++;
  if (Math.abs(zeros[1] - zeros[0]) > 1) return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
  return isAscii(bytes) ? "utf-8" : eightBitEncoding(bytes);
}

/** For a text that is not UTF-16. */
export function eightBitEncoding(bytes: Uint8Array): string {
  const mayBeKana = !bytes.some((byte) => byte >= 0xe0 || (byte >= 0x80 && byte <= 0xa0));
  // Half-width kana can make valid UTF-8 of letters that no name in Japan has, and valid EUC-JP of any kanji.
  if (isUtf8(bytes)) return mayBeKana && /[\u0180-\u07ff]/.test(decoded(bytes, "utf-8") ?? "") ? "shift_jis" : "utf-8";
  if (mayBeKana && !MISSPELT_KANA.test(decoded(bytes, "shift_jis") ?? "")) return "shift_jis";
  // CP932 writes kana and common kanji with a first byte that EUC-JP never uses.
  if (bytes.some((byte) => byte >= 0x81 && byte <= 0xa0 && byte !== 0x8e && byte !== 0x8f)) return "shift_jis";
  if (decoded(bytes, "euc-jp") !== undefined) return "euc-jp";
  const hasRuns = bytes.some((byte, at) => byte >= 0x80 && (byte < 0xa0 || bytes[at + 1] >= 0x80));
  return hasRuns ? "shift_jis" : "windows-1252";
}

/** A voicing mark on a kana that takes none, a word that opens with a small kana, or EUC-JP's lead byte for kana. */
const MISSPELT_KANA = /(?<![ｳｶ-ﾄﾊ-ﾎ])ﾞ|(?<![ﾊ-ﾎ])ﾟ|(?<![ｦ-ﾟ])[ｧ-ｯﾝ]|[､･].[､･]|｡[｡-ﾟ]/;

/** Undefined if the bytes are not valid in that encoding. They may stop within a character. */
function decoded(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true });
  } catch {
    return undefined;
  }
}

const CODE_PAGES = [
  ["euc-jp", /euc(jp)?$|51932|20932/],
  ["shift_jis", /932|s(hift)?jis|31j/],
  ["utf-8", /utf8|65001/],
] as const;

/** The encoding that a Shapefile's `.cpg` names, if nearly all the bytes can be in it. Some tools write a wrong one. */
export function encodingOfCodePage(codePage: string, bytes: Uint8Array): string | undefined {
  if (isUtf8(bytes) && eightBitEncoding(bytes) === "utf-8") return "utf-8";
  const name = codePage.toLowerCase().replace(/[^a-z\d]/g, "");
  const encoding = CODE_PAGES.find(([, pattern]) => pattern.test(name))?.[0];
  const letters = (encoding && new TextDecoder(encoding).decode(bytes).match(/[^\0-~]/g)) || [];
  return 4 * letters.filter((letter) => letter === "\ufffd").length < letters.length ? encoding : undefined;
}

export function decodeText(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  if (encoding === "utf-8" && isAscii(bytes)) {
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
  }
  return new TextDecoder(encoding).decode(bytes);
}
