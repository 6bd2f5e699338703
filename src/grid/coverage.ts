/**
 * The exact part of each cell that a shape covers, in time proportional to vertices plus cells:
 * 1. Cut each edge where it crosses grid lines.
 * 2. Each piece adds the signed area east of it to its own cell, and its full height to every cell further east.
 * 3. A running sum along each row turns those into shares.
 * The steps themselves are in src/simd/kernels/coverage.ts.
 */
import { coverBand } from "../simd/coverage.js";
import { scratch, withScratch } from "../simd/scratch.js";
import { cellFrom, type Grid } from "./grid.js";
import { type Box, columnAt, columnsPerDegree, keyAt, rowAt, rowsPerDegree } from "./mesh-code.js";
import { boxOfShape, type Shape } from "./shape.js";

/** Shares below this are rounding. */
export const NO_SHARE = 1e-9;
/** A larger shape is done in bands of rows. */
const MOST_CELLS = 1 << 22;

/** Hears one row: `shares[i]` belongs to column `firstColumn + i`. The array is reused after the call. */
export type RowVisitor = (row: number, firstColumn: number, shares: Float64Array) => void;

/** `perKm` may be any positive number, so this serves first-level squares and parts of cells too. */
export function coverShape(shape: Shape, perKm: number, visit: RowVisitor, box: Box = boxOfShape(shape)): void {
  if (!(box.west <= box.east)) return;
  const firstColumn = columnAt(box.west, perKm);
  const columns = columnAt(box.east, perKm) - firstColumn + 1;
  const stride = columns + 1;
  const endRow = rowAt(box.north, perKm) + 1;
  const bandRows = Math.max(1, Math.floor(MOST_CELLS / stride));
  for (let firstRow = rowAt(box.south, perKm); firstRow < endRow; firstRow += bandRows) {
    const rows = Math.min(bandRows, endRow - firstRow);
    withScratch(() => {
      const shares = scratch(Float64Array, rows * stride);
      coverBand({
        rings: shape,
        columnsPerDegree: columnsPerDegree(perKm),
        rowsPerDegree: rowsPerDegree(perKm),
        firstColumn,
        firstRow,
        stride,
        shares,
      });
      for (let row = 0; row < rows; row++)
        visit(firstRow + row, firstColumn, shares.subarray(row * stride, row * stride + columns));
    });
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
