/** How many of the base census's cells lost all their people, against what `empty_chance` expected. */
import { rounded } from "../../numbers.js";
import { emptyChance, hasEmptyChance } from "../../result/empty-chance.js";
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
  const row = new Float64Array(2 * classes);
  let [expected, found] = [0, 0];
  for (let cell = 0; cell < base.length; cell++) {
    if (base[cell] === 0) continue;
    joinRows(firstRows, people, sources[cell], row);
    expected += emptyChance(errorModel, steps, row, 0, classes);
    if (actual[cell] === 0) found++;
  }
  return { expected: rounded(expected, 1), actual: found };
}
