/** Where things are, and how large. */
import { METRES_PER_DEGREE, metresPerDegreeEast } from "../catchment/circle.js";
import type { Grid } from "../grid/grid.js";
import { type Box, boxOfKey, columnsPerDegree, latitudeOfRow, rowsPerDegree } from "../grid/mesh-code.js";
import { boxAround, boxOfShape, type Ring, type Shape, signedArea } from "../grid/shape.js";
import { sum } from "../population/arithmetic.js";
import type { Bounds, Position } from "./positions.js";

export const boundsOf = ({ west, south, east, north }: Box): Bounds => [west, south, east, north];

export function boundsOfGrid({ keys, rowStarts, perKm }: Grid): Bounds {
  let box = boxOfKey(keys[0], perKm);
  for (let row = 0; row + 1 < rowStarts.length; row++) {
    if (rowStarts[row] === rowStarts[row + 1]) continue;
    for (const cell of [rowStarts[row], rowStarts[row + 1] - 1]) box = boxAround(box, boxOfKey(keys[cell], perKm));
  }
  return boundsOf(box);
}

/** A ring's points, ending on its first. */
export function positionsOf({ points }: Ring): Position[] {
  const count = points.length / 2;
  return Array.from({ length: count + 1 }, (_, at) => [points[2 * (at % count)], points[2 * (at % count) + 1]]);
}

const hectaresPerSquareDegree = (latitude: number): number => (METRES_PER_DEGREE * metresPerDegreeEast(latitude)) / 1e4;

export function hectaresOfCell(row: number, perKm: number): number {
  return hectaresPerSquareDegree(latitudeOfRow(row + 0.5, perKm)) / rowsPerDegree(perKm) / columnsPerDegree(perKm);
}

export function hectaresOfShape(shape: Shape): number {
  const ofRing = ({ points, hole }: Ring): number => {
    const { south, north } = boxOfShape([{ points, hole }]);
    return (hole ? -1 : 1) * Math.abs(signedArea(points)) * hectaresPerSquareDegree((south + north) / 2);
  };
  return sum(shape.map(ofRing));
}
