/** The edge walk of src/grid/coverage.ts. `changes` has `rows` rows of `stride` doubles, the last of them spare. */
import { add, double } from "./memory";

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
  const originX = double(points, 0);
  let area: f64 = 0;
  for (let at = 0, before = 2 * count - 2; at < 2 * count; before = at, at += 2) {
    area +=
      (double(points, before) + double(points, at) - 2 * originX) *
      (double(points, at + 1) - double(points, before + 1));
  }
  return area > 0;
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
  let x0 = (double(points, 2 * count - 2) - 100) * across - firstColumn;
  let y0 = double(points, 2 * count - 1) * up - firstRow;
  for (let at = 0; at < 2 * count; at += 2) {
    const x1 = (double(points, at) - 100) * across - firstColumn;
    const y1 = double(points, at + 1) * up - firstRow;
    const column = floor(x1);
    const row = floor(y1);
    const inBand = row >= 0 && row < rows && column >= 0 && column < stride - 1;
    // Most edges of a detailed boundary stay inside one cell.
    if (inBand && column === floor(x0) && row === floor(y0)) {
      addPiece(changes, i32(row) * stride + i32(column), (x0 + x1) / 2 - column, sign * (y1 - y0));
    } else if (y0 < y1) addEdge(changes, rows, stride, x0, y0, x1, y1, sign);
    else if (y0 > y1) addEdge(changes, rows, stride, x1, y1, x0, y0, -sign);
    x0 = x1;
    y0 = y1;
  }
}

/** Turns each row into its running sum. */
export function sumAlongRows(changes: usize, rows: i32, stride: i32): void {
  for (let row = 0; row < rows; row++) {
    for (let at = row * stride + 1; at < (row + 1) * stride; at++) add(changes, at, double(changes, at - 1));
  }
}
