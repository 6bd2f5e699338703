/** The pool's tasks for writing results. */
export const OUTPUT_TASKS = {
  spoolCells: async () => (await import("../../write/spool.js")).spoolCells,
  writeBlock: async () => (await import("../output/write-blocks.js")).writeBlock,
  formatStrip: async () => (await import("../output/write-geotiff.js")).formatStrip,
  traceShard: async () => (await import("../../write/stored/trace.js")).traceShard,
  hashFile: async () => (await import("../../write/stored/hash.js")).hashFile,
  copyPages: async () => (await import("../../write/stored/sections.js")).copyPages,
};
