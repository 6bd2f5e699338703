/** Points, boxes and names on a map, as GeoJSON orders them. The page imports this file, so it imports nothing. */

export type Position = [longitude: number, latitude: number];
export type Bounds = [west: number, south: number, east: number, north: number];
/** Polygons, each an outer ring and then its holes. */
export type Polygons = Position[][][];

export interface Label {
  readonly name: string;
  readonly at: Position;
  readonly people: number;
  readonly town?: true;
}

export function boundsAround(points: readonly Position[]): Bounds {
  const bounds: Bounds = [Infinity, Infinity, -Infinity, -Infinity];
  for (const point of points) {
    for (const axis of [0, 1]) {
      bounds[axis] = Math.min(bounds[axis], point[axis]);
      bounds[axis + 2] = Math.max(bounds[axis + 2], point[axis]);
    }
  }
  return bounds;
}

export function ringOf([west, south, east, north]: Bounds): Position[] {
  return [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
}
