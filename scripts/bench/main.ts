/** `npm run bench -- [PART…] [--runs 3] [--folder DIR] [--python PATH]`. docs/performance.md has the method. */
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { backTest, growth, nationalCsv, nationalGeoJson } from "./projection.js";
import { catchments, viewer } from "./stored.js";
import { Workbench } from "./workbench.js";

const PARTS: Record<string, [title: string, run: (bench: Workbench) => void | Promise<void>]> = {
  csv: ["The synthetic nation to 2050, as CSV", nationalCsv],
  geojson: ["The synthetic nation to 2025, as GeoJSON", nationalGeoJson],
  growth: ["How cost grows with cells and years", growth],
  backtest: ["Hiroshima's back-test", backTest],
  catchment: ["Catchments on the synthetic nation", catchments],
  viewer: ["The map of the synthetic nation", viewer],
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: "string", default: "3" },
    folder: { type: "string", default: join(tmpdir(), "meshpop-bench") },
    python: { type: "string" },
  },
});
const parts = positionals.length > 0 ? positionals : Object.keys(PARTS);
if (!parts.every((part) => part in PARTS) || !/^[1-9]\d*$/.test(values.runs)) {
  console.error(`The parts are ${Object.keys(PARTS).join(", ")}, and --runs is a whole number.`);
  process.exit(2);
}

const bench = new Workbench(values.folder, Number(values.runs), values.python);
console.log(
  `Node ${process.version} on ${availableParallelism()} cores of ${cpus()[0].model}. Medians of ${bench.runs} runs, with their range and peak memory.`,
);
if (!bench.python)
  console.log("The baseline is not at hand, so meshpop is timed alone, on a synthetic input of its own.");
for (const part of parts) {
  const [title, run] = PARTS[part];
  console.log(`\n${title}`);
  await run(bench);
}
