/** Where a result's land is. Its cells know theirs; where nobody lives there are no cells, and the outlines tell. */
import { coverShape, NO_SHARE } from "../grid/coverage.js";
import { type Box, boxOfKey, columnOf, keyAt, rowOf, SQUARE_KM, squareOf } from "../grid/mesh-code.js";
import { boxOfShape, type Shape } from "../grid/shape.js";
import { squaresOf } from "../grid/squares.js";
import { MASK_SIDE, type MappedResult } from "../mesh/result.js";
import { addParts } from "./clip.js";

/** A mask's value for a part that is all land. */
export const ALL_LAND = 255;

interface Outline {
  readonly shape: Shape;
  readonly box: Box;
}

interface Square {
  readonly outlines: readonly Outline[];
  /** The part of each cell that the outlines cover, in rows from the south-west. */
  readonly land: Float32Array;
}

const meet = (a: Box, b: Box): boolean =>
  a.west <= b.east && b.west <= a.east && a.south <= b.north && b.south <= a.north;

export class Land {
  readonly hasBoundaries: boolean;
  private readonly side: number;
  /** The first-level squares that have any cell. The census of any other was not given. */
  private readonly given: Uint8Array;
  private readonly squares: (Square | undefined)[] = new Array(10_000);
  private readonly cellMasks = new Map<number, Uint8Array | undefined>();
  private readonly gapMasks = new Map<number, Uint8Array>();
  private outlines?: Outline[];

  constructor(readonly result: MappedResult) {
    this.hasBoundaries = result.info.zones[0].code !== "";
    this.side = SQUARE_KM * result.grid.perKm;
    this.given = squaresOf(result.grid.keys, result.grid.perKm);
  }

  /** Undefined for a cell that is all land. The result is asked once. */
  maskOfCell(cell: number): Uint8Array | undefined {
    const known = this.cellMasks.get(cell);
    if (known || this.cellMasks.has(cell)) return known;
    const mask = this.result.landMask(cell)?.slice();
    this.cellMasks.set(cell, mask);
    return mask;
  }

  /** The part that is land of a gap: a place on the mesh where the result has no cell. */
  landOfGap(key: number): number {
    const square = this.squareAt(key);
    if (!square) return this.given[squareOf(key, this.result.grid.perKm)] ?? 0;
    return Math.min(1, square.land[(rowOf(key) % this.side) * this.side + (columnOf(key) % this.side)]);
  }

  maskOfGap(key: number): Uint8Array {
    const known = this.gapMasks.get(key);
    if (known) return known;
    const { perKm } = this.result.grid;
    const parts = new Float64Array(MASK_SIDE * MASK_SIDE);
    const cell = boxOfKey(key, perKm);
    for (const { shape, box } of this.squareAt(key)?.outlines ?? []) {
      if (meet(box, cell)) addParts(shape, key, perKm, parts);
    }
    const mask = new Uint8Array(new Uint8ClampedArray(parts.map((part) => part * ALL_LAND)).buffer);
    this.gapMasks.set(key, mask);
    return mask;
  }

  private squareAt(key: number): Square | undefined {
    const code = squareOf(key, this.result.grid.perKm);
    if (!this.hasBoundaries || !this.given[code]) return undefined;
    this.squares[code] ??= this.drawSquare(Math.floor(code / 100), code % 100);
    return this.squares[code];
  }

  private drawSquare(squareRow: number, squareColumn: number): Square {
    const { side, result } = this;
    this.outlines ??= result.info.zones.map((_, zone) => {
      const shape = result.outline(zone);
      return { shape, box: boxOfShape(shape) };
    });
    const square = boxOfKey(keyAt(squareRow, squareColumn), 1 / SQUARE_KM);
    const outlines = this.outlines.filter(({ box }) => meet(box, square));
    const land = new Float32Array(side * side);
    const [south, west] = [squareRow * side, squareColumn * side];
    const addRow = (row: number, firstColumn: number, shares: Float64Array): void => {
      if (row < south || row >= south + side) return;
      const end = Math.min(west + side, firstColumn + shares.length);
      for (let column = Math.max(west, firstColumn); column < end; column++) {
        const share = shares[column - firstColumn];
        if (share > NO_SHARE) land[(row - south) * side + column - west] += share;
      }
    };
    for (const { shape, box } of outlines) coverShape(shape, result.grid.perKm, addRow, box);
    return { outlines, land };
  }
}
