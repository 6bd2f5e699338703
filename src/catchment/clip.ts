/** A shape within single cells, at the grain of a land mask. */
import { coverShape } from "../grid/coverage.js";
import { type Box, boxOfKey, columnOf, rowOf } from "../grid/mesh-code.js";
import { boxAround, type Ring, type Shape } from "../grid/shape.js";
import { MASK_SIDE } from "../mesh/result.js";

/** Two rooms that the cuts of a ring take turns to fill. */
const rooms = [new Float64Array(0), new Float64Array(0)];

/** Sutherland and Hodgman's cut: keeps where `side × (coordinate − limit)` is not negative. Returns the new length. */
function cut(points: Float64Array, length: number, axis: 0 | 1, limit: number, side: 1 | -1): number {
  const room = side > 0 ? 0 : 1;
  if (rooms[room].length < 2 * length) rooms[room] = new Float64Array(4 * length);
  const kept = rooms[room];
  let end = 0;
  for (let at = 0, before = length - 2; at < length; before = at, at += 2) {
    const from = side * (points[before + axis] - limit);
    const to = side * (points[at + axis] - limit);
    if (from < 0 !== to < 0) {
      const start = points[before + 1 - axis];
      kept[end + axis] = limit;
      kept[end + 1 - axis] = start + (from / (from - to)) * (points[at + 1 - axis] - start);
      end += 2;
    }
    if (to < 0) continue;
    kept[end++] = points[at];
    kept[end++] = points[at + 1];
  }
  return end;
}

function clip(shape: Shape, { west, south, east, north }: Box): Shape {
  const clipped: Ring[] = [];
  for (const { points, hole } of shape) {
    let length = cut(points, points.length, 1, south, 1);
    length = cut(rooms[0], length, 1, north, -1);
    length = cut(rooms[1], length, 0, west, 1);
    length = cut(rooms[0], length, 0, east, -1);
    if (length >= 6) clipped.push({ points: rooms[1].slice(0, length), hole });
  }
  return clipped;
}

/** Adds to `parts` how much of each part of a cell the shape covers. */
export function addParts(shape: Shape, key: number, perKm: number, parts: Float64Array): void {
  const [south, west] = [MASK_SIDE * rowOf(key), MASK_SIDE * columnOf(key)];
  coverShape(clip(shape, boxOfKey(key, perKm)), MASK_SIDE * perKm, (row, firstColumn, shares) => {
    if (row < south || row >= south + MASK_SIDE) return;
    const end = Math.min(west + MASK_SIDE, firstColumn + shares.length);
    for (let column = Math.max(west, firstColumn); column < end; column++) {
      parts[(row - south) * MASK_SIDE + column - west] += shares[column - firstColumn];
    }
  });
}

const FEW_VERTICES = 200;
const parts = new Float64Array(MASK_SIDE * MASK_SIDE);

/** Visits the parts of each cell in turn. A detailed shape is halved again and again, not walked for every cell. */
export function visitParts(
  shape: Shape,
  keys: readonly number[],
  perKm: number,
  visit: (key: number, parts: Float64Array) => void,
): void {
  if (keys.length > 2 && shape.reduce((count, { points }) => count + points.length / 2, 0) > FEW_VERTICES) {
    for (const half of [keys.slice(0, keys.length >> 1), keys.slice(keys.length >> 1)]) {
      visitParts(clip(shape, half.map((key) => boxOfKey(key, perKm)).reduce(boxAround)), half, perKm, visit);
    }
    return;
  }
  for (const key of keys) {
    addParts(shape, key, perKm, parts.fill(0));
    visit(key, parts);
  }
}
