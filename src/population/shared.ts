export interface TypedArrayClass<T> {
  new (buffer: SharedArrayBuffer, byteOffset?: number, length?: number): T;
  readonly BYTES_PER_ELEMENT: number;
}

/** A zeroed typed array that workers see without a copy. */
export function shared<T>(Class: TypedArrayClass<T>, length: number): T {
  return new Class(new SharedArrayBuffer(length * Class.BYTES_PER_ELEMENT));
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
