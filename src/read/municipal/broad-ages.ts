/** Broad ages are often published nested: everyone, those of 65 and over, and those of 75 and over. */
import type { AgeBand } from "../../population/ages.js";

interface Cut {
  /** Where each class starts. */
  readonly edges: number[];
  /** The people of each class, from a count for each of the bands. */
  people(counts: readonly number[]): number[];
}

/** The classes that the bands fix by differencing, or undefined if they do not reach from 0 to an open end. */
export function cutBands(bands: readonly AgeBand[]): Cut | undefined {
  // The narrowest bands go first, so that a total which includes unknown ages is used only where it must be.
  const order = [...bands.keys()].sort(
    (a, b) =>
      Number(bands[a].from === 0 && bands[a].to === Infinity) - Number(bands[b].from === 0 && bands[b].to === Infinity),
  );
  const olderThan = (counts: readonly number[]): Map<number, number> => {
    const older = new Map([[Infinity, 0]]);
    for (;;) {
      const next = order.find((index) => older.has(bands[index].from) !== older.has(bands[index].to));
      if (next === undefined) return older;
      const { from, to } = bands[next];
      if (older.has(to)) older.set(from, (older.get(to) ?? 0) + counts[next]);
      else older.set(to, (older.get(from) ?? 0) - counts[next]);
    }
  };
  const edges = [...olderThan(bands.map(() => 0)).keys()].filter(Number.isFinite).sort((a, b) => a - b);
  if (edges[0] !== 0) return undefined;
  return {
    edges,
    people(counts) {
      const older = olderThan(counts);
      return edges.map((edge, at) => (older.get(edge) ?? 0) - (older.get(edges[at + 1]) ?? 0));
    },
  };
}
