/** A shape within single cells, at the grain of a land mask. */
import { clip } from "../grid/clip.js";
import { coverShape } from "../grid/coverage.js";
import { boxOfKey, columnOf, rowOf } from "../grid/mesh-code.js";
import { boxAround, type Shape } from "../grid/shape.js";
import { MASK_SIDE } from "../result/result.js";
import { type Boxed, boxed, cornersOf, cutTo } from "./shapes/overlay.js";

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
  const visitAmong = (rings: readonly Boxed[], some: readonly number[]): void => {
    const near = rings.flatMap((ring) => ring.shape);
    if (some.length > 2 && cornersOf(near) > FEW_VERTICES) {
      for (const half of [some.slice(0, some.length >> 1), some.slice(some.length >> 1)]) {
        visitAmong(cutTo(half.map((key) => boxOfKey(key, perKm)).reduce(boxAround), rings), half);
      }
      return;
    }
    for (const key of some) {
      addParts(near, key, perKm, parts.fill(0));
      visit(key, parts);
    }
  };
  if (keys.length > 0)
    visitAmong(
      shape.map((ring) => boxed([ring])),
      keys,
    );
}
