/** A shape within single cells, at the grain of a land mask. */
import { clip } from "../grid/clip.js";
import { coverShape } from "../grid/coverage.js";
import { boxOfKey, columnOf, rowOf } from "../grid/mesh-code.js";
import { boxAround, type Shape } from "../grid/shape.js";
import { MASK_SIDE } from "../mesh/result.js";

/** Adds to `parts` how much of each part of a cell the shape covers. */
export function addParts(shape: Shape, key: number, perKm: number, parts: Float64Array): void {
  const [south, west] = [MASK_SIDE * rowOf(key), MASK_SIDE * columnOf(key)];
  coverShape(clip(shape, boxOfKey(key, perKm)), MASK_SIDE * perKm, (row, firstColumn, shares) => {
    if (row < south || row >= south + MASK_SIDE) return;
    const end = Math.min(west + MASK_SIDE, firstColumn + shares.length);
    for (let column = Math.max(west, firstColumn); column < end; column++) {
      parts[(row - south) * MASK_SIDE + column - west] += shares[column - firstColumn];
    }
  });
}

const FEW_VERTICES = 200;
const parts = new Float64Array(MASK_SIDE * MASK_SIDE);

/** Visits the parts of each cell in turn. A detailed shape is halved again and again, not walked for every cell. */
export function visitParts(
  shape: Shape,
  keys: readonly number[],
  perKm: number,
  visit: (key: number, parts: Float64Array) => void,
): void {
  if (keys.length > 2 && shape.reduce((count, { points }) => count + points.length / 2, 0) > FEW_VERTICES) {
    for (const half of [keys.slice(0, keys.length >> 1), keys.slice(keys.length >> 1)]) {
      visitParts(clip(shape, half.map((key) => boxOfKey(key, perKm)).reduce(boxAround)), half, perKm, visit);
    }
    return;
  }
  for (const key of keys) {
    addParts(shape, key, perKm, parts.fill(0));
    visit(key, parts);
  }
}
