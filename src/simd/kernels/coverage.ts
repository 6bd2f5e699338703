/** The edge walk of src/grid/coverage.ts. `changes` has `rows` rows of `stride` doubles, the last of them spare. */
import { add, double, pair } from "./memory";

function xOf(point: v128): f64 {
  return f64x2.extract_lane(point, 0);
}

function yOf(point: v128): f64 {
  return f64x2.extract_lane(point, 1);
}

/** A piece of edge adds the area east of it to its own cell, and the rest of its height to the next. */
function addPiece(changes: usize, at: i32, middle: f64, height: f64): void {
  add(changes, at, height * (1 - middle));
  add(changes, at + 1, height * middle);
}

/** An edge that runs north. */
function addEdge(changes: usize, rows: i32, stride: i32, x0: f64, y0: f64, x1: f64, y1: f64, sign: f64): void {
  const slope = (x1 - x0) / (y1 - y0);
  for (let row = max(0, i32(y0)); row < rows && f64(row) < y1; row++) {
    const bottom = max(y0, f64(row));
    const top = min(y1, f64(row + 1));
    const xBottom = x0 + (bottom - y0) * slope;
    const xTop = x0 + (top - y0) * slope;
    const west = min(xBottom, xTop);
    const east = max(xBottom, xTop);
    const first = min(max(0, i32(west)), stride - 2);
    const last = min(i32(east), stride - 2);
    for (let column = first; column <= last; column++) {
      const left = column === first ? west : f64(column);
      const right = column === last ? east : f64(column + 1);
      const part = first === last ? 1 : (right - left) / (east - west);
      addPiece(changes, row * stride + column, (left + right) / 2 - column, sign * (top - bottom) * part);
    }
  }
}

function windsAnticlockwise(points: usize, count: i32): bool {
  const origin = pair(points, 0);
  let before = f64x2.sub(pair(points, 2 * count - 2), origin);
  // The two halves of the shoelace formula.
  let halves = f64x2.splat(0);
  for (let at = 0; at < 2 * count; at += 2) {
    const point = f64x2.sub(pair(points, at), origin);
    halves = f64x2.add(halves, f64x2.mul(before, v128.shuffle<f64>(point, point, 1, 0)));
    before = point;
  }
  return f64x2.extract_lane(halves, 0) > f64x2.extract_lane(halves, 1);
}

/** `points` are in degrees. `across` and `up` are the cells to a degree, and row 0 of `changes` is `firstRow`. */
export function addRing(
  points: usize,
  count: i32,
  hole: bool,
  across: f64,
  up: f64,
  firstColumn: f64,
  firstRow: f64,
  changes: usize,
  rows: i32,
  stride: i32,
): void {
  const sign: f64 = windsAnticlockwise(points, count) === hole ? 1 : -1;
  const origin = f64x2(100, 0);
  const scale = f64x2(across, up);
  const first = f64x2(firstColumn, firstRow);
  let from = f64x2.sub(f64x2.mul(f64x2.sub(pair(points, 2 * count - 2), origin), scale), first);
  for (let at = 0; at < 2 * count; at += 2) {
    // Most edges of a detailed boundary stay inside one cell, and are added up before they are stored.
    const corner = f64x2.floor(from);
    const start = from;
    let to = from;
    let moments: f64 = 0;
    do {
      to = f64x2.sub(f64x2.mul(f64x2.sub(pair(points, at), origin), scale), first);
      if (!i64x2.all_true(f64x2.eq(f64x2.floor(to), corner))) break;
      const middles = f64x2.add(f64x2.sub(from, corner), f64x2.sub(to, corner));
      moments += xOf(middles) * yOf(f64x2.sub(to, from));
      from = to;
      at += 2;
    } while (at < 2 * count);
    const height = yOf(from) - yOf(start);
    if (yOf(corner) >= 0 && yOf(corner) < rows) {
      const column = min(max(0, i32(xOf(corner))), stride - 2);
      const east = moments / 2 + (xOf(corner) - column) * height;
      add(changes, i32(yOf(corner)) * stride + column, sign * (height - east));
      add(changes, i32(yOf(corner)) * stride + column + 1, sign * east);
    }
    if (yOf(from) < yOf(to)) addEdge(changes, rows, stride, xOf(from), yOf(from), xOf(to), yOf(to), sign);
    else if (yOf(from) > yOf(to)) addEdge(changes, rows, stride, xOf(to), yOf(to), xOf(from), yOf(from), -sign);
    from = to;
  }
}

/** Turns each row into its running sum. */
export function sumAlongRows(changes: usize, rows: i32, stride: i32): void {
  for (let row = 0; row < rows; row++) {
    for (let at = row * stride + 1; at < (row + 1) * stride; at++) add(changes, at, double(changes, at - 1));
  }
}
