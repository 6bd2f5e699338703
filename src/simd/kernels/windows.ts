import { int, pair, setInt, setPair, widePair } from "./memory";

/** Row `i + 1` of `cumulative` becomes the sum of rows 0 to `i` of `values`. `width` is even. */
export function accumulate(values: usize, rows: i32, width: i32, cumulative: usize): void {
  for (let index = 0; index < width; index += 2) setPair(cumulative, index, f64x2.splat(0));
  for (let index = 0; index < rows * width; index += 2) {
    setPair(cumulative, width + index, f64x2.add(pair(cumulative, index), widePair(values, index)));
  }
}

/** The ints of a slot, as ../windows.ts lays them out. */
const ROW_KEY = 0;
const KEYS_AT = 1;
const CELLS = 2;
const CUMULATIVE_AT = 3;
const WEST = 4;
const EAST = 5;
const SLOT_INTS = 6;

/** Moves one end of a slot's span east to the first cell at or past `key`, and returns the address of its row. */
function moveEnd(slot: usize, end: i32, key: i32, width: i32): i32 {
  let cell = int(slot, end);
  while (cell < int(slot, CELLS) && int(int(slot, KEYS_AT), cell) < key) cell++;
  setInt(slot, end, cell);
  return int(slot, CUMULATIVE_AT) + ((cell * width) << 3);
}

/** Adds one span's two columns from `index` on: its east row less its west row. */
function plusSpan(sum: v128, spans: usize, span: i32, index: i32): v128 {
  return f64x2.add(sum, f64x2.sub(pair(int(spans, 2 * span + 1), index), pair(int(spans, 2 * span), index)));
}

/** `sums` gets the sums of `size` slots over `size` columns from `westColumn` on. `spans` is room for two ints a slot. */
export function sumWindow(slots: usize, size: i32, westColumn: i32, width: i32, spans: usize, sums: usize): void {
  let count = 0;
  for (let index = 0; index < size; index++) {
    const slot = slots + ((index * SLOT_INTS) << 2);
    const westKey = int(slot, ROW_KEY) + westColumn;
    const west = moveEnd(slot, WEST, westKey, width);
    const east = moveEnd(slot, EAST, westKey + size, width);
    setInt(spans, 2 * count, west);
    setInt(spans, 2 * count + 1, east);
    count += i32(east !== west);
  }
  // Four columns at a time. The last two may lie past the row, in the slack.
  for (let index = 0; index < width; index += 4) {
    let first = f64x2.splat(0);
    let second = f64x2.splat(0);
    for (let span = 0; span < count; span++) {
      first = plusSpan(first, spans, span, index);
      second = plusSpan(second, spans, span, index + 2);
    }
    setPair(sums, index, first);
    setPair(sums, index + 2, second);
  }
}
