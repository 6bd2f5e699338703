/** What people type in a table's cells: labels, numbers, sexes and ages. */
import { InputError, type Place, quote } from "../errors.js";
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

/** A code as Excel may leave it (`'01101`, `="01101"`, `1101.0`), as plain text. */
export function codeText(text: string): string {
  return normalize(text)
    .replace(/^'|^="|"$/g, "")
    .replace(/\.0+$/, "")
    .replace(/,(?=\d{3})/g, "");
}

const PLAIN_NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/;

/** The number in a cell, or NaN. Reads full-width digits, thousands separators, and △, ▲ or brackets as minus. */
export function parseNumber(text: string): number {
  let digits = text;
  if (!PLAIN_NUMBER.test(digits)) {
    digits = normalize(text)
      .replace(/^'|人$/g, "")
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
  if (text.trim() === "") throw new InputError("This cell is empty.", "Fill in the number, or 0 for none.", place);
  const cure = /\d,\d/.test(text) ? "Write decimals with a point, as in 1234.5." : "Write it in digits.";
  throw new InputError(`${quote(text)} is not a number.`, cure, place);
}

/** A count, which cannot be negative. Published tables print none as a dash. */
export function readCount(text: string, place: Place): number {
  let count = parseNumber(text);
  if (Number.isNaN(count)) count = /^[-ー]$/.test(normalize(text)) ? 0 : readNumber(text, place);
  if (count < 0) throw new InputError(`The count ${quote(text)} is negative.`, "Correct it to zero or more.", place);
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

/** `7`, `0-4`, `０～４歳`, `90+`, `85歳以上`, `15歳未満`, a word for all ages, `unknown` for 不詳, or undefined. */
export function parseAge(text: string): AgeBand | "unknown" | undefined {
  const label = normalize(text);
  if (EVERYONE.test(label)) return ALL_AGES;
  if (/不詳|不明|^unknown$/.test(label)) return "unknown";
  const bare = label.replace(/^'|歳|才|years?(old)?|^aged?/g, "").replace(/(\d)(ー|_|to|から)/, "$1-");
  const match = /^(\d{1,3})(?:\.0+)?(?:-(\d{1,3})|(\+|-?plus|以上|andover|-)|(未満))?$/.exec(bare);
  if (!match) return undefined;
  const age = Number(match[1]);
  if (match[4]) return { from: 0, to: age };
  const to = match[3] ? Infinity : Number(match[2] ?? age) + 1;
  return to > age ? { from: age, to } : undefined;
}

/** An age that must be there. */
export function readAge(text: string, place: Place): AgeBand | "unknown" {
  const age = parseAge(text);
  if (age !== undefined) return age;
  const madeDate = /^\d{4}[-/]\d\d?[-/]\d|\d月\d|^\d+-[a-z]{3}$|^[a-z]{3}-\d+$/.test(normalize(text));
  const cure = madeDate
    ? "Excel turns ages such as 5-9 into dates: format the column as text and type them again."
    : "Write it as 7, 5-9 or 90+.";
  throw new InputError(`${quote(text)} is not an age.`, cure, place);
}

/** A sex that must be there. */
export function readSex(text: string, place: Place): Sex | "both" {
  const sex = parseSex(text);
  if (sex === undefined) throw new InputError(`${quote(text)} is not a sex.`, "Write male, female, 男 or 女.", place);
  return sex;
}
