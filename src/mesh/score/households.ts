/** Errors in cells' households. */
import { columnOfKind } from "../../households/kinds.js";
import { householdErrorModel, IntervalSum } from "../../result/intervals.js";
import type { Forecast } from "./forecast.js";
import { type Errors, perCent, Tally } from "./tally.js";
import type { Truth } from "./truth.js";

export interface HouseholdErrors extends Errors {
  /** As the column is called, such as `households_single`. */
  readonly type: string;
}

/** Null or empty unless both the base and the held-out census have households. */
export interface HouseholdScores {
  readonly wapeHouseholds: number | null;
  /** The per cent of cells with 10 or more people in the base census whose interval holds the actual households. */
  readonly coverageHouseholds: number | null;
  /** All households, and then each type, in the cells where suppression left it alone. */
  readonly byHouseholdType: readonly HouseholdErrors[];
}

/** One kind, by its place among the forecast's. The cell -1 has none. */
export function householdsOfCell({ households, firstRows }: Forecast, cell: number, place: number): number {
  let total = 0;
  if (households && cell >= 0)
    for (let row = firstRows[cell]; row < firstRows[cell + 1]; row++)
      total += households.values[row * households.kinds.length + place];
  return total;
}

export function scoreHouseholds(forecast: Forecast, { households: actual, sources, base }: Truth): HouseholdScores {
  const { households, errorModel, zoneErrors, steps } = forecast;
  if (!households || !actual) return { wapeHouseholds: null, coverageHouseholds: null, byHouseholdType: [] };
  const interval = errorModel && new IntervalSum(householdErrorModel(errorModel), steps);
  let [counted, held] = [0, 0];
  const byHouseholdType = households.kinds.flatMap((kind, place) => {
    const column = actual.kinds.indexOf(kind);
    if (column < 0) return [];
    const tally = new Tally();
    for (let cell = 0; cell < sources.length; cell++) {
      const found = actual.values[cell * actual.kinds.length + column];
      if (Number.isNaN(found)) continue;
      const projected = householdsOfCell(forecast, sources[cell], place);
      tally.add(projected, found);
      if (!interval || place > 0 || base[cell] < 10) continue;
      counted++;
      const halfWidth = interval
        .clear()
        .add(1, projected, zoneErrors?.[sources[cell]] ?? 0)
        .halfWidth();
      if (Math.abs(projected - found) <= halfWidth) held++;
    }
    return { type: columnOfKind(kind), ...tally.errors() };
  });
  return { wapeHouseholds: byHouseholdType[0].wape, coverageHouseholds: perCent(held, counted), byHouseholdType };
}
