import { copyIn, kernels, reserve, scratch, withScratch } from "../simd/scratch.js";
import { cellFrom, type Grid, rowStart } from "./grid.js";
import { columnOf, keyAt, rowOf } from "./mesh-code.js";

/**
 * A slot holds one row of the grid: the key of its column 0, the address and number of its keys, the address of its
 * cumulative sums, and where the last window lay in it. The next one usually lies a little to the east.
 */
const [ROW_KEY, KEYS_AT, CELLS, CUMULATIVE_AT, WEST, EAST, SLOT_INTS] = [0, 1, 2, 3, 4, 5, 6];

/**
 * Sums over square windows of cells. Each row of the grid gets cumulative sums from its west end, so a window costs
 * one subtraction a row. Cumulative sums do not move across empty cells, so an empty window is exactly zero.
 * Lives in scratch memory: make and use it inside `withScratch`, as every task of the pool runs.
 */
export class Windows {
  private readonly sums: Float64Array;
  /** The rows around the current one, each in slot `row % size`. */
  private readonly slots: Int32Array;
  /** How many cells each slot has room for. */
  private readonly rooms: Int32Array;
  /** Kept here because asking an array for its address is slow. */
  private readonly slotsAt: number;
  private readonly spansAt: number;
  private readonly sumsAt: number;
  private lastKey = -1;

  /** `values` holds `width` numbers for each cell, an even count. `size` is the window's odd side, in cells. */
  constructor(
    private readonly grid: Grid,
    private readonly values: Float32Array,
    private readonly width: number,
    private readonly size: number,
  ) {
    this.sums = scratch(Float64Array, width);
    this.slots = scratch(Int32Array, size * SLOT_INTS);
    this.rooms = new Int32Array(size);
    this.slotsAt = this.slots.byteOffset;
    this.spansAt = reserve(8 * size);
    this.sumsAt = this.sums.byteOffset;
  }

  /** The sums of the window around `cell`, good until the next call. Fastest when the cells come in order. */
  around(cell: number): Float64Array {
    const key = this.grid.keys[cell];
    const westColumn = columnOf(key) - (this.size >> 1);
    if (rowOf(key) !== rowOf(this.lastKey) || key < this.lastKey) this.moveTo(rowOf(key), westColumn);
    this.lastKey = key;
    kernels.sumWindow(this.slotsAt, this.size, westColumn, this.width, this.spansAt, this.sumsAt);
    return this.sums;
  }

  private moveTo(centre: number, westColumn: number): void {
    const { grid, slots, size } = this;
    for (let row = centre - (size >> 1); row <= centre + (size >> 1); row++) {
      const slot = (row % size) * SLOT_INTS;
      if (slots[slot + ROW_KEY] !== keyAt(row, 0)) this.load(row);
      slots[slot + WEST] = slots[slot + EAST] = cellFrom(grid, row, westColumn) - rowStart(grid, row);
    }
  }

  private load(row: number): void {
    const { grid, values, slots, rooms, width } = this;
    const index = row % this.size;
    const slot = index * SLOT_INTS;
    const first = rowStart(grid, row);
    const end = rowStart(grid, row + 1);
    slots[slot + ROW_KEY] = keyAt(row, 0);
    slots[slot + CELLS] = end - first;
    if (end === first) return;
    if (rooms[index] <= end - first) {
      rooms[index] = 2 * (end - first);
      slots[slot + KEYS_AT] = reserve(4 * rooms[index]);
      slots[slot + CUMULATIVE_AT] = reserve(8 * rooms[index] * width);
    }
    copyIn(grid.keys, first, end, slots[slot + KEYS_AT]);
    withScratch(() =>
      kernels.accumulate(copyIn(values, first * width, end * width), end - first, width, slots[slot + CUMULATIVE_AT]),
    );
  }
}
