/** The pool's tasks for projecting cells. */
export const MESH_TASKS = {
  copyRange: async () => (await import("../../src/population/shared.js")).copyRange,
  placeRows: async () => (await import("../../src/mesh/census.js")).placeRows,
  fitWeights: async () => (await import("../../src/mesh/base/census-weights.js")).fitWeights,
  sumPublished: async () => (await import("../../src/mesh/base/surroundings.js")).sumPublished,
  completeCells: async () => (await import("../../src/mesh/base/complete.js")).completeCells,
  tiltCells: async () => (await import("../../src/simd/ages.js")).tiltCells,
  closeTotals: async () => (await import("../../src/mesh/base/close-totals.js")).closeTotals,
  runPass: async () => (await import("../../src/mesh/methods/index.js")).runPass,
  advanceCells: async () => (await import("../../src/mesh/methods/index.js")).advanceCells,
  splitCells: async () => (await import("../../src/mesh/parts.js")).splitCells,
  startHouseholds: async () => (await import("../../src/households/project.js")).startHouseholds,
  moveHouseholds: async () => (await import("../../src/households/project.js")).moveHouseholds,
  sumRows: async () => (await import("../../src/mesh/zone-sums.js")).sumRows,
  rakeColumns: async () => (await import("../../src/mesh/rake/rake.js")).rakeColumns,
  scaleRows: async () => (await import("../../src/mesh/zone-sums.js")).scaleRows,
};
