/** The pool's tasks for reading inputs. */
export const READ_TASKS = {
  readMeshFile: async () => (await import("../../src/read/mesh/file.js")).readMeshFile,
  readMunicipal: async () => (await import("../../src/jobs/mesh/municipal-task.js")).readMunicipal,
  openLayer: async () => (await import("../../src/read/boundaries/layers.js")).openLayer,
  overlayShard: async () => (await import("../../src/jobs/mesh/overlay-task.js")).overlayShard,
};
