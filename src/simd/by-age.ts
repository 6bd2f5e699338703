import { type Address, addressOf, copyIn, dirtyScratch, kernel, reserve, scratch, withScratch } from "./scratch.js";

type Doubles = Address<Float64Array>;

const raw =
  kernel<
    [
      rows: Address<Float32Array>,
      count: number,
      classes: number,
      weights: Doubles,
      kinds: number,
      sums: number,
      room: Doubles,
    ]
  >("sumByAge");

/** So few stay in the processor's cache. */
const ROWS_AT_ONCE = 1024;

export interface AgeWeights {
  /** Each has men by class, and then women. */
  readonly rows: Float32Array;
  /** For each kind of sum, a weight for each class. */
  readonly weights: readonly ArrayLike<number>[];
}

/** For each row and kind, `Σ weight × (men + women)`. The sums are in scratch memory. */
export function sumByAge({ rows, weights }: AgeWeights): Float64Array {
  const [kinds, classes] = [weights.length, weights[0].length];
  const [count, padded] = [rows.length / classes / 2, classes + (classes & 1)];
  const sums = dirtyScratch(Float64Array, count * kinds);
  withScratch(() => {
    const table = scratch(Float64Array, (kinds + 1) * padded);
    for (const [kind, own] of weights.entries()) table.set(own, kind * padded);
    const [tableAt, sumsAt, room] = [addressOf(table), addressOf(sums), reserve(Float64Array, padded)];
    const own = reserve(Float32Array, 2 * classes * Math.min(count, ROWS_AT_ONCE));
    for (let from = 0; from < count; from += ROWS_AT_ONCE) {
      const to = Math.min(count, from + ROWS_AT_ONCE);
      raw(
        copyIn(rows, 2 * classes * from, 2 * classes * to, own),
        to - from,
        classes,
        tableAt,
        kinds,
        sumsAt + 8 * kinds * from,
        room,
      );
    }
  });
  return sums;
}
