/** What the jobs that write one file each share. */
import { closeSync, openSync } from "node:fs";
import type { Layer } from "../../write/layer/layer.js";
import type { Output } from "../../write/outputs.js";
import type { Pool } from "../pool/pool.js";
import type { LayerSource } from "./layers.js";

export interface LayerJob {
  readonly source: LayerSource;
  readonly layer: Layer;
  readonly output: Output;
  readonly pool: Pool;
  readonly onProgress: (done: number) => void;
  /** Where the result holds one year at a time: moves it on to this one. */
  readonly reachYear?: (year: number) => Promise<void>;
}

export async function withDraft(output: Output, write: (fd: number) => Promise<void>): Promise<void> {
  const fd = openSync(output.draft, "r+");
  try {
    await write(fd);
  } finally {
    closeSync(fd);
  }
}

/** Works on a few items at once, and takes their results in order. A slot is free again once its result is taken. */
export async function inTurn<Item, Result>(
  { pool, onProgress }: LayerJob,
  items: readonly Item[],
  work: (item: Item, slot: number) => Promise<Result>,
  take: (result: Result, item: Item) => void,
): Promise<void> {
  const slots = pool.threads > 1 ? 3 * pool.threads : 1;
  const pending: Promise<Result>[] = [];
  const start = (index: number): void => {
    if (index >= items.length) return;
    pending[index % slots] = work(items[index], index % slots);
    pending[index % slots].catch(() => {});
  };
  for (let slot = 0; slot < slots; slot++) start(slot);
  for (const [index, item] of items.entries()) {
    take(await pending[index % slots], item);
    start(index + slots);
    onProgress((index + 1) / items.length);
  }
}
