/** Where a result's land is. Its cells know theirs; where nobody lives there are no cells, and the outlines tell. */
import { coverShape, NO_SHARE } from "../grid/coverage.js";
import { cellOf } from "../grid/grid.js";
import { type Box, boxOfKey, columnOf, keyAt, rowOf, SQUARE_KM, squareOf } from "../grid/mesh-code.js";
import { boxOfShape, type Shape } from "../grid/shape.js";
import { SQUARE_CODES, squaresOf } from "../grid/squares.js";
import type { Sparse } from "../mesh/weights.js";
import { MASK_SIDE, type MappedResult } from "../result/result.js";
import { middleOfKey } from "./circle.js";
import { addParts } from "./parts.js";
import { boxesMeet, holds } from "./shapes/overlay.js";

/** A mask's value for a part that is all land. */
export const ALL_LAND = 255;

/** Neighbours' outlines are simplified apart, which leaves seams between them. */
const ALL_BUT_SEAMS = 0.95;

interface Outline {
  readonly shape: Shape;
  readonly box: Box;
}

interface Square {
  readonly outlines: readonly Outline[];
  /** The part of each cell that the outlines cover, in rows from the south-west. */
  readonly land: Float32Array;
}

/** In parts. */
export function landOfMask(mask: Uint8Array): number {
  let land = 0;
  for (let part = 0; part < mask.length; part++) land += mask[part];
  return land / ALL_LAND;
}

export class Land {
  readonly hasBoundaries: boolean;
  private readonly side: number;
  /** The first-level squares that have any cell. The census of any other was not given. */
  private readonly given: Uint8Array;
  private readonly squares: (Square | undefined)[] = new Array(SQUARE_CODES);
  private readonly cellMasks = new Map<number, Uint8Array>();
  /** For each cell, the part that is land; 0 until it is asked for. */
  private readonly cellLand: Float32Array;
  private readonly gapMasks = new Map<number, Uint8Array>();
  private readonly parts = new Float64Array(MASK_SIDE * MASK_SIDE);
  private outlines?: Outline[];
  private partialOutlines?: Outline[];
  private cellParts?: Sparse;

  constructor(readonly result: MappedResult) {
    this.hasBoundaries = result.info.zones[0].code !== "";
    this.side = SQUARE_KM * result.grid.perKm;
    this.cellLand = new Float32Array(result.grid.keys.length);
    this.given = squaresOf(result.grid.keys, result.grid.perKm);
  }

  /** The part of a cell that is land. The result is asked once. */
  landOfCell(cell: number): number {
    if (this.cellLand[cell] === 0) {
      // The mask knows only the land within the boundaries, and such a cell's people live on the rest too.
      const mask = this.hasPeopleBeyond(cell) ? undefined : this.result.landMask(cell)?.slice();
      if (mask) this.cellMasks.set(cell, mask);
      this.cellLand[cell] = mask ? Math.max(NO_SHARE, landOfMask(mask) / mask.length) : 1;
    }
    return this.cellLand[cell];
  }

  hasPeopleBeyond(cell: number): boolean {
    const { zones } = this.result.info;
    if (!zones[zones.length - 1].beyond) return false;
    this.cellParts ??= this.result.parts();
    const { starts, indexes } = this.cellParts;
    return indexes.subarray(starts[cell], starts[cell + 1]).includes(zones.length - 1);
  }

  /** For a cell or a gap. */
  landAt(key: number): number {
    const cell = cellOf(this.result.grid, key);
    return cell < 0 ? this.landOfGap(key) : this.landOfCell(cell);
  }

  /** True in a municipality that the mesh holds only in part. */
  isInPartialZone(key: number): boolean {
    this.partialOutlines ??= this.outlinesOf(true);
    const { lat, lon } = middleOfKey(key, this.result.grid.perKm);
    const point = { west: lon, south: lat, east: lon, north: lat };
    return this.partialOutlines.some(({ shape, box }) => boxesMeet(box, point) && holds(shape, { lat, lon }));
  }

  /** Undefined for a cell that is all land. */
  maskOfCell(cell: number): Uint8Array | undefined {
    return this.landOfCell(cell) < 1 ? this.cellMasks.get(cell) : undefined;
  }

  /** The part that is land of a gap: a place on the mesh where the result has no cell. */
  landOfGap(key: number): number {
    const square = this.squareAt(key);
    if (!square) return this.given[squareOf(key, this.result.grid.perKm)] ?? 0;
    const land = square.land[(rowOf(key) % this.side) * this.side + (columnOf(key) % this.side)];
    return land > ALL_BUT_SEAMS ? 1 : land;
  }

  maskOfGap(key: number): Uint8Array {
    const known = this.gapMasks.get(key);
    if (known) return known;
    const { perKm } = this.result.grid;
    const parts = this.parts.fill(0);
    const cell = boxOfKey(key, perKm);
    for (const { shape, box } of this.squareAt(key)?.outlines ?? []) {
      if (boxesMeet(box, cell)) addParts(shape, key, perKm, parts);
    }
    const mask = new Uint8Array(parts.length);
    for (let part = 0; part < parts.length; part++) mask[part] = Math.round(ALL_LAND * Math.min(1, parts[part]));
    this.gapMasks.set(key, mask);
    return mask;
  }

  private squareAt(key: number): Square | undefined {
    const code = squareOf(key, this.result.grid.perKm);
    if (!this.hasBoundaries || !this.given[code]) return undefined;
    this.squares[code] ??= this.drawSquare(Math.floor(code / 100), code % 100);
    return this.squares[code];
  }

  private outlinesOf(partial: boolean): Outline[] {
    return this.result.info.zones.flatMap((zone, at) => {
      if (zone.beyond || (zone.partial ?? false) !== partial) return [];
      const shape = this.result.outline(at);
      return { shape, box: boxOfShape(shape) };
    });
  }

  private drawSquare(squareRow: number, squareColumn: number): Square {
    const { side, result } = this;
    // Where the mesh holds only part of a municipality, a gap may have people.
    this.outlines ??= this.outlinesOf(false);
    const square = boxOfKey(keyAt(squareRow, squareColumn), 1 / SQUARE_KM);
    const outlines = this.outlines.filter(({ box }) => boxesMeet(box, square));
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
