/**
 * Several threads write numbered pieces of one file, each straight from the memory that it was made in.
 * A piece starts where the one before it ends, which is known as soon as that one is made: before it is written.
 */
import { setImmediate } from "node:timers/promises";
import { shared } from "../population/shared.js";
import { writeAll } from "./outputs.js";

/** Plain data, to send to a worker. */
export interface Appending {
  readonly fd: number;
  /** Where each piece starts, and then where the last ends. */
  readonly starts: BigInt64Array;
}

const [UNKNOWN, ABANDONED] = [-1n, -2n];
/** A waiting thread looks up this often, to hear of a worker that has died. */
const WAIT_MILLISECONDS = 50;

/** `write` has each of `count` pieces made and passed to `append`, starting them in order. Returns where they end. */
export async function appendPieces(
  fd: number,
  start: number,
  count: number,
  write: (appending: Appending) => Promise<unknown>,
): Promise<number> {
  const appending = { fd, starts: shared(BigInt64Array, count + 1).fill(UNKNOWN) };
  appending.starts[0] = BigInt(start);
  try {
    await write(appending);
    return Number(appending.starts[count]);
  } finally {
    abandonPieces(appending);
  }
}

/** No further piece is written, and the threads that wait for one are released. */
export function abandonPieces({ starts }: Appending): void {
  for (let piece = 0; piece < starts.length; piece++) {
    Atomics.store(starts, piece, ABANDONED);
    Atomics.notify(starts, piece);
  }
}

/** `bytes` may be reused as soon as this returns its promise. */
export async function append({ fd, starts }: Appending, piece: number, bytes: Uint8Array): Promise<void> {
  let kept = bytes;
  while (Atomics.wait(starts, piece, UNKNOWN, WAIT_MILLISECONDS) === "timed-out") {
    if (kept === bytes) kept = Buffer.from(bytes);
    await setImmediate();
  }
  const start = Atomics.load(starts, piece);
  if (start === ABANDONED) return;
  Atomics.compareExchange(starts, piece + 1, UNKNOWN, start + BigInt(kept.length));
  Atomics.notify(starts, piece + 1);
  writeAll(fd, kept, Number(start));
}
