/** Each thread's WebAssembly kernels, and the memory that they work in. A kernel takes an array's `byteOffset`. */
import { readFileSync } from "node:fs";
import { packageFile } from "../package.js";
import type { TypedArrayClass } from "../population/shared.js";

type KernelName =
  | "accumulate"
  | "addBorderCells"
  | "addRing"
  | "addShares"
  | "addToZones"
  | "fillDigitTables"
  | "packRows"
  | "putCounts"
  | "putLabelledCounts"
  | "rakePass"
  | "scaleInnerRows"
  | "scanRow"
  | "shareByFactors"
  | "sumAlongRows"
  | "sumWindow"
  | "widenRows";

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

type NumberArray = Uint8Array | Int32Array | Float32Array | Float64Array;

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
/** The whole memory. Asking it for its buffer is slow. */
let heap = Buffer.from(memory.buffer);

/** The address of `bytes` bytes that hold anything. */
export function reserve(bytes: number): number {
  const start = top;
  top += 16 * Math.ceil((bytes + SLACK_BYTES) / 16);
  if (top > heap.length) {
    memory.grow(Math.ceil((top - heap.length) / PAGE_BYTES));
    heap = Buffer.from(memory.buffer);
  }
  return start;
}

/** A zeroed array that kernels can reach. Outside `withScratch` it lasts for ever. */
export function scratch<T extends { fill(value: number): T }>(Class: TypedArrayClass<T>, length: number): T {
  return dirtyScratch(Class, length).fill(0);
}

/** For an array that is written before it is read. */
export function dirtyScratch<T>(Class: TypedArrayClass<T>, length: number): T {
  const address = reserve(length * Class.BYTES_PER_ELEMENT);
  return new Class(heap.buffer as SharedArrayBuffer, address, length);
}

/** Copies `values[from…to)` to `address`, or else to new room, and returns the address. */
export function copyIn(
  values: NumberArray,
  from = 0,
  to = values.length,
  address = reserve((to - from) * values.BYTES_PER_ELEMENT),
): number {
  const size = values.BYTES_PER_ELEMENT;
  const bytes = new Uint8Array(values.buffer, values.byteOffset + from * size, (to - from) * size);
  // On shared memory `fill` is several times faster than `set`.
  if (to > from) heap.fill(bytes, address, address + bytes.length);
  return address;
}

/** Copies what is at `address` to `values[from…to)`. */
export function copyOut(address: number, values: NumberArray, from: number, to: number): void {
  const size = values.BYTES_PER_ELEMENT;
  const bytes = Buffer.from(values.buffer, values.byteOffset + from * size, (to - from) * size);
  if (to > from) bytes.fill(heap.subarray(address, address + bytes.length));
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
