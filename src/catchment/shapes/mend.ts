/** Shapes as drive-time services and hands draw them, made such that all their ground counts once. */

import type { Polygon } from "geojson";
import { coverShape } from "../../grid/coverage.js";
import { columnsPerDegree, rowsPerDegree } from "../../grid/mesh-code.js";
import { boxOfShape, type Ring, type Shape, shapeOfPolygons } from "../../grid/shape.js";
import { areaOf, boxesMeet, difference, dissolved, intersection, polygonsOf, unionInPieces } from "./overlay.js";
import { turf } from "./turf.js";

/** A ring that crosses itself; rings that are not an outline and its holes; or members that lie on each other. */
export type Flaw = "knot" | "rings" | "overlap";

interface Mended {
  readonly shape: Shape;
  readonly flaws: readonly Flaw[];
}

/** Squares along the longer side of a polygon's box, in the search for flaws. */
const SIDE = 256;
const ROUNDING = 0.001;
/** Members that only touch lose less of their area than this by being joined. */
const LEAST_OVERLAP = 1e-5;

/** Each hole must follow its outline. A sound shape comes back as it is. */
export function mended(shape: Shape): Mended {
  const members = polygonsOf(shape).map(mendedPolygon);
  const whole = joined(members.map((member) => member.shape));
  return { shape: whole.shape, flaws: [...new Set([...members, whole].flatMap(({ flaws }) => flaws))] };
}

/** Sound shapes as one. */
export function joined(shapes: readonly Shape[]): Mended {
  const all = shapes.flat();
  const union = shapes.length > 1 ? unionInPieces(shapes) : all;
  const overlaps = areaOf(union) < (1 - LEAST_OVERLAP) * areaOf(all);
  return overlaps ? { shape: dissolved(union), flaws: ["overlap"] } : { shape: all, flaws: [] };
}

/** A flaw makes some ground count twice, or less than not at all. Rings that only touch do neither. */
function isSound(polygon: Shape): boolean {
  const box = boxOfShape(polygon);
  const km = Math.max((box.east - box.west) * columnsPerDegree(1), (box.north - box.south) * rowsPerDegree(1));
  let sound = true;
  const checkRow = (_row: number, _firstColumn: number, shares: Float64Array): void => {
    for (let at = 0; at < shares.length; at++) if (shares[at] < -ROUNDING || shares[at] > 1 + ROUNDING) sound = false;
  };
  coverShape(polygon, SIDE / Math.max(km, 0.01), checkRow, box);
  return sound;
}

function mendedPolygon(polygon: Shape): Mended {
  if (isSound(polygon)) return { shape: polygon, flaws: [] };
  const rings = polygon.map(({ points }) => [{ points, hole: false }]);
  const grounds = rings.map((ring) => (isSound(ring) ? ring : unknotted(ring[0])));
  const hasKnot = grounds.some((ground, index) => ground !== rings[index]);
  return { shape: grounds.length > 1 ? nested(grounds) : grounds[0], flaws: [hasKnot ? "knot" : "rings"] };
}

/** All the ground that a ring goes round, in either direction. turf keeps the corners where they were drawn. */
function unknotted(ring: Ring): Shape {
  const { points } = ring;
  const corners = Array.from({ length: points.length / 2 }, (_, at) => [points[2 * at], points[2 * at + 1]]);
  const features = [[corners], []].map((coordinates) => ({
    type: "Feature" as const,
    properties: {},
    geometry: { type: "Polygon", coordinates: coordinates.length > 0 ? coordinates : [[corners[0]]] } as Polygon,
  }));
  const geometry = turf().union({ type: "FeatureCollection", features })?.geometry;
  if (!geometry) return [];
  return shapeOfPolygons(geometry.type === "Polygon" ? [geometry.coordinates] : geometry.coordinates);
}

/** A ring that lies mostly in a larger outline is its hole. Any other is an outline, whatever its place in the list. */
function nested(grounds: readonly Shape[]): Shape {
  const rings = grounds
    .map((shape) => ({ shape, box: boxOfShape(shape), area: areaOf(shape), isHole: false, holes: [] as Shape[] }))
    .sort((a, b) => b.area - a.area);
  for (const [index, ring] of rings.entries()) {
    const isAround = ({ shape, box, isHole }: typeof ring): boolean =>
      boxesMeet(box, ring.box) && areaOf(intersection(ring.shape, shape)) > (isHole ? 0.999 : 0.499) * ring.area;
    const around = rings.slice(0, index).findLast(isAround);
    ring.isHole = around !== undefined && !around.isHole;
    if (ring.isHole) around?.holes.push(ring.shape);
  }
  const outlines = rings.filter(({ isHole }) => !isHole);
  return joined(outlines.map(({ shape, holes }) => (holes.length > 0 ? difference(shape, holes.flat()) : shape))).shape;
}
