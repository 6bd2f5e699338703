/** The result at coarser and coarser cells, so that a tile of the whole country need not read the whole country. */
import { type Grid, gridOf, type Range, rangesOf, rowStart } from "../grid/grid.js";
import { columnOf, keyAt, rowOf } from "../grid/mesh-code.js";
import type { Label, Result } from "../result/result.js";
import { readRows, widthOf } from "./terms.js";

type FullLabel = Required<Label>;

export interface Level {
  /** The result's cells along the side of one of this level's. */
  readonly side: number;
  readonly grid: Grid;
  read(label: FullLabel, cells: Range): Float32Array;
}

interface State {
  readonly sums: Float32Array;
  /** The finer level's cells that are not in them yet. */
  readonly left: Range[];
}

const STEP = 4;
/** A tile may add up all of the coarsest level. */
const MOST_COARSEST_CELLS = 150_000;
/** An overview keeps this many bytes of sums, and then forgets those that it used longest ago. */
const MOST_BYTES = 200e6;

/** Sums of 4 × 4 cells of a finer level, held in memory. A label is added up when first needed, or by `prepare`. */
class Overview implements Level {
  readonly side: number;
  readonly grid: Grid;
  private readonly parents: Int32Array;
  private readonly states = new Map<string, State>();

  constructor(
    private readonly finer: Level,
    private readonly result: Result,
  ) {
    this.side = STEP * finer.side;
    this.parents = new Int32Array(finer.grid.keys.length);
    this.grid = gridOf(coarseKeys(finer.grid, this.parents), finer.grid.perKm / STEP);
  }

  read(label: FullLabel, { from, to }: Range): Float32Array {
    const width = widthOf(this.result, label.quantity);
    while (this.addPiece(label));
    return this.stateOf(label).sums.subarray(from * width, to * width);
  }

  /** Does a few milliseconds of a label's work. False if there was none left. */
  addPiece(label: FullLabel): boolean {
    const { sums, left } = this.stateOf(label);
    const cells = left[0];
    if (!cells) return false;
    addRows(this.finer.read(label, cells), this.parents.subarray(cells.from, cells.to), sums);
    left.shift();
    return true;
  }

  private stateOf({ quantity, scenario, year }: FullLabel): State {
    const { states } = this;
    const key = `${quantity}/${year}/${scenario}`;
    const state = states.get(key) ?? this.newState(quantity);
    states.delete(key);
    states.set(key, state);
    return state;
  }

  private newState(quantity: string): State {
    let bytes = 0;
    for (const [key, { sums }] of [...this.states].reverse()) {
      bytes += sums.byteLength;
      if (bytes > MOST_BYTES) this.states.delete(key);
    }
    const sums = new Float32Array(this.grid.keys.length * widthOf(this.result, quantity));
    return { sums, left: rangesOf(this.parents.length, 8192) };
  }
}

/** Two columns in one step, which halves the turns of the hottest loop. */
function addRows(rows: Float32Array, parents: Int32Array, sums: Float32Array): void {
  const width = rows.length / parents.length;
  const half = width >> 1;
  for (let cell = 0; cell < parents.length; cell++) {
    const from = cell * width;
    const to = parents[cell] * width;
    for (let at = 0; at < half; at++) {
      sums[to + at] += rows[from + at];
      sums[to + half + at] += rows[from + half + at];
    }
    if (width & 1) sums[to + width - 1] += rows[from + width - 1];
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
  readonly finest: Level;
  readonly coarsest: Level;
  private readonly overviews: Overview[] = [];

  constructor(readonly result: Result) {
    this.finest = { side: 1, grid: result.grid, read: (label, cells) => readRows(result, label, cells) };
    let level = this.finest;
    do {
      const overview = new Overview(level, result);
      this.overviews.push(overview);
      level = overview;
    } while (level.grid.keys.length > MOST_COARSEST_CELLS);
    this.coarsest = level;
  }

  /** The coarsest level whose cells make up squares of `side`, a power of two. */
  within(side: number): Level {
    return this.overviews.findLast((level) => level.side <= side) ?? this.finest;
  }

  /** Adds up labels ahead of need, a piece at a time. */
  *prepare(labels: readonly FullLabel[]): Generator<void> {
    for (const label of labels) {
      for (const overview of this.overviews) while (overview.addPiece(label)) yield;
    }
  }
}
