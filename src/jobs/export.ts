import { InputError } from "../errors.js";
import { openStored } from "../read/stored/open.js";
import { packShape } from "../stored/layout.js";
import { chosenYears } from "../stored/years.js";
import { collectWarnings, type JobOptions } from "./job.js";
import { LAYER_EXTENSIONS } from "./output/write-layer.js";
import { type ThreadOptions, threadCount, withPool } from "./pool/pool.js";
import { outputPaths, type ResultOutputOptions, withResultOutputs, writeLayers } from "./write-result.js";

export interface ExportOptions extends ResultOutputOptions, JobOptions, ThreadOptions {
  /** A `.meshpop` file. */
  readonly result: string;
  readonly out: readonly string[];
}

export interface ExportSummary {
  /** The cells or municipalities in each file. */
  readonly features: number;
  readonly years: readonly number[];
  readonly outputs: readonly string[];
  readonly warnings: readonly string[];
}

/** Up to this many cells times years, starting workers takes longer than they save. */
const SMALL_ROWS = 300_000;

/** Writes a stored result as tables and maps. */
export async function exportResult(options: ExportOptions): Promise<ExportSummary> {
  const { warn, warnings } = collectWarnings(options);
  if (!options.out?.length) throw new InputError("There is nothing to write.", "Add --out FILE.");
  const result = openStored(options.result);
  try {
    const years = chosenYears(result.info, options.years, options.result);
    const threads = threadCount(options, result.grid.keys.length * years.length <= SMALL_ROWS);
    const outlineOf = (zone: number): Int32Array => packShape(result.outline(zone));
    const writable = { result, source: result.source, years, outlineOf };
    const features = await withResultOutputs(
      options,
      [options.result],
      (outputs) => withPool(threads, (pool) => writeLayers(writable, { options, outputs, pool, warn })),
      LAYER_EXTENSIONS,
    );
    return { features, years, outputs: outputPaths(options), warnings };
  } finally {
    result.close();
  }
}
