import { dirtyScratch, kernels, scratch, scratchCopy, withScratch } from "../simd/scratch.js";
import { cellFrom, type Grid, rowStart } from "./grid.js";
import { columnOf, keyAt, rowOf } from "./mesh-code.js";

/**
 * Sums over square windows of cells. Each row of the grid gets cumulative sums from its west end, so a window costs
 * one subtraction a row. Cumulative sums do not move across empty cells, so an empty window is exactly zero.
 * Lives in scratch memory: make and use it inside `withScratch`, as every task of the pool runs.
 */
export class Windows {
  private readonly sums: Float64Array;
  /** The rows around the current one, each in slot `row % size`. */
  private readonly slots: Slot[];
  private readonly spans: Int32Array;
  /** Kept here because asking an array for its address is slow. */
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
    this.spans = scratch(Int32Array, 2 * size);
    this.spansAt = this.spans.byteOffset;
    this.sumsAt = this.sums.byteOffset;
    this.slots = Array.from({ length: size }, () => ({
      row: -1,
      first: 0,
      end: 0,
      west: 0,
      east: 0,
      address: 0,
      room: 0,
    }));
  }

  /** The sums of the window around `cell`, good until the next call. Fastest when the cells come in order. */
  around(cell: number): Float64Array {
    const { width, size, slots, spans } = this;
    const { keys } = this.grid;
    const key = keys[cell];
    const centre = rowOf(key);
    const westColumn = columnOf(key) - (size >> 1);
    if (centre !== rowOf(this.lastKey) || key < this.lastKey) this.moveTo(centre, westColumn);
    this.lastKey = key;
    let count = 0;
    for (let index = 0; index < size; index++) {
      const slot = slots[index];
      const westKey = keyAt(slot.row, westColumn);
      let { west, east } = slot;
      while (west < slot.end && keys[west] < westKey) west++;
      while (east < slot.end && keys[east] < westKey + size) east++;
      slot.west = west;
      slot.east = east;
      if (east === west) continue;
      spans[2 * count] = slot.address + 8 * width * (west - slot.first);
      spans[2 * count++ + 1] = slot.address + 8 * width * (east - slot.first);
    }
    kernels.addSpans(this.spansAt, count, width, this.sumsAt);
    return this.sums;
  }

  private moveTo(centre: number, westColumn: number): void {
    const half = this.size >> 1;
    for (let row = centre - half; row <= centre + half; row++) {
      const slot = this.slots[row % this.size];
      if (slot.row !== row) this.accumulate(row, slot);
      slot.west = slot.east = cellFrom(this.grid, row, westColumn);
    }
  }

  private accumulate(row: number, slot: Slot): void {
    const { width } = this;
    slot.row = row;
    slot.first = rowStart(this.grid, row);
    slot.end = rowStart(this.grid, row + 1);
    const cells = slot.end - slot.first;
    if (cells === 0) return;
    if (slot.room <= cells) {
      slot.room = 2 * cells;
      slot.address = dirtyScratch(Float64Array, slot.room * width).byteOffset;
    }
    withScratch(() => {
      const values = scratchCopy(Float32Array, this.values.subarray(slot.first * width, slot.end * width));
      kernels.accumulate(values.byteOffset, cells, width, slot.address);
    });
  }
}

interface Slot {
  row: number;
  /** The row's cells. */
  first: number;
  end: number;
  /** The last window's cells in it. The next one usually lies a little to the east. */
  west: number;
  east: number;
  /** Where its cumulative sums are, and how many rows of them fit there. */
  address: number;
  room: number;
}
