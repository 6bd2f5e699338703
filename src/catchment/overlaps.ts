/** People whom several catchments hold. Circles are compared with those of the same radius, polygons with polygons. */
import { MASK_SIDE } from "../result/result.js";
import { shareIn, WHOLE } from "./cover.js";
import type { Entries } from "./entries.js";
import type { Figure } from "./figures.js";
import type { Land } from "./land.js";
import { copyRows, landInBoth, type Stencil, stencilOf } from "./stencil.js";

/** Fewer people than this in common are no overlap: polygons that only touch can share a trace. */
export const LEAST_OVERLAP = 0.5;

/** Where two scratch sets of rows stand, before those of the entries. */
const [INNER, TWICE, FIRST] = [0, MASK_SIDE, 2 * MASK_SIDE];
const rowsAt = (member: number): number => FIRST + MASK_SIDE * member;

/** Sets the bits at `TWICE` of the parts that at least two members hold. */
function markTwice(rows: Uint16Array, count: number): void {
  for (let row = 0, end = rowsAt(count); row < MASK_SIDE; row++) {
    let once = 0;
    let twice = 0;
    for (let at = FIRST + row; at < end; at += MASK_SIDE) {
      twice |= once & rows[at];
      once |= rows[at];
    }
    rows[TWICE + row] = twice;
  }
}

export class Overlaps {
  private readonly stencils: (Stencil | undefined)[];
  private readonly rows: Uint16Array;
  /** The entries of the cell and group in hand. */
  private readonly members: Int32Array;
  private readonly groups: Int32Array;

  constructor(
    private readonly figures: readonly Figure[],
    private readonly entries: Entries,
    private readonly land: Land,
  ) {
    this.stencils = new Array(figures.length);
    this.rows = new Uint16Array(rowsAt(figures.length));
    this.members = new Int32Array(figures.length);
    this.groups = Int32Array.from(figures, ({ group }) => group);
  }

  /** For each entry, the part of the cell's people that it holds and that another site's circle, or polygon, does too. */
  sharedShares(): Float64Array {
    const { rows, members, figures } = this;
    const { shares, catchments } = this.entries;
    const shared = new Float64Array(shares.length);
    this.visitGroups((index, count) => {
      let wholes = 0;
      for (let member = 0; member < count; member++) if (shares[members[member]] > WHOLE) wholes++;
      if (wholes > 1) {
        for (let member = 0; member < count; member++) shared[members[member]] = shares[members[member]];
        return;
      }
      const { key, mask } = this.loadRows(index, count);
      markTwice(rows, count);
      for (let member = 0; member < count; member++) {
        const entry = members[member];
        const at = rowsAt(member);
        if (figures[catchments[entry]].innerRadius) this.removeInner(catchments[entry] - 1, key, index, at);
        const own = landInBoth(rows, at, at, mask);
        shared[entry] = shares[entry] * (own > 0 ? landInBoth(rows, at, TWICE, mask) / own : wholes);
      }
    });
    return shared;
  }

  /** Hears, cell by cell, the part of its people that two whole circles or two polygons both hold. */
  visitPairs(visit: (first: number, second: number, cell: number, share: number) => void): void {
    const { rows, members } = this;
    const { catchments, cells } = this.entries;
    this.visitGroups((index, count) => {
      const { mask } = this.loadRows(index, count);
      const shares = Array.from(members.subarray(0, count), (entry) =>
        shareIn(this.figures[catchments[entry]].whole, cells[index]),
      );
      const lands = shares.map((_, member) => landInBoth(rows, rowsAt(member), rowsAt(member), mask));
      for (let a = 0; a < count; a++) {
        for (let b = a + 1; b < count; b++) {
          // The smaller of the two is known exactly, and the bits say how much of it the other holds.
          const less = shares[a] < shares[b] ? a : b;
          const inside = shares[a + b - less] > WHOLE ? 1 : landInBoth(rows, rowsAt(a), rowsAt(b), mask) / lands[less];
          const share = shares[less] * inside;
          if (share > 0) visit(catchments[members[a]], catchments[members[b]], cells[index], share);
        }
      }
    });
  }

  /** Fills `members` for each cell and group that has several. `index` is the cell's place in the entries. */
  private visitGroups(visit: (index: number, count: number) => void): void {
    const { groups, members } = this;
    const { starts, catchments, cells } = this.entries;
    const groupCount = groups.reduce((most, group) => Math.max(most, group + 1), 0);
    for (let index = 0; index < cells.length; index++) {
      if (starts[index + 1] - starts[index] < 2) continue;
      for (let group = 0; group < groupCount; group++) {
        let count = 0;
        for (let entry = starts[index]; entry < starts[index + 1]; entry++) {
          if (groups[catchments[entry]] === group) members[count++] = entry;
        }
        if (count > 1) visit(index, count);
      }
    }
  }

  private loadRows(index: number, count: number): { key: number; mask?: Uint8Array } {
    const { cells, catchments } = this.entries;
    const key = this.land.result.grid.keys[cells[index]];
    for (let member = 0; member < count; member++) {
      copyRows(this.stencil(catchments[this.members[member]]), key, this.rows, rowsAt(member));
    }
    return { key, mask: this.land.maskOfCell(cells[index]) };
  }

  private removeInner(inner: number, key: number, index: number, at: number): void {
    if (shareIn(this.figures[inner].whole, this.entries.cells[index]) === 0) return;
    copyRows(this.stencil(inner), key, this.rows, INNER);
    for (let row = 0; row < MASK_SIDE; row++) this.rows[at + row] &= ~this.rows[INNER + row];
  }

  private stencil(catchment: number): Stencil {
    const { outline, whole } = this.figures[catchment];
    this.stencils[catchment] ??= stencilOf(outline, whole, this.land.result.grid);
    return this.stencils[catchment];
  }
}
