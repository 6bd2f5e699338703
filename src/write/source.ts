/** How the pool's workers get at the result that is being written. */
import { randomUUID } from "node:crypto";
import { type Narrowing, narrowed } from "../result/narrow.js";
import type { Result } from "../result/result.js";
import { readSpool, type Spool } from "./spool.js";

/** A result that is being projected, or a stored one that is open. */
export type Origin = Spool | { readonly file: string; readonly fd: number };

/** Plain data, from which each thread makes the result once. */
export interface ResultSource {
  readonly id: string;
  readonly origin: Origin;
  readonly narrowing?: Narrowing;
}

let last: { id: string; result: Result } | undefined;

export async function resultAt({ id, origin, narrowing }: ResultSource): Promise<Result> {
  if (last?.id === id) return last.result;
  const whole =
    "file" in origin ? (await import("../read/stored/open.js")).readStored(origin.file, origin.fd) : readSpool(origin);
  last = { id, result: narrowed(whole, narrowing) };
  return last.result;
}

/** This thread lets go of the result afterwards. */
export async function withSource<T>(
  origin: Origin,
  narrowing: Narrowing | undefined,
  use: (source: ResultSource) => Promise<T>,
): Promise<T> {
  try {
    return await use({ id: randomUUID(), origin, narrowing });
  } finally {
    last = undefined;
  }
}
