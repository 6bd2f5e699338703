/** How many of the base census's cells lost all their people, against what `empty_chance` expected. */
import { rangesOf } from "../../grid/grid.js";
import { rounded } from "../../numbers.js";
import { sum } from "../../population/arithmetic.js";
import { emptyChances, hasEmptyChance } from "../../result/empty-chance.js";
import { joinRows } from "../study.js";
import type { Forecast } from "./forecast.js";
import type { Truth } from "./truth.js";

export interface Emptied {
  readonly expected: number;
  readonly actual: number;
}

export function scoreEmptied(forecast: Forecast, { base, actual, sources }: Truth): Emptied | null {
  const { errorModel, people, firstRows, classes, steps } = forecast;
  if (!errorModel || !hasEmptyChance(errorModel)) return null;
  const width = 2 * classes;
  let [expected, found] = [0, 0];
  for (const { from, to } of rangesOf(base.length)) {
    const lived = Array.from({ length: to - from }, (_, at) => from + at).filter((cell) => base[cell] > 0);
    const [rows, row] = [new Float32Array(lived.length * width), new Float32Array(width)];
    for (const [at, cell] of lived.entries()) {
      joinRows(firstRows, people, sources[cell], row);
      rows.set(row, at * width);
      if (actual[cell] === 0) found++;
    }
    expected += sum(emptyChances(errorModel, steps, rows, classes));
  }
  return { expected: rounded(expected, 1), actual: found };
}
