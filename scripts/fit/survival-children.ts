/** Fits how many children a census counts for each that the published total fertility rate implies. */
import { readFileSync, writeFileSync } from "node:fs";
import { prefectureOf } from "../../src/municipal/codes.js";
import { type MunicipalTable, regroup } from "../../src/municipal/table.js";
import { rounded } from "../../src/numbers.js";
import { sum } from "../../src/population/arithmetic.js";
import { CHILDREN_COUNTED } from "../../src/scenarios/children-counted.js";
import { impliedFertility } from "../../src/scenarios/step.js";

/** The code of the total fertility rate in e-Stat's prefectural series. */
const FERTILITY = "A4103";

/** For each prefecture: the rate that a census implies, and the mean published rate of the five years up to it. */
export function fertilityPairs(census: MunicipalTable, series: string): { implied: number; published: number }[] {
  const rows = readFileSync(series, "utf8")
    .split("\n")
    .map((line) => line.split(","))
    .filter(
      ([, year, item]) => item === FERTILITY && Number(year) > census.date.year - 5 && Number(year) <= census.date.year,
    );
  return Array.from(regroup(census, prefectureOf).areas, ([code, people]) => {
    const rates = rows.filter(([prefecture]) => code.startsWith(prefecture)).map((row) => Number(row[4]));
    return { implied: impliedFertility(people, 5), published: sum(rates) / rates.length };
  });
}

/** Rewrites src/scenarios/children-counted.ts. `series` has the columns prefecture,year,item,label,value. */
export function fitChildrenCounted(census: MunicipalTable, series: string): void {
  const pairs = fertilityPairs(census, series);
  const counted =
    (CHILDREN_COUNTED * sum(pairs.map(({ implied }) => implied))) / sum(pairs.map(({ published }) => published));
  writeFileSync(
    "src/scenarios/children-counted.ts",
    `/** Children under five for each that the published fertility rate implies. Written by scripts/fit/survival.ts from ${census.date.year}. */
export const CHILDREN_COUNTED = ${rounded(counted, 2)};
`,
  );
}
