import { prefectureName } from "../municipal/prefectures.js";
import { codeText } from "./values.js";

/** `01` to `47`. */
export const PREFECTURES: readonly string[] = Array.from({ length: 47 }, (_, at) => String(at + 1).padStart(2, "0"));

/** A prefecture's two digits, from `広島県`, `広島`, `Hiroshima`, `34` or `34000`. */
export function parsePrefectureName(text: string): string | undefined {
  const label = codeText(text).replaceAll("ō", "o");
  const digits = /^(\d\d?)(000)?$/.exec(label)?.[1];
  if (digits) return PREFECTURES[Number(digits) - 1];
  return PREFECTURES.find((code) => {
    const [japanese, english] = [prefectureName(code, "ja") ?? "", prefectureName(code, "en")];
    const pattern = `^(${japanese.replace(/[都府県]$/, "$&?")}|${english}(-?(ken|fu|to|prefecture))?)$`;
    return new RegExp(pattern, "i").test(label);
  });
}
