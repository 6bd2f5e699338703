/** Each thread's WebAssembly kernels, and the memory that they work in. A kernel takes an array's `byteOffset`. */
import { readFileSync } from "node:fs";
import { packageFile } from "../package.js";
import type { TypedArrayClass } from "../population/shared.js";

type KernelName =
  | "accumulate"
  | "addShares"
  | "addSpans"
  | "addToZones"
  | "scaleInnerRows"
  | "widenRow"
  | "putCounts"
  | "putLabelledCounts"
  | "rakePass"
  | "addRing"
  | "sumAlongRows"
  | "scanRow";

/** The part of the WebAssembly API in use here. Node's types leave it out. */
declare const WebAssembly: {
  Memory: new (pages: {
    initial: number;
    maximum: number;
    shared: true;
  }) => { buffer: SharedArrayBuffer; grow(pages: number): void };
  Module: new (code: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Record<KernelName, (...values: number[]) => number> };
};

const PAGE_BYTES = 65_536;
/** Keeps every address a positive 32-bit integer. */
const MOST_PAGES = 32_767;
/** A kernel's last store may reach this far past what it means to write. */
const SLACK_BYTES = 32;

// Shared memory grows without cutting off the arrays that were made before.
const memory = new WebAssembly.Memory({ initial: 1, maximum: MOST_PAGES, shared: true });

export const kernels = new WebAssembly.Instance(
  new WebAssembly.Module(readFileSync(packageFile("dist/kernels.wasm"))),
  { env: { memory } },
).exports;

/** Address 0 is left free to mean "none". */
let top = 16;
/** The memory gets a new buffer object each time that it grows. */
const buffers = new WeakSet<ArrayBufferLike>();

/** A zeroed array that kernels can reach. Outside `withScratch` it lasts for ever. */
export function scratch<T extends { fill(value: number): T }>(Class: TypedArrayClass<T>, length: number): T {
  return dirtyScratch(Class, length).fill(0);
}

/** For an array that is written before it is read. */
export function dirtyScratch<T>(Class: TypedArrayClass<T>, length: number): T {
  const start = top;
  top += 16 * Math.ceil((length * Class.BYTES_PER_ELEMENT + SLACK_BYTES) / 16);
  if (top > memory.buffer.byteLength) memory.grow(Math.ceil((top - memory.buffer.byteLength) / PAGE_BYTES));
  buffers.add(memory.buffer);
  return new Class(memory.buffer, start, length);
}

export function scratchCopy<T extends ArrayBufferView>(Class: TypedArrayClass<T>, values: ArrayBufferView): T {
  const copy = dirtyScratch(Class, values.byteLength / Class.BYTES_PER_ELEMENT);
  copyBytes(values, copy);
  return copy;
}

/** `set` copies shared memory byte by byte unless both ends are aligned, which is ten times slower than `fill`. */
export function copyBytes(source: ArrayBufferView, target: ArrayBufferView): void {
  if (source.byteLength === 0) return;
  Buffer.from(target.buffer, target.byteOffset, source.byteLength).fill(
    new Uint8Array(source.buffer, source.byteOffset, source.byteLength),
  );
}

/** Frees the scratch arrays that `work` makes. It must not await, nor keep any of them. */
export function withScratch<T>(work: () => T): T {
  const mark = top;
  try {
    return work();
  } finally {
    top = mark;
  }
}

export function isScratch({ buffer }: ArrayBufferView): boolean {
  return buffers.has(buffer);
}
