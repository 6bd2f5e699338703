/** The prefectures' census from the input tables. */
import type { Warn } from "../../errors.js";
import { type CensusArea, GROUPS } from "../../estimates/types.js";
import { PREFECTURE_CODES } from "../../municipal/prefectures.js";
import { fiveYearEdges } from "../../population/ages.js";
import { type AgeRows, checkUnknownRows, singleAgeEdges } from "./age-rows.js";
import type { Ledger, Slice } from "./ledger.js";

function countedAreas(ledger: Ledger, slice: Slice, edges: readonly number[]): CensusArea[] {
  return PREFECTURE_CODES.map((code) => ({
    japanese: ledger.get("census_japanese", code, slice).byAge(edges),
    foreign: ledger.get("census_foreign", code, slice).byAge(edges),
    unknownNationality: ledger.get("census_unknown", code, slice).total(),
  }));
}

/** Single ages up to the lowest open class among `tables`, and at least to 85+. */
export function sharedSingleAges(tables: readonly AgeRows[]): number[] {
  const top = Math.min(...tables.map((rows) => rows.edges().at(-1) ?? 0));
  return singleAgeEdges(Math.max(top, 5 * (GROUPS - 1)) + 1);
}

function nationalityRows(ledger: Ledger, slice: Slice, warn: Warn): AgeRows[] {
  const tables = PREFECTURE_CODES.flatMap((code) => [
    ledger.get("census_japanese", code, slice),
    ledger.get("census_foreign", code, slice),
  ]);
  checkUnknownRows(tables, warn);
  return tables;
}

export function censusBySingleAge(ledger: Ledger, slice: Slice, warn: Warn): CensusArea[] {
  return countedAreas(ledger, slice, sharedSingleAges(nationalityRows(ledger, slice, warn)));
}

export function censusByGroup(ledger: Ledger, slice: Slice): CensusArea[] {
  return countedAreas(ledger, slice, fiveYearEdges(GROUPS));
}
