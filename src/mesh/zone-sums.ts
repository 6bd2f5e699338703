/** Cells added up by zone, and scaled by zone. Both work on a range of cells, in pieces that stay in the cache. */
import { type Range, rangesOf } from "../grid/grid.js";
import { copyBytes, kernels, scratch, scratchCopy, withScratch } from "../simd/scratch.js";
import type { Sparse } from "./weights.js";

const CELLS_AT_ONCE = 1024;

export interface ZoneRows {
  readonly byCell: Sparse;
  /** A row for each cell. */
  readonly values: Float32Array;
  readonly width: number;
}

interface Piece {
  readonly rows: Float32Array;
  /** The arguments that both kernels start with. */
  readonly layout: readonly number[];
  readonly sharesAt: number;
  readonly cells: Range;
}

function eachPiece({ byCell, values, width }: ZoneRows, range: Range, work: (piece: Piece) => void): void {
  for (const piece of rangesOf(range.to - range.from, CELLS_AT_ONCE)) {
    const [from, to] = [range.from + piece.from, range.from + piece.to];
    const entries = [byCell.starts[from], byCell.starts[to]];
    withScratch(() => {
      const rows = scratchCopy(Float32Array, values.subarray(from * width, to * width));
      const starts = scratchCopy(Int32Array, byCell.starts.subarray(from, to + 1));
      const zones = scratchCopy(Int32Array, byCell.indexes.subarray(...entries));
      const sharesAt = scratchCopy(Float64Array, byCell.shares.subarray(...entries)).byteOffset;
      work({
        rows,
        layout: [rows.byteOffset, to - from, width, starts.byteOffset, zones.byteOffset],
        sharesAt,
        cells: { from, to },
      });
    });
  }
}

/** What one range of cells adds to the zones that it touches: a row of `sums` for each of `zones`. */
export interface PartialSums {
  readonly zones: readonly number[];
  readonly sums: Float64Array;
}

/** `innerOnly` leaves out the cells that a zone shares with another. */
export function sumByZone(rows: ZoneRows & { zoneCount: number; innerOnly: boolean }, range: Range): PartialSums {
  const { byCell, width, zoneCount, innerOnly } = rows;
  const all = scratch(Float64Array, zoneCount * width);
  eachPiece(rows, range, ({ layout, sharesAt }) =>
    kernels.addToZones(...layout, sharesAt, innerOnly ? 1 : zoneCount, all.byteOffset),
  );
  const isTouched = new Uint8Array(zoneCount);
  for (let at = byCell.starts[range.from], end = byCell.starts[range.to]; at < end; at++)
    isTouched[byCell.indexes[at]] = 1;
  const zones = [...isTouched.keys()].filter((zone) => isTouched[zone]);
  const sums = new Float64Array(zones.length * width);
  for (const [index, zone] of zones.entries()) sums.set(all.subarray(zone * width, (zone + 1) * width), index * width);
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
  const factors = scratchCopy(Float64Array, rows.factors);
  eachPiece(rows, range, (piece) => {
    kernels.scaleInnerRows(...piece.layout, factors.byteOffset);
    copyBytes(piece.rows, rows.values.subarray(piece.cells.from * rows.width));
  });
}
