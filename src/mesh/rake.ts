/**
 * Raking: scale the cells until, added up by weight, they equal each zone's goal for each sex and class.
 * In each pass a cell is multiplied by the weighted mean of its zones' corrections. Cells inside one zone all get the
 * same factor, so only the border cells take part in the passes, and only those of zones that are still off.
 *
 * A goal of zero is only ever approached: each pass takes the zone's share out of a border cell again. What such a cell
 * keeps thus depends on the number of passes, which is the number that the slowest goal of any zone and class needs.
 * Columns are raked apart, so a second round makes up the passes that each still owes.
 */
import { type Range, rangesOf } from "../grid/grid.js";
import { ratio } from "../population/arithmetic.js";
import { copyIn, dirtyScratch, kernels, scratch } from "../simd/scratch.js";
import type { Border, Weights } from "./weights.js";

/** Every goal is met within this many people, or reported. */
export const TOLERANCE = 0.001;
/** Half of it is left for rounding the cells to 32 bits. */
const CLOSE_ENOUGH = TOLERANCE / 2;
const MOST_PASSES = 1000;
/** With fewer people than this in a zone, all the passes together would take under 0.0001 out of its cells. */
const DRAINED = 1e-7;
/** The kernel has one bit for each pair of columns. */
const MOST_COLUMNS = 64;

/** The zones' arrays have a row for each zone, laid out like a cell's. */
export interface Raking {
  readonly weights: Weights;
  readonly border: Border;
  readonly people: Float32Array;
  /** NaN leaves a zone as it is. */
  readonly goals: Float64Array;
  /** The sums of each zone's inner cells. */
  readonly innerSums: Float64Array;
  /** Gets the factors for the inner cells. */
  readonly factors: Float64Array;
  /** Gets the sums that were reached. */
  readonly sums: Float64Array;
  /** In the second round: each column's passes that are still owed. */
  readonly owed?: readonly number[];
}

/** A row's columns in about `count` groups. Columns do not affect each other, so the count changes no result. */
export function columnGroups(width: number, count: number): Range[] {
  return rangesOf(width, Math.min(2 * Math.ceil(width / 2 / count), MOST_COLUMNS));
}

/** From the passes that each column needed in the first round; undefined where no goal of zero would feel them. */
export function passesOwed({ goals, sums }: Raking, needed: readonly number[]): number[] | undefined {
  const most = Math.max(...needed);
  for (let slot = goals.indexOf(0); slot >= 0; slot = goals.indexOf(0, slot + 1)) {
    if (sums[slot] >= DRAINED && needed[slot % needed.length] < most) return needed.map((passes) => most - passes);
  }
  return undefined;
}

/**
 * Rakes a group of columns, and returns the passes that each needed to come within the tolerance.
 * Border cells are scaled here, and inner ones later by `factors`.
 */
export function rakeColumns(raking: Raking, columns: Range): number[] {
  const { border, people } = raking;
  const { byCell, byZone } = border;
  const owed = raking.owed?.slice(columns.from, columns.to);
  const zones = Int32Array.from(byZone.starts.subarray(1).keys());
  const rowWidth = raking.goals.length / zones.length;
  const width = columns.to - columns.from;
  const ofZones = (values: Float64Array): Float64Array => pick(values, rowWidth, zones, columns);
  const cells = pick(people, rowWidth, border.cells, columns);
  const before = ofZones(raking.innerSums);
  const inner = owed ? multiply(ofZones(raking.factors), before) : ofZones(raking.innerSums);
  const sums = ofZones(owed ? raking.sums : raking.innerSums);
  const onBorder = [
    copyIn(byCell.starts),
    copyIn(byCell.indexes),
    copyIn(byCell.shares),
    cells.byteOffset,
    sums.byteOffset,
  ];
  if (!owed) kernels.addBorderCells(width, border.cells.length, ...onBorder);

  const [zeroSlacks, worst] = [scratch(Float64Array, width), scratch(Float64Array, width)];
  const stale = scratch(Int32Array, zones.length).fill(2 ** (width / 2) - 1);
  const ownArrays = [
    scratch(Float64Array, sums.length),
    scratch(Int32Array, zones.length),
    scratch(Int32Array, border.cells.length),
  ];
  const addresses = [
    ...onBorder,
    copyIn(byZone.starts),
    copyIn(byZone.indexes),
    ...[ofZones(raking.goals), inner, zeroSlacks, stale, worst, ...ownArrays].map(({ byteOffset }) => byteOffset),
  ];
  const needed = runPasses(zeroSlacks, worst, owed, (pass) =>
    kernels.rakePass(pass, CLOSE_ENOUGH, width, zones.length, ...addresses),
  );

  putBack(divide(inner, before), raking.factors, rowWidth, zones, columns);
  putBack(sums, raking.sums, rowWidth, zones, columns);
  putBack(cells, people, rowWidth, border.cells, columns);
  return needed;
}

/** `rakePass` reads each column's `zeroSlacks`, sets its `worst` miss, and says whether any goal was still off. */
function runPasses(
  zeroSlacks: Float64Array,
  worst: Float64Array,
  owed: readonly number[] | undefined,
  rakePass: (pass: number) => number,
): number[] {
  const needed = new Array<number>(worst.length).fill(MOST_PASSES);
  const drainsUntil = owed ?? needed;
  // The neighbours of a drained cell need passes of their own after the last one owed.
  const mostPasses = owed ? 2 * MOST_PASSES : MOST_PASSES;
  for (let pass = 1, isOff = 1; isOff && pass <= mostPasses; pass++) {
    for (let column = 0; column < worst.length; column++) {
      zeroSlacks[column] = pass <= drainsUntil[column] ? DRAINED : TOLERANCE;
      worst[column] = 0;
    }
    isOff = rakePass(pass);
    for (let column = 0; column < worst.length; column++)
      if (worst[column] < TOLERANCE && pass < needed[column]) needed[column] = pass;
  }
  return needed;
}

function multiply(values: Float64Array, by: Float64Array): Float64Array {
  for (let slot = 0; slot < values.length; slot++) values[slot] *= by[slot];
  return values;
}

function divide(values: Float64Array, by: Float64Array): Float64Array {
  for (let slot = 0; slot < values.length; slot++) values[slot] = ratio(values[slot], by[slot], 1);
  return values;
}

type Rows = Float32Array | Float64Array;

/** Some columns of some rows, side by side. */
function pick(source: Rows, rowWidth: number, rows: Int32Array, { from, to }: Range): Float64Array {
  const picked = dirtyScratch(Float64Array, rows.length * (to - from));
  for (let row = 0, at = 0; row < rows.length; row++) {
    for (let index = rows[row] * rowWidth + from, end = index + to - from; index < end; index++)
      picked[at++] = source[index];
  }
  return picked;
}

function putBack(picked: Float64Array, target: Rows, rowWidth: number, rows: Int32Array, { from, to }: Range): void {
  for (let row = 0, at = 0; row < rows.length; row++) {
    for (let index = rows[row] * rowWidth + from, end = index + to - from; index < end; index++)
      target[index] = picked[at++];
  }
}
