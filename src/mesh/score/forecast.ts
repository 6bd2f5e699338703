import type { Households } from "../../households/kinds.js";
import { sum } from "../../population/arithmetic.js";
import type { ErrorModel } from "../../result/intervals.js";

/** A projection of one year, on its own cells. */
export interface Forecast {
  /** For each row: men by five-year class, then women. A cell has one row, or one for each of its parts. */
  readonly people: Float32Array;
  /** Each cell's first row, and then the number of rows. */
  readonly firstRows: Int32Array;
  readonly classes: number;
  /** By the same rows. */
  readonly households?: Households;
  /** Five-year steps from the base. */
  readonly steps: number;
  /** A forecast without one has no intervals. */
  readonly errorModel?: ErrorModel;
  /** For `IntervalSum.add`. Absent where the municipal totals were known. */
  readonly zoneErrors?: Float32Array;
}

export function totalOfCell({ people, firstRows, classes }: Forecast, cell: number): number {
  return sum(people, 2 * classes * firstRows[cell], 2 * classes * firstRows[cell + 1]);
}

/** One sex in the classes `from…to`. The cell -1 has nobody. */
export function peopleOfCell(forecast: Forecast, cell: number, sex: number, from: number, to: number): number {
  if (cell < 0) return 0;
  const { people, firstRows, classes } = forecast;
  let total = 0;
  for (let row = firstRows[cell]; row < firstRows[cell + 1]; row++)
    total += sum(people, (2 * row + sex) * classes + from, (2 * row + sex) * classes + to);
  return total;
}
