import { destination } from "@turf/destination";
import type { Point } from "./types.js";

/** A degree of a great circle on turf's sphere. */
export const METRES_PER_DEGREE = (6_371_008.8 * Math.PI) / 180;

const CORNERS = 64;
const ANGLE = (2 * Math.PI) / CORNERS;
/** Corners on the circle would lose 0.16% of its area. This far out, the polygon has the circle's area. */
const STRETCH = Math.sqrt(ANGLE / Math.sin(ANGLE));
const IN_METRES = { units: "meters" } as const;

/** A geodesic circle's corners. The west half mirrors the east. */
export function circleAround({ lat, lon }: Point, metres: number): Float64Array {
  const points = new Float64Array(2 * CORNERS);
  const centre = [lon, lat];
  for (let east = 0; east <= CORNERS / 2; east++) {
    const corner = destination(centre, metres * STRETCH, (360 * east) / CORNERS, IN_METRES).geometry.coordinates;
    const west = (CORNERS - east) % CORNERS;
    points[2 * west] = 2 * lon - corner[0];
    points[2 * east] = corner[0];
    points[2 * west + 1] = points[2 * east + 1] = corner[1];
  }
  return points;
}

export function metresPerDegreeEast(latitude: number): number {
  return METRES_PER_DEGREE * Math.cos((latitude * Math.PI) / 180);
}
