/**
 * Rewrites the fitted constants in src. Usage: node dist/scripts/fit/main.js [PART…] [--data FOLDER]
 * Each part builds on the built state of those above it, so build again after each. docs/blend.md describes the data.
 */
import { join } from "node:path";
import { parseArgs } from "node:util";
import { sharedFile } from "../bench/workbench.js";
import { fitBlend } from "./blend.js";
import { fitHouseholds } from "./households.js";
import { FILES } from "./regions.js";
import { fitSplit, scoreSplit } from "./split.js";
import { fitSurvival } from "./survival.js";

const { values, positionals } = parseArgs({ allowPositionals: true, options: { data: { type: "string" } } });
const { data = sharedFile("") } = values;

const PARTS: Record<string, () => Promise<unknown>> = {
  survival: () => fitSurvival(join(data, FILES.censuses)),
  split: fitSplit,
  "score-split": scoreSplit,
  households: fitHouseholds,
  blend: () => fitBlend(data),
};

if (positionals.length === 0 || positionals.some((part) => !Object.hasOwn(PARTS, part))) {
  console.error(`Name the parts to fit: ${Object.keys(PARTS).join(", ")}.`);
  process.exit(2);
}
for (const part of positionals) {
  await PARTS[part]();
  console.log(`Done: ${part}.`);
}
