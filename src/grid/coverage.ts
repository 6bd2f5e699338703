/**
 * The exact part of each cell that a shape covers, in time proportional to vertices plus cells:
 * 1. Cut each edge where it crosses grid lines.
 * 2. Each piece adds the signed area east of it to its own cell, and its full height to every cell further east.
 * 3. A running sum along each row turns those into shares.
 */
import { cellFrom, type Grid } from "./grid.js";
import { type Box, columnAt, columnsPerDegree, keyAt, rowAt, rowsPerDegree } from "./mesh-code.js";
import { boxOfShape, type Shape, signedArea } from "./shape.js";

/** Shares below this are rounding. */
export const NO_SHARE = 1e-9;
/** A larger shape is done in bands of rows. */
const MOST_CELLS = 1 << 22;

/** Hears one row: `shares[i]` belongs to column `firstColumn + i`. The array is reused after the call. */
export type RowVisitor = (row: number, firstColumn: number, shares: Float64Array) => void;

interface Band {
  readonly changes: Float64Array;
  readonly firstRow: number;
  readonly firstColumn: number;
  readonly rows: number;
  readonly stride: number;
}

let spare: Float64Array | undefined;

/** `perKm` may be any positive number, so this serves first-level squares and parts of cells too. */
export function coverShape(shape: Shape, perKm: number, visit: RowVisitor, box: Box = boxOfShape(shape)): void {
  if (!(box.west <= box.east)) return;
  const firstColumn = columnAt(box.west, perKm);
  const columns = columnAt(box.east, perKm) - firstColumn + 1;
  const stride = columns + 1;
  const endRow = rowAt(box.north, perKm) + 1;
  const bandRows = Math.max(1, Math.floor(MOST_CELLS / stride));
  const signs = shape.map(({ points, hole }) => (signedArea(points) > 0 === hole ? 1 : -1));
  for (let firstRow = rowAt(box.south, perKm); firstRow < endRow; firstRow += bandRows) {
    const rows = Math.min(bandRows, endRow - firstRow);
    const changes =
      spare && spare.length >= rows * stride ? spare.fill(0, 0, rows * stride) : new Float64Array(rows * stride);
    // Taken while in use, in case `visit` covers another shape.
    spare = undefined;
    const band = { changes, firstRow, firstColumn, rows, stride };
    for (const [index, { points }] of shape.entries()) addRing(band, points, perKm, signs[index]);
    for (let row = 0; row < rows; row++) {
      const shares = changes.subarray(row * stride, row * stride + columns);
      for (let column = 1; column < columns; column++) shares[column] += shares[column - 1];
      visit(firstRow + row, firstColumn, shares);
    }
    spare = changes;
  }
}

/** Visits, in order, the cells of a grid that a shape covers any of. */
export function coverCells(shape: Shape, grid: Grid, visit: (cell: number, share: number) => void, box?: Box): void {
  const { keys } = grid;
  const visitRow: RowVisitor = (row, firstColumn, shares) => {
    const firstKey = keyAt(row, firstColumn);
    for (
      let cell = cellFrom(grid, row, firstColumn);
      cell < keys.length && keys[cell] < firstKey + shares.length;
      cell++
    ) {
      const share = shares[keys[cell] - firstKey];
      if (share >= NO_SHARE) visit(cell, share);
    }
  };
  coverShape(shape, grid.perKm, visitRow, box);
}

function addRing(band: Band, points: Float64Array, perKm: number, sign: number): void {
  const { changes, firstRow, firstColumn, rows, stride } = band;
  const across = columnsPerDegree(perKm);
  const up = rowsPerDegree(perKm);
  let x0 = (points[points.length - 2] - 100) * across - firstColumn;
  let y0 = points[points.length - 1] * up - firstRow;
  for (let at = 0; at < points.length; at += 2) {
    const x1 = (points[at] - 100) * across - firstColumn;
    const y1 = points[at + 1] * up - firstRow;
    const column = x1 | 0;
    const row = y1 | 0;
    // Most edges of a detailed boundary stay inside one cell.
    if (column === (x0 | 0) && row === (y0 | 0) && y0 >= 0 && y1 >= 0 && row < rows) {
      addPiece(changes, row * stride + column, (x0 + x1) / 2 - column, sign * (y1 - y0));
    } else if (y0 < y1) addEdge(band, x0, y0, x1, y1, sign);
    else if (y0 > y1) addEdge(band, x1, y1, x0, y0, -sign);
    x0 = x1;
    y0 = y1;
  }
}

function addPiece(changes: Float64Array, at: number, middle: number, height: number): void {
  changes[at] += height * (1 - middle);
  changes[at + 1] += height * middle;
}

/** An edge that runs north. */
function addEdge({ changes, rows, stride }: Band, x0: number, y0: number, x1: number, y1: number, sign: number): void {
  const slope = (x1 - x0) / (y1 - y0);
  const lastColumn = stride - 2;
  for (let row = Math.max(0, Math.floor(y0)); row < rows && row < y1; row++) {
    const bottom = Math.max(y0, row);
    const top = Math.min(y1, row + 1);
    const xBottom = x0 + (bottom - y0) * slope;
    const xTop = x0 + (top - y0) * slope;
    const west = Math.min(xBottom, xTop);
    const east = Math.max(xBottom, xTop);
    const first = Math.min(west | 0, lastColumn);
    const last = Math.min(east | 0, lastColumn);
    for (let column = first; column <= last; column++) {
      const left = column === first ? west : column;
      const right = column === last ? east : column + 1;
      const part = first === last ? 1 : (right - left) / (east - west);
      addPiece(changes, row * stride + column, (left + right) / 2 - column, sign * (top - bottom) * part);
    }
  }
}
