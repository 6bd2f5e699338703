/** Where in a coastal cell the land lies. */
import { coverShape } from "../../grid/coverage.js";
import { cellFrom, type Grid } from "../../grid/grid.js";
import { type Box, boxOfKey, columnAt, columnOf, rowAt, rowOf } from "../../grid/mesh-code.js";
import { boxAround, boxOfShape, type Shape } from "../../grid/shape.js";
import { MASK_SIDE } from "../../result/result.js";

/** Hears how much of each part of a cell a shape covers, from 0 to 255. */
type MaskVisitor = (cell: number, mask: Uint8Array) => void;

/** Covering a whole municipality at the masks' size would be slow, so it is first cut down to each cell. */
export function maskCells(shape: Shape, box: Box, grid: Grid, visit: MaskVisitor): void {
  const { perKm, keys } = grid;
  const cells: { cell: number; box: Box }[] = [];
  for (let row = rowAt(box.south, perKm); row <= rowAt(box.north, perKm); row++) {
    const end = cellFrom(grid, row, columnAt(box.east, perKm) + 1);
    for (let cell = cellFrom(grid, row, columnAt(box.west, perKm)); cell < end; cell++)
      cells.push({ cell, box: boxOfKey(keys[cell], perKm) });
  }
  const descend = (whole: Shape, some: typeof cells): void => {
    const around = some.map((each) => each.box).reduce(boxAround);
    const part = clipShape(whole, around);
    if (part.length === 0) return;
    if (some.length === 1) {
      visit(some[0].cell, maskOf(part, keys[some[0].cell], perKm));
      return;
    }
    const side = around.east - around.west > around.north - around.south ? "west" : "south";
    some.sort((a, b) => a.box[side] - b.box[side]);
    descend(part, some.slice(0, some.length >> 1));
    descend(part, some.slice(some.length >> 1));
  };
  if (cells.length > 0) descend(shape, cells);
}

function maskOf(shape: Shape, key: number, perKm: number): Uint8Array {
  const mask = new Uint8Array(MASK_SIDE ** 2);
  coverShape(shape, perKm * MASK_SIDE, (row, firstColumn, shares) => {
    const y = row - rowOf(key) * MASK_SIDE;
    const firstX = firstColumn - columnOf(key) * MASK_SIDE;
    if (y < 0 || y >= MASK_SIDE) return;
    for (let x = Math.max(0, firstX); x < Math.min(MASK_SIDE, firstX + shares.length); x++)
      mask[y * MASK_SIDE + x] = Math.max(0, Math.min(255, Math.round(255 * shares[x - firstX])));
  });
  return mask;
}

function clipShape(shape: Shape, box: Box): Shape {
  return shape.flatMap((ring) => {
    const own = boxOfShape([ring]);
    if (own.west >= box.east || own.east <= box.west || own.south >= box.north || own.north <= box.south) return [];
    let { points } = ring;
    if (own.west < box.west) points = clipRing(points, 0, box.west, 1);
    if (own.east > box.east) points = clipRing(points, 0, box.east, -1);
    if (own.south < box.south) points = clipRing(points, 1, box.south, 1);
    if (own.north > box.north) points = clipRing(points, 1, box.north, -1);
    return points.length >= 6 ? [{ points, hole: ring.hole }] : [];
  });
}

let spare = new Float64Array(0);

/** Sutherland and Hodgman: keeps the side of the line `axis = limit` that `sign` points to. */
function clipRing(points: Float64Array, axis: 0 | 1, limit: number, sign: number): Float64Array {
  if (spare.length < 2 * points.length) spare = new Float64Array(2 * points.length);
  const kept = spare;
  const other = 1 - axis;
  let count = 0;
  for (let at = 0, before = points.length - 2; at < points.length; before = at, at += 2) {
    const was = sign * (points[before + axis] - limit);
    const is = sign * (points[at + axis] - limit);
    if (was >= 0 !== is >= 0) {
      kept[count + axis] = limit;
      kept[count + other] = points[before + other] + (was / (was - is)) * (points[at + other] - points[before + other]);
      count += 2;
    }
    if (is >= 0) {
      kept[count++] = points[at];
      kept[count++] = points[at + 1];
    }
  }
  return kept.slice(0, count);
}
