/** The pool's tasks for writing results. */
export const RESULT_TASKS = {
  spoolValues: async () => (await import("../../src/write/spool.js")).spoolValues,
  writeBlock: async () => (await import("../../src/write/formats/blocks.js")).writeBlock,
  writeFeatures: async () => (await import("../../src/write/formats/flatgeobuf/features.js")).writeFeatures,
  writeChunks: async () => (await import("../../src/write/formats/geoparquet/chunks.js")).writeChunks,
  writeStrip: async () => (await import("../../src/write/formats/geotiff/tiles.js")).writeStrip,
  writeTileRow: async () => (await import("../../src/write/formats/pmtiles/tiles.js")).writeTileRow,
  traceShard: async () => (await import("../../src/write/stored/trace.js")).traceShard,
  hashFile: async () => (await import("../../src/write/stored/hash.js")).hashFile,
  changedRows: async () => (await import("../../src/write/stored/rows.js")).changedRows,
  packRows: async () => (await import("../../src/write/stored/rows.js")).packRows,
};
