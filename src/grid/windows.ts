import { cellFrom, type Grid, rowStart } from "./grid.js";
import { columnOf, keyAt, rowOf } from "./mesh-code.js";

/**
 * Sums over square windows of cells. Each row of the grid gets cumulative sums from its west end, so a window costs
 * one subtraction a row. Cumulative sums do not move across empty cells, so an empty window is exactly zero.
 */
export class Windows {
  /** The cumulative sums of the rows around the current one, each in slot `row % size`. */
  private readonly cumulative: Float64Array[];
  private readonly rowInSlot: Int32Array;
  private readonly firstInSlot: Int32Array;
  private readonly endInSlot: Int32Array;
  /** Where the last window began and ended in each slot's row. Windows mostly move a little to the east. */
  private readonly west: Int32Array;
  private readonly east: Int32Array;
  private lastKey = -1;

  /** `values` holds `width` numbers for each cell. `size` is the window's odd side, in cells. */
  constructor(
    private readonly grid: Grid,
    private readonly values: Float32Array,
    private readonly width: number,
    private readonly size: number,
  ) {
    this.cumulative = Array.from({ length: size }, () => new Float64Array(0));
    this.rowInSlot = new Int32Array(size).fill(-1);
    this.firstInSlot = new Int32Array(size);
    this.endInSlot = new Int32Array(size);
    this.west = new Int32Array(size);
    this.east = new Int32Array(size);
  }

  /** Puts the sums of the window around `cell` into `sums`. Fastest when the cells come in order. */
  sum(cell: number, sums: Float64Array): void {
    const { width, size } = this;
    const { keys } = this.grid;
    const half = size >> 1;
    const key = keys[cell];
    const centre = rowOf(key);
    const column = columnOf(key);
    if (centre !== rowOf(this.lastKey) || key < this.lastKey) this.moveTo(centre, column);
    this.lastKey = key;
    for (let index = 0; index < width; index++) sums[index] = 0;
    let slot = (centre - half) % size;
    for (let row = centre - half; row <= centre + half; row++, slot = slot + 1 === size ? 0 : slot + 1) {
      const end = this.endInSlot[slot];
      const westKey = keyAt(row, column - half);
      let west = this.west[slot];
      let east = this.east[slot];
      while (west < end && keys[west] < westKey) west++;
      while (east < end && keys[east] < westKey + size) east++;
      this.west[slot] = west;
      this.east[slot] = east;
      if (east === west) continue;
      const cumulative = this.cumulative[slot];
      const low = (west - this.firstInSlot[slot]) * width;
      const high = (east - this.firstInSlot[slot]) * width;
      for (let index = 0; index < width; index++) sums[index] += cumulative[high + index] - cumulative[low + index];
    }
  }

  private moveTo(centre: number, column: number): void {
    const half = this.size >> 1;
    for (let row = centre - half; row <= centre + half; row++) {
      const slot = row % this.size;
      if (this.rowInSlot[slot] !== row) this.accumulate(row, slot);
      this.west[slot] = this.east[slot] = cellFrom(this.grid, row, column - half);
    }
  }

  private accumulate(row: number, slot: number): void {
    const { values, width } = this;
    const first = rowStart(this.grid, row);
    const end = rowStart(this.grid, row + 1);
    const count = (end - first) * width;
    if (this.cumulative[slot].length < count + width) this.cumulative[slot] = new Float64Array(2 * count + width);
    const cumulative = this.cumulative[slot];
    const offset = first * width;
    for (let index = 0; index < count; index++) cumulative[width + index] = cumulative[index] + values[offset + index];
    this.rowInSlot[slot] = row;
    this.firstInSlot[slot] = first;
    this.endInSlot[slot] = end;
  }
}
