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
