import type { Box } from "./mesh-code.js";

export interface Ring {
  /** Longitude, latitude, longitude, latitude… It may wind either way, and need not repeat its first point. */
  readonly points: Float64Array;
  readonly hole: boolean;
}

/** One or more polygons with their holes. */
export type Shape = readonly Ring[];

/** From GeoJSON's MultiPolygon coordinates: each polygon's first ring is its outline. */
export function shapeOfPolygons(polygons: readonly (readonly (readonly (readonly number[])[])[])[]): Shape {
  return polygons.flatMap((rings) =>
    rings.map((ring, index) => {
      const points = new Float64Array(2 * ring.length);
      for (let at = 0; at < ring.length; at++) {
        points[2 * at] = ring[at][0];
        points[2 * at + 1] = ring[at][1];
      }
      return { points, hole: index > 0 };
    }),
  );
}

/** From rings whose winding cannot be trusted: a ring inside an odd number of others is a hole. */
export function shapeOfRings(rings: readonly Float64Array[]): Shape {
  if (rings.length === 1) return [{ points: rings[0], hole: false }];
  const boxes = rings.map((points) => boxOfShape([{ points, hole: false }]));
  return rings.map((points, inner) => {
    const around = rings.filter(
      (other, outer) => outer !== inner && boxHolds(boxes[outer], boxes[inner]) && liesInside(points, other),
    );
    return { points, hole: around.length % 2 === 1 };
  });
}

/** Rings may touch, so three edges' midpoints vote. */
function liesInside(inner: Float64Array, outer: Float64Array): boolean {
  const votes = [0, 1, 2].filter((third) => {
    const at = 2 * Math.floor((third * (inner.length / 2 - 1)) / 3);
    return ringHolds(outer, (inner[at] + inner[at + 2]) / 2, (inner[at + 1] + inner[at + 3]) / 2);
  });
  return votes.length >= 2;
}

export function ringHolds(points: Float64Array, x: number, y: number): boolean {
  let inside = false;
  for (let at = 0, before = points.length - 2; at < points.length; before = at, at += 2) {
    const y0 = points[before + 1];
    const y1 = points[at + 1];
    if (y0 > y !== y1 > y && x < points[before] + ((y - y0) / (y1 - y0)) * (points[at] - points[before]))
      inside = !inside;
  }
  return inside;
}

/** In square degrees; positive for a ring that winds anticlockwise. */
export function signedArea(points: Float64Array): number {
  const originX = points[0];
  let area = 0;
  for (let at = 0, before = points.length - 2; at < points.length; before = at, at += 2) {
    area += 0.5 * (points[before] + points[at] - 2 * originX) * (points[at + 1] - points[before + 1]);
  }
  return area;
}

/** A shape with a coordinate that is not a number gets NaN for its west. */
export function boxOfShape(shape: Shape): Box {
  let west = Infinity;
  let south = Infinity;
  let east = -Infinity;
  let north = -Infinity;
  let anyNaN = false;
  for (let ring = 0; ring < shape.length; ring++) {
    const { points } = shape[ring];
    for (let at = 0; at < points.length; at += 2) {
      const x = points[at];
      const y = points[at + 1];
      if (x < west) west = x;
      if (x > east) east = x;
      if (y < south) south = y;
      if (y > north) north = y;
      if (Number.isNaN(x + y)) anyNaN = true;
    }
  }
  return { west: anyNaN ? NaN : west, south, east, north };
}

export function boxHolds(outer: Box, inner: Box): boolean {
  return (
    inner.west >= outer.west && inner.east <= outer.east && inner.south >= outer.south && inner.north <= outer.north
  );
}

export function boxAround(first: Box, second: Box): Box {
  return {
    west: Math.min(first.west, second.west),
    south: Math.min(first.south, second.south),
    east: Math.max(first.east, second.east),
    north: Math.max(first.north, second.north),
  };
}
