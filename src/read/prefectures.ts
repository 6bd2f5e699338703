import { PREFECTURE_CODES, prefectureCalled } from "../municipal/prefectures.js";
import { codeText } from "./values.js";

/** A prefecture's two digits, from `広島県`, `広島`, `Hiroshima`, `34`, `34 広島県` or `34000`. */
export function parsePrefectureName(text: string): string | undefined {
  const label = codeText(text);
  const digits = /^(\d\d?)(000)?$/.exec(label)?.[1];
  return digits ? PREFECTURE_CODES[Number(digits) - 1] : prefectureCalled(label.replace(/^\d\d_?/, ""));
}
