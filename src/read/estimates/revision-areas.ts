/** Which areas are revised, and which rows of a census stand for each. */
import { refusal, type Warn } from "../../errors.js";
import { firstDay } from "../../estimates/months.js";
import { message } from "../../messages/message.js";
import { countyOf, isRegion, NATION, parentOf, prefectureOf } from "../../municipal/codes.js";
import { SEXES, type Sex } from "../../population/ages.js";
import { finestAreas, undividedPrefectures } from "../municipal/levels.js";
import { type AgeRows, checkUnknownRows } from "./age-rows.js";
import { type CountedTable, countedRows } from "./counted.js";
import type { MonthlyArea } from "./monthly.js";

/** A census, and for each revised area the codes that stand for it there. */
export interface Census {
  readonly table: CountedTable;
  readonly codes: ReadonlyMap<string, readonly string[]>;
}
export type CensusPair = readonly [Census, Census];

export function censusRows({ table, codes }: Census, code: string, sex: Sex): AgeRows[] {
  return (codes.get(code) ?? []).map((each) => countedRows(table, each, sex));
}

/** The areas that hold this one, from the smallest. */
function containers(code: string): string[] {
  return [parentOf(code), prefectureOf(code), NATION].filter((each): each is string => !!each && each !== code);
}

/** The census's areas that hold no others. */
function censusLeaves(census: CountedTable, warn: Warn): string[] {
  const codes = [...census.areas.keys()];
  const people = (code: string): Float64Array =>
    Float64Array.from(SEXES, (sex) => countedRows(census, code, sex).total());
  // A table may give some prefectures whole, and others by municipality.
  const whole = undividedPrefectures(codes);
  const rest = codes.filter((code) => !whole.includes(code) && (code !== NATION || whole.length === 0));
  const areas = new Map(rest.map((code) => [code, people(code)]));
  const names = new Map([...census.areas].map(([code, { name }]) => [code, name]));
  return [...finestAreas({ file: census.file, areas, names }, warn).keys(), ...whole];
}

/** The monthly table's areas without its subtotals, in order. */
export function revisedAreas(monthly: ReadonlyMap<string, MonthlyArea>, census: CountedTable, warn: Warn): string[] {
  const codes = [...monthly.keys()].sort();
  const leaves = new Set(censusLeaves(census, warn));
  const holders = new Set(codes.flatMap(containers));
  const counties = new Set(codes.filter((code) => countyOf(code) !== code).map(countyOf));
  const subtotals = codes.filter(
    (code) =>
      holders.has(code) || (counties.has(code) && !leaves.has(code)) || (isRegion(code) && code !== prefectureOf(code)),
  );
  if (subtotals.length > 0) warn(message("revise.subtotals", { areas: subtotals }));
  return codes.filter((code) => !subtotals.includes(code));
}

/** For each area, its own code in the census, or those of its parts. Nobody in the census may be left over. */
export function censusCodes(
  areas: readonly string[],
  monthly: ReadonlyMap<string, MonthlyArea>,
  census: CountedTable,
  warn: Warn,
): Map<string, string[]> {
  checkUnknownRows(
    [...census.areas.values()].flatMap(({ sexes }) => sexes.flatMap((rows) => rows ?? [])),
    warn,
  );
  const parts = new Map(areas.map((code): [string, string[]] => [code, []]));
  const leftOver = censusLeaves(census, warn).filter((leaf) => {
    const holder = [leaf, ...containers(leaf)].find((code) => parts.has(code));
    return !holder || !parts.get(holder)?.push(leaf);
  });
  for (const [code, leaves] of parts) {
    if (census.areas.has(code)) parts.set(code, [code]);
    else if (leaves.length === 0) {
      throw refusal(
        "revise.notInCensus",
        { area: code, date: firstDay(census.month), file: census.file },
        monthly.get(code)?.place,
      );
    }
  }
  if (leftOver.length === 0) return parts;
  throw refusal(
    "revise.noMonths",
    { areas: leftOver, date: firstDay(census.month) },
    { file: monthly.get(areas[0])?.place.file },
  );
}
