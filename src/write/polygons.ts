/** A shape as map formats want it. */
import { type Ring, type Shape, signedArea } from "../grid/shape.js";

/** Closed rings of x, y, x, y…: the outer one first and anticlockwise, then its holes clockwise. */
export type Polygon = readonly number[][];

/** Each hole must follow its outer ring. */
export function polygonsOfShape(shape: Shape): Polygon[] {
  const polygons: number[][][] = [];
  for (const ring of shape) {
    if (!ring.hole) polygons.push([]);
    polygons[polygons.length - 1].push(closedRing(ring));
  }
  return polygons;
}

function closedRing({ points, hole }: Ring): number[] {
  const isClosed = points[0] === points[points.length - 2] && points[1] === points[points.length - 1];
  const count = points.length / 2 - Number(isClosed);
  const isBackwards = signedArea(points) > 0 === hole;
  const closed: number[] = [];
  for (let step = 0; step <= count; step++) {
    const at = 2 * ((isBackwards ? count - step : step) % count);
    closed.push(points[at], points[at + 1]);
  }
  return closed;
}
