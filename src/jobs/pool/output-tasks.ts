/** The pool's tasks for writing results. */
export const OUTPUT_TASKS = {
  spoolCells: async () => (await import("../../write/spool.js")).spoolCells,
  formatBlock: async () => (await import("../write-text.js")).formatBlock,
};
