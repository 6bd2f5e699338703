export interface TypedArrayClass<T> {
  new (buffer: SharedArrayBuffer, byteOffset?: number, length?: number): T;
  readonly BYTES_PER_ELEMENT: number;
}

/** A zeroed typed array that workers see without a copy. */
export function shared<T>(Class: TypedArrayClass<T>, length: number): T {
  return new Class(new SharedArrayBuffer(length * Class.BYTES_PER_ELEMENT));
}

/** Linux's allocator gives a block this large back to the system once it is free. Smaller ones it may keep. */
const SLAB_BYTES = 40_000_000;
let slab: { buffer: WeakRef<SharedArrayBuffer>; used: number } | undefined;

/** Like `shared`, for many arrays that are dropped together. They lie side by side in large blocks. */
export function sharedInSlab<T>(Class: TypedArrayClass<T>, length: number): T {
  const bytes = 8 * Math.ceil((length * Class.BYTES_PER_ELEMENT) / 8);
  if (bytes > SLAB_BYTES / 2) return shared(Class, length);
  let buffer = slab?.buffer.deref();
  if (!slab || !buffer || slab.used + bytes > SLAB_BYTES) {
    buffer = new SharedArrayBuffer(SLAB_BYTES);
    slab = { buffer: new WeakRef(buffer), used: 0 };
  }
  slab.used += bytes;
  return new Class(buffer, slab.used - bytes, length);
}

export function sharedCopy<T extends { set(values: ArrayLike<number>): void }>(
  Class: TypedArrayClass<T>,
  values: ArrayLike<number>,
): T {
  const copy = shared(Class, values.length);
  copy.set(values);
  return copy;
}

/** 0, 1, 2 and so on. */
export function sharedNumbers(count: number): Int32Array {
  const numbers = shared(Int32Array, count);
  for (let number = 0; number < count; number++) numbers[number] = number;
  return numbers;
}

export function copyRange(
  { source, target }: { source: Float32Array; target: Float32Array },
  { from, to }: { from: number; to: number },
): void {
  target.set(source.subarray(from, to), from);
}
