import type { Band } from "../../src/simd/coverage.js";

type Point = readonly [x: number, y: number];

/** Clips each ring to each cell, and measures what is left. */
export function coverBand({
  rings,
  columnsPerDegree,
  rowsPerDegree,
  firstColumn,
  firstRow,
  stride,
  shares,
}: Band): void {
  for (const { points, hole } of rings) {
    const ring = Array.from(
      { length: points.length / 2 },
      (_, at): Point => [
        (points[2 * at] - 100) * columnsPerDegree - firstColumn,
        points[2 * at + 1] * rowsPerDegree - firstRow,
      ],
    );
    for (let cell = 0; cell < shares.length; cell++) {
      const [column, row] = [cell % stride, Math.floor(cell / stride)];
      const sides = [([x]) => x - column, ([x]) => column + 1 - x, ([, y]) => y - row, ([, y]) => row + 1 - y];
      shares[cell] += (hole ? -1 : 1) * areaOf(sides.reduce(clip, ring));
    }
  }
}

/** The part of a ring where `depth` is not negative. */
function clip(ring: Point[], depth: (point: Point) => number): Point[] {
  return ring.flatMap((from, at) => {
    const to = ring[(at + 1) % ring.length];
    const part = depth(from) / (depth(from) - depth(to));
    const crossing: Point = [from[0] + part * (to[0] - from[0]), from[1] + part * (to[1] - from[1])];
    return [...(depth(from) >= 0 ? [from] : []), ...(depth(from) >= 0 !== depth(to) >= 0 ? [crossing] : [])];
  });
}

function areaOf(ring: Point[]): number {
  const twice = ring.reduce((sum, [x, y], at) => sum + x * ring.at(at - 1)[1] - y * ring.at(at - 1)[0], 0);
  return Math.abs(twice) / 2;
}
