/** Municipal codes (JIS X 0402): two digits for the prefecture, three for the area, and sometimes a check digit. */
import { sum } from "../population/arithmetic.js";
import { municipalitiesIn, prefectureName } from "./prefectures.js";

export const NATION = "00000";
/** Tokyo's 23 wards together. Each of them is a municipality of its own. */
export const TOKYO_WARDS = "13100";
/** 浜通り地域, which IPSS projects as one area. */
export const HAMADORI = "07999";
const HAMADORI_MEMBERS = /^07(204|209|212|54[1-8]|561|564)$/;
/** The areas that stand for several municipalities, and how many. */
const MEMBERS = new Map([
  [HAMADORI, 13],
  [TOKYO_WARDS, 23],
]);
/** The designated cities, with the fewest wards that each has had since 1975. */
const DESIGNATED = new Map(
  `01100 札幌市 7,04100 仙台市 5,11100 さいたま市 9,12100 千葉市 6,14100 横浜市 14,14130 川崎市 5,14150 相模原市 3
15100 新潟市 8,22100 静岡市 3,22130 浜松市 3,23100 名古屋市 14,26100 京都市 9,27100 大阪市 24,27140 堺市 7
28100 神戸市 8,33100 岡山市 4,34100 広島市 7,40100 北九州市 7,40130 福岡市 5,43100 熊本市 5`
    .split(/[,\n]/)
    .map((entry) => entry.split(" "))
    .map(([code, name, wards]) => [code, { name, fewestWards: Number(wards) }]),
);
const CITIES = [...DESIGNATED.keys()];

/** The name of an area that is made of others, which boundaries and tables seldom give. */
export function wholeName(code: string): string | undefined {
  if (code.endsWith("000")) return code === NATION ? "全国" : prefectureName(code, "ja");
  return code === TOKYO_WARDS ? "東京都区部" : code === HAMADORI ? "浜通り地域" : DESIGNATED.get(code)?.name;
}

function hasCheckDigit(digits: string): boolean {
  const weighted = [6, 5, 4, 3, 2].reduce((total, weight, index) => total + weight * Number(digits[index]), 0);
  return (11 - (weighted % 11)) % 10 === Number(digits[5]);
}

/** The nation, or a prefecture with itself (000), its cities (001), its counties (002) or an area (100 and up). */
function isPossible(code: string): boolean {
  return /^0000[0-2]$|^(0[1-9]|[1-3]\d|4[0-7])(00[0-2]|[1-9]\d\d)$/.test(code);
}

function fromSixDigits(digits: string): string | undefined {
  const code = digits.slice(0, 5);
  return /^\d{6}$/.test(digits) && hasCheckDigit(digits) && isPossible(code) ? code : undefined;
}

/** Five digits, from five, from six with the check digit, or from either with the leading zero lost. */
export function parseAreaCode(text: string): string | undefined {
  const digits = text.normalize("NFKC").trim();
  if (digits.length === 6) return fromSixDigits(digits);
  const code = digits.length === 4 ? `0${digits}` : digits;
  return isPossible(code) ? code : fromSixDigits(`0${digits}`);
}

/**
 * A parser for one column of codes. Alone, 11011 could be a code of Saitama or Sapporo's 011011 without its zero;
 * the rest of the column tells which.
 */
export function codeParser(column: Iterable<string>): (text: string) => string | undefined {
  const texts = [...new Set(column)];
  const short = texts.filter((text) => text.length === 5);
  const lostZeros =
    short.every((text) => fromSixDigits(`0${text}`)) &&
    (short.length > 3 || texts.some((text) => text.length === 6 || (text.length === 5 && !isPossible(text))));
  return (text) => parseAreaCode(lostZeros && text.length === 5 ? `0${text}` : text);
}

/** `34` or `1` as a prefecture's five digits. */
export function parsePrefecture(text: string): string | undefined {
  return /^\d\d?$/.test(text) ? parseAreaCode(`${text.padStart(2, "0")}000`) : undefined;
}

/** `34101` → `34000`. */
export function prefectureOf(code: string): string {
  return `${code.slice(0, 2)}000`;
}

/** The nation, a prefecture, or all of its cities or counties. */
export function isRegion(code: string): boolean {
  return code[2] === "0";
}

/** The designated city of a ward. Any other code, Tokyo's wards among them, is its own city. */
export function cityOf(code: string): string {
  if (code[2] !== "1" || code.startsWith("13")) return code;
  const prefecture = code.slice(0, 2);
  return CITIES.findLast((city) => city.startsWith(prefecture) && city <= code) ?? `${prefecture}100`;
}

/** Whether `code` is `area` itself, or one of its wards or municipalities. */
export function liesIn(code: string, area: string): boolean {
  return code === area || area === NATION || parentOf(code) === area || prefectureOf(code) === area;
}

/** The cities of which `codes` hold some wards, but too few to be all. */
export function citiesLackingWards(codes: Iterable<string>): string[] {
  const cities = [...codes].filter((code) => cityOf(code) !== code).map(cityOf);
  return [...new Set(cities)].filter(
    (city) => cities.filter((each) => each === city).length < (DESIGNATED.get(city)?.fewestWards ?? 0),
  );
}

/** Whether `codes` are too few to be all of `zone`: some wards of a city, or some towns of a prefecture or of 浜通り地域. */
export function lacksParts(zone: string, codes: readonly string[]): boolean {
  if (codes.includes(zone)) return false;
  if (citiesLackingWards(new Set(codes)).some((city) => liesIn(city, zone))) return true;
  const municipalities = sum([...new Set(codes.map(cityOf))].map((code) => MEMBERS.get(code) ?? 1));
  return municipalities < (isRegion(zone) ? municipalitiesIn(zone) : (MEMBERS.get(zone) ?? 0));
}

/** The area that some tables give in place of this one: its city, Tokyo's wards together, or 浜通り地域. */
export function parentOf(code: string): string | undefined {
  if (HAMADORI_MEMBERS.test(code)) return HAMADORI;
  const parent = code.startsWith("131") ? TOKYO_WARDS : cityOf(code);
  return parent === code ? undefined : parent;
}

/** The code of the county or sub-prefecture in whose range a town lies. A county's code gives itself. */
export function countyOf(code: string): string | undefined {
  const number = Number(code.slice(2));
  if (number < 300 || code === HAMADORI) return undefined;
  const width = code.startsWith("01") ? 30 : code >= "47370" ? 10 : 20;
  return code.slice(0, 2) + (number - ((number - 300) % width));
}

/** The six villages of the Northern Territories, which registers list without people. */
export function isAlwaysEmpty(code: string): boolean {
  return code >= "01695" && code <= "01700";
}
