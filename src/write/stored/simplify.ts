/**
 * Simplifies outlines one at a time, yet so that neighbours agree: some points are kept for their coordinates alone,
 * and between two of those Douglas and Peucker's method sees the same line from either side.
 */
import { type Ring, ringHolds, type Shape, signedArea } from "../../grid/shape.js";
import { packShape } from "../../stored/layout.js";
import { crossingEdges } from "./crossings.js";

/** In degrees of latitude, about 10 m. Near a point where three outlines meet, they may differ by this much. */
const TOLERANCE = 9e-5;
/** A degree of longitude in degrees of latitude, in the middle of Japan. */
const SQUEEZE = 0.82;
/** Each round of untangling splits an edge once, and a few are enough for a valid outline. */
const MOST_ROUNDS = 12;

/** A ring's own points, and those of them that are kept, ascending. Numbers from `count` on wrap around. */
interface Draft extends Ring {
  readonly count: number;
  kept: number[];
}

/** One municipality's features as one shape: each outer ring, then its holes. Rings within the tolerance are dropped. */
export function simplifyShapes(shapes: readonly Shape[]): Shape {
  const isRing = ({ kept }: Draft): boolean => kept.length > 3;
  const drafts = shapes.flatMap(polygonsOf).flatMap((rings) => {
    const own = rings.map(draftOf);
    return isRing(own[0]) ? own.filter(isRing) : [];
  });
  for (let round = 0; round < MOST_ROUNDS && untangle(drafts); ) round++;
  return drafts.map((draft) => ({ points: keptPoints(draft).subarray(0, -2), hole: draft.hole }));
}

/** A district's simplified outline, packed. One that is too small to simplify keeps its points. */
export function packDistrict(shape: Shape): Int32Array {
  const simple = simplifyShapes([shape]);
  return packShape(simple.length > 0 ? simple : polygonsOf(shape).flat());
}

function polygonsOf(shape: Shape): Ring[][] {
  const outers = shape.filter(({ hole }) => !hole);
  const polygons = new Map(outers.map((outer) => [outer, [outer]]));
  for (const ring of shape) if (ring.hole) polygons.get(outerAround(ring, outers))?.push(ring);
  return [...polygons.values()];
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

function draftOf({ points, hole }: Ring): Draft {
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
      const farthest = farthestBetween(points, count, from, ends[ends.length - 1], TOLERANCE);
      if (farthest >= 0) ends.push(farthest);
      else {
        kept.push(from);
        from = ends.pop() as number;
      }
    }
  }
  kept.push(anchors[0] + count);
  return { points, hole, count, kept };
}

/** Closed. */
function keptPoints({ points, count, kept }: Draft): Float64Array {
  const line = new Float64Array(2 * kept.length);
  for (let at = 0; at < kept.length; at++) {
    line[2 * at] = points[2 * (kept[at] % count)];
    line[2 * at + 1] = points[2 * (kept[at] % count) + 1];
  }
  return line;
}

/** The sides of a breakwater may cross once simplified, which a GIS refuses. Gives each such edge a point back. */
function untangle(drafts: readonly Draft[]): boolean {
  let changed = false;
  for (const [ring, edges] of crossingEdges(drafts.map(keptPoints))) {
    const { points, count, kept } = drafts[ring];
    const more = [...edges].map((edge) => farthestBetween(points, count, kept[edge], kept[edge + 1], 0));
    drafts[ring].kept = [...kept, ...more.filter((point) => point >= 0)].sort((a, b) => a - b);
    changed ||= drafts[ring].kept.length > kept.length;
  }
  return changed;
}

/** The point farthest from the edge between two others, or -1 if all are within `tolerance`. */
function farthestBetween(points: Float64Array, count: number, from: number, to: number, tolerance: number): number {
  const x0 = points[2 * (from % count)];
  const y0 = points[2 * (from % count) + 1];
  const dx = (points[2 * (to % count)] - x0) * SQUEEZE;
  const dy = points[2 * (to % count) + 1] - y0;
  const inverse = dx === 0 && dy === 0 ? 0 : 1 / (dx * dx + dy * dy);
  let farthest = -1;
  let most = tolerance ** 2;
  for (let point = from + 1; point < to; point++) {
    const at = 2 * (point < count ? point : point % count);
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
