/** From parts to their cells, and back. */
import { lowerBound, type Range } from "../grid/grid.js";
import type { Sparse } from "../mesh/weights.js";

export function cellOfPart({ starts }: Sparse, part: number): number {
  return lowerBound(starts, part + 1) - 1;
}

/** The cells that a range of parts lies in. */
export function cellsOfParts(parts: Sparse, { from, to }: Range): Range {
  return { from: cellOfPart(parts, from), to: cellOfPart(parts, to - 1) + 1 };
}

/** Fills `rows` for some cells, from the rows of all their parts. */
export function joinParts(
  { starts }: Sparse,
  { from, to }: Range,
  width: number,
  partRows: Float32Array,
  rows: Float32Array,
): Float32Array {
  const rowOf = (cell: number): number => (starts[cell] - starts[from]) * width;
  for (let cell = from; cell < to; cell++) {
    // Most cells are one part, and a run of them is one copy.
    const first = cell;
    while (cell < to && starts[cell + 1] - starts[cell] === 1) cell++;
    if (cell > first) rows.set(partRows.subarray(rowOf(first), rowOf(cell)), (first - from) * width);
    if (cell === to) break;
    const [start, end] = [rowOf(cell), rowOf(cell + 1)];
    for (let column = 0; column < width; column++) {
      let joined = 0;
      for (let at = start + column; at < end; at += width) joined += partRows[at];
      rows[(cell - from) * width + column] = joined;
    }
  }
  return rows;
}

/** Fills `rows` for some parts: each is its weight times its cell. `cellRows` start at the first part's cell. */
export function splitCells(
  parts: Sparse,
  { from, to }: Range,
  width: number,
  cellRows: Float32Array,
  rows: Float32Array,
): Float32Array {
  const first = cellOfPart(parts, from);
  for (let part = from, cell = first; part < to; part++) {
    while (parts.starts[cell + 1] <= part) cell++;
    for (let column = 0; column < width; column++)
      rows[(part - from) * width + column] = parts.shares[part] * cellRows[(cell - first) * width + column];
  }
  return rows;
}
