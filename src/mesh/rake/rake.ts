/** Raking: scale the rows until, added up by weight, they equal each zone's goal for each sex and class. */
import { type Range, rangesOf } from "../../grid/grid.js";
import { ratio } from "../../population/arithmetic.js";
import type { Runner } from "../../population/runner.js";
import { shared } from "../../population/shared.js";
import { COLUMNS } from "../../simd/rake.js";
import { dirtyScratch, withScratch } from "../../simd/scratch.js";
import type { Layout } from "../study.js";
import type { Border } from "../weights.js";
import { scaleZones, sumZones } from "../zone-sums.js";
import { runPasses } from "./passes.js";
import { seedEmptyClasses } from "./seed.js";

/** The zones' arrays have a row for each zone, laid out like a row of `people`. */
interface Raking {
  readonly border: Border;
  readonly people: Float32Array;
  readonly width: number;
  readonly goals: Float64Array;
  /** The sums of the rows that lie wholly in each zone. */
  readonly innerSums: Float64Array;
  /** Get what those rows are to be multiplied by, and the sums that were reached. */
  readonly factors: Float64Array;
  readonly sums: Float64Array;
}

/** Scales `people` in place, and returns the zones' sums. A goal of NaN leaves a zone as it is. */
export async function rake(
  { rows, border }: Layout,
  people: Float32Array,
  goals: Float64Array,
  runner: Runner,
): Promise<Float64Array> {
  const width = goals.length / (rows.byZone.starts.length - 1);
  const innerSums = await sumZones(rows, people, runner, true);
  seedEmptyClasses({ rows, border, people, goals, innerSums });
  const [factors, sums] = [shared(Float64Array, goals.length), shared(Float64Array, goals.length)];
  const raking = { border, people, width, goals, innerSums, factors, sums };
  await runner.each(rakeColumns, raking, rangesOf(width, COLUMNS * Math.ceil(width / COLUMNS / runner.threads)));
  await scaleZones(rows, people, factors, runner);
  return sums;
}

/** Columns do not affect each other. Border rows are scaled here, and inner ones later by `factors`. */
export function rakeColumns(raking: Raking, columns: Range): void {
  const { border, people, width } = raking;
  const zones = Int32Array.from(border.byZone.starts.subarray(1).keys());
  const cells = pick(people, width, border.cells, columns);
  const [goals, inner, before] = [raking.goals, raking.innerSums, raking.innerSums].map((values) =>
    pick(values, width, zones, columns),
  );
  const sums = dirtyScratch(Float64Array, goals.length);
  const groups = Math.ceil((columns.to - columns.from) / COLUMNS);
  for (let group = 0; group < groups; group++) {
    const own = (values: Float64Array): Float64Array =>
      values.subarray((group * values.length) / groups, ((group + 1) * values.length) / groups);
    withScratch(() => own(sums).set(runPasses(border, { cells: own(cells), inner: own(inner), goals: own(goals) })));
  }
  putBack(cells, people, width, border.cells, columns);
  putBack(sums, raking.sums, width, zones, columns);
  putBack(
    inner.map((after, slot) => ratio(after, before[slot], 1)),
    raking.factors,
    width,
    zones,
    columns,
  );
}

type Rows = Float32Array | Float64Array;

/** Some columns of some rows: all the rows' first `COLUMNS`, then their next, and so on. The last group is filled with NaN. */
function pick(source: Rows, width: number, rows: Int32Array, { from, to }: Range): Float64Array {
  const places = placesOf(to - from, rows.length);
  const picked = dirtyScratch(Float64Array, Math.ceil(places.length / COLUMNS) * COLUMNS * rows.length);
  picked.fill(NaN, Math.floor(places.length / COLUMNS) * COLUMNS * rows.length);
  for (let row = 0; row < rows.length; row++) {
    const first = rows[row] * width + from;
    for (let column = 0; column < places.length; column++)
      picked[places[column] + row * COLUMNS] = source[first + column];
  }
  return picked;
}

function putBack(picked: Float64Array, target: Rows, width: number, rows: Int32Array, { from, to }: Range): void {
  const places = placesOf(to - from, rows.length);
  for (let row = 0; row < rows.length; row++) {
    const first = rows[row] * width + from;
    for (let column = 0; column < places.length; column++)
      target[first + column] = picked[places[column] + row * COLUMNS];
  }
}

/** Where each column's first row stands among the picked. */
function placesOf(columns: number, rows: number): Int32Array {
  return Int32Array.from({ length: columns }, (_, column) => (column - (column % COLUMNS)) * rows + (column % COLUMNS));
}
