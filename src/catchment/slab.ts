const SLAB_LENGTH = 1 << 16;

/** Hands out zeroed arrays cut from large ones. A buffer each for 100,000 small arrays keeps the collector busy. */
function slabOf<T extends { length: number; subarray(from: number, to: number): T }>(
  Class: new (length: number) => T,
): (length: number) => T {
  let slab = new Class(0);
  let used = 0;
  return (length) => {
    if (length > SLAB_LENGTH / 4) return new Class(length);
    if (used + length > slab.length) [slab, used] = [new Class(SLAB_LENGTH), 0];
    used += length;
    return slab.subarray(used - length, used);
  };
}

export const newInts = slabOf(Int32Array);
export const newDoubles = slabOf(Float64Array);
export const newBits = slabOf(Uint16Array);
