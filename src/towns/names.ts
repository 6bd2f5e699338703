/** Town names, in a form in which two spellings of one town are equal. */
import { foldName } from "../municipal/areas.js";

/** Old and variant characters, each followed by the one that stands for both. */
const VARIANTS = new Map(
  (
    "之ノ 乃ノ のノ けケ ッツ っツ つツ 淵渕 澤沢 濱浜 邊辺 邉辺 櫻桜 廣広 國国 榮栄 萬万 壽寿 龜亀 瀧滝 藪薮 籠篭 " +
    "曉暁 螢蛍 藏蔵 與与 眞真 德徳 黑黒 峯峰 冨富 埜野 嶽岳 鷄鶏 諫諌 槇槙 彌弥 禮礼 會会 學学 驛駅 舊旧 圓円 " +
    "寶宝 靜静 淺浅 齋斎 齊斉 關関 鹽塩 驒騨 麴麹 﨔欅 舩船 桒桑 𠮷吉 簑蓑 蘆芦 鶯鴬 礪砺 頸頚 莱萊 ヱエ ヰイ"
  )
    .split(" ")
    .map((pair) => [...pair] as [string, string]),
);
const DIGITS = "〇一二三四五六七八九";
/** The words that follow a number in an address. Elsewhere a numeral is part of the name, as in 八王子. */
const NUMBERED = /[〇一二三四五六七八九十]+(?=丁|条|番|線|号|地割|区|ノ?[町坪割通]|$)/g;
const BLOCK = /\d+(丁目|番町|地割|区|号)$/;

/** The same names come again in every year's table. */
const keys = new Map<string, string>();
const MOST_KEPT = 50_000;

function numberOf(numeral: string): string {
  const digits = (text: string): string => Array.from(text, (each) => DIGITS.indexOf(each)).join("");
  if (!numeral.includes("十")) return digits(numeral);
  const [tens, ones] = numeral.split("十");
  return `${digits(tens) || 1}${digits(ones) || 0}`;
}

/** `大字緑ヶ丘一丁目`, `緑ケ丘１丁目` and `緑が丘1丁` give the same key. */
export function townKey(name: string): string {
  if (keys.size > MOST_KEPT) keys.clear();
  if (!keys.has(name)) keys.set(name, keyOf(name));
  return keys.get(name) as string;
}

function keyOf(name: string): string {
  const folded = foldName(name.slice(0, 200)).replace(/[\u200b\ufeff#*※・]|\p{Variation_Selector}/gu, "");
  return Array.from(folded, (each) => VARIANTS.get(each) ?? each)
    .join("")
    .replace(/大字|小字|(?<!十文|[十文])字(?=.)/g, "")
    .replace(/\((.*)\)$/, "$1")
    .replace(NUMBERED, numberOf)
    .replace(/第(?=\d)|(?<!\d)0+(?=\d)/g, "")
    .replace(/(?<=\D\d\d?)(丁|-?chome)?$/, "丁目");
}

/** A key without its number: `本町` for `本町1丁目`. */
export function stemOf(key: string): string {
  return key.replace(BLOCK, "") || key;
}

/** What a town's name keeps when its addresses are renumbered: `上山` for both `上山町` and `上山1丁目`. */
export function coreOf(key: string): string {
  return stemOf(key).replace(/(?<=..)町$/, "");
}

/** Whether one name looks derived from the other, as `高田東1丁目` is from `高田町`. */
export function areKin(first: string, second: string): boolean {
  const isOrigin = (key: string, other: string): boolean =>
    stemOf(key) === key && coreOf(key).length >= 2 && other.startsWith(coreOf(key));
  return coreOf(first) === coreOf(second) || isOrigin(first, second) || isOrigin(second, first);
}

/** A census small area's code, of 9 or 11 digits, from one that may have lost its first zero. */
export function smallAreaCode(digits: string): string | undefined {
  if (!/^\d{8,11}$/.test(digits)) return undefined;
  return digits.length % 2 === 0 ? `0${digits}` : digits;
}

/** A town without 丁目 has nine digits in some files, and two zeros after them in others. */
export function codeKey(code: string): string {
  return smallAreaCode(code)?.replace(/(?<=^\d{9})00$/, "") ?? code;
}
