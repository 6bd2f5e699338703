/** Whether a polygon can be counted. */
import { createRequire } from "node:module";
import { InputError, type Place } from "../../errors.js";
import { coverShape } from "../../grid/coverage.js";
import { columnsPerDegree, latitudeOfRow, longitudeOfColumn, rowsPerDegree } from "../../grid/mesh-code.js";
import { boxOfShape, type Shape } from "../../grid/shape.js";
import { checkInJapan } from "./point.js";

/** Squares along the longer side of the polygon's box. */
const SIDE = 256;
const ROUNDING = 0.001;
/** turf compares every pair of edges. */
const MOST_POINTS_FOR_TURF = 3000;

/**
 * Refuses a polygon in metres, with swapped axes, with no area, or that crosses itself. `what` opens the sentence.
 * A crossing makes some ground count twice or less than not at all, so that is what is looked for. It also finds
 * parts that lie on each other, and passes rings that only touch and knots too small to change a count.
 */
export function checkPolygon(shape: Shape, what: string, place: Place = {}): void {
  const noArea = (): InputError => new InputError(`${what} has no area.`, "Draw it again, or leave it out.", place);
  if (shape.length === 0) throw noArea();
  const box = boxOfShape(shape);
  checkInJapan(box, what, place);
  const km = Math.max((box.east - box.west) * columnsPerDegree(1), (box.north - box.south) * rowsPerDegree(1));
  const perKm = SIDE / Math.max(km, 0.01);
  let covered = 0;
  const checkRow = (row: number, firstColumn: number, shares: Float64Array): void => {
    for (let at = 0; at < shares.length; at++) {
      covered += shares[at];
      if (shares[at] > -ROUNDING && shares[at] < 1 + ROUNDING) continue;
      const near = nearestCrossing(shape, [
        longitudeOfColumn(firstColumn + at + 0.5, perKm),
        latitudeOfRow(row + 0.5, perKm),
      ]).toReversed();
      throw new InputError(
        `${what} crosses itself or overlaps itself: see the part at ${near.map((value) => value.toFixed(5)).join(", ")}.`,
        "Mend it, with Fix Geometries or Dissolve in QGIS for instance.",
        place,
      );
    }
  };
  coverShape(shape, perKm, checkRow, box);
  if (covered < ROUNDING) throw noArea();
}

/** Where the edges cross, which is the place to mend; or else `fault` itself. turf is slow to load, so only a refusal does. */
function nearestCrossing(shape: Shape, fault: number[]): number[] {
  if (shape.reduce((count, { points }) => count + points.length / 2, 0) > MOST_POINTS_FOR_TURF) return fault;
  const turf: typeof import("@turf/turf") = createRequire(import.meta.url)("@turf/turf");
  const rings = shape.map(({ points }) =>
    Array.from({ length: points.length / 2 }, (_, at) => [points[2 * at], points[2 * at + 1]]),
  );
  const crossings = turf.kinks({ type: "MultiLineString", coordinates: rings });
  return crossings.features.length > 0 ? turf.nearestPoint(fault, crossings).geometry.coordinates : fault;
}
