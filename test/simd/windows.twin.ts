import type { WindowCells } from "../../src/simd/windows.js";

/** Adds up the window's cells one by one. */
export class WindowRows {
  private readonly rows: { rowKey: number; first: number; end: number }[] = [];

  constructor(private readonly cells: WindowCells) {}

  hold(slot: number, rowKey: number, first: number, end: number): void {
    this.rows[slot] = { rowKey, first, end };
  }

  searchFrom(): void {}

  sumFrom(westColumn: number): Float64Array {
    const { keys, values, width, size } = this.cells;
    const sums = new Float64Array(width);
    for (const { rowKey, first, end } of this.rows) {
      for (let cell = first; cell < end; cell++) {
        const column = keys[cell] - rowKey;
        if (column < westColumn || column >= westColumn + size) continue;
        for (let at = 0; at < width; at++) sums[at] += values[cell * width + at];
      }
    }
    return sums;
  }
}
