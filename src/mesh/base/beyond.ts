/**
 * Where only some boundaries are given, the uncovered part of a cell may be sea, or a neighbour's land with people on it.
 * It is land where the census has people in cells nearby that touch no boundary.
 */
import { cellFrom, type Grid, gridOf } from "../../grid/grid.js";
import { isSurelyLand, kilometreOf } from "../../grid/inland.js";
import { columnOf, rowOf } from "../../grid/mesh-code.js";
import { shared } from "../../population/shared.js";
import { type AreaWeights, lineCount, type Weights, weightsOf } from "../weights.js";

/** Less of a cell than this is a gap between simplified outlines. */
const LEAST_UNCOVERED = 0.005;
/** How near, in cells, the people beyond must live. By the sea, those two cells off are often across the water. */
const NEAR = { inland: 2, shore: 1 };
/** The cells must hold this many more people than the tables for any to be a neighbour's. */
const LEAST_SURPLUS = 10;

export interface Ground extends AreaWeights {
  readonly grid: Grid;
  /** The sorted keys of the base census's cells that touch no boundary. */
  readonly leftOut: Int32Array;
  /** Each cell's people. */
  readonly people: Float32Array;
  /** For each zone: how many more people it and the zones linked to it hold than their tables, or NaN if unknown. */
  readonly surpluses: Float64Array;
}

/** The weights with one more zone, for the land beyond the boundaries. Undefined where nobody seems to live on any. */
export function withBeyond({ grid, weights, land, leftOut, people, surpluses }: Ground): Weights | undefined {
  const outside = gridOf(leftOut, grid.perKm);
  // A mesh that was clipped to the cells of one city has none beyond, and only a surplus everywhere tells of neighbours.
  const isClipped = leftOut.length === 0 && !surpluses.some((surplus) => surplus < -LEAST_SURPLUS);
  const cells: number[] = [];
  for (let cell = 0; cell < land.length; cell++) {
    const surplus = surpluses[weights.byCell.indexes[weights.byCell.starts[cell]]];
    if (land[cell] > 1 - LEAST_UNCOVERED || people[cell] === 0 || surplus < LEAST_SURPLUS) continue;
    if (isClipped ? surplus > 0 : hasCellNear(outside, grid.keys[cell])) cells.push(cell);
  }
  return cells.length > 0 ? addZone(weights, cells, land) : undefined;
}

function hasCellNear(grid: Grid, key: number): boolean {
  const near = isSurelyLand(kilometreOf(key, grid.perKm)) ? NEAR.inland : NEAR.shore;
  for (let row = rowOf(key) - near; row <= rowOf(key) + near; row++)
    if (cellFrom(grid, row, columnOf(key) - near) < cellFrom(grid, row, columnOf(key) + near + 1)) return true;
  return false;
}

/** Gives a new last zone the uncovered part of each of `cells`, which are in order. */
function addZone({ byCell, byZone }: Weights, cells: readonly number[], land: Float32Array): Weights {
  const entries = byCell.indexes.length + cells.length;
  const [starts, indexes, shares] = [
    shared(Int32Array, byCell.starts.length),
    shared(Int32Array, entries),
    shared(Float64Array, entries),
  ];
  for (let cell = 0, count = 0, next = 0; cell < land.length; cell++) {
    const isOpen = cells[next] === cell;
    for (let at = byCell.starts[cell]; at < byCell.starts[cell + 1]; at++, count++) {
      indexes[count] = byCell.indexes[at];
      shares[count] = byCell.shares[at] * (isOpen ? land[cell] : 1);
    }
    if (isOpen) {
      indexes[count] = lineCount(byZone);
      shares[count++] = 1 - land[cell];
      next++;
    }
    starts[cell + 1] = count;
  }
  return weightsOf({ starts, indexes, shares }, lineCount(byZone) + 1);
}
