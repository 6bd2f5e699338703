/** How likely a cell is to have nobody. docs/accuracy.md has the calibration. */
import { sumByAge } from "../simd/by-age.js";
import { takeExponentials, takeLogs } from "../simd/logs.js";
import { dirtyScratch, withScratch } from "../simd/scratch.js";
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

/** For each row of projected people, which has men by class and then women. */
export function emptyChances(
  { emptying = [] }: ErrorModel,
  steps: number,
  rows: Float32Array,
  classes: number,
): Float64Array {
  const weights = [0, ELDERLY].map((youngest) => new Float64Array(classes).fill(1, youngest));
  return withScratch(() => {
    const sums = sumByAge({ rows, weights });
    const odds = dirtyScratch(Float64Array, sums.length / 2);
    onePersonMore(sums, odds);
    // The terms of `emptyingTerms`, written out, since this runs for every cell and year.
    logOddsAgainst(sums, takeLogs(odds), emptying[0] + emptying[3] * Math.log(steps), emptying[1], emptying[2]);
    return chancesOf(sums, takeExponentials(odds), steps);
  });
}

/** Here and below, `sums` has each cell's people and then its elderly. */
function onePersonMore(sums: Float64Array, into: Float64Array): void {
  for (let cell = 0; cell < into.length; cell++) into[cell] = sums[2 * cell] + 1;
}

function logOddsAgainst(sums: Float64Array, logs: Float64Array, level: number, ofSize: number, ofAge: number): void {
  for (let cell = 0; cell < logs.length; cell++)
    logs[cell] = -(level + ofSize * logs[cell] + (ofAge * sums[2 * cell + 1]) / sums[2 * cell]);
}

function chancesOf(sums: Float64Array, oddsAgainst: Float64Array, steps: number): Float64Array {
  const chances = new Float64Array(oddsAgainst.length);
  for (let cell = 0; cell < chances.length; cell++) {
    const people = sums[2 * cell];
    // A cell that is expected to hold a third of a person is empty at least two times in three.
    const ahead = Math.max(1 / (1 + oddsAgainst[cell]), 1 - people);
    chances[cell] = people > 0 ? (steps > 0 ? ahead : 0) : 1;
  }
  return chances;
}
