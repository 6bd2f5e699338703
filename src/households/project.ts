/**
 * Households follow the projected ages. With `heads` the households that a row's people imply,
 *
 *     households = base households × heads / base heads × trend                where the heads have not grown
 *     households = (base households + new heads × the row's own rate) × trend  where they have
 *
 * The row's own rate is its base households over its base heads, so a care home's people do not turn into households.
 */
import { type Range, rangesOf } from "../grid/grid.js";
import { type Layout, rowCount, shareOfRow } from "../mesh/study.js";
import { type Sparse, ZoneMix } from "../mesh/weights.js";
import { ratio } from "../population/arithmetic.js";
import type { Runner } from "../population/runner.js";
import { shared } from "../population/shared.js";
import { sumByAge } from "../simd/by-age.js";
import { Heads, trendOf } from "./headship.js";
import { Bounds, columnOfKind, type Households, type Kind } from "./kinds.js";

/** Heads added to both sides of a row's own rate, so that an empty cell's newcomers have the usual households. */
const USUAL_HEADS = 5;
/** A table's totals are met within this many households, in at most this many passes. */
const [CLOSE_ENOUGH, MOST_PASSES] = [0.05, 12];

/** The households that some zones must have together. */
export interface Goal {
  readonly column: string;
  readonly zones: readonly number[];
  readonly households: number;
}

/** `start` and `startHeads` have a value for each row and kind. */
interface Rows {
  readonly kinds: readonly Kind[];
  readonly classes: number;
  readonly people: Float32Array;
  readonly start: Float32Array;
  readonly startHeads: Float32Array;
}

export class Householder {
  /** For each zone and kind: what a table has multiplied it by. It holds on after the table's last year. */
  private readonly factors: Float64Array;
  private readonly values: Float32Array;

  private constructor(
    private readonly layout: Layout,
    private readonly rows: Rows,
    private readonly runner: Runner,
  ) {
    this.factors = shared(Float64Array, (layout.rows.byZone.starts.length - 1) * rows.kinds.length).fill(1);
    this.values = shared(Float32Array, rows.start.length);
  }

  /** `people` is the base year's, by the layout's rows. */
  static async from(census: Households, layout: Layout, people: Float32Array, runner: Runner): Promise<Householder> {
    const { kinds } = census;
    const [start, startHeads] = [0, 1].map(() => shared(Float32Array, rowCount(layout) * kinds.length));
    const rows = { kinds, classes: people.length / rowCount(layout) / 2, people, start, startHeads };
    await runner.each(startHouseholds, { ...rows, layout, census }, rangesOf(layout.firstRows.length - 1));
    return new Householder(layout, rows, runner);
  }

  /** A value for each row and kind, good until the next call. `goals` hold this call, and those after it. */
  async households(people: Float32Array, steps: number, goals: readonly Goal[] = []): Promise<Float32Array> {
    const { layout, rows, factors, values } = this;
    if (steps === 0) return rows.start;
    const trends = rows.kinds.map((kind) => trendOf(kind, steps));
    for (let pass = 1; ; pass++) {
      const step = { ...rows, people, trends, zones: layout.rows.byCell, factors, values };
      await this.runner.each(moveHouseholds, step, rangesOf(rowCount(layout)));
      if (pass === MOST_PASSES || !this.correct(goals)) return values;
    }
  }

  /** The households of one kind in some zones. */
  count(values: Float32Array, zones: Iterable<number>, place = 0): number {
    const { starts, indexes, shares } = this.layout.rows.byZone;
    const width = this.rows.kinds.length;
    let households = 0;
    for (const zone of zones)
      for (let at = starts[zone]; at < starts[zone + 1]; at++)
        households += shares[at] * values[indexes[at] * width + place];
    return households;
  }

  /** Returns whether any goal was off. A type without a goal follows the total's correction. */
  private correct(goals: readonly Goal[]): boolean {
    const columns = this.rows.kinds.map(columnOfKind);
    const corrections = new Float64Array(this.factors.length).fill(1);
    let isOff = false;
    for (const [place, column] of columns.entries()) {
      for (const { zones, households } of goals.filter((goal) => goal.column === column)) {
        const held = this.count(this.values, zones, place);
        isOff ||= held > 0 && Math.abs(held - households) > CLOSE_ENOUGH;
        for (const zone of zones) {
          const first = zone * columns.length + place;
          corrections.fill(ratio(households, held, 1), first, first + (place === 0 ? columns.length : 1));
        }
      }
    }
    if (isOff) for (const [slot, correction] of corrections.entries()) this.factors[slot] *= correction;
    return isOff;
  }
}

/** For each row: its heads of each kind, and then its people. They are in scratch memory. */
function headsOf({ kinds, classes, people }: Rows, from: number, to: number): Float64Array {
  const weights = [...kinds.map((kind) => new Heads(kind, classes).rates), new Float64Array(classes).fill(1)];
  return sumByAge({ rows: people.subarray(2 * classes * from, 2 * classes * to), weights });
}

/** Shares each cell's households among its rows by their heads. */
export function startHouseholds(given: Rows & { layout: Layout; census: Households }, { from, to }: Range): void {
  const { kinds, start, startHeads, layout, census } = given;
  const [width, { firstRows }] = [kinds.length, layout];
  const [heads, bounds] = [headsOf(given, firstRows[from], firstRows[to]), new Bounds(kinds)];
  for (let cell = from, at = 0; cell < to; cell++) {
    let whole = 0;
    for (let row = firstRows[cell]; row < firstRows[cell + 1]; row++, at += width + 1) {
      for (let place = 0; place < width; place++) startHeads[row * width + place] = heads[at + place];
      whole += startHeads[row * width];
    }
    for (let row = firstRows[cell]; row < firstRows[cell + 1]; row++) {
      const share = ratio(startHeads[row * width], whole, shareOfRow(layout, row));
      for (let place = 0; place < width; place++)
        start[row * width + place] = census.byPart
          ? census.values[row * width + place]
          : share * census.values[cell * width + place];
      bounds.apply(start, row * width, Infinity);
    }
  }
}

interface Step extends Rows {
  readonly trends: readonly number[];
  readonly zones: Sparse;
  readonly factors: Float64Array;
  readonly values: Float32Array;
}

export function moveHouseholds(step: Step, { from, to }: Range): void {
  const { kinds, start, startHeads, values } = step;
  const width = kinds.length;
  const factors = new ZoneMix(step.zones, step.factors, width);
  const [heads, trends] = [headsOf(step, from, to), Float64Array.from(step.trends)];
  moveRows(from, to, heads, start, startHeads, trends, factors, new Bounds(kinds), values);
}

function moveRows(
  from: number,
  to: number,
  heads: Float64Array,
  start: Float32Array,
  startHeads: Float32Array,
  trends: Float64Array,
  factors: ZoneMix,
  bounds: Bounds,
  values: Float32Array,
): void {
  const width = trends.length;
  for (let row = from, at = 0; row < to; row++, at += width + 1) {
    const first = row * width;
    const ofZone = factors.of(row);
    // A type's heads are households only as far as the row's heads are at all.
    const own = (start[first] + USUAL_HEADS) / (startHeads[first] + USUAL_HEADS);
    const usual = USUAL_HEADS * Math.min(own, 1);
    for (let place = 0; place < width; place++) {
      const then = start[first + place];
      const headsThen = startHeads[first + place];
      const now = heads[at + place];
      const rate = place === 0 ? own : (then + usual) / (headsThen + USUAL_HEADS);
      const moved = now > headsThen ? then + (now - headsThen) * rate : then * ratio(now, headsThen);
      values[first + place] = moved * trends[place] * ofZone[place];
    }
    bounds.apply(values, first, heads[at + width]);
  }
}
