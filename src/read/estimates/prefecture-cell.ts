import { type Place, refusal } from "../../errors.js";
import { parseAreaCode } from "../../municipal/codes.js";
import { PREFECTURE_CODES } from "../../municipal/prefectures.js";
import { parsePrefectureName } from "../prefectures.js";
import { codeText } from "../values.js";
import { ABROAD, ALL_PREFECTURES, UNKNOWN } from "./measures.js";

export function namesNation(text: string): boolean {
  return /^(全国計?|総数|合?計|nation|japan|total)$/.test(codeText(text));
}

/** A prefecture's two digits, from its code or its name; or the nation, `unknown` or `abroad`. */
export function readPrefecture(text: string, place: Place): string {
  const label = codeText(text);
  if (namesNation(text)) return ALL_PREFECTURES;
  if (/^(不詳|不明|unknown)$/.test(label)) return UNKNOWN;
  if (/^(外国|国外|海外|abroad)$/.test(label)) return ABROAD;
  const named = parsePrefectureName(label);
  if (named) return named;
  const digits = /^(\d\d?)(?:000)?(?:_?\p{Script=Han}+)?$/u.exec(parseAreaCode(label) ?? label)?.[1];
  if (digits !== undefined && Number(digits) <= PREFECTURE_CODES.length) return digits.padStart(2, "0");
  throw refusal("estimate.notAPrefecture", { text }, place);
}
