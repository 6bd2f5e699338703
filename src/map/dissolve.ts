/** The line around several neighbouring shapes. */
import type { Shape } from "../grid/shape.js";
import { positionsOf } from "./ground.js";
import type { Position } from "./positions.js";

/** In degrees, about 25 m: two simplified outlines may differ by that much along their common border. */
const NEAR = 2.5e-4;
const BUCKET = 0.005;

type Edge = readonly [ring: number, from: Position, to: Position];

const bucketOf = (degrees: number): number => Math.floor(degrees / BUCKET);
const keyOf = (column: number, row: number): number => column * 1e5 + row;

function isNear([x, y]: Position, [, [x0, y0], [x1, y1]]: Edge): boolean {
  const [across, up] = [x1 - x0, y1 - y0];
  const way = Math.max(0, Math.min(1, ((x - x0) * across + (y - y0) * up) / (across ** 2 + up ** 2) || 0));
  return Math.hypot(x0 + way * across - x, y0 + way * up - y) < NEAR;
}

/** Each edge stands in every bucket that a point near it can fall in. */
function bucketsOf(edges: readonly Edge[]): Map<number, Edge[]> {
  const buckets = new Map<number, Edge[]>();
  const span = (one: number, other: number): number[] =>
    [Math.min(one, other) - NEAR, Math.max(one, other) + NEAR].map(bucketOf);
  for (const edge of edges) {
    const [[west, east], [south, north]] = [0, 1].map((axis) => span(edge[1][axis], edge[2][axis]));
    for (let column = west; column <= east; column++) {
      for (let row = south; row <= north; row++)
        if (!buckets.get(keyOf(column, row))?.push(edge)) buckets.set(keyOf(column, row), [edge]);
    }
  }
  return buckets;
}

/** Leaves out the edges that run along another ring, even of the same shape: a city may be drawn as its towns. */
export function outerLines(shapes: readonly Shape[]): Position[][] {
  const rings = shapes.flat().map(positionsOf);
  const edges = rings.flatMap((points, ring) => points.slice(1).map((to, at): Edge => [ring, points[at], to]));
  const buckets = bucketsOf(edges);
  const lines: Position[][] = [];
  for (const [ring, from, to] of edges) {
    const middle: Position = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
    const around = buckets.get(keyOf(bucketOf(middle[0]), bucketOf(middle[1]))) ?? [];
    if (around.some((edge) => edge[0] !== ring && isNear(middle, edge))) continue;
    if (lines.at(-1)?.at(-1) === from) lines.at(-1)?.push(to);
    else lines.push([from, to]);
  }
  return lines;
}
