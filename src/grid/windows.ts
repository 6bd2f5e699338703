import { WindowRows } from "../simd/windows.js";
import { cellFrom, type Grid, rowStart } from "./grid.js";
import { columnOf, keyAt, rowOf } from "./mesh-code.js";

/**
 * Sums over square windows of cells. Each row of the grid gets cumulative sums from its west end, so a window costs
 * one subtraction a row. Cumulative sums do not move across empty cells, so an empty window is exactly zero.
 * Lives in scratch memory: make and use it inside `withScratch`, as every task of the pool runs.
 */
export class Windows {
  /** The rows around the current one, each in slot `row % size`. */
  private readonly rows: WindowRows;
  private lastKey = -1;

  /** `values` holds `width` numbers for each cell, an even count. `size` is the window's odd side, in cells. */
  constructor(
    private readonly grid: Grid,
    values: Float32Array,
    width: number,
    private readonly size: number,
  ) {
    this.rows = new WindowRows({ keys: grid.keys, values, width, size });
  }

  /** The sums of the window around `cell`, good until the next call. Fastest when the cells come in order. */
  around(cell: number): Float64Array {
    const key = this.grid.keys[cell];
    const westColumn = columnOf(key) - (this.size >> 1);
    if (rowOf(key) !== rowOf(this.lastKey) || key < this.lastKey) this.moveTo(rowOf(key), westColumn);
    this.lastKey = key;
    return this.rows.sumFrom(westColumn);
  }

  private moveTo(centre: number, westColumn: number): void {
    const { grid, rows, size } = this;
    for (let row = centre - (size >> 1); row <= centre + (size >> 1); row++) {
      const first = rowStart(grid, row);
      rows.hold(row % size, keyAt(row, 0), first, rowStart(grid, row + 1));
      rows.searchFrom(row % size, cellFrom(grid, row, westColumn) - first);
    }
  }
}
