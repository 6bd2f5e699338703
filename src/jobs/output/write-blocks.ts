/** Streams a format of blocks: the pool fills a few shared buffers, and this thread takes them in order. */
import { shared } from "../../population/shared.js";
import { copyBytes, dirtyScratch, withScratch } from "../../simd/scratch.js";
import type { Block, BlockFormat } from "../../write/block-format.js";
import { csvFormat } from "../../write/csv.js";
import { geoJsonFormat, geoJsonLinesFormat } from "../../write/geojson.js";
import type { Layer } from "../../write/layer/layer.js";
import { writeAll } from "../../write/outputs.js";
import { type LayerSource, layerOf } from "./layers.js";
import { inTurn, type LayerJob, withDraft } from "./streaming.js";

const FORMATS: Record<string, (layer: Layer) => BlockFormat | Promise<BlockFormat>> = {
  ".csv": csvFormat,
  ".geojson": geoJsonFormat,
  ".geojsonl": geoJsonLinesFormat,
  ".fgb": async (layer) => (await import("../../write/flatgeobuf.js")).flatGeobufFeatures(layer),
};

/** Room for a block at its longest. A usual one of text takes a fifth of it. */
const BUFFER_BYTES = 8_000_000;

const formats = new WeakMap<Layer, { extension: string; format: BlockFormat }>();

async function formatOf(layer: Layer, extension: string): Promise<BlockFormat> {
  const known = formats.get(layer);
  if (known?.extension === extension) return known.format;
  const format = await FORMATS[extension](layer);
  formats.set(layer, { extension, format });
  return format;
}

export async function formatBlock(
  source: LayerSource,
  extension: string,
  block: Block,
  buffer: Uint8Array,
): Promise<number> {
  return writeBlock(await formatOf(await layerOf(source), extension), block, (bytes) => copyBytes(bytes, buffer));
}

/** Returns the block's length. */
function writeBlock(format: BlockFormat, block: Block, take?: (bytes: Uint8Array) => void): number {
  return withScratch(() => {
    const room = dirtyScratch(Uint8Array, (block.to - block.from) * format.featureBytes);
    const length = format.write(block, new DataView(room.buffer, room.byteOffset, room.length));
    take?.(room.subarray(0, length));
    return length;
  });
}

/** The bytes that `take` gets are good only during the call. */
export async function streamBlocks(job: LayerJob, take: (bytes: Uint8Array) => void): Promise<void> {
  const { source, layer, output, pool } = job;
  const format = await formatOf(layer, output.extension);
  const bufferBytes = Math.max(BUFFER_BYTES, format.featureBytes);
  const buffers: Uint8Array[] = [];
  take(Buffer.from(format.head));
  const fill = async (block: Block, slot: number): Promise<Uint8Array> => {
    buffers[slot] ??= shared(Uint8Array, bufferBytes);
    return buffers[slot].subarray(0, await pool.run("formatBlock", source, output.extension, block, buffers[slot]));
  };
  const blocks = format.blocks(Math.floor(bufferBytes / format.featureBytes));
  const years = [...new Set(blocks.map(({ year }) => year))];
  for (const [index, year] of years.entries()) {
    if (year !== undefined) await job.reachYear?.(year);
    const onProgress = (done: number): void => job.onProgress((index + done) / years.length);
    await inTurn(
      { ...job, onProgress },
      blocks.filter((block) => block.year === year),
      fill,
      take,
    );
  }
  take(Buffer.from(format.tail));
}

export function writeText(job: LayerJob): Promise<void> {
  return withDraft(job.output, (fd) => streamBlocks(job, (bytes) => writeAll(fd, bytes)));
}

/** The size of a format with one line a feature, from a few of them. */
export async function estimateBytes({ layer, output }: LayerJob): Promise<number> {
  const format = await formatOf(layer, output.extension);
  const samples = Math.min(layer.count, 16);
  let bytes = 0;
  for (let sample = 0; sample < samples; sample++) {
    const from = Math.floor(((sample + 0.5) * layer.count) / samples);
    bytes += writeBlock(format, { from, to: from + 1 });
  }
  return (bytes / samples) * layer.count;
}
