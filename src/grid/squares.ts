/** Sets of first-level squares, as a 1 at each four-digit code. */
import { shared } from "../population/shared.js";
import { coverShape, type RowVisitor } from "./coverage.js";
import { type Box, columnAt, rowAt, SQUARE_KM, squareOf } from "./mesh-code.js";
import type { Shape } from "./shape.js";

export const SQUARE_CODES = 10_000;
/** Of a square, about one square metre. */
const SLIVER = 1e-10;

export function squaresOf(keys: Int32Array, perKm: number): Uint8Array {
  const squares = shared(Uint8Array, SQUARE_CODES);
  for (let cell = 0; cell < keys.length; cell++) squares[squareOf(keys[cell], perKm)] = 1;
  return squares;
}

export function reachesOutside(shape: Shape, box: Box, squares: Uint8Array): boolean {
  const perKm = 1 / SQUARE_KM;
  let boxOutside = false;
  for (let row = rowAt(box.south, perKm); row <= rowAt(box.north, perKm); row++) {
    for (let column = columnAt(box.west, perKm); column <= columnAt(box.east, perKm); column++) {
      boxOutside ||= !squares[100 * row + column];
    }
  }
  let outside = false;
  const visit: RowVisitor = (row, firstColumn, shares) => {
    outside ||= shares.some((share, index) => share > SLIVER && !squares[100 * row + firstColumn + index]);
  };
  if (boxOutside) coverShape(shape, perKm, visit, box);
  return outside;
}
