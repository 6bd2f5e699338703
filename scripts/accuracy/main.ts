/** Prints the measured tables of docs/accuracy.md. Usage: node dist/scripts/accuracy/main.js [PART…] [--data FOLDER] */
import { parseArgs } from "node:util";
import { withPool } from "../../workers/pool.js";
import { sharedFile } from "../bench/workbench.js";
import { fitFolds } from "../fit/folds.js";
import { loadRealData } from "../fit/regions.js";
import { printIntervals, printOldPlaces } from "./calibration.js";
import { type Bench, printHouseholds, printMeshes, printMlit, printYokohama } from "./errors.js";
import { printLongRun } from "./long-run.js";

const PARTS: Record<string, (bench: Bench) => Promise<void>> = {
  yokohama: printYokohama,
  meshes: printMeshes,
  mlit: printMlit,
  intervals: printIntervals,
  "old-places": printOldPlaces,
  households: printHouseholds,
  "long-run": printLongRun,
};

const { values, positionals } = parseArgs({ allowPositionals: true, options: { data: { type: "string" } } });
const { data: folder = sharedFile("") } = values;
if (positionals.some((part) => !Object.hasOwn(PARTS, part))) {
  console.error(`The parts are ${Object.keys(PARTS).join(", ")}.`);
  process.exit(2);
}

await withPool(1, async (pool) => {
  const data = await loadRealData(folder, pool);
  const bench = { folder, data, pool, fits: await fitFolds(data, pool) };
  for (const part of positionals.length > 0 ? positionals : Object.keys(PARTS)) await PARTS[part](bench);
});
