/** Prints the figures of docs/towns.md. Its argument is the folder of published data that docs/accuracy.md describes. */
import { join } from "node:path";
import { modelSettings } from "../../src/jobs/mesh/options.js";
import { backTestTowns, type TownBackTest } from "../../src/jobs/towns/back-test.js";
import { loadTowns } from "../../src/jobs/towns/load.js";
import { scoresOf } from "../../src/jobs/towns/validate.js";
import { blend } from "../../src/mesh/methods/blend/index.js";
import { learningTools } from "../../src/mesh/projection.js";
import { grouped } from "../../src/numbers.js";
import { accountOf } from "../../src/towns/account.js";
import { withPool } from "../../workers/pool.js";
import { fitFolds, foldOf } from "../fit/folds.js";
import { loadRealData, quiet } from "../fit/regions.js";

const [data = "../shared"] = process.argv.slice(2);
const file = (name: string): string => join(data, "more-data/yokohama", name);
const towns = [2000, 2005, 2010, 2020].map((year) => `${year}=${file("towns.zip")}`);
const { histories = [] } = (await loadTowns({ towns, townBoundaries: [file("towns-2015.geojson")] }, quiet)) ?? {};

await withPool(1, async (pool) => {
  const { without } = await fitFolds(await loadRealData(data, pool), pool);
  const tests: TownBackTest[] = [];
  for (const coefficients of without) {
    const plan = {
      methods: ["blend", "cohort"],
      controls: ["actual", "projected"],
      settings: modelSettings({}, "blend"),
    } as const;
    const learn: Parameters<typeof backTestTowns>[1]["learn"] = async (method, study) =>
      method === "blend"
        ? { ...(await blend.learn(study, learningTools(study, method, pool))), coefficients }
        : undefined;
    tests.push(await backTestTowns(histories, { ...plan, learn }, pool, quiet));
  }
  // Each ward is scored with the coefficients that were fitted without it.
  const [first] = tests;
  const trials = first.trials.map((trial, index) => ({
    ...trial,
    forecasts: trial.forecasts.map((rows, year) =>
      rows.map((_, unit) => tests[foldOf("Yokohama", first.units[unit].code)].trials[index].forecasts[year][unit]),
    ),
  }));
  console.log(`${grouped(first.units.length)} towns are scored.`);
  console.table(accountOf(first.used, true, quiet).years);
  console.table(scoresOf({ ...first, trials }));
});
