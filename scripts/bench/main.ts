/** `npm run bench -- [PART…] [--runs 3] [--folder DIR] [--python PATH] [--against CLONE]`. docs/performance.md has the method. */
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { planners } from "./catchment.js";
import { realJapan } from "./japan.js";
import { backTest, growth, nationalCsv, nationalGeoJson, nationalValidation, threads } from "./projection.js";
import { reports } from "./report.js";
import { catchments, formats, viewer } from "./stored.js";
import { Workbench } from "./workbench.js";

const PARTS: Record<string, [title: string, run: (bench: Workbench) => void | Promise<void>]> = {
  csv: ["The synthetic nation to 2050, as CSV", nationalCsv],
  japan: ["The real Japan to 2050", realJapan],
  formats: ["Each format, from the stored result", formats],
  validate: ["The synthetic nation's back-test", nationalValidation],
  threads: ["What a second thread is worth", threads],
  geojson: ["The synthetic nation to 2025, as GeoJSON", nationalGeoJson],
  growth: ["How cost grows with cells and years", growth],
  backtest: ["Hiroshima's back-test", backTest],
  catchment: ["Catchments on the synthetic nation", catchments],
  planners: ["Coverage and the best sites", planners],
  reports: ["Reports and a picture", reports],
  viewer: ["The map of the synthetic nation", viewer],
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: "string", default: "3" },
    folder: { type: "string", default: join(tmpdir(), "meshpop-bench") },
    python: { type: "string" },
    against: { type: "string" },
  },
});
const parts = positionals.length > 0 ? positionals : Object.keys(PARTS);
if (!parts.every((part) => part in PARTS) || !/^[1-9]\d*$/.test(values.runs)) {
  console.error(`The parts are ${Object.keys(PARTS).join(", ")}, and --runs is a whole number.`);
  process.exit(2);
}

const bench = new Workbench(values.folder, Number(values.runs), values.python, values.against);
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
