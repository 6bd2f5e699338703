import { shared, sharedCopy } from "../population/shared.js";
import { keyAt, rowOf } from "./mesh-code.js";

/** A set of cells in their fixed order: south to north, and west to east in each row. A cell is its index here. */
export interface Grid {
  readonly perKm: number;
  readonly keys: Int32Array;
  readonly firstRow: number;
  /** The first cell of each row from `firstRow` on, and then the number of cells. */
  readonly rowStarts: Int32Array;
}

/** Indexes `from` up to but not including `to`. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

/** `keys` must be sorted and distinct. */
export function gridOf(keys: Int32Array, perKm: number): Grid {
  const firstRow = keys.length > 0 ? rowOf(keys[0]) : 0;
  const rows = keys.length > 0 ? rowOf(keys[keys.length - 1]) - firstRow + 1 : 0;
  const rowStarts = shared(Int32Array, rows + 1);
  for (let row = 1; row <= rows; row++) rowStarts[row] = lowerBound(keys, keyAt(firstRow + row, 0), rowStarts[row - 1]);
  return { perKm, keys: sharedCopy(Int32Array, keys), firstRow, rowStarts };
}

/** The keys that are in any of the sorted lists. */
export function unionOfKeys(lists: readonly Int32Array[]): Int32Array {
  if (lists.length <= 1) return lists[0] ?? new Int32Array(0);
  const half = lists.length >> 1;
  return union(unionOfKeys(lists.slice(0, half)), unionOfKeys(lists.slice(half)));
}

function union(first: Int32Array, second: Int32Array): Int32Array {
  const keys = new Int32Array(first.length + second.length);
  let count = 0;
  let other = 0;
  for (let at = 0; at < first.length; at++) {
    while (other < second.length && second[other] < first[at]) keys[count++] = second[other++];
    if (other < second.length && second[other] === first[at]) other++;
    keys[count++] = first[at];
  }
  keys.set(second.subarray(other), count);
  return keys.subarray(0, count + second.length - other);
}

/** The first index in `sorted[from…to)` whose value is at least `value`. */
export function lowerBound(sorted: Int32Array, value: number, from = 0, to = sorted.length): number {
  let low = from;
  let high = to;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The first cell of a row. A row's cells end where the next row's start. */
export function rowStart({ firstRow, rowStarts }: Grid, row: number): number {
  return rowStarts[Math.max(0, Math.min(row - firstRow, rowStarts.length - 1))];
}

/** The first cell of `row` at or east of `column`; where there is none, the first cell after that row. */
export function cellFrom(grid: Grid, row: number, column: number): number {
  return lowerBound(grid.keys, keyAt(row, column), rowStart(grid, row), rowStart(grid, row + 1));
}

/** The cell with this key, or -1. */
export function cellOf(grid: Grid, key: number): number {
  const row = rowOf(key);
  const cell = lowerBound(grid.keys, key, rowStart(grid, row), rowStart(grid, row + 1));
  return cell < grid.keys.length && grid.keys[cell] === key ? cell : -1;
}

/** `0…count` in pieces of `size`. The pieces never depend on the thread count, so neither do sums over them. */
export function rangesOf(count: number, size = 16_384): Range[] {
  return Array.from({ length: Math.ceil(count / size) }, (_, index) => ({
    from: index * size,
    to: Math.min(count, (index + 1) * size),
  }));
}
