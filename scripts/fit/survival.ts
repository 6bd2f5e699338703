/** Fits how fast survival has improved to Japan's censuses, and rewrites src/municipal/survival-trend.ts. */
import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { NATION } from "../../src/municipal/codes.js";
import { pastRatios } from "../../src/municipal/cohort.js";
import { survivalRatios } from "../../src/municipal/standard.js";
import { aliveIn, type HazardTrend } from "../../src/municipal/survival.js";
import { regroup } from "../../src/municipal/table.js";
import { rounded } from "../../src/numbers.js";
import { SEXES } from "../../src/population/ages.js";
import { sum } from "../../src/population/arithmetic.js";
import { readMunicipalTables } from "../../src/read/municipal/tables.js";
import { fitChildrenCounted } from "./survival-children.js";

/** One sex's change ratios for all Japan, over the five years from `year`. */
interface NationalRatios {
  readonly year: number;
  readonly ratios: Float64Array;
}

/** Below 55, moves across the border and gaps in the count outweigh deaths. */
const FIRST_CLASS = 11;
/** A first guess at each constant, which also sets the size of its moves. */
const GUESS: HazardTrend = { level: -4, slope: 0.1, fall: 0.02, fallSlope: 0.0005, slowing: 0.02 };

function misfit(trend: HazardTrend, intervals: readonly NationalRatios[]): number {
  const errors = intervals.flatMap(({ year, ratios }) =>
    survivalRatios(aliveIn(trend, year + 2.5), ratios.length, 5)
      .map((fitted, index) => Math.log(fitted / ratios[index]) ** 2)
      .slice(FIRST_CLASS),
  );
  return sum(errors);
}

/** Least squares on the logarithms, by trying each constant a little higher and lower, in ever smaller moves. */
function fitHazardTrend(intervals: readonly NationalRatios[]): HazardTrend {
  let [best, least] = [GUESS, misfit(GUESS, intervals)];
  for (let move = 0.1; move > 1e-6; ) {
    const before = least;
    for (const name of Object.keys(GUESS) as (keyof HazardTrend)[]) {
      for (const sign of [1, -1]) {
        const trial = { ...best, [name]: best[name] + sign * move * GUESS[name] };
        const error = misfit(trial, intervals);
        if (error < least) [best, least] = [trial, error];
      }
    }
    if (least === before) move /= 2;
  }
  return best;
}

/** `censuses` is a municipal table of every census from 1980 to 2015, with the prefectural series beside it. */
export async function fitSurvival(censuses: string): Promise<HazardTrend[]> {
  const tables = await readMunicipalTables([censuses], { level: "city" }, () => {});
  const japan = tables.map((table) => regroup(table, () => NATION).areas.get(NATION) as Float64Array);
  const classes = tables[0].ages.length;
  const trends = SEXES.map((sex) =>
    fitHazardTrend(
      japan.slice(1).map((after, index) => ({
        year: tables[index].date.year,
        ratios: pastRatios([[japan[index], after]], 5).ratios.subarray(sex * classes, (sex + 1) * classes),
      })),
    ),
  );
  const fields = (trend: HazardTrend): string[] =>
    Object.entries(trend).map(([name, value]) => `${name}: ${rounded(value, 5)}`);
  writeFileSync(
    "src/municipal/survival-trend.ts",
    `/** Men, then women. Written by scripts/fit/survival.ts from the censuses of ${tables[0].date.year} to ${tables.at(-1)?.date.year}. */
export const SURVIVAL_TREND = [
${trends.map((trend) => `  { ${fields(trend).join(", ")} },`).join("\n")}
] as const;
`,
  );
  fitChildrenCounted(tables[tables.length - 1], join(dirname(censuses), "prefecture-households-and-fertility.csv"));
  return trends;
}
