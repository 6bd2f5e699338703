/** Whether what lies beyond a result's land may be a neighbour's, where people live, and not only sea. */
import { cellOf } from "../grid/grid.js";
import { isSurelyLand, kilometreOf } from "../grid/inland.js";
import { columnOf, keyAt, rowOf } from "../grid/mesh-code.js";
import type { Land } from "./land.js";

/** In 1 km squares. The squares that are surely land stop about this far short of the shore. */
const SHORE = 2;

function remembering(find: (key: number) => boolean): (key: number) => boolean {
  const known = new Map<number, boolean>();
  return (key) => known.get(key) ?? (known.set(key, find(key)).get(key) as boolean);
}

function keysAround(key: number, from: number, to: number): number[] {
  const steps = Array.from({ length: to - from + 1 }, (_, at) => from + at);
  return steps.flatMap((rows) => steps.map((columns) => key + keyAt(rows, columns)));
}

/** Returns a test of a place on the mesh that is not all the result's land. */
export function neighboursOf(land: Land): (key: number) => boolean {
  const { grid } = land.result;
  const { perKm } = grid;
  // The outline fills narrow straits, so a square with any of the result's land may be the rest sea.
  const isPartlyOurs = (square: number): boolean => {
    const keys = keysAround(keyAt(rowOf(square) * perKm, columnOf(square) * perKm), 0, perKm - 1);
    return keys.some((key) => land.landAt(key) > 0);
  };
  const isForeign = remembering((square) => isSurelyLand(square) && !isPartlyOurs(square));
  const isNearForeign = remembering((square) => keysAround(square, -SHORE, SHORE).some(isForeign));
  const isShared = (key: number): boolean => cellOf(grid, key) >= 0 && land.hasPeopleBeyond(cellOf(grid, key));
  return remembering(
    (key) =>
      isNearForeign(kilometreOf(key, perKm)) || keysAround(key, -1, 1).some(isShared) || land.isInPartialZone(key),
  );
}
