/** What the jobs that write one file each share. */
import { closeSync, openSync } from "node:fs";
import { basename, extname } from "node:path";
import type { Pool } from "../../../workers/pool.js";
import type { CELL_SIZES } from "../../grid/coarse.js";
import { type Appending, appendPieces } from "../append.js";
import type { Layer } from "../layer/layer.js";
import type { LayerSource } from "../layer/source.js";
import type { Output } from "../outputs.js";

export interface LayerJob {
  readonly source: LayerSource;
  readonly layer: Layer;
  readonly output: Output;
  readonly pool: Pool;
  readonly onProgress: (done: number) => void;
  /** The same layer added up to larger cells, where its numbers allow that. */
  readonly coarser?: (size: keyof typeof CELL_SIZES) => Promise<LayerSource>;
}

/** What a GIS calls the layer. */
export const layerName = ({ path }: Output): string => basename(path, extname(path));

export function numbered<T>(pieces: readonly T[]): (T & { piece: number })[] {
  return pieces.map((own, piece) => ({ ...own, piece }));
}

/** Like `appendPieces`, for tasks that each tell of what they made. `starts` are where their pieces went. */
export async function writePieces<Made>(
  fd: number,
  start: number,
  count: number,
  write: (appending: Appending) => Promise<Made[]>,
): Promise<{ made: Made[]; starts: number[]; end: number }> {
  let [made, starts]: [Made[], number[]] = [[], []];
  const end = await appendPieces(fd, start, count, async (appending) => {
    made = await write(appending);
    starts = Array.from(appending.starts, Number);
  });
  return { made, starts, end };
}

export async function withDraft(output: Output, write: (fd: number) => Promise<void>): Promise<void> {
  const fd = openSync(output.draft, "r+");
  try {
    await write(fd);
  } finally {
    closeSync(fd);
  }
}
