/** The nearest of some stores, for many cells at once. */
import type { Grid } from "../../grid/grid.js";
import { METRES_PER_DEGREE, metresBetween, metresPerDegreeEast, middleOfKey } from "../circle.js";
import type { Point } from "../types.js";

/** Metres from the middle of each of the ascending cells to the nearest store. NaN if there is no store. */
export function metresToNearest(stores: readonly Point[], cells: Int32Array, { keys, perKm }: Grid): Float64Array {
  const fromWest = stores.toSorted((a, b) => a.lon - b.lon);
  let [lat, stretches, at]: [number, Stretch[], number] = [NaN, [], 0];
  return Float64Array.from(cells, (cell) => {
    const middle = middleOfKey(keys[cell], perKm);
    if (middle.lat !== lat) [lat, stretches, at] = [middle.lat, stretchesAlong(middle.lat, fromWest), 0];
    while (stretches[at + 1]?.from <= middle.lon) at++;
    return stretches.length > 0 ? metresBetween(middle, stretches[at].store) : NaN;
  });
}

/** From this longitude to the next stretch's, one store is the nearest. */
interface Stretch {
  readonly from: number;
  readonly store: Point;
  /** Its squared distance from the parallel, in degrees of longitude. */
  readonly away: number;
}

/** Along a parallel each store's squared distance is a parabola, and the stretches are their lower envelope. */
function stretchesAlong(lat: number, fromWest: readonly Point[]): Stretch[] {
  const scale = METRES_PER_DEGREE / metresPerDegreeEast(lat);
  const stretches: Stretch[] = [];
  for (const store of fromWest) {
    const away = ((store.lat - lat) * scale) ** 2;
    let from = -Infinity;
    for (let last = stretches.at(-1); last; last = stretches.at(-1)) {
      const gap = store.lon - last.store.lon;
      from = gap > 0 ? store.lon - gap / 2 + (away - last.away) / (2 * gap) : away < last.away ? -Infinity : Infinity;
      if (from > last.from) break;
      stretches.pop();
      from = -Infinity;
    }
    if (from < Infinity) stretches.push({ from, store, away });
  }
  return stretches;
}
