/** Unions, intersections and differences of shapes, by Clipper. turf's take twenty times as long. */
import {
  Clipper,
  Clipper64,
  ClipperOffset,
  ClipType,
  EndType,
  FillRule,
  JoinType,
  type Path64,
  type PolyPath64,
  PolyTree64,
} from "clipper2-ts";
import { clip } from "../../grid/clip.js";
import type { Box } from "../../grid/mesh-code.js";
import { boxAround, boxHolds, boxOfShape, type Ring, ringHolds, type Shape, signedArea } from "../../grid/shape.js";
import type { Point } from "../types.js";

/** Clipper works in whole numbers. This step is about a centimetre, and every edge of the mesh falls on one. */
const STEPS_PER_DEGREE = 9_600_000;
/**
 * Clipper loses ground where level edges run back over each other, as they do along the side of a box that a shape
 * was cut to. So it gets the plane sheared by this much, in which those edges slope.
 */
const SHEAR = 3;
/** Clipper's time grows faster than the corners, so it is given no more than this where a box can still be halved. */
const MOST_CORNERS = 400;
/** In degrees: about 50 m. */
const SMALLEST_BOX = 0.0005;
/** In Clipper's steps: more than its rounding can move a corner. */
const HAIR = 3;

export interface Boxed {
  readonly shape: Shape;
  readonly box: Box;
}

type Work = (pathOf: (ring: Ring) => Path64, tree: PolyTree64) => void;

const stepOf = (degrees: number): number => Math.round(degrees * STEPS_PER_DEGREE);
export const boxed = (shape: Shape): Boxed => ({ shape, box: boxOfShape(shape) });

export function boxesMeet(a: Box, b: Box): boolean {
  return a.west <= b.east && b.west <= a.east && a.south <= b.north && b.south <= a.north;
}

/** In square degrees. */
export function areaOf(shape: Shape): number {
  return shape.reduce((area, { points, hole }) => area + (hole ? -1 : 1) * Math.abs(signedArea(points)), 0);
}

export function cornersOf(shape: Shape): number {
  return shape.reduce((count, { points }) => count + points.length / 2, 0);
}

/** All the ground that any of the shapes holds, once. It comes in pieces that touch: `dissolved` joins them. */
export function unionInPieces(shapes: readonly Shape[]): Shape {
  const members = shapes.filter((shape) => shape.length > 0).map(boxed);
  const pieces: Ring[] = [];
  if (members.length > 0) addUnion(members, members.map(({ box }) => box).reduce(boxAround), pieces);
  return pieces;
}

/** Halves the box until what lies in it is simple. One member that fills a box settles it, however many others do. */
function addUnion(members: readonly Boxed[], box: Box, pieces: Ring[]): void {
  const [width, height] = [box.east - box.west, box.north - box.south];
  const alone = members.length === 1 ? members[0] : members.find(({ shape }) => fills(shape, box));
  if (alone || members.length === 0) {
    for (const ring of alone?.shape ?? []) pieces.push(ring);
    return;
  }
  const corners = members.reduce((count, { shape }) => count + cornersOf(shape), 0);
  if (corners <= MOST_CORNERS || Math.max(width, height) < SMALLEST_BOX) {
    const meets = members.map((member) =>
      members.some((other) => other !== member && boxesMeet(member.box, other.box)),
    );
    const [meeting, apart] = [true, false].map((is) =>
      members.flatMap(({ shape }, at) => (meets[at] === is ? shape : [])),
    );
    for (const ring of [...apart, ...dissolved(meeting)]) pieces.push(ring);
    return;
  }
  const middle = stepOf(width > height ? box.west + width / 2 : box.south + height / 2) / STEPS_PER_DEGREE;
  const halves = width > height ? [{ east: middle }, { west: middle }] : [{ north: middle }, { south: middle }];
  for (const half of halves.map((side) => ({ ...box, ...side }))) addUnion(cutTo(half, members), half, pieces);
}

/** What each has in the box. */
export function cutTo(box: Box, members: readonly Boxed[]): Boxed[] {
  const inside: Boxed[] = [];
  for (const member of members) {
    if (!boxesMeet(box, member.box)) continue;
    const cut = boxHolds(box, member.box) ? member : boxed(clip(member.shape, box));
    if (cut.shape.length > 0) inside.push(cut);
  }
  return inside;
}

/** For a shape that lies in the box. */
function fills(shape: Shape, { west, south, east, north }: Box): boolean {
  return shape.length === 1 && areaOf(shape) > (1 - 1e-9) * (east - west) * (north - south);
}

/** The same ground without seams or overlaps. Each hole follows its outline. */
export function dissolved(shape: Shape): Shape {
  return overlay(ClipType.Union, shape, []);
}

export function intersection(shape: Shape, other: Shape): Shape {
  if (shape.length === 0) return shape;
  const box = boxOfShape(shape);
  const near = clip(other, box);
  if (near.length === 0) return near;
  return fills(near, box) ? shape : overlay(ClipType.Intersection, clip(shape, boxOfShape(near)), near);
}

export function difference(shape: Shape, other: Shape): Shape {
  return overlay(ClipType.Difference, shape, other);
}

/**
 * The same ground as a GIS accepts it. Cuts along one coast differ by their rounding, which leaves slivers and rings
 * that touch themselves. Shrinking by two hairs and growing by one drops the first and parts the second.
 */
export function tidied(shape: Shape): Shape {
  // The first pass can leave a slit where a seam ran into a hole.
  const polygons = polygonsOf(dissolved(dissolved(shape)));
  return polygons.flatMap((polygon) => grown(grown(polygon, -2 * HAIR), HAIR));
}

/** Each hole must follow its outline. */
export function polygonsOf(shape: Shape): Shape[] {
  const polygons: Ring[][] = [];
  for (const ring of shape) {
    if (ring.hole && polygons.length > 0) polygons[polygons.length - 1].push(ring);
    else polygons.push([ring]);
  }
  return polygons;
}

function grown(shape: Shape, steps: number): Shape {
  const work: Work = (pathOf, tree) => {
    const offset = new ClipperOffset();
    offset.addPaths(shape.map(pathOf), JoinType.Miter, EndType.Polygon);
    offset.execute(steps, tree);
  };
  // Rounding can turn a blunt corner into a loop of one step.
  return inSteps(shape, work, (path) => Clipper.simplifyPath(path, HAIR / 2));
}

function overlay(operation: ClipType, subject: Shape, other: Shape): Shape {
  return inSteps(subject, (pathOf, tree) => {
    const clipper = new Clipper64();
    clipper.addSubject(subject.map(pathOf));
    clipper.addClip(other.map(pathOf));
    clipper.execute(operation, FillRule.Positive, tree);
  });
}

/** Lets `work` fill a tree in Clipper's plane, and returns that in degrees. */
function inSteps(subject: Shape, work: Work, finish = (path: Path64): Path64 => path): Shape {
  if (subject.length === 0) return subject;
  // Near the origin Clipper's products stay within the exact range of a double.
  const [x0, y0] = [stepOf(subject[0].points[0]), stepOf(subject[0].points[1])];
  const pathOf = ({ points, hole }: Ring): Path64 => {
    const path: Path64 = [];
    for (let at = 0; at < points.length; at += 2) {
      const x = stepOf(points[at]) - x0;
      path.push({ x, y: stepOf(points[at + 1]) - y0 + SHEAR * x });
    }
    return signedArea(points) > 0 === hole ? path.reverse() : path;
  };
  const [tree, rings] = [new PolyTree64(), [] as Ring[]];
  work(pathOf, tree);
  const addRing = ({ poly, isHole }: PolyPath64): void => {
    const path = finish(poly ?? []);
    const points = new Float64Array(2 * path.length);
    for (let at = 0; at < path.length; at++) {
      points[2 * at] = (path[at].x + x0) / STEPS_PER_DEGREE;
      points[2 * at + 1] = (path[at].y - SHEAR * path[at].x + y0) / STEPS_PER_DEGREE;
    }
    rings.push({ points, hole: isHole });
  };
  const addOutlinesIn = (parent: PolyPath64): void => {
    for (const outline of childrenOf(parent)) {
      addRing(outline);
      childrenOf(outline).forEach(addRing);
      childrenOf(outline).forEach(addOutlinesIn);
    }
  };
  addOutlinesIn(tree);
  return rings;
}

function childrenOf(parent: PolyPath64): PolyPath64[] {
  return Array.from({ length: parent.count }, (_, index) => parent.child(index));
}

export function holds(shape: Shape, { lat, lon }: Point): boolean {
  return shape.filter(({ points }) => ringHolds(points, lon, lat)).length % 2 === 1;
}
