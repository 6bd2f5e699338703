/** Towns laid on cells where there is no mesh: each one's people are spread evenly over its outline. */
import { coverShape, NO_SHARE } from "../grid/coverage.js";
import { type Grid, gridOf } from "../grid/grid.js";
import { keyAt } from "../grid/mesh-code.js";
import { boxOfShape } from "../grid/shape.js";
import type { Piece } from "../mesh/region.js";
import { shared } from "../population/shared.js";
import { groupBy, sumOf } from "./groups.js";
import { firstKeyOf, type Patch, patchesOf } from "./homes.js";
import type { Outline } from "./outline.js";

/** Cells of 500 m. */
const PER_KM = 2;

export class Spread {
  readonly grid: Grid;
  /** One for each part, sorted by cell. */
  readonly patches: readonly Patch[];
  private readonly byOutline: readonly (readonly Patch[])[];
  private readonly areas: readonly number[];

  constructor(private readonly outlines: readonly Outline[]) {
    this.grid = gridUnder(outlines);
    this.byOutline = patchesOf(outlines, this.grid);
    this.areas = this.byOutline.map((own) => sumOf(own, ({ area }) => area));
    this.patches = this.byOutline.flat().sort((a, b) => a.cell - b.cell || a.outline - b.outline);
  }

  /** The outlines as boundaries of their municipalities. */
  pieces(): Piece[] {
    return [...groupBy(this.outlines.keys(), (outline) => this.outlines[outline].code)].map(([code, own]) => {
      const patches = own.flatMap((outline) => this.byOutline[outline]);
      return {
        code,
        name: this.outlines[own[0]].municipality,
        file: "",
        box: boxOfShape(own.flatMap((outline) => this.outlines[outline].shape)),
        cut: false,
        cells: Int32Array.from(patches, ({ cell }) => cell),
        shares: Float64Array.from(patches, ({ area }) => area),
      };
    });
  }

  /** From a row for each outline, a row for each part. */
  byPart(rows: readonly ArrayLike<number>[]): Float32Array {
    const width = rows[0].length;
    const values = shared(Float32Array, this.patches.length * width);
    for (const [part, { outline, area }] of this.patches.entries()) {
      const share = area / this.areas[outline];
      for (let slot = 0; slot < width; slot++) values[part * width + slot] = share * rows[outline][slot];
    }
    return values;
  }

  /** Each part's share of its cell's people, or in an empty cell of its land. */
  sharesOfCells(people: readonly number[]): number[] {
    const weights = this.patches.map(({ outline, area }) => area * (people[outline] / this.areas[outline] + 1e-6));
    const wholes = new Float64Array(this.grid.keys.length);
    for (const [part, { cell }] of this.patches.entries()) wholes[cell] += weights[part];
    return this.patches.map(({ cell }, part) => weights[part] / wholes[cell]);
  }
}

function gridUnder(outlines: readonly Outline[]): Grid {
  const keys = new Set<number>();
  for (const { shape } of outlines) {
    let hasArea = false;
    coverShape(shape, PER_KM, (row, firstColumn, shares) => {
      for (const [column, share] of shares.entries()) {
        if (share < NO_SHARE) continue;
        keys.add(keyAt(row, firstColumn + column));
        hasArea = true;
      }
    });
    if (!hasArea) keys.add(firstKeyOf(shape, PER_KM));
  }
  return gridOf(Int32Array.from(keys).sort(), PER_KM);
}
