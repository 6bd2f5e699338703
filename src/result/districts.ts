/** Towns (町丁・字), school districts or any other areas that a result's people are shared among. */
import { lowerBound } from "../grid/grid.js";
import type { Shape } from "../grid/shape.js";
import type { Sparse } from "../mesh/weights.js";
import { sharedCopy } from "../population/shared.js";

export interface District {
  /** Its own code, or else its name. */
  readonly key: string;
  readonly name: string;
  /** Its municipality's. It is empty for one that lies outside the result. */
  readonly code: string;
  /** From its boundary file. */
  readonly attributes: Readonly<Record<string, string | number | boolean | null>>;
  /** Each hole follows its outer ring. */
  readonly shape: Shape;
}

export interface Districts {
  readonly list: readonly District[];
  /** A line for each district: its share of each of its parts. */
  readonly weights: Sparse;
}

/** The districts of some municipalities, for a result that is narrowed to the ascending `parts`. */
export function narrowedDistricts(
  { list, weights }: Districts,
  codes: ReadonlySet<string>,
  parts: Int32Array,
): Districts {
  const kept = [...list.keys()].filter((district) => codes.has(list[district].code));
  const [starts, indexes, shares]: number[][] = [[0], [], []];
  for (const district of kept) {
    for (let at = weights.starts[district]; at < weights.starts[district + 1]; at++) {
      const place = lowerBound(parts, weights.indexes[at]);
      if (parts[place] !== weights.indexes[at]) continue;
      indexes.push(place);
      shares.push(weights.shares[at]);
    }
    starts.push(indexes.length);
  }
  return {
    list: kept.map((district) => list[district]),
    weights: {
      starts: sharedCopy(Int32Array, starts),
      indexes: sharedCopy(Int32Array, indexes),
      shares: sharedCopy(Float64Array, shares),
    },
  };
}
