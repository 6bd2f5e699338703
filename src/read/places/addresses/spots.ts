/** From rows of the gazetteer to the one point that stands for them. */
import { metresBetween } from "../../../catchment/circle.js";
import type { Point, Precision } from "../../../catchment/types.js";

/** Where an address may be. */
export interface Spot extends Point {
  readonly name: string;
  readonly precision: Precision;
  /** About how far from the point the address may lie, in metres. */
  readonly within: number;
}

/** The median, which a few points far up a valley do not draw away from the village. */
export function middleOf(rows: readonly Point[]): Point {
  const median = (axis: keyof Point): number => {
    const values = Float64Array.from(rows, (row) => row[axis]).sort();
    return (values[(rows.length - 1) >> 1] + values[rows.length >> 1]) / 2;
  };
  return { lat: median("lat"), lon: median("lon") };
}

/** The distance from `point` that holds most of the rows. */
export function spreadOf(rows: readonly Point[], point: Point): number {
  return Float64Array.from(rows, (row) => metresBetween(row, point)).sort()[Math.floor(0.8 * rows.length)];
}

/** A point stands for the ground about as far as its second nearest neighbour. */
export function reachOf(point: Point, rows: readonly Point[]): number {
  let [nearest, second] = [Infinity, Infinity];
  for (const other of rows) {
    const metres = metresBetween(point, other);
    if (metres > 0 && metres < second) [nearest, second] = metres < nearest ? [metres, nearest] : [nearest, metres];
  }
  return [second, nearest, 0].find(Number.isFinite) as number;
}

/** For several towns: the row nearest to their middle, so that it is on land. */
export function spotAmong(rows: readonly Point[], name: string, precision: Precision): Spot {
  const middle = middleOf(rows);
  const { lat, lon } = rows.reduce((best, row) =>
    metresBetween(row, middle) < metresBetween(best, middle) ? row : best,
  );
  return { lat, lon, name, precision, within: spreadOf(rows, { lat, lon }) };
}
