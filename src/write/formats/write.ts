/** A layer in the format that an output's extension names. A format's library loads only when it is asked for. */
import { refusal, type Warn } from "../../errors.js";
import { message } from "../../messages/message.js";
import { type Layer, tableColumns, wideColumns } from "../layer/layer.js";
import type { Output } from "../outputs.js";
import { checkSheetRows } from "../table.js";
import { estimateBytes, writeText } from "./block-file.js";
import type { LayerJob } from "./job.js";
import { kindOf, mostColumnsOf } from "./list.js";

type Writer = (job: LayerJob) => Promise<void>;

const writeTiff: Writer = async (job) => (await import("./geotiff/file.js")).writeGeoTiff(job);

const WRITERS: Record<string, Writer> = {
  ".csv": writeText,
  ".geojson": writeText,
  ".geojsonl": writeText,
  ".xlsx": async (job) => (await import("./excel.js")).writeExcel(job),
  ".fgb": async (job) => (await import("./flatgeobuf/file.js")).writeFlatGeobuf(job),
  ".gpkg": async (job) => (await import("./geopackage/file.js")).writeGeoPackage(job),
  ".parquet": async (job) => (await import("./geoparquet/file.js")).writeGeoParquet(job),
  ".pmtiles": async (job) => (await import("./pmtiles/file.js")).writePmtiles(job),
  ".tif": writeTiff,
  ".tiff": writeTiff,
};

/** GeoJSON has no index, so a GIS reads all of it to draw any of it. */
const LARGE_GEOJSON_BYTES = 250_000_000;

/** A sheet with more is too large to open, and its text would pass what a zip archive holds. */
const MOST_SHEET_CELLS = 50_000_000;

/** Refuses a layer that an output's format cannot hold. It reads none of the numbers. */
export function checkFit(layer: Layer, { path: file, extension }: Output): void {
  const isTable = kindOf(extension) === "table";
  const columns = isTable ? tableColumns(layer).length : 1 + wideColumns(layer).length + layer.tagColumns.length;
  const most = mostColumnsOf(extension);
  if (columns > most) throw refusal("output.tooManyColumns", { columns, most }, { file });
  if (extension !== ".xlsx") return;
  const rows = layer.count * (layer.keyColumns.length > 0 ? layer.slices.length : 1);
  checkSheetRows(rows, file);
  if (rows * columns > MOST_SHEET_CELLS) throw refusal("output.sheetTooLarge", { cells: rows * columns }, { file });
}

export async function writeLayer(job: LayerJob, warn: Warn): Promise<void> {
  const { path, extension } = job.output;
  checkFit(job.layer, job.output);
  const bytes = extension === ".geojson" ? estimateBytes(job) : 0;
  if (bytes > LARGE_GEOJSON_BYTES)
    warn(message("output.largeGeoJson", { path, megabytes: Number((bytes / 1e6).toPrecision(2)) }));
  await WRITERS[extension](job);
}
