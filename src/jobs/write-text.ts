/** Streams a text format: the pool formats blocks into a few shared buffers, and this thread writes them in order. */
import { closeSync, openSync } from "node:fs";
import { shared } from "../population/shared.js";
import type { AgeDetail } from "../write/columns.js";
import { csvFormat } from "../write/csv.js";
import { geoJsonFormat } from "../write/geojson.js";
import { type Output, writeAll } from "../write/outputs.js";
import { readSpool, type Spool } from "../write/spool.js";
import type { Block, TextFormat } from "../write/text-format.js";
import type { Pool } from "./pool/pool.js";

const FORMATS = { ".csv": csvFormat, ".geojson": geoJsonFormat };
export const TEXT_EXTENSIONS = Object.keys(FORMATS);

/** Room for a block at its longest. A usual one takes a fifth of it. */
const BUFFER_BYTES = 8_000_000;

interface TextFile {
  readonly spool: Spool;
  readonly extension: string;
  readonly ages: AgeDetail;
}

let last: { key: string; format: TextFormat } | undefined;

function formatOf({ spool, extension, ages }: TextFile): TextFormat {
  const key = [spool.id, extension, ages].join();
  if (last?.key !== key) last = { key, format: FORMATS[extension as keyof typeof FORMATS](readSpool(spool), ages) };
  return last.format;
}

export function formatBlock(file: TextFile, block: Block, buffer: Uint8Array): number {
  return formatOf(file).write(block, new DataView(buffer.buffer));
}

export async function writeText(
  spool: Spool,
  output: Output,
  ages: AgeDetail,
  pool: Pool,
  onProgress: (done: number) => void,
): Promise<void> {
  const file = { spool, extension: output.extension, ages };
  const format = formatOf(file);
  const blocks = format.blocks(Math.floor(BUFFER_BYTES / format.cellBytes));
  const buffers = Array.from({ length: pool.threads > 1 ? 3 * pool.threads : 1 }, () =>
    shared(Uint8Array, BUFFER_BYTES),
  );
  const lengths: Promise<number>[] = [];
  const start = (index: number): void => {
    if (index >= blocks.length) return;
    lengths[index] = pool.run("formatBlock", file, blocks[index], buffers[index % buffers.length]);
    lengths[index].catch(() => {});
  };
  const fd = openSync(output.draft, "r+");
  try {
    for (const index of buffers.keys()) start(index);
    writeAll(fd, Buffer.from(format.head));
    for (const index of blocks.keys()) {
      writeAll(fd, buffers[index % buffers.length].subarray(0, await lengths[index]));
      start(index + buffers.length);
      onProgress((index + 1) / blocks.length);
    }
    writeAll(fd, Buffer.from(format.tail));
  } finally {
    closeSync(fd);
    last = undefined;
  }
}
