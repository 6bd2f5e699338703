import { destination } from "@turf/destination";
import { newDoubles } from "./slab.js";
import type { Point } from "./types.js";

/** A degree of a great circle on turf's sphere. */
export const METRES_PER_DEGREE = (6_371_008.8 * Math.PI) / 180;

const CORNERS = 64;
const ANGLE = (2 * Math.PI) / CORNERS;
/** Corners on the circle would lose 0.16% of its area. This far out, the polygon has the circle's area. */
const STRETCH = Math.sqrt(ANGLE / Math.sin(ANGLE));

/** Geodesic circles of one radius. Sites within a tenth of a degree of latitude share one, moved and widened to fit. */
export class Circles {
  /** By tenths of latitude: each corner's degrees east and north of the middle. */
  private readonly offsets = new Map<number, Float64Array>();

  constructor(readonly metres: number) {}

  around({ lat, lon }: Point): Float64Array {
    const tenths = Math.round(10 * lat);
    const offsets = this.offsets.get(tenths) ?? this.draw(tenths / 10);
    this.offsets.set(tenths, offsets);
    const widening = metresPerDegreeEast(tenths / 10) / metresPerDegreeEast(lat);
    const points = newDoubles(offsets.length);
    for (let at = 0; at < points.length; at += 2) {
      points[at] = lon + widening * offsets[at];
      points[at + 1] = lat + offsets[at + 1];
    }
    return points;
  }

  private draw(lat: number): Float64Array {
    const corners = Array.from({ length: CORNERS }, (_, corner) => {
      const { geometry } = destination([0, lat], this.metres * STRETCH, (360 * corner) / CORNERS, { units: "meters" });
      return [geometry.coordinates[0], geometry.coordinates[1] - lat];
    });
    return new Float64Array(corners.flat());
  }
}

export function metresPerDegreeEast(latitude: number): number {
  return METRES_PER_DEGREE * Math.cos((latitude * Math.PI) / 180);
}
