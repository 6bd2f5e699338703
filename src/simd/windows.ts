import { type Address, addressOf, copyIn, kernel, reserve, scratch, withScratch } from "./scratch.js";

const accumulate =
  kernel<[values: Address<Float32Array>, rows: number, width: number, cumulative: Address<Float64Array>]>("accumulate");
const sumWindow =
  kernel<
    [
      slots: Address<Int32Array>,
      size: number,
      westColumn: number,
      width: number,
      spans: Address<Int32Array>,
      sums: Address<Float64Array>,
    ]
  >("sumWindow");

/**
 * A slot holds one row of the grid: the key of its column 0, the address and number of its keys, the address of its
 * cumulative sums, and where the last window lay in it. The next one usually lies a little to the east.
 */
const [ROW_KEY, KEYS_AT, CELLS, CUMULATIVE_AT, WEST, EAST, SLOT_INTS] = [0, 1, 2, 3, 4, 5, 6];

export interface WindowCells {
  /** Ascending. A cell's key is that of its row's column 0, plus its column. */
  readonly keys: Int32Array;
  /** `width` numbers for each cell. `width` is even. */
  readonly values: Float32Array;
  readonly width: number;
  /** The window's side, in cells. */
  readonly size: number;
}

/** The `size` rows that a window spans, each in a slot. Make and use it inside `withScratch`. */
export class WindowRows {
  private readonly width: number;
  private readonly size: number;
  private readonly sums: Float64Array;
  private readonly slots: Int32Array;
  /** How many cells each slot has room for. */
  private readonly rooms: Int32Array;
  private readonly slotsAt: Address<Int32Array>;
  private readonly spansAt: Address<Int32Array>;
  private readonly sumsAt: Address<Float64Array>;

  constructor(private readonly cells: WindowCells) {
    this.width = cells.width;
    this.size = cells.size;
    this.sums = scratch(Float64Array, this.width);
    this.slots = scratch(Int32Array, this.size * SLOT_INTS);
    this.rooms = new Int32Array(this.size);
    this.slotsAt = addressOf(this.slots);
    this.spansAt = reserve(Int32Array, 2 * this.size);
    this.sumsAt = addressOf(this.sums);
  }

  /** Puts the row of cells `first` up to `end` in a slot, unless it is there. `rowKey` is above zero. */
  hold(slot: number, rowKey: number, first: number, end: number): void {
    const { slots, rooms, width } = this;
    const at = slot * SLOT_INTS;
    if (slots[at + ROW_KEY] === rowKey) return;
    slots[at + ROW_KEY] = rowKey;
    slots[at + CELLS] = end - first;
    if (end === first) return;
    if (rooms[slot] <= end - first) {
      rooms[slot] = 2 * (end - first);
      slots[at + KEYS_AT] = reserve(Int32Array, rooms[slot]);
      slots[at + CUMULATIVE_AT] = reserve(Float64Array, rooms[slot] * width);
    }
    copyIn(this.cells.keys, first, end, slots[at + KEYS_AT]);
    const cumulative = slots[at + CUMULATIVE_AT] as Address<Float64Array>;
    withScratch(() =>
      accumulate(copyIn(this.cells.values, first * width, end * width), end - first, width, cumulative),
    );
  }

  /** Says how many of a slot's cells can be skipped, since they lie west of the next window. Call it after `hold`. */
  searchFrom(slot: number, skipped: number): void {
    this.slots[slot * SLOT_INTS + WEST] = this.slots[slot * SLOT_INTS + EAST] = skipped;
  }

  /** The sums over `size` columns, good until the next call. Between calls of `searchFrom`, windows only move east. */
  sumFrom(westColumn: number): Float64Array {
    sumWindow(this.slotsAt, this.size, westColumn, this.width, this.spansAt, this.sumsAt);
    return this.sums;
  }
}
