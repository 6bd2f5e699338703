/** What people type in a table's cells: labels, numbers, sexes, ages, and yes or no. */
import { type Place, refusal } from "../errors.js";
import { type AgeBand, ALL_AGES, FEMALE, MALE, type Sex } from "../population/ages.js";

/** No label or value is longer. Cutting the rest off bounds the time that any pattern takes on a cell. */
const LONGEST_VALUE = 400;

/** Half-width and lower-case, without spaces or invisible marks, with every dash and wave dash as `-`. */
export function normalize(text: string): string {
  const trimmed = text.trim();
  return (trimmed.length > LONGEST_VALUE ? `${trimmed.slice(0, LONGEST_VALUE)}…` : trimmed)
    .normalize("NFKC")
    .replace(/[\s\u200b\ufeff]/g, "")
    .replace(/[~\u301c\u2010-\u2015\u2212]/g, "-")
    .toLowerCase();
}

/** A code as Excel may leave it (`'01101`, `="01101"`, `1101.0`, `1.101E+03`) or people write it (`32291-1`), as digits. */
export function codeText(text: string): string {
  return normalize(text)
    .replace(/^'|^="|"$/g, "")
    .replace(/^(\d)\.(\d+)e\+?(\d+)$/, (all, first, rest, power) =>
      rest.length === Number(power) ? first + rest : all,
    )
    .replace(/\.0+$|,00?$/, "")
    .replace(/,(?=\d{3})/g, "")
    .replace(/^(\d{4,5})-(\d)$|^(\d\d)-(\d{3})(?:-(\d))?$/, "$1$2$3$4$5");
}

const PLAIN_NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/;

/** The number in a cell, or NaN. Reads full-width digits, thousands separators, and △, ▲ or brackets as minus. */
export function parseNumber(text: string): number {
  let digits = text;
  if (!PLAIN_NUMBER.test(digits)) {
    digits = normalize(text)
      .replace(/^'|^="|"$|人$|(?<=\d)[※*]$/g, "")
      .replace(/(?<=\d)['’](?=\d{3})/g, ",")
      .replace(/^[△▲]/, "-")
      .replace(/^\((.+)\)$/, "-$1");
    if (/^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(digits)) digits = digits.replaceAll(",", "");
    if (!PLAIN_NUMBER.test(digits)) return NaN;
  }
  const value = Number(digits);
  return Number.isFinite(value) ? value : NaN;
}

/** A number that must be there. */
export function readNumber(text: string, place: Place): number {
  const value = parseNumber(text);
  if (!Number.isNaN(value)) return value;
  if (text.trim() === "") throw refusal("table.emptyCell", place);
  throw refusal(/\d,\d/.test(text) ? "table.commaInNumber" : "table.notNumber", { text }, place);
}

/** A count, which cannot be negative. Published tables print none as a dash. */
export function readCount(text: string, place: Place): number {
  let count = parseNumber(text);
  if (Number.isNaN(count)) count = /^[-ー]$/.test(normalize(text)) ? 0 : readNumber(text, place);
  if (count < 0) throw refusal("table.negativeCount", { text }, place);
  return count;
}

const EVERYONE = /^(総数|計|合計|総計|男女計|男女総数|男女|全年齢|total|all|both|bothsexes|allages|t)$/;

/** A sex, `both` for the two together, or undefined. */
export function parseSex(text: string): Sex | "both" | undefined {
  const label = normalize(text);
  if (/^(male|males|m|men|man|男|男性|男子|1)$/.test(label)) return MALE;
  if (/^(female|females|f|women|woman|女|女性|女子|2)$/.test(label)) return FEMALE;
  return EVERYONE.test(label) || label === "0" ? "both" : undefined;
}

export const NAMED_AGES: ReadonlyMap<string, AgeBand> = new Map([
  ["年少", { from: 0, to: 15 }],
  ["生産年齢", { from: 15, to: 65 }],
  ["老年", { from: 65, to: Infinity }],
  ["前期高齢者", { from: 65, to: 75 }],
  ["後期高齢者", { from: 75, to: Infinity }],
  ["高齢者", { from: 65, to: Infinity }],
]);

/** `7`, `0-4`, `０～４歳`, `90+`, `85歳以上`, `15歳未満`, a word for all ages, `unknown` for 不詳, or undefined. */
export function parseAge(text: string): AgeBand | "unknown" | undefined {
  const label = normalize(text);
  if (EVERYONE.test(label)) return ALL_AGES;
  if (/不詳|不明|^unknown$/.test(label)) return "unknown";
  const named = NAMED_AGES.get(label.replace(/人口(\(.*\))?$/, ""));
  if (named) return named;
  // Without its unit or a wave dash, -14 is a number.
  if (/^\s*-\d+\s*$/.test(text)) return undefined;
  const bare = label
    .replace(/^r?\d+_(?=\d+歳?(-\d|以上|未満))/, "")
    .replace(/^'|^="|"$|歳|才|years?(old)?|yrs|^(aged?|満)/g, "")
    .replace(/(\d)(ー|_|to|から)/, "$1-")
    .replace(/^(?:-|<=|≦|≤)(\d+)$/, "$1以下")
    .replace(/^(?:under|<)(\d+)$/, "$1未満")
    .replace(/^(?:>=|≧|≥)(\d+)$/, "$1+");
  const match =
    /^(\d{1,3})(?:\.0+)?(?:(?:-|以上-?)(\d{1,3})|(\+|-?plus|以上|(?:and|or|&)?(?:over|older|above|more)|-))?(未満|以下|まで)?$/.exec(
      bare,
    );
  if (!match || (match[3] && match[4])) return undefined;
  const last = Number(match[2] ?? match[1]);
  const age = match[4] && !match[2] ? 0 : Number(match[1]);
  const to = match[3] ? Infinity : match[4] === "未満" ? last : last + 1;
  return to > age ? { from: age, to } : undefined;
}

/** An age that must be there. */
export function readAge(text: string, place: Place): AgeBand | "unknown" {
  const age = parseAge(text);
  if (age !== undefined) return age;
  const madeDate = /^\d{4}[-/]\d\d?[-/]\d|\d月\d|^\d+-[a-z]{3}$|^[a-z]{3}-\d+$/.test(normalize(text));
  throw refusal(madeDate ? "table.ageMadeDate" : "table.notAge", { text }, place);
}

/** A sex that must be there. */
export function readSex(text: string, place: Place): Sex | "both" {
  const sex = parseSex(text);
  if (sex === undefined) throw refusal("table.notSex", { text }, place);
  return sex;
}

/** A blank is no. */
export function parseYesNo(text: string): boolean | undefined {
  const word = normalize(text).replace(/^'|[.,]0+$/g, "");
  if (/^(1|true|t|yes|y|on|はい|有り?|あり|該当|対象|真|[○〇◯●◎✓✔☑レ])$/.test(word)) return true;
  return /^(|0|false|f|no|n|off|いいえ|無し?|なし|非該当|対象外|偽|[×✕✗✖☐ー-])$/.test(word) ? false : undefined;
}
