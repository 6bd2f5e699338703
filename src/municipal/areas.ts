/** From what users type, a code or a name, to the areas of a table or a result. */
import { refusal } from "../errors.js";
import {
  cityOf,
  NATION,
  parentOf,
  parseAreaCode,
  parsePrefecture,
  prefectureOf,
  TOKYO_WARDS,
  wholeName,
} from "./codes.js";
import { prefectureCalled, prefectureName } from "./prefectures.js";

export interface NamedArea {
  readonly code: string;
  /** Empty where no input gives one. */
  readonly name: string;
}

/** A municipality, a ward, a whole designated city, a prefecture or the nation. */
export interface Area extends NamedArea {
  /** The codes of the given areas that it is made of. */
  readonly codes: readonly string[];
}

const OTHER_NAMES: Readonly<Record<string, readonly string[]>> = {
  [NATION]: ["japan", "日本"],
  [TOKYO_WARDS]: ["特別区部", "東京23区", "23区"],
};
const COUNTY = /^.+?郡(?=.+[町村]$)/;
const CITY = /^.+市(?=.+区$)/;
/** Characters that the same place is written with either way, each followed by the one that stands for both. */
const VARIANTS = new Map(
  "ヶケ ヵケ がケ ガケ 龍竜 檜桧 﨑崎 髙高 竈釜 竃釜 檮梼 惠恵 條条 嶋島 舘館 曾曽 鰺鯵"
    .split(" ")
    .map(([from, to]) => [from, to]),
);

/** Evens out widths, case, spaces and variant characters, so that two spellings of a place are equal. */
export function foldName(text: string): string {
  return Array.from(text.normalize("NFKC").toLowerCase().replace(/\s/g, ""), (each) => VARIANTS.get(each) ?? each).join(
    "",
  );
}

/** `34202 呉市`, or the bare code. */
export function labelOf({ code, name }: NamedArea): string {
  return `${code} ${name}`.trim();
}

/** The name of a zone that is made of `members`: its own, a table's, or for a merged area those of its members. */
export function zoneName(code: string, members: readonly NamedArea[], inTables?: string): string {
  const own = members.find((member) => member.code === code && member.name)?.name;
  return own || wholeName(code) || inTables || [...new Set(members.map(({ name }) => name).filter(Boolean))].join("・");
}

/** All that can be asked for: the given areas, and the cities, prefectures and nation that they lie in. */
export function allAreas(given: Iterable<NamedArea>): Area[] {
  const areas = new Map<string, { code: string; name: string; codes: string[] }>();
  for (const { code, name } of given) {
    if (!code || areas.get(code)?.codes.includes(code)) continue;
    for (const whole of new Set([code, parentOf(code) ?? code, prefectureOf(code), NATION])) {
      const area = areas.get(whole) ?? {
        code: whole,
        name: (whole === code && name) || (wholeName(whole) ?? ""),
        codes: [],
      };
      areas.set(whole, area);
      area.codes.push(code);
    }
  }
  return [...areas.values()];
}

/** With and without its county or city, and with and without its prefecture. No other ending: 北広島市 is not 広島市. */
export function spellingsOf({ code, name }: NamedArea): string[] {
  const prefecture = prefectureName(code, "ja") ?? "";
  const own = foldName(name).replace(/^\d+_?/, "");
  const full = own !== prefecture && own.startsWith(prefecture) ? own.slice(prefecture.length) : own;
  const short = full.replace(COUNTY, "").replace(CITY, "");
  const city = cityOf(code) === code ? "" : wholeName(cityOf(code));
  const names = [full, short, short && city + short, wholeName(code), ...(OTHER_NAMES[code] ?? [])];
  return [...new Set(names)].flatMap((each) => (each ? [each, prefecture + each] : []));
}

/** Five digits, from a code of any length or a prefecture's name. `34202 呉市` is a code too. */
export function codeOfArea(text: string): string | undefined {
  const wanted = foldName(text);
  const digits = /^(\d{4,5})-?(\d)?(?:_?\P{ASCII}.*)?$/u.exec(wanted)?.slice(1).join("");
  return parsePrefecture(prefectureCalled(wanted) ?? wanted) ?? (digits ? parseAreaCode(digits) : undefined);
}

function called(wanted: string, areas: readonly Area[]): Area[] {
  const exact = areas.filter((area) => spellingsOf(area).includes(wanted));
  if (exact.length > 0 || !COUNTY.test(wanted)) return exact;
  // The user names a county, which the inputs leave out.
  const town = wanted.replace(COUNTY, "");
  const prefecture = prefectureCalled(/^(北海道|.{2,3}?[都府県])(?<!^京都)/.exec(wanted)?.[0] ?? "") ?? "";
  return areas.filter(({ code, name }) => code.startsWith(prefecture) && foldName(name) === town);
}

/** The whole city, or 浜通り地域, of a part that the given areas do not tell apart. */
function wholeAround(text: string, areas: readonly Area[]): Area | undefined {
  const code = codeOfArea(text);
  const city = CITY.exec(foldName(text))?.[0];
  const wholes = code ? areas.filter((area) => area.code === parentOf(code)) : city ? called(city, areas) : [];
  return wholes.find((area) => area.codes.includes(area.code) && wholeName(area.code));
}

const choice = (area: Area): string => `${labelOf(area)} (${prefectureName(area.code, "ja")})`;

export interface Widening {
  /** Today's code for one that has been merged away. */
  readonly zoneOf: (code: string) => string;
  /** Hears that a part was asked for, and its whole taken. */
  readonly onWiden: (part: string, whole: Area) => void;
}

/** A way to look many texts up among the same areas. Without `widening`, a part of a given area is refused. */
export function areaFinder(given: Iterable<NamedArea>, widening?: Widening): (text: string) => Area {
  const areas = allAreas(given);
  const byCode = new Map(areas.map((area) => [area.code, area]));
  return (text) => {
    const [code, wanted] = [codeOfArea(text), foldName(text)];
    const found = code ? [byCode.get(code) ?? []].flat() : called(wanted, areas);
    if (found.length === 1) return found[0];
    if (found.length > 1) throw refusal("area.ambiguous", { text, choices: found.map(choice) });
    const whole = (code && widening && byCode.get(widening.zoneOf(code))) || wholeAround(text, areas);
    if (whole && !widening) throw refusal("area.onlyWhole", { text, whole: labelOf(whole) });
    if (!whole) throw notFound(text, code ? "" : wanted, areas);
    widening?.onWiden(text, whole);
    return whole;
  };
}

function notFound(text: string, name: string, areas: readonly Area[]): Error {
  const own = areas.filter(({ code, codes }) => codes.includes(code));
  if (own.length === 0) return refusal("area.noAreas", { text });
  if (name && own.every((area) => !area.name || wholeName(area.code)))
    return refusal("area.noNames", { text, choices: own.map(labelOf) });
  const stem = name.replace(/(?<=.)[市区町村]$/, "");
  const near = stem ? areas.filter((area) => foldName(area.name).includes(stem)) : [];
  return refusal("area.unknown", { text, choices: (near.length > 0 ? near : own).map(labelOf) });
}

/** The one area that `text` means among the `given` ones, such as a result's zones. */
export function resolveArea(text: string, given: Iterable<NamedArea>): Area {
  return areaFinder(given)(text);
}

/** The codes of the given areas that lie in any of those that `texts` mean. */
export function codesWithin(texts: readonly string[], given: Iterable<NamedArea>, widening?: Widening): Set<string> {
  return new Set(texts.map(areaFinder(given, widening)).flatMap(({ codes }) => codes));
}
