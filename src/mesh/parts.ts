/** A method that works on whole cells leaves it to their weights to say who lives in which part. */
import { type Range, rangesOf } from "../grid/grid.js";
import { ratio } from "../population/arithmetic.js";
import type { Runner } from "../population/runner.js";
import type { Sparse, Weights } from "./weights.js";

interface Splitting {
  readonly byCell: Sparse;
  readonly people: Float32Array;
  /** A row for each zone: the people that raking gave it. A zone with none of a class has no weight in it. */
  readonly sums: Float64Array;
  readonly parts: Float32Array;
}

/** Fills `parts` from the cells' `people`. */
export async function splitIntoParts(
  { byCell }: Weights,
  given: Omit<Splitting, "byCell">,
  runner: Runner,
): Promise<Float32Array> {
  await runner.each(splitCells, { ...given, byCell }, rangesOf(byCell.starts.length - 1));
  return given.parts;
}

export function splitCells(
  { byCell: { starts, indexes, shares }, people, sums, parts }: Splitting,
  { from, to }: Range,
): void {
  const width = parts.length / indexes.length;
  for (let cell = from; cell < to; cell++) {
    const [first, end] = [starts[cell], starts[cell + 1]];
    for (let index = 0; index < width; index++) {
      const count = people[cell * width + index];
      if (end - first === 1) {
        parts[first * width + index] = count;
        continue;
      }
      let living = 0;
      for (let part = first; part < end; part++) if (sums[indexes[part] * width + index] > 0) living += shares[part];
      for (let part = first; part < end; part++)
        parts[part * width + index] =
          count * ratio(sums[indexes[part] * width + index] > 0 ? shares[part] : 0, living, shares[part]);
    }
  }
}
