import { withScratch } from "../src/simd/scratch.js";
import { MESH_TASKS } from "./tasks/mesh.js";
import { READ_TASKS } from "./tasks/read.js";
import { RESULT_TASKS } from "./tasks/result.js";
import { VIEWER_TASKS } from "./tasks/viewer.js";

/** The work that a pool can do. Each task's module loads on first use. Arguments and results are plain data. */
const TASKS = {
  collectGarbage: async () => (await import("./garbage.js")).collectGarbage,
  ...READ_TASKS,
  ...MESH_TASKS,
  ...RESULT_TASKS,
  ...VIEWER_TASKS,
};

export type TaskName = keyof typeof TASKS;
export type Task<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

const loaded = new Map<TaskName, (...args: unknown[]) => unknown>();

export async function runTask(name: TaskName, args: readonly unknown[]): Promise<unknown> {
  const task = loaded.get(name) ?? ((await TASKS[name]()) as (...args: unknown[]) => unknown);
  loaded.set(name, task);
  return withScratch(() => task(...args));
}
