/** A layer in the format that an output's extension names. A format's library loads only when it is asked for. */
import { grouped, type Warn } from "../../errors.js";
import type { CellColumns } from "../../write/layer/cell-layer.js";
import type { Output } from "../../write/outputs.js";
import { withPool } from "../pool/pool.js";
import { withLayer } from "./layers.js";
import type { LayerJob } from "./streaming.js";
import { estimateBytes, writeText } from "./write-blocks.js";

type Writer = (job: LayerJob) => Promise<void>;

const writeTiff: Writer = async (job) => (await import("./write-geotiff.js")).writeGeoTiff(job);

const WRITERS: Record<string, Writer> = {
  ".csv": writeText,
  ".geojson": writeText,
  ".geojsonl": writeText,
  ".fgb": async (job) => (await import("./write-flatgeobuf.js")).writeFlatGeobuf(job),
  ".parquet": async ({ layer, output, onProgress }) =>
    (await import("../../write/geoparquet.js")).writeGeoParquet(layer, output.draft, onProgress),
  ".tif": writeTiff,
  ".tiff": writeTiff,
};

export const LAYER_EXTENSIONS = Object.keys(WRITERS);
export const isRaster = (extension: string): boolean => WRITERS[extension] === writeTiff;
export const isMap = (extension: string): boolean => extension in WRITERS && extension !== ".csv";

/** GeoJSON has no index, so a GIS reads all of it to draw any of it. */
const LARGE_GEOJSON_BYTES = 250_000_000;

export async function writeLayer(job: LayerJob, warn: Warn): Promise<void> {
  const { path, extension } = job.output;
  const bytes = extension === ".geojson" ? await estimateBytes(job) : 0;
  if (bytes > LARGE_GEOJSON_BYTES) {
    warn(
      `${path} will take about ${grouped(Number((bytes / 1e6).toPrecision(2)))} MB, too much for most programs to open as GeoJSON. ` +
        "Write .fgb for QGIS or .parquet for analysis, or narrow it with --years, --ages, --area or --bbox.",
    );
  }
  await WRITERS[extension](job);
}

/** Writes any columns of cells to an output with one of `LAYER_EXTENSIONS`. A GeoTIFF gets the numbers only. */
export function writeCellColumns(output: Output, cells: CellColumns, warn: Warn): Promise<void> {
  return withPool(1, (pool) =>
    withLayer({ cells }, (source, layer) => writeLayer({ source, layer, output, pool, onProgress() {} }, warn)),
  );
}
