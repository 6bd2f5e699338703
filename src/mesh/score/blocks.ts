import { type Grid, unionOfKeys } from "../../grid/grid.js";
import { columnOf, keyAt, rowOf } from "../../grid/mesh-code.js";

/** Block `i` has the cells `cells[starts[i]…starts[i + 1])`. */
export interface Blocks {
  readonly starts: Int32Array;
  readonly cells: Int32Array;
}

/** Every square of `side` by `side` cells that holds any cell of the grid. They overlap. */
export function blocksOf({ keys }: Grid, side: number): Blocks {
  const offsets = Array.from({ length: side }, (_, index) => index - (side >> 1));
  const inRows = unionOfKeys(offsets.map((across) => keys.map((key) => key + across)));
  const centres = unionOfKeys(offsets.map((up) => inRows.map((key) => key + keyAt(up, 0))));
  const starts = new Int32Array(centres.length + 1);
  const cells = new Int32Array(keys.length * side * side);
  const wests = new Int32Array(side);
  let count = 0;
  for (let block = 0; block < centres.length; block++) {
    for (let row = 0; row < side; row++) {
      const west = centres[block] + keyAt(offsets[row], offsets[0]);
      while (wests[row] < keys.length && keys[wests[row]] < west) wests[row]++;
      for (let cell = wests[row]; cell < keys.length && keys[cell] < west + side; cell++) cells[count++] = cell;
    }
    starts[block + 1] = count;
  }
  return { starts, cells };
}

/** The grid cut into squares of `side` by `side` cells. */
export function tilesOf({ keys }: Grid, side: number): Blocks {
  const tiles = keys.map((key) => keyAt(Math.floor(rowOf(key) / side), Math.floor(columnOf(key) / side)));
  const cells = keys.map((_, cell) => cell).sort((a, b) => tiles[a] - tiles[b] || a - b);
  const firsts = cells.map((_, at) => at).filter((at) => at === 0 || tiles[cells[at]] !== tiles[cells[at - 1]]);
  return { starts: Int32Array.from([...firsts, cells.length]), cells };
}
