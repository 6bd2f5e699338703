/** The paper's method: each cohort changes as it did in the cell's window between the two censuses. */
import type { Range } from "../../../grid/grid.js";
import { Windows } from "../../../grid/windows.js";
import { ratio } from "../../../population/arithmetic.js";
import { shared } from "../../../population/shared.js";
import { errorModelOf } from "../../../result/intervals.js";
import { cohortsOf, womenIn } from "../../cohorts.js";
import type { Population, Study } from "../../study.js";
import type { Method, Step } from "../method.js";

/** Stands for a ratio whose window had nobody to divide by. */
const NO_BASE = -1;

export const paper: Method<Float32Array, void> = {
  needs: { censuses: 2, zones: false, base: "completed" },
  async learn(study, { pass }) {
    const ratios = shared(Float32Array, study.base.people.length);
    await pass(learnRatios, { study, ratios });
    return ratios;
  },
  passes: [learnRatios],
  plan: () => {},
  advance,
  errorModel: () => errorModelOf("paper", 2),
};

interface Lesson {
  readonly study: Study;
  /** Gets each class's change ratio, and for ages 0–4 the child-woman ratio. */
  readonly ratios: Float32Array;
}

function learnRatios({ study, ratios }: Lesson, cells: Range): void {
  const windowsOf = (people: Float32Array): Windows => new Windows(study.grid, people, 2 * study.classes, study.window);
  changeRatios(study, windowsOf((study.earlier as Population).people), windowsOf(study.base.people), ratios, cells);
}

function changeRatios(study: Study, earlier: Windows, base: Windows, ratios: Float32Array, { from, to }: Range): void {
  const { classes, mothers } = study;
  const width = 2 * classes;
  const start = new Float64Array(width);
  for (let cell = from; cell < to; cell++) {
    const end = base.around(cell);
    cohortsOf(earlier.around(cell), 0, study, start);
    start[0] = start[classes] = womenIn(end, 0, classes, mothers);
    for (let index = 0; index < width; index++) ratios[cell * width + index] = ratio(end[index], start[index], NO_BASE);
  }
}

function advance({ study, people, learned: ratios }: Step<Float32Array, void>, { from, to }: Range): void {
  const { classes, mothers } = study;
  const base = study.base.people;
  const width = 2 * classes;
  for (let row = from * width; row < to * width; row += width) {
    for (let youngest = row; youngest < row + width; youngest += classes) {
      // From the oldest down, so that each class is read before it is written. The open class keeps its own people.
      let cohort = people[youngest + classes - 1];
      for (let at = youngest + classes - 1; at > youngest; at--) {
        cohort += people[at - 1];
        const change = ratios[at];
        // A cohort that was absent from the window gains the cell's own increase: the window's would count many times.
        people[at] = change === NO_BASE ? cohort + base[at] : cohort * change;
        cohort = 0;
      }
    }
    const women = womenIn(people, row, classes, mothers);
    for (let children = row; children < row + width; children += classes) {
      if (ratios[children] !== NO_BASE) people[children] = women * ratios[children];
    }
  }
}
