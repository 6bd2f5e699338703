import { PREFECTURE_CODES, prefectureName } from "../municipal/prefectures.js";
import { codeText } from "./values.js";

const BY_NAME = new Map(
  PREFECTURE_CODES.flatMap((code) => {
    const [japanese = "", english = ""] = [prefectureName(code, "ja"), prefectureName(code, "en")];
    return [japanese, japanese.replace(/[都府県]$/, ""), english.toLowerCase()].map((name) => [name, code] as const);
  }),
);

/** A prefecture's two digits, from `広島県`, `広島`, `Hiroshima`, `34` or `34000`. */
export function parsePrefectureName(text: string): string | undefined {
  const label = codeText(text).replaceAll("ō", "o");
  const digits = /^(\d\d?)(000)?$/.exec(label)?.[1];
  if (digits) return PREFECTURE_CODES[Number(digits) - 1];
  return BY_NAME.get(label) ?? BY_NAME.get(label.replace(/-?(ken|fu|to|prefecture)$/, ""));
}
