/** The result at coarser and coarser cells, so that a tile of the whole country need not read the whole country. */
import { type Grid, gridOf, type Range, rangesOf, rowStart } from "../grid/grid.js";
import { columnOf, keyAt, rowOf } from "../grid/mesh-code.js";
import type { Result } from "../mesh/result.js";

export interface Level extends Pick<Result, "grid" | "people"> {
  /** The result's cells along the side of one of this level's. */
  readonly side: number;
}

const STEP = 4;
/** A tile may add up all of the coarsest level. */
const MOST_COARSEST_CELLS = 150_000;

/** Sums of 4 × 4 cells of a finer level, held in memory. A year is added up when first needed, or by `prepare`. */
class Overview implements Level {
  readonly side: number;
  readonly grid: Grid;
  private readonly parents: Int32Array;
  private readonly years = new Map<number, { sums: Float32Array; left: Range[] }>();

  constructor(
    private readonly finer: Level,
    private readonly width: number,
  ) {
    this.side = STEP * finer.side;
    this.parents = new Int32Array(finer.grid.keys.length);
    this.grid = gridOf(coarseKeys(finer.grid, this.parents), finer.grid.perKm / STEP);
  }

  people(year: number, { from, to }: Range): Float32Array {
    while (this.addPiece(year));
    return this.stateOf(year).sums.subarray(from * this.width, to * this.width);
  }

  /** Does a few milliseconds of a year's work. False if there was none left. */
  addPiece(year: number): boolean {
    const { sums, left } = this.stateOf(year);
    const cells = left[0];
    if (!cells) return false;
    addRows(this.finer.people(year, cells), this.parents.subarray(cells.from, cells.to), this.width, sums);
    left.shift();
    return true;
  }

  private stateOf(year: number): { sums: Float32Array; left: Range[] } {
    const state = this.years.get(year) ?? {
      sums: new Float32Array(this.grid.keys.length * this.width),
      left: rangesOf(this.parents.length, 8192),
    };
    this.years.set(year, state);
    return state;
  }
}

/** Men and women in one step, which halves the turns of the hottest loop. */
function addRows(people: Float32Array, parents: Int32Array, width: number, sums: Float32Array): void {
  const classes = width >> 1;
  for (let cell = 0; cell < parents.length; cell++) {
    const from = cell * width;
    const to = parents[cell] * width;
    for (let at = 0; at < classes; at++) {
      sums[to + at] += people[from + at];
      sums[to + classes + at] += people[from + classes + at];
    }
  }
}

/** The sorted keys of the coarse cells. Also notes each cell's place among them in `parents`. */
function coarseKeys(grid: Grid, parents: Int32Array): Int32Array {
  const keys: number[] = [];
  const places = new Int32Array(keyAt(1, 0) / STEP);
  for (let first = 0, end = 0; first < parents.length; first = end) {
    const row = Math.floor(rowOf(grid.keys[first]) / STEP);
    end = rowStart(grid, (row + 1) * STEP);
    places.fill(0);
    for (let cell = first; cell < end; cell++) places[(columnOf(grid.keys[cell]) / STEP) | 0] = 1;
    for (let column = 0; column < places.length; column++) {
      if (places[column]) places[column] = keys.push(keyAt(row, column)) - 1;
    }
    for (let cell = first; cell < end; cell++) parents[cell] = places[(columnOf(grid.keys[cell]) / STEP) | 0];
  }
  return Int32Array.from(keys);
}

export class Levels {
  readonly classes: number;
  readonly years: readonly number[];
  readonly finest: Level;
  readonly coarsest: Level;
  private readonly overviews: Overview[] = [];

  constructor(result: Result) {
    this.classes = result.info.classes;
    this.years = result.info.years;
    this.finest = { side: 1, grid: result.grid, people: (year, cells) => result.people(year, cells) };
    let level = this.finest;
    do {
      const overview = new Overview(level, 2 * this.classes);
      this.overviews.push(overview);
      level = overview;
    } while (level.grid.keys.length > MOST_COARSEST_CELLS);
    this.coarsest = level;
  }

  /** The coarsest level whose cells make up squares of `side`, a power of two. */
  within(side: number): Level {
    return this.overviews.findLast((level) => level.side <= side) ?? this.finest;
  }

  /** Adds up years ahead of need, a piece at a time. */
  *prepare(years: readonly number[]): Generator<void> {
    for (const year of years) {
      for (const overview of this.overviews) while (overview.addPiece(year)) yield;
    }
  }
}
