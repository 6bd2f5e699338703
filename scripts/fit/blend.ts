/** Fits `blend`'s coefficients, and then every method's intervals to its errors on places that were left out. */
import { METHOD_NAMES } from "../../src/mesh/methods/index.js";
import { type Pool, withPool } from "../../workers/pool.js";
import { calibrate } from "./calibrate.js";
import { caseOf } from "./cases.js";
import { type Fits, fitFolds, type Outcome, outcomesOf } from "./folds.js";
import { loadRealData, type RealData } from "./regions.js";
import { writeModule } from "./write-module.js";

/** The back-tests that the intervals are fitted to. Those from one census serve `blend` alone. */
export async function calibratingOutcomes(data: RealData, { without }: Fits, pool: Pool): Promise<Outcome[]> {
  const cases = [
    caseOf(data, "Hiroshima", 2015),
    caseOf(data, "Hiroshima", 2015, { km: true }),
    caseOf(data, "Fuji", 2015),
    caseOf(data, "Yokohama", 2005),
    caseOf(data, "Hiroshima", 2010),
    caseOf(data, "Fuji", 2010),
    caseOf(data, "Nara", 2015),
    caseOf(data, "Yokohama", 2005, { earlier: "none" }),
  ];
  const outcomes: Outcome[] = [];
  for (const own of cases)
    outcomes.push(...(await outcomesOf(own, own.known.censuses.length > 1 ? METHOD_NAMES : ["blend"], without, pool)));
  return outcomes;
}

export function fitBlend(folder: string): Promise<void> {
  return withPool(1, async (pool) => {
    const data = await loadRealData(folder, pool);
    const fits = await fitFolds(data, pool);
    const years = data.Yokohama.censuses.slice(1).map(({ year }) => year);
    writeModule(
      "src/mesh/methods/blend/coefficients.ts",
      `/** Written by scripts/fit/blend.ts. Each term has a coefficient for each five-year class from 0–4 to 90+. */

// biome-ignore format: a table
export const COEFFICIENTS = {
${Object.entries(fits.all)
  .map(
    ([term, values]) =>
      `  ${`${term}:`.padEnd(21)} [${values.map((value) => value.toFixed(2).padStart(5)).join(",")}],`,
  )
  .join("\n")}
};

/** The censuses that were fitted on, and the municipalities. A back-test of those is not a blind one. */
export const FITTED_ON = ${JSON.stringify({ years, municipalities: fits.municipalities.map(Number) })};
`,
    );
    const calibration = calibrate(await calibratingOutcomes(data, fits, pool), data.ages2020);
    writeModule(
      "src/result/intervals-fitted.ts",
      `/** Written by scripts/fit/blend.ts. \`Calibration\` in intervals.ts explains the fields. */
export const CALIBRATION = ${JSON.stringify(calibration)};
`,
    );
  });
}
