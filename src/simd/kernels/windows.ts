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
  // Ten columns at a time. The last eight may lie past the row, in the slack.
  for (let at = 0; at < width << 3; at += 80) {
    let first = f64x2.splat(0);
    let second = first;
    let third = first;
    let fourth = first;
    let fifth = first;
    for (let span = 0; span < count; span++) {
      const west: usize = int(spans, 2 * span) + at;
      const east: usize = int(spans, 2 * span + 1) + at;
      first = f64x2.add(first, f64x2.sub(v128.load(east), v128.load(west)));
      second = f64x2.add(second, f64x2.sub(v128.load(east, 16), v128.load(west, 16)));
      third = f64x2.add(third, f64x2.sub(v128.load(east, 32), v128.load(west, 32)));
      fourth = f64x2.add(fourth, f64x2.sub(v128.load(east, 48), v128.load(west, 48)));
      fifth = f64x2.add(fifth, f64x2.sub(v128.load(east, 64), v128.load(west, 64)));
    }
    v128.store(sums + at, first);
    v128.store(sums + at, second, 16);
    v128.store(sums + at, third, 32);
    v128.store(sums + at, fourth, 48);
    v128.store(sums + at, fifth, 64);
  }
}
