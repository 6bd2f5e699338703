/**
 * Each thread's WebAssembly kernels, and the memory that they work in. A kernel is called only by its wrapper in this
 * folder, which takes named arrays. A plain twin of each wrapper, in test/simd, is its oracle.
 */
import { readFileSync } from "node:fs";
import { packageFile } from "../package.js";
import type { TypedArrayClass } from "../population/shared.js";

/** The part of the WebAssembly API in use here. Node's types leave it out. */
declare const WebAssembly: {
  Memory: new (pages: {
    initial: number;
    maximum: number;
    shared: true;
  }) => { buffer: SharedArrayBuffer; grow(pages: number): void };
  Module: new (code: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Record<string, (...values: number[]) => number> };
};

type NumberArray = Uint8Array | Int16Array | Int32Array | Float32Array | Float64Array;

/** Where an array starts in scratch memory. It is typed so that a count, or another kind of array, cannot stand for it. */
export type Address<Of extends ArrayBufferView> = number & { readonly of: Of };

const PAGE_BYTES = 65_536;
/** Keeps every address a positive 32-bit integer. */
const MOST_PAGES = 32_767;
/** A kernel's last store may reach this far past what it means to write. */
const SLACK_BYTES = 64;

/** The tests set this, so that reading memory that is freed or not yet written gives NaN, or -1 in an integer. */
const IS_POISONED = process.env.MESHPOP_POISON_SCRATCH === "1";
const POISON = 0xff;

// Shared memory grows without cutting off the arrays that were made before.
const memory = new WebAssembly.Memory({ initial: 1, maximum: MOST_PAGES, shared: true });

const kernels = new WebAssembly.Instance(new WebAssembly.Module(readFileSync(packageFile("dist/kernels.wasm"))), {
  env: { memory },
}).exports;

/** A function of src/simd/kernels. `Parameters` names its parameters, in their order. */
export function kernel<Parameters extends number[], Returned = void>(
  name: string,
): (...values: Parameters) => Returned {
  if (!kernels[name]) throw new Error(`The kernel ${name} is not built.`);
  return kernels[name] as never;
}

/** Address 0 is left free to mean "none". */
let top = 16;
/** The whole memory. Asking it for its buffer is slow. */
let heap = Buffer.from(memory.buffer);
/** The memory has a new buffer each time that it grows, and older arrays keep theirs. */
const buffers = new WeakSet<ArrayBufferLike>([heap.buffer]);

/** Room for `length` elements that hold anything. It is cheaper than an array, where only a kernel needs it. */
export function reserve<T extends ArrayBufferView>(Class: TypedArrayClass<T>, length: number): Address<T> {
  return reserveBytes(length * Class.BYTES_PER_ELEMENT) as Address<T>;
}

function reserveBytes(bytes: number): number {
  const start = top;
  top += 16 * Math.ceil((bytes + SLACK_BYTES) / 16);
  if (top > heap.length) {
    memory.grow(Math.ceil((top - heap.length) / PAGE_BYTES));
    heap = Buffer.from(memory.buffer);
    buffers.add(heap.buffer);
  }
  if (IS_POISONED) heap.fill(POISON, start, top);
  return start;
}

/** For an array that a kernel works on in place. This is slow, so a wrapper that runs for every row asks only once. */
export function addressOf<T extends ArrayBufferView>(array: T): Address<T> {
  if (!buffers.has(array.buffer)) throw new Error("A kernel was given an array that is not in scratch memory.");
  return array.byteOffset as Address<T>;
}

/** A zeroed array that kernels can reach. Outside `withScratch` it lasts for ever. */
export function scratch<T extends { fill(value: number): T }>(Class: TypedArrayClass<T>, length: number): T {
  return dirtyScratch(Class, length).fill(0);
}

/** For an array that is written before it is read. */
export function dirtyScratch<T>(Class: TypedArrayClass<T>, length: number): T {
  const address = reserveBytes(length * Class.BYTES_PER_ELEMENT);
  return new Class(heap.buffer as SharedArrayBuffer, address, length);
}

/** Copies `values[from…to)` to `address`, or else to new room, and returns the address. */
export function copyIn<T extends NumberArray>(
  values: T,
  from = 0,
  to = values.length,
  address = reserveBytes((to - from) * values.BYTES_PER_ELEMENT),
): Address<T> {
  const size = values.BYTES_PER_ELEMENT;
  const bytes = new Uint8Array(values.buffer, values.byteOffset + from * size, (to - from) * size);
  // On shared memory `fill` is several times faster than `set`.
  if (to > from) heap.fill(bytes, address, address + bytes.length);
  return address as Address<T>;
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
    if (IS_POISONED) heap.fill(POISON, mark, top);
    top = mark;
  }
}
