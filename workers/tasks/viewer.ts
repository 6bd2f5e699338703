/** The pool's task for the map's server. */
export const VIEWER_TASKS = {
  answerForMap: async () => (await import("../../src/viewer/worker-routes.js")).answerForMap,
};
