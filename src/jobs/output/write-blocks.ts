/** Writes a format of blocks. Each thread writes the blocks that it formats. */
import { dirtyScratch, withScratch } from "../../simd/scratch.js";
import { type Appending, abandonPieces, append, appendPieces } from "../../write/append.js";
import type { Block, BlockFormat } from "../../write/block-format.js";
import { csvFormat } from "../../write/csv.js";
import { geoJsonFormat, geoJsonLinesFormat } from "../../write/geojson.js";
import type { Layer } from "../../write/layer/layer.js";
import { writeAll } from "../../write/outputs.js";
import { runEach } from "../pool/pool.js";
import { type LayerSource, layerOf } from "./layers.js";
import { type LayerJob, withDraft } from "./streaming.js";

const FORMATS: Record<string, (layer: Layer) => BlockFormat | Promise<BlockFormat>> = {
  ".csv": csvFormat,
  ".geojson": geoJsonFormat,
  ".geojsonl": geoJsonLinesFormat,
  ".fgb": async (layer) => (await import("../../write/flatgeobuf.js")).flatGeobufFeatures(layer),
};

/** Room for a block at its longest. A usual one of text takes a fifth of it. */
const BLOCK_BYTES = 8_000_000;

const formats = new WeakMap<Layer, { extension: string; format: BlockFormat }>();

async function formatOf(layer: Layer, extension: string): Promise<BlockFormat> {
  const known = formats.get(layer);
  if (known?.extension === extension) return known.format;
  const format = await FORMATS[extension](layer);
  formats.set(layer, { extension, format });
  return format;
}

interface BlockWriting {
  readonly source: LayerSource;
  readonly extension: string;
  readonly appending: Appending;
}

export async function writeBlock(
  { source, extension, appending }: BlockWriting,
  { block, piece }: { block: Block; piece: number },
): Promise<void> {
  try {
    const format = await formatOf(await layerOf(source), extension);
    await withBytesOf(format, block, (bytes) => append(appending, piece, bytes));
  } catch (error) {
    abandonPieces(appending);
    throw error;
  }
}

/** The bytes are good only until `use` returns. */
function withBytesOf<T>(format: BlockFormat, block: Block, use: (bytes: Uint8Array) => T): T {
  return withScratch(() => {
    const room = dirtyScratch(Uint8Array, (block.to - block.from) * format.featureBytes);
    return use(room.subarray(0, format.write(block, new DataView(room.buffer, room.byteOffset, room.length))));
  });
}

/** Fills the empty file `fd`. */
export async function writeBlocks(job: LayerJob, fd: number): Promise<void> {
  const { source, layer, output, pool } = job;
  const { extension } = output;
  const format = await formatOf(layer, extension);
  const head = Buffer.from(format.head);
  writeAll(fd, head, 0);
  let end = head.length;
  const blocks = format.blocks(Math.max(1, Math.floor(BLOCK_BYTES / format.featureBytes)));
  const years = [...new Set(blocks.map(({ year }) => year))];
  for (const [index, year] of years.entries()) {
    if (year !== undefined) await job.reachYear?.(year);
    const pieces = blocks.filter((block) => block.year === year).map((block, piece) => ({ block, piece }));
    const onProgress = (done: number): void => job.onProgress((index + done) / years.length);
    end = await appendPieces(fd, end, pieces.length, (appending) =>
      runEach(pool, "writeBlock", { source, extension, appending }, pieces, onProgress),
    );
  }
  writeAll(fd, Buffer.from(format.tail), end);
}

export function writeText(job: LayerJob): Promise<void> {
  return withDraft(job.output, (fd) => writeBlocks(job, fd));
}

/** The size of a format with one line a feature, from a few of them. */
export async function estimateBytes({ layer, output }: LayerJob): Promise<number> {
  const format = await formatOf(layer, output.extension);
  const samples = Math.min(layer.count, 16);
  let bytes = 0;
  for (let sample = 0; sample < samples; sample++) {
    const from = Math.floor(((sample + 0.5) * layer.count) / samples);
    bytes += withBytesOf(format, { from, to: from + 1 }, ({ length }) => length);
  }
  return (bytes / samples) * layer.count;
}
