/** How likely a cell is to have nobody. docs/accuracy.md has the calibration. */
import type { ErrorModel } from "./intervals.js";

/** The first class of 65 and over. */
const ELDERLY = 13;

export function hasEmptyChance({ emptying }: ErrorModel): boolean {
  return Boolean(emptying?.length);
}

/** What the log-odds are linear in: the people, their share of 65 and over, and the steps ahead. */
export function emptyingTerms(people: number, elderly: number, steps: number): number[] {
  return [1, Math.log(people + 1), elderly / people, Math.log(steps)];
}

/** For the cell whose projected people, men by class and then women, start at `row[first]`. */
export function emptyChance(
  { emptying = [] }: ErrorModel,
  steps: number,
  row: ArrayLike<number>,
  first: number,
  classes: number,
): number {
  let people = 0;
  let elderly = 0;
  for (let age = 0; age < classes; age++) {
    const count = row[first + age] + row[first + classes + age];
    people += count;
    if (age >= ELDERLY) elderly += count;
  }
  if (!(people > 0)) return 1;
  if (steps === 0) return 0;
  // The terms of `emptyingTerms`, written out, since this runs for every cell and year.
  const logOdds =
    emptying[0] + emptying[1] * Math.log(people + 1) + (emptying[2] * elderly) / people + emptying[3] * Math.log(steps);
  // A cell that is expected to hold a third of a person is empty at least two times in three.
  return Math.max(1 / (1 + Math.exp(-logOdds)), 1 - people);
}
