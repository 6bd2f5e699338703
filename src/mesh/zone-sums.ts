/** Cells added up by zone, and scaled by zone. Both work on a range of cells, in pieces that stay in the cache. */
import type { Range } from "../grid/grid.js";
import { copyIn, copyOut, kernels, reserve, scratch } from "../simd/scratch.js";
import type { Sparse } from "./weights.js";

const CELLS_AT_ONCE = 1024;

export interface ZoneRows {
  readonly byCell: Sparse;
  /** A row for each cell. */
  readonly values: Float32Array;
  readonly width: number;
}

/** What one range of cells adds to the zones that it touches: a row of `sums` for each of `zones`. */
export interface PartialSums {
  readonly zones: readonly number[];
  readonly sums: Float64Array;
}

/** `innerOnly` leaves out the cells that a zone shares with another. */
export function sumByZone(rows: ZoneRows & { zoneCount: number; innerOnly: boolean }, range: Range): PartialSums {
  const { byCell, values, width, zoneCount, innerOnly } = rows;
  const all = scratch(Float64Array, zoneCount * width);
  const isTouched = scratch(Uint8Array, zoneCount);
  const { starts, indexes, shares } = weightsIn(byCell, range);
  const piece = reserve(4 * CELLS_AT_ONCE * width);
  for (let from = range.from; from < range.to; from += CELLS_AT_ONCE) {
    const to = Math.min(range.to, from + CELLS_AT_ONCE);
    copyIn(values, from * width, to * width, piece);
    const most = innerOnly ? 1 : zoneCount;
    kernels.addToZones(piece, from, to, width, starts, indexes, shares, most, all.byteOffset, isTouched.byteOffset);
  }
  const zones: number[] = [];
  for (let zone = isTouched.indexOf(1); zone >= 0; zone = isTouched.indexOf(1, zone + 1)) zones.push(zone);
  const sums = new Float64Array(zones.length * width);
  for (let row = 0; row < zones.length; row++)
    sums.set(all.subarray(zones[row] * width, (zones[row] + 1) * width), row * width);
  return { zones, sums };
}

export function addPartialSums({ zones, sums }: PartialSums, all: Float64Array): void {
  const width = sums.length / zones.length;
  for (let row = 0; row < zones.length; row++) {
    for (let index = 0; index < width; index++) all[zones[row] * width + index] += sums[row * width + index];
  }
}

/** Multiplies each cell that lies in one zone by that zone's row of `factors`. */
export function scaleInnerCells(rows: ZoneRows & { factors: Float64Array }, range: Range): void {
  const { byCell, values, width } = rows;
  const factors = copyIn(rows.factors);
  const { starts, indexes } = weightsIn(byCell, range);
  const piece = reserve(4 * CELLS_AT_ONCE * width);
  for (let from = range.from; from < range.to; from += CELLS_AT_ONCE) {
    const to = Math.min(range.to, from + CELLS_AT_ONCE);
    kernels.scaleInnerRows(copyIn(values, from * width, to * width, piece), from, to, width, starts, indexes, factors);
    copyOut(piece, values, from * width, to * width);
  }
}

/** Copies a range's weights for the kernels. The addresses are those that the whole arrays would start at. */
function weightsIn({ starts, indexes, shares }: Sparse, { from, to }: Range): Record<keyof Sparse, number> {
  return {
    starts: copyIn(starts, from, to + 1) - starts.BYTES_PER_ELEMENT * from,
    indexes: copyIn(indexes, starts[from], starts[to]) - indexes.BYTES_PER_ELEMENT * starts[from],
    shares: copyIn(shares, starts[from], starts[to]) - shares.BYTES_PER_ELEMENT * starts[from],
  };
}
