import type { Box } from "./mesh-code.js";
import type { Ring, Shape } from "./shape.js";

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

/** What lies in a box. A ring that leaves it and comes back runs along its side meanwhile. */
export function clip(shape: Shape, { west, south, east, north }: Box): Shape {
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
