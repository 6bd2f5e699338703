/** The paper's method: each cohort changes as it did in the cell's window between the two censuses. */
import type { Range } from "../../../grid/grid.js";
import { Windows } from "../../../grid/windows.js";
import { shared } from "../../../population/shared.js";
import { errorModelOf } from "../../../result/intervals.js";
import { applyRatios, findRatios } from "../../../simd/paper.js";
import type { Population, Study } from "../../study.js";
import type { Method } from "../method.js";

export const paper: Method<Float32Array, void> = {
  needs: { censuses: 2, zones: false, base: "completed" },
  async learn(study, { pass }) {
    const ratios = shared(Float32Array, study.base.people.length);
    await pass(learnRatios, { study, ratios });
    return ratios;
  },
  passes: [learnRatios],
  plan: () => {},
  advance: ({ study: { classes, mothers }, people, learned: ratios }, cells) =>
    applyRatios({ classes, mothers, people, ratios }, cells),
  errorModel: () => errorModelOf("paper", 2),
};

function learnRatios({ study, ratios }: { study: Study; ratios: Float32Array }, cells: Range): void {
  const { grid, classes, mothers, window, base } = study;
  const [earlier, later] = [study.earlier as Population, base].map(({ people }) => {
    const windows = new Windows(grid, people, 2 * classes, window);
    return (cell: number) => windows.around(cell);
  });
  findRatios({ classes, mothers, people: base.people, ratios, earlier, later }, cells);
}
