/** One spelling for the many ways that an address is written. The gazetteer's names get the same. */
import { foldName } from "../../../municipal/areas.js";

/** Characters that place names are written with either way, each followed by the one that stands for both. */
const VARIANTS = new Map(
  "之ノ 乃ノ ッツ ヱエ ヰイ 靱靭 鷆鷏 澤沢 邊辺 邉辺 國国 濱浜 廣広 藏蔵 櫻桜 寶宝 瀧滝 渕淵 冨富 槇槙 莊荘 眞真 萬万 嶽岳 篭籠 薮藪 德徳 繩縄 諌諫 鴬鶯 蘆芦 曵曳 驛駅 壽寿 榮栄 與与 鹽塩 齋斎 舩船 峯峰 嵜崎 桒桑 栁柳 螢蛍 祗祇 莵菟 鈎鉤 礪砺 溪渓 會会 學学"
    .split(" ")
    .map(([from, to]) => [from, to]),
);
const DIGITS = "〇一二三四五六七八九";
/** Only a numeral that counts something: 三田 and 四日市 are names. */
const NUMERAL = /[〇一二三四五六七八九十]+(?=丁|町|条|線|号|番|地割|-|ノ[\d一二三四五六七八九十])/g;
const LONGEST_ADDRESS = 200;

function numberOf(numeral: string): string {
  const digits = (text: string): string => Array.from(text, (each) => DIGITS.indexOf(each)).join("");
  const [tens, ones] = numeral.split("十");
  return ones === undefined ? digits(tens) : String(10 * Number(digits(tens) || 1) + Number(digits(ones)));
}

const inKatakana = (text: string): string =>
  text.replace(/[ぁ-ゖ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) + 0x60));

/** `〒730-0011 中区基町十番五十二号` becomes `中区基町10番52号`. It keeps 大字 and 字: see `withoutAza`. */
export function spelled(address: string): string {
  const plain = address
    .slice(0, LONGEST_ADDRESS)
    .normalize("NFKC")
    .replace(/[\u2010-\u2015\u2212\u2500]|(?<=\d)ー|(?<=\d)\s+(?=\d)/g, "-")
    .replace(/^[\s,、]*(日本国?[\s,、]+)?(〒?\s*\d{3}-?\d{4}[\s,、-]*)?|\p{Default_Ignorable_Code_Point}/gu, "");
  return Array.from(inKatakana(foldName(plain)), (each) => VARIANTS.get(each) ?? each)
    .join("")
    .replace(/(.)[々ゝヽ]/gu, "$1$1")
    .replace(NUMERAL, numberOf)
    .replace(/(?<=\d)町/g, "丁")
    .replace(/(?<=\d)ノ(?=[\d一二三四五六七八九十])/g, "-")
    .replace(/([南北]\d+)(?=[東西]\d)/, "$1条")
    .replace(/通リ/g, "通")
    .replace(/(?<=\d条)通/, "")
    .replace(/埠頭/g, "フ頭");
}

/** People and gazetteers put 大字 and 字 in or leave them out. */
export function withoutAza(name: string): string {
  return name.replace(/[大小]?字/g, "");
}
