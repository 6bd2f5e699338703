/**
 * Simplifies outlines one at a time, yet so that neighbours agree: some points are kept for their coordinates alone,
 * and between two of those Douglas and Peucker's method sees the same line from either side.
 */
import { type Ring, ringHolds, type Shape, signedArea } from "../../grid/shape.js";

/** In degrees of latitude, about 10 m. Near a point where three outlines meet, they may differ by this much. */
const TOLERANCE = 9e-5;
/** A degree of longitude in degrees of latitude, in the middle of Japan. */
const SQUEEZE = 0.82;

/** Each outer ring is followed by its holes. Rings smaller than the tolerance are dropped. */
export function simplifyShape(shape: Shape): Shape {
  const outers = shape.filter(({ hole }) => !hole);
  const polygons = new Map(outers.map((outer) => [outer, [outer]]));
  for (const ring of shape) if (ring.hole) polygons.get(outerAround(ring, outers))?.push(ring);
  return [...polygons.values()].flatMap((rings) => {
    const simple = rings.map(({ points, hole }) => ({ points: simplifyRing(points), hole }));
    return simple[0].points.length < 6 ? [] : simple.filter(({ points }) => points.length >= 6);
  });
}

function outerAround({ points }: Ring, outers: Shape): Ring {
  if (outers.length === 1) return outers[0];
  const area = (ring: Ring): number => Math.abs(signedArea(ring.points));
  const around = outers.filter((outer) =>
    ringHolds(outer.points, (points[0] + points[2]) / 2, (points[1] + points[3]) / 2),
  );
  return (around.length > 0 ? around : outers).toSorted((a, b) => area(a) - area(b))[0];
}

/** True for about one point in 64. */
function isAnchor(x: number, y: number): boolean {
  return Math.imul(Math.imul((x * 1e7) | 0, 0x9e3779b1) ^ ((y * 1e7) | 0), 0x85ebca6b) >>> 26 === 0;
}

function simplifyRing(points: Float64Array): Float64Array {
  const isClosed = points[0] === points[points.length - 2] && points[1] === points[points.length - 1];
  const count = points.length / 2 - Number(isClosed);
  const anchors: number[] = [];
  let westernmost = 0;
  for (let point = 0; point < count; point++) {
    if (isAnchor(points[2 * point], points[2 * point + 1])) anchors.push(point);
    if (points[2 * point] < points[2 * westernmost]) westernmost = point;
  }
  if (anchors.length === 0) anchors.push(westernmost);
  const kept: number[] = [];
  for (const [index, anchor] of anchors.entries()) {
    const ends = [anchors[index + 1] ?? anchors[0] + count];
    for (let from = anchor; ends.length > 0; ) {
      const farthest = farthestBetween(points, count, from, ends[ends.length - 1]);
      if (farthest >= 0) ends.push(farthest);
      else {
        kept.push(points[2 * (from % count)], points[2 * (from % count) + 1]);
        from = ends.pop() as number;
      }
    }
  }
  return new Float64Array(kept);
}

/** The point farthest from the edge between two others, or -1 if all are within the tolerance. Points wrap at `count`. */
function farthestBetween(points: Float64Array, count: number, from: number, to: number): number {
  const x0 = points[2 * (from % count)];
  const y0 = points[2 * (from % count) + 1];
  const dx = (points[2 * (to % count)] - x0) * SQUEEZE;
  const dy = points[2 * (to % count) + 1] - y0;
  const inverse = dx === 0 && dy === 0 ? 0 : 1 / (dx * dx + dy * dy);
  let farthest = -1;
  let most = TOLERANCE ** 2;
  for (let point = from + 1; point < to; point++) {
    const at = 2 * (point < count ? point : point - count);
    const x = (points[at] - x0) * SQUEEZE;
    const y = points[at + 1] - y0;
    const along = Math.max(0, Math.min(1, (x * dx + y * dy) * inverse));
    const squared = (x - along * dx) ** 2 + (y - along * dy) ** 2;
    if (squared > most) {
      most = squared;
      farthest = point;
    }
  }
  return farthest;
}
