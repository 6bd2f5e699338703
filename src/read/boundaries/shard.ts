import { type InputError, refusal } from "../../errors.js";
import type { Shape } from "../../grid/shape.js";
import { LIMITS } from "../../limits.js";
import { type Message, message } from "../../messages/message.js";
import { sharedCopy } from "../../population/shared.js";
import { readAt, withOpenFile } from "../files.js";
import type { Owner } from "./attributes.js";

/** Whole features of one boundary file, which a worker can read by itself. */
export interface Shard {
  readonly file: string;
  /** The path to read, or the unpacked file itself. */
  readonly content: string | Uint8Array;
  /** Where each feature starts and ends, in bytes. */
  readonly spans: readonly (readonly [start: number, end: number])[];
  /** The number in the file of the first feature, from 1. */
  readonly firstFeature: number;
  /** A Shapefile's owners, from its table. GeoJSON has them in its features. */
  readonly owners?: readonly Owner[];
  /** The `.prj` text, where it is not plain JGD or WGS 84 degrees. */
  readonly projection?: string;
}

export interface Feature extends Owner {
  readonly shape: Shape;
}

/** Big enough to be worth a task, small enough to stay in the processor's cache. */
const SHARD_BYTES = 4_000_000;

export function shardsOf(whole: Omit<Shard, "firstFeature">): Shard[] {
  const content = typeof whole.content === "string" ? whole.content : sharedCopy(Uint8Array, whole.content);
  const shards: Shard[] = [];
  for (let from = 0, to = 1; from < whole.spans.length; from = to++) {
    const start = whole.spans[from][0];
    while (
      to < whole.spans.length &&
      whole.spans[to][0] >= whole.spans[to - 1][1] &&
      whole.spans[to][1] - start < SHARD_BYTES
    )
      to++;
    const [spans, owners] = [whole.spans.slice(from, to), whole.owners?.slice(from, to)];
    shards.push({ ...whole, content, spans, owners, firstFeature: from + 1 });
  }
  return shards;
}

let spare = Buffer.alloc(0);

/** The bytes from the first feature's start to the last one's end. They last until the next shard is read. */
export function bytesOfShard({ file, content, spans }: Shard): Buffer {
  const [start, end] = [spans[0][0], spans[spans.length - 1][1]];
  if (spare.length < end - start) spare = Buffer.allocUnsafeSlow(Math.max(end - start, SHARD_BYTES));
  const bytes = spare.subarray(0, end - start);
  if (typeof content !== "string") bytes.set(content.subarray(start, end));
  else if (withOpenFile(content, (fd) => readAt(fd, bytes, start)) < bytes.length)
    throw damaged(file, message("boundaries.cutOff"));
  return bytes;
}

type Limited = "features" | "vertices" | "rings" | "featureBytes";

export function pastLimit(file: string, what: Limited): InputError {
  return refusal("boundaries.pastLimit", { limit: LIMITS[what], what }, { file });
}

export function damaged(file: string, why: Message): InputError {
  return refusal("boundaries.damaged", { why }, { file });
}
