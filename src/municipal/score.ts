/** A projection against the count that it was not shown. */
import { ratio, sum } from "../population/arithmetic.js";
import { type MunicipalTable, sharedAges, withAges } from "./table.js";

/** Weighted absolute percentage errors: the sum of the errors' sizes over the people counted, in percent. */
export interface MunicipalErrors {
  readonly totals: number;
  readonly sexAndAge: number;
  /** The error of the sum of all areas, with its sign. */
  readonly bias: number;
}

/** Over the areas `codes`, which both tables have, and the classes that both have. */
export function errorsOf(guess: MunicipalTable, actual: MunicipalTable, codes: readonly string[]): MunicipalErrors {
  const ages = sharedAges([guess, actual]);
  const [guessed, counted] = [guess, actual].map((table) => withAges(table, ages).areas);
  let [people, totals, sexAndAge, bias] = [0, 0, 0, 0];
  for (const code of codes) {
    const truth = counted.get(code) as Float64Array;
    const errors = (guessed.get(code) as Float64Array).map((count, index) => count - truth[index]);
    people += sum(truth);
    bias += sum(errors);
    totals += Math.abs(sum(errors));
    sexAndAge += sum(errors.map(Math.abs));
  }
  const percent = (error: number): number => 100 * ratio(error, people);
  return { totals: percent(totals), sexAndAge: percent(sexAndAge), bias: percent(bias) };
}
