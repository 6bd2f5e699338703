/** Which ground is far enough from the sea for a coarse outline of Japan to be sure of it. */
import { lowerBound } from "./grid.js";
import { INLAND_STEPS } from "./inland-squares.js";
import { columnOf, keyAt, rowOf } from "./mesh-code.js";

let inlandEdges: Int32Array | undefined;

/** The key of the 1 km square that holds a cell. */
export const kilometreOf = (key: number, perKm: number): number =>
  keyAt(Math.floor(rowOf(key) / perKm), Math.floor(columnOf(key) / perKm));

/** `square` is the key of a 1 km square. */
export function isSurelyLand(square: number): boolean {
  let edge = 0;
  inlandEdges ??= Int32Array.from(INLAND_STEPS.trim().split(/\s/), (step) => {
    edge += Number.parseInt(step, 36);
    return edge;
  });
  return lowerBound(inlandEdges, square + 1) % 2 === 1;
}
