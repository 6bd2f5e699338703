import { destination } from "@turf/destination";
import { cellFrom, type Grid, type Range } from "../grid/grid.js";
import { columnAt, columnOf, latitudeOfRow, longitudeOfColumn, rowAt, rowOf } from "../grid/mesh-code.js";
import type { Shape } from "../grid/shape.js";
import { newDoubles } from "./slab.js";
import type { Point } from "./types.js";

/** A degree of a great circle on turf's sphere. */
export const METRES_PER_DEGREE = (6_371_008.8 * Math.PI) / 180;

const CORNERS = 64;
const ANGLE = (2 * Math.PI) / CORNERS;
/** Corners on the circle would lose 0.16% of its area. This far out, the polygon has the circle's area. */
const STRETCH = Math.sqrt(ANGLE / Math.sin(ANGLE));

/** Geodesic circles. Those of one radius within a tenth of a degree of latitude are one, moved and widened to fit. */
export class Circles {
  /** By radius and tenths of latitude: each corner's degrees east and north of the middle. */
  private readonly offsets = new Map<string, Float64Array>();

  around({ lat, lon }: Point, metres: number): Shape {
    const tenths = Math.round(10 * lat);
    const key = `${metres} ${tenths}`;
    const offsets = this.offsets.get(key) ?? this.draw(tenths / 10, metres);
    this.offsets.set(key, offsets);
    const widening = metresPerDegreeEast(tenths / 10) / metresPerDegreeEast(lat);
    const points = newDoubles(offsets.length);
    for (let at = 0; at < points.length; at += 2) {
      points[at] = lon + widening * offsets[at];
      points[at + 1] = lat + offsets[at + 1];
    }
    return [{ points, hole: false }];
  }

  private draw(lat: number, metres: number): Float64Array {
    const corners = Array.from({ length: CORNERS }, (_, corner) => {
      const { geometry } = destination([0, lat], metres * STRETCH, (360 * corner) / CORNERS, { units: "meters" });
      return [geometry.coordinates[0], geometry.coordinates[1] - lat];
    });
    return new Float64Array(corners.flat());
  }
}

export function metresPerDegreeEast(latitude: number): number {
  return METRES_PER_DEGREE * Math.cos((latitude * Math.PI) / 180);
}

/** On a flat map, which within Japan and up to 200 km differs from the sphere by under 0.01%. */
export function metresBetween(first: Point, second: Point): number {
  const east = (first.lon - second.lon) * metresPerDegreeEast((first.lat + second.lat) / 2);
  const north = (first.lat - second.lat) * METRES_PER_DEGREE;
  return Math.sqrt(east * east + north * north);
}

/** Hears, row by row, the cells of a grid that the square around a circle touches. */
export function visitCellsNear(grid: Grid, { lat, lon }: Point, metres: number, visit: (cells: Range) => void): void {
  const [up, across] = [metres / METRES_PER_DEGREE, metres / metresPerDegreeEast(lat)];
  const [west, east] = [columnAt(lon - across, grid.perKm), columnAt(lon + across, grid.perKm)];
  for (let row = rowAt(lat - up, grid.perKm), last = rowAt(lat + up, grid.perKm); row <= last; row++) {
    visit({ from: cellFrom(grid, row, west), to: cellFrom(grid, row, east + 1) });
  }
}

export function middleOfKey(key: number, perKm: number): Point {
  return { lat: latitudeOfRow(rowOf(key) + 0.5, perKm), lon: longitudeOfColumn(columnOf(key) + 0.5, perKm) };
}
