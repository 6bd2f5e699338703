/** Cells added up by zone, and scaled by zone. Both work on a range of cells. */
import type { Range } from "../grid/grid.js";
import { copyIn, copyOut, kernels, scratch } from "../simd/scratch.js";
import type { Sparse } from "./weights.js";

export interface ZoneRows {
  readonly byCell: Sparse;
  /** A row for each cell. */
  readonly values: Float32Array;
  readonly width: number;
}

/** What one range of cells adds to the zones that it touches: a row of `sums` for each of `zones`. */
export interface PartialSums {
  readonly zones: Int32Array;
  readonly sums: Float64Array;
}

/** `innerOnly` leaves out the cells that a zone shares with another. */
export function sumByZone(rows: ZoneRows & { zoneCount: number; innerOnly: boolean }, range: Range): PartialSums {
  const { byCell, values, width, zoneCount, innerOnly } = rows;
  const { from, to } = range;
  const [sums, zones] = [scratch(Float64Array, zoneCount * width), scratch(Int32Array, zoneCount)];
  const { starts, indexes, shares } = weightsIn(byCell, range);
  const cells = copyIn(values, from * width, to * width);
  const most = innerOnly ? 1 : zoneCount;
  kernels.addToZones(cells, from, to, width, starts, indexes, shares, most, sums.byteOffset, zones.byteOffset);
  const count = kernels.packRows(sums.byteOffset, zoneCount, width, zones.byteOffset);
  return { zones: zones.slice(0, count), sums: sums.slice(0, count * width) };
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
  const { from, to } = range;
  const { starts, indexes } = weightsIn(byCell, range);
  const cells = copyIn(values, from * width, to * width);
  kernels.scaleInnerRows(cells, from, to, width, starts, indexes, copyIn(rows.factors));
  copyOut(cells, values, from * width, to * width);
}

/** Copies a range's weights for the kernels. The addresses are those that the whole arrays would start at. */
function weightsIn({ starts, indexes, shares }: Sparse, { from, to }: Range): Record<keyof Sparse, number> {
  return {
    starts: copyIn(starts, from, to + 1) - starts.BYTES_PER_ELEMENT * from,
    indexes: copyIn(indexes, starts[from], starts[to]) - indexes.BYTES_PER_ELEMENT * starts[from],
    shares: copyIn(shares, starts[from], starts[to]) - shares.BYTES_PER_ELEMENT * starts[from],
  };
}
