/** Municipalities of which the mesh holds only a part. Raking one to its total would pour a whole city into its edge. */
import { ratio, sum } from "../population/arithmetic.js";
import type { Zone } from "../result/result.js";
import { byNearness, type TableChoice } from "./totals/table-choice.js";

export interface StudyZone extends Zone {
  /** True if it reaches outside the first-level squares of the base census, or the boundaries lack some of its members. */
  readonly cut: boolean;
}

/** Each zone's people in the base census by the municipal table; NaN where there is none. */
export function censusTotals(choice: TableChoice, zones: readonly Zone[], baseYear: number): Float64Array {
  const table = choice.census.get(baseYear);
  return Float64Array.from(zones, ({ code }) => sum(table?.areas.get(code) ?? [NaN]));
}

/** Each zone's people by the table nearest to the base census; NaN where no table has it. */
export function nearestTotals(choice: TableChoice, zones: readonly Zone[], baseYear: number): Float64Array {
  const tables = byNearness(choice.all, baseYear);
  return Float64Array.from(zones, ({ code }) =>
    sum(tables.find(({ areas }) => areas.has(code))?.areas.get(code) ?? [NaN]),
  );
}

/** `held` is each zone's people in the mesh, and `whole` all of its people. */
export function findPartial(zones: readonly StudyZone[], held: Float64Array, whole: Float64Array): boolean[] {
  return zones.map(({ cut }, zone) => cut || held[zone] < whole[zone] / 2);
}

/** What each zone's totals are multiplied by: 1, or the part that the mesh held, or NaN where that is not known. */
export function partsHeld(partial: readonly boolean[], held: Float64Array, census: Float64Array): Float64Array {
  return census.map((total, zone) => {
    if (!partial[zone]) return 1;
    return Number.isNaN(total) ? NaN : ratio(held[zone], total);
  });
}
