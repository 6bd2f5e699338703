/** From a finished projection to the files that the user asked for. */
import type { Warn } from "../errors.js";
import type { Shard } from "../read/boundaries/shard.js";
import { AGE_DETAILS, type AgeDetail } from "../write/columns.js";
import { type Output, withOutputs } from "../write/outputs.js";
import { readSpool, type Spool } from "../write/spool.js";
import type { JobOptions, OutputOptions } from "./job.js";
import type { InputFile } from "./mesh/inputs.js";
import { checkChoice } from "./mesh/options.js";
import type { Pool } from "./pool/pool.js";
import { TEXT_EXTENSIONS, writeText } from "./write-text.js";

export interface ResultOutputOptions extends OutputOptions {
  /** The years to write. The default is all, the base year included. */
  readonly years?: readonly number[];
  /** The ages to write. The default is `five`. */
  readonly ages?: AgeDetail;
}

export interface Projection {
  readonly spool: Spool;
  readonly boundaries: { readonly shards: readonly Shard[]; readonly zoneOf: (code: string) => string };
  readonly inputs: readonly InputFile[];
  /** The options that would repeat the run, by their library names. */
  readonly settings: Readonly<Record<string, string | number>>;
  readonly warnings: readonly string[];
}

/** Checks the output options before any work is done. */
export function withResultOutputs<T>(
  options: ResultOutputOptions,
  inputs: readonly string[],
  work: (outputs: Output[]) => Promise<T>,
): Promise<T> {
  checkChoice("ages", options.ages ?? "five", AGE_DETAILS);
  return withOutputs(
    options.out ?? [],
    { extensions: [...TEXT_EXTENSIONS, ".meshpop"], force: options.force, inputs },
    work,
  );
}

export interface Writing {
  readonly options: ResultOutputOptions & JobOptions;
  readonly outputs: readonly Output[];
  readonly pool: Pool;
  readonly warn: Warn;
}

export async function writeProjection(projection: Projection, { options, outputs, pool }: Writing): Promise<void> {
  const { spool, boundaries } = projection;
  for (const output of outputs) {
    if (output.extension === ".meshpop") {
      const { traceGeography } = await import("./output/geography.js");
      const { writeStored } = await import("./output/write-stored.js");
      await writeStored(projection, await traceGeography(readSpool(spool), boundaries, pool), output, pool);
      continue;
    }
    await writeText(spool, output, options.ages ?? "five", pool, (done) => options.onProgress?.("writing", done));
  }
}
