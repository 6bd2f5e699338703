/** The paper's method: each cohort changes as it did in the cell's window between the two censuses. */
import type { Range } from "../../grid/grid.js";
import { Windows } from "../../grid/windows.js";
import { ratio } from "../../population/arithmetic.js";
import { cohortsOf, womenIn } from "../cohorts.js";
import type { Study } from "../study.js";
import type { Advance } from "./method.js";

/** Stands for a ratio whose window had nobody to divide by. */
const NO_BASE = -1;

export interface PaperLesson {
  readonly study: Study;
  readonly earlier: Float32Array;
  /** Gets each class's change ratio, and for ages 0–4 the child-woman ratio. */
  readonly ratios: Float32Array;
}

export function learnRatios({ study, earlier, ratios }: PaperLesson, { from, to }: Range): void {
  const { grid, classes, window, mothers } = study;
  const width = 2 * classes;
  const earlierWindows = new Windows(grid, earlier, width, window);
  const baseWindows = new Windows(grid, study.base.people, width, window);
  const [before, start, end] = [new Float64Array(width), new Float64Array(width), new Float64Array(width)];
  for (let cell = from; cell < to; cell++) {
    earlierWindows.sum(cell, before);
    baseWindows.sum(cell, end);
    cohortsOf(before, 0, study, start);
    start[0] = start[classes] = womenIn(end, 0, classes, mothers);
    for (let index = 0; index < width; index++) ratios[cell * width + index] = ratio(end[index], start[index], NO_BASE);
  }
}

export const advancePaper: Advance = ({ study, people, next }, { byClass: ratios }, { from, to }) => {
  const { classes, mothers } = study;
  const base = study.base.people;
  const width = 2 * classes;
  const cohorts = new Float64Array(width);
  for (let row = from * width; row < to * width; row += width) {
    cohortsOf(people, row, study, cohorts);
    for (let first = 0; first < width; first += classes) {
      for (let index = first + 1; index < first + classes; index++) {
        const change = ratios[row + index];
        // A cohort that was absent from the window gains the cell's own increase: the window's would count many times.
        next[row + index] = change === NO_BASE ? cohorts[index] + base[row + index] : cohorts[index] * change;
      }
    }
    const women = womenIn(next, row, classes, mothers);
    for (let children = row; children < row + width; children += classes) {
      next[children] = ratios[children] === NO_BASE ? people[children] : women * ratios[children];
    }
  }
};
