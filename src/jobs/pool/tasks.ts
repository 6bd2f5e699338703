import { withScratch } from "../../simd/scratch.js";
import { OUTPUT_TASKS } from "./output-tasks.js";

/** The work that a pool can do. Each task's module loads on first use. Arguments and results are plain data. */
const TASKS = {
  readMeshFile: async () => (await import("../../read/mesh/file.js")).readMeshFile,
  readMunicipal: async () => (await import("../mesh/municipal-task.js")).readMunicipal,
  openLayer: async () => (await import("../../read/boundaries/layers.js")).openLayer,
  overlayShard: async () => (await import("../mesh/overlay-task.js")).overlayShard,
  copyRange: async () => (await import("../../population/shared.js")).copyRange,
  placeRows: async () => (await import("../../mesh/census.js")).placeRows,
  fitWeights: async () => (await import("../../mesh/census-weights.js")).fitWeights,
  completeCells: async () => (await import("../../mesh/complete.js")).completeCells,
  sumByZone: async () => (await import("../../mesh/zone-sums.js")).sumByZone,
  learnRatios: async () => (await import("../../mesh/methods/paper.js")).learnRatios,
  readSigns: async () => (await import("../../mesh/methods/blend-learn.js")).readSigns,
  learnBlend: async () => (await import("../../mesh/methods/blend-learn.js")).learnBlend,
  advanceCells: async () => (await import("../../mesh/methods/advance.js")).advanceCells,
  rakeColumns: async () => (await import("../../mesh/rake.js")).rakeColumns,
  scaleInnerCells: async () => (await import("../../mesh/zone-sums.js")).scaleInnerCells,
  ...OUTPUT_TASKS,
};

export type TaskName = keyof typeof TASKS;
export type Task<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

const loaded = new Map<TaskName, (...args: unknown[]) => unknown>();

export async function runTask(name: TaskName, args: readonly unknown[]): Promise<unknown> {
  const task = loaded.get(name) ?? ((await TASKS[name]()) as (...args: unknown[]) => unknown);
  loaded.set(name, task);
  return withScratch(() => task(...args));
}
