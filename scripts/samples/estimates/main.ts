// Writes the synthetic samples of estimate and revise again: node dist/scripts/samples/estimates/main.js [FOLDER]
import { join } from "node:path";
import { writeEstimateSample } from "./estimate.js";
import { writeReviseSample } from "./revise.js";

const folder = process.argv[2] ?? "data-samples";
writeEstimateSample(join(folder, "estimate"));
writeReviseSample(join(folder, "revise"));
