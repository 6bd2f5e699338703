import { InputError, type Place, quote } from "../../errors.js";
import { PREFECTURE_CODES } from "../../estimates/types.js";
import { parseAreaCode } from "../../municipal/codes.js";
import { codeText } from "../values.js";
import { ABROAD, NATION, UNKNOWN } from "./measures.js";

const NAMES =
  `北海道 青森 岩手 宮城 秋田 山形 福島 茨城 栃木 群馬 埼玉 千葉 東京 神奈川 新潟 富山 石川 福井 山梨 長野 岐阜 静岡 愛知 三重
滋賀 京都 大阪 兵庫 奈良 和歌山 鳥取 島根 岡山 広島 山口 徳島 香川 愛媛 高知 福岡 佐賀 長崎 熊本 大分 宮崎 鹿児島 沖縄`.split(
    /\s/,
  );

/** A prefecture's two digits, from its code or its name; or the nation, `unknown` or `abroad`. */
export function readPrefecture(text: string, place: Place): string {
  const label = codeText(text);
  if (/^(全国|総数|nation|japan|total)$/.test(label)) return NATION;
  if (/^(不詳|不明|unknown)$/.test(label)) return UNKNOWN;
  if (/^(外国|国外|海外|abroad)$/.test(label)) return ABROAD;
  const named = NAMES.findIndex((name) => label.startsWith(name) && /^[都府県]?$/.test(label.slice(name.length)));
  if (named >= 0) return PREFECTURE_CODES[named];
  const digits = /^(\d\d?)(?:000)?(?:_?\p{Script=Han}+)?$/u.exec(parseAreaCode(label) ?? label)?.[1];
  if (digits !== undefined && Number(digits) <= PREFECTURE_CODES.length) return digits.padStart(2, "0");
  throw new InputError(
    `${quote(text)} is not a prefecture.`,
    "Write 01 to 47 or its name, or 00 for the nation.",
    place,
  );
}
