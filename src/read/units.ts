/** Units, wherever a table states them: in a cell, in a heading's brackets, in a row of units, or in a title. */
import { type Place, refusal } from "../errors.js";
import { normalize } from "./values.js";

/** What a number in each unit is multiplied by. The keys are normalized. */
export type Units = ReadonlyMap<string, number>;

function unitsOf(...groups: readonly (readonly [factor: number, words: string])[]): Units {
  return new Map(groups.flatMap(([factor, words]) => words.split(" ").map((word) => [word, factor] as const)));
}

function countsOf(japanese: readonly string[], english: readonly string[]): Units {
  const scales = [
    [1, [""], [""]],
    [100, ["百", "100"], ["hundreds"]],
    [
      1e3,
      ["千", "1000", "1,000"],
      ["k", "thousand", "thousands", "inthousands", "'000", "000s", "1000s", "x1000", "×1000"],
    ],
    [1e4, ["万", "10000"], []],
    [1e6, ["百万", "100万"], ["million", "millions", "inmillions"]],
  ] as const;
  return new Map(
    scales.flatMap(([factor, prefixes, words]) =>
      [
        ...prefixes.flatMap((prefix) => [...japanese, ...english, ""].map((unit) => prefix + unit)),
        ...words.flatMap((word) => [word, ...english.flatMap((unit) => [word + unit, `${word}of${unit}`])]),
      ].flatMap((unit) => (unit ? [[unit, factor] as const] : [])),
    ),
  );
}

export const PEOPLE: Units = countsOf(["人", "名", "件"], ["people", "persons", "person"]);
export const HOUSEHOLDS: Units = countsOf(["世帯", "戸"], ["households"]);
/** To a fraction. */
export const RATE: Units = unitsOf(
  [0.01, "% パーセント percent pct 百分率 人口百対"],
  [0.001, "‰ パーミル permille 千分率 千対 人口千対 人口1000対 千人当たり 人口千人当たり per1000"],
  [1, "率 比 倍 小数 ratio fraction"],
);
/** To square metres. */
export const AREA: Units = unitsOf(
  [1, "m2 m^2 平米 平方メートル 平方m sqm"],
  [400 / 121, "坪 tsubo"],
  [1e3, "千m2 1000m2"],
  [1e4, "ha ヘクタール 万m2"],
  [1e6, "km2"],
);
/** To metres. */
export const DISTANCE: Units = unitsOf([1, "m メートル metres meters"], [1e3, "km キロ キロメートル"]);

const KNOWN = [PEOPLE, HOUSEHOLDS, RATE, AREA, DISTANCE];
/** Whatever else it says, this changes the size of a number. */
const SCALING = /[%‰]|^[十百千万億]+(?!葉|代田|歳|曲)|割合|構成比|指数|=100|千対|万対|thousand|million|percent|index/;
/** Says where a number comes from or when, and nothing about its size. */
const HARMLESS =
  /\d{4}|年|現在|^(注|※|\*)|^[a-z\d]$|^(総数|合?計|男女計|実数|実績|推計|予定|計画|見込み?|速報|確定|任意|必須|参考|total)値?$/;

/** A scale in a sentence, as in 数値は千人単位. After a digit, or before these words, it is an amount or a rate's base. */
const IN_WORDS =
  /(?<![\d一二三四五六七八九十百数])(百万|千|万)(人|世帯)(?!当|あたり|対|につき|未満|以[上下]|.*四捨五入|町|塚)|inthousands|inmillions/g;

/** The parts of a note such as `単位：千人、％`. */
function partsOf(note: string): string[] {
  return normalize(note)
    .replace(/単位[:は]?|units?:/g, "")
    .split(/[、。・;()[\]【】]|,(?!000)/)
    .map((part) => part.replace(/(です|である|とする|\.)$/, ""))
    .filter(Boolean);
}

/** Whether a cell holds a unit and nothing else, as in a row of units under a header. */
export function isUnit(text: string): boolean {
  const parts = partsOf(text);
  if (parts.length === 0) return /単位|unit/i.test(text);
  return parts.every(
    (part) =>
      /^(年度?|歳|度|円|千円|units?)$/.test(part) || (/\D/.test(part) && KNOWN.some((units) => units.has(part))),
  );
}

/** A cell's number and the factor of its own unit, as in `0.8%` or `1.2万人`. */
export function splitUnit(text: string, units: Units): { digits: string; factor?: number } {
  const [, digits, unit] = /^(.*\d\.?)([^\d.,)].*)$/.exec(normalize(text).replace(/m2$/, "平米")) ?? [];
  return units.has(unit) ? { digits, factor: units.get(unit) } : { digits: text };
}

/** The factor that a column's note gives, if any, and the parts of the note that were not understood. */
export function unitOfNote(note: string, units: Units, place: Place): { factor?: number; unread: string[] } {
  const parts = partsOf(note);
  const others = parts.filter((part) => !units.has(part));
  const wrong = others.find((part) => SCALING.test(part) || (units.size > 0 && KNOWN.some((known) => known.has(part))));
  if (wrong) throw refusal("table.wrongUnit", { unit: wrong }, place);
  const unread = others.filter((part) => !HARMLESS.test(part) && !isUnit(part));
  return { factor: onlyFactor(parts, units, place), unread };
}

/** A title speaks of all the columns, so units of other kinds are theirs. */
export function unitOfTitle(title: string, units: Units, place: Place): number | undefined {
  const stated = title
    .split("\n")
    .flatMap((cell) => normalize(cell).match(/(単位|units?:).*|[([【][^()[\]【】]*[)\]】]/g) ?? []);
  const inWords = title.split("\n").flatMap((cell) => normalize(cell).match(IN_WORDS) ?? []);
  const parts = [...stated.flatMap(partsOf), ...inWords].filter((part) => !/^(\d+|k)$/.test(part));
  const factor = onlyFactor(parts, units, place);
  const ratio = parts.find((part) => /^[%‰]$/.test(part));
  if (factor === undefined && ratio && (units === PEOPLE || units === HOUSEHOLDS))
    throw refusal("table.wrongUnit", { unit: ratio }, place);
  return factor;
}

function onlyFactor(parts: readonly string[], units: Units, place: Place): number | undefined {
  const own = parts.filter((part) => units.has(part));
  if (new Set(own.map((part) => units.get(part))).size > 1) throw refusal("table.twoUnits", { units: own }, place);
  return units.get(own[0]);
}
