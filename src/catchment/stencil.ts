/** Which parts of a cell a shape holds, a bit for each. Shares cannot tell whether two shapes hold the same half. */
import { type Grid, lowerBound } from "../grid/grid.js";
import { columnsPerDegree, keyAt, rowsPerDegree } from "../grid/mesh-code.js";
import type { Shape } from "../grid/shape.js";
import { MASK_SIDE } from "../result/result.js";
import { type Cover, WHOLE } from "./cover.js";
import { newBits, newInts } from "./slab.js";

const FULL_ROW = 0xffff;

/** The cells that a shape holds only some of. */
export interface Stencil {
  readonly keys: Int32Array;
  /** `MASK_SIDE` rows for each key, from the south. A part's bit is set if its middle is inside. */
  readonly rows: Uint16Array;
}

export function stencilOf(shape: Shape, { cells, shares }: Cover, grid: Grid): Stencil {
  const partial: number[] = [];
  for (let at = 0; at < cells.length; at++) if (shares[at] < WHOLE) partial.push(grid.keys[cells[at]]);
  const stencil = { keys: newInts(partial.length), rows: newBits(MASK_SIDE * partial.length) };
  stencil.keys.set(partial);
  for (const { points } of shape) addRing(stencil, points, MASK_SIDE * grid.perKm);
  return stencil;
}

/** Wherever the ring crosses the middle of a row of parts, it flips every bit to the east. */
function addRing({ keys, rows }: Stencil, points: Float64Array, partsPerKm: number): void {
  const [across, up] = [columnsPerDegree(partsPerKm), rowsPerDegree(partsPerKm)];
  let cellRow = -1;
  let firstKey = 0;
  let from = 0;
  let to = 0;
  for (let at = 0, before = points.length - 2; at < points.length; before = at, at += 2) {
    const x0 = (points[before] - 100) * across - 0.5;
    const y0 = points[before + 1] * up - 0.5;
    const y1 = points[at + 1] * up - 0.5;
    const slope = ((points[at] - points[before]) * across) / (y1 - y0);
    for (let row = Math.ceil(Math.min(y0, y1)) | 0, end = Math.max(y0, y1); row < end; row++) {
      if (row < MASK_SIDE * cellRow || row >= MASK_SIDE * (cellRow + 1)) {
        cellRow = (row / MASK_SIDE) | 0;
        firstKey = keyAt(cellRow, 0);
        from = lowerBound(keys, firstKey);
        to = lowerBound(keys, keyAt(cellRow + 1, 0), from);
      }
      if (from === to) continue;
      const column = Math.ceil(x0 + (row - y0) * slope) | 0;
      const line = row - MASK_SIDE * cellRow;
      for (let index = to - 1; index >= from; index--) {
        const offset = column - MASK_SIDE * (keys[index] - firstKey);
        if (offset >= MASK_SIDE) break;
        rows[MASK_SIDE * index + line] ^= FULL_ROW << Math.max(0, offset);
      }
    }
  }
}

/** Puts a cell's rows into `target` at `at`. A cell of the cover that is not in the stencil is all inside. */
export function copyRows({ keys, rows }: Stencil, key: number, target: Uint16Array, at: number): void {
  const index = lowerBound(keys, key);
  const isPartial = keys[index] === key;
  for (let row = 0; row < MASK_SIDE; row++) target[at + row] = isPartial ? rows[MASK_SIDE * index + row] : FULL_ROW;
}

/** The land in the parts that two sets of rows both hold, in units that only compare within one cell. */
export function landInBoth(rows: Uint16Array, first: number, second: number, mask: Uint8Array | undefined): number {
  let land = 0;
  for (let row = 0; row < MASK_SIDE; row++) {
    let bits = rows[first + row] & rows[second + row];
    if (!mask) land += BIT_COUNTS[bits & 255] + BIT_COUNTS[bits >> 8];
    else for (let part = MASK_SIDE * row; bits > 0; bits >>= 1, part++) land += (bits & 1) * mask[part];
  }
  return land;
}

const BIT_COUNTS = Uint8Array.from({ length: 256 }, (_, bits) => bits.toString(2).replaceAll("0", "").length);
