import { withPool } from "../../../workers/pool.js";
import type { Warn } from "../../errors.js";
import { writeLayer } from "../../write/formats/write.js";
import type { CellColumns } from "../../write/layer/cell-layer.js";
import { withLayer } from "../../write/layer/source.js";
import type { Output } from "../../write/outputs.js";

export { LAYER_EXTENSIONS } from "../../write/formats/list.js";

/** Writes any columns of cells to an output with one of `LAYER_EXTENSIONS`. A GeoTIFF gets the numbers only. */
export function writeCellColumns(output: Output, cells: CellColumns, warn: Warn): Promise<void> {
  return withPool(1, (pool) =>
    withLayer({ cells }, (source, layer) => writeLayer({ source, layer, output, pool, onProgress() {} }, warn)),
  );
}
