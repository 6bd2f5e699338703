/** Writes a format of blocks. Each thread writes the blocks that it formats. */
import { fstatSync } from "node:fs";
import { runEach } from "../../../workers/pool.js";
import { withScratch } from "../../simd/scratch.js";
import { appendPieces } from "../append.js";
import { writeAll } from "../outputs.js";
import { bytesOf, TEXT_FORMATS } from "./blocks.js";
import { type LayerJob, numbered, withDraft } from "./job.js";

/** Room for a block at its longest. A usual one of text takes a fifth of it. */
const BLOCK_BYTES = 8_000_000;

/** Adds to the output, which gets a head if it is empty. So a CSV file can be written a year at a time. */
export function writeText({ source, layer, output, pool, onProgress }: LayerJob): Promise<void> {
  const { extension } = output;
  const format = TEXT_FORMATS[extension](layer);
  const blocks = numbered(format.blocks(Math.max(1, Math.floor(BLOCK_BYTES / format.featureBytes))));
  return withDraft(output, async (fd) => {
    if (fstatSync(fd).size === 0) writeAll(fd, Buffer.from(format.head), 0);
    const end = await appendPieces(fd, fstatSync(fd).size, blocks.length, (appending) =>
      runEach(pool, "writeBlock", { source, extension, appending }, blocks, onProgress),
    );
    writeAll(fd, Buffer.from(format.tail), end);
  });
}

/** The size of a format with one line a feature, from a few of them. */
export function estimateBytes({ layer, output }: LayerJob): number {
  const format = TEXT_FORMATS[output.extension](layer);
  const samples = Math.min(layer.count, 16);
  let bytes = 0;
  for (let sample = 0; sample < samples; sample++) {
    const from = Math.floor(((sample + 0.5) * layer.count) / samples);
    bytes += withScratch(() => bytesOf(format, { from, to: from + 1 }).length);
  }
  return (bytes / samples) * layer.count;
}
