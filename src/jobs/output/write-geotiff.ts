import { type Grid, rangesOf } from "../../grid/grid.js";
import { withScratch } from "../../simd/scratch.js";
import {
  emptyTile,
  encodeStrip,
  frameOf,
  type Strip,
  TIFF_HEADER_BYTES,
  type Tile,
  tiffDirectory,
  tiffHeader,
} from "../../write/geotiff.js";
import { wideColumns } from "../../write/layer/layer.js";
import { writeAll } from "../../write/outputs.js";
import { runEach } from "../pool/pool.js";
import { type LayerSource, layerOf } from "./layers.js";
import { type LayerJob, withDraft } from "./streaming.js";

/** The strips that each thread makes before they are written and their memory is freed. */
const STRIPS_AT_ONCE = 8;

export async function formatStrip(source: LayerSource, strip: Strip): Promise<Tile[]> {
  const layer = await layerOf(source);
  return withScratch(() => encodeStrip(layer, strip));
}

export function writeGeoTiff(job: LayerJob): Promise<void> {
  const { source, layer, output, pool } = job;
  const frame = frameOf(layer.places as Grid);
  const { tilesAcross, tilesDown } = frame;
  const names = wideColumns(layer);
  const empty = emptyTile();
  const tileCount = names.length * tilesDown * tilesAcross;
  const offsets = new BigUint64Array(tileCount).fill(BigInt(TIFF_HEADER_BYTES));
  const lengths = new Uint32Array(tileCount).fill(empty.length);
  const strips = layer.years.flatMap((year) =>
    Array.from({ length: tilesDown }, (_, tileRow): Strip => ({ frame, year, tileRow })),
  );
  return withDraft(output, async (fd) => {
    writeAll(fd, empty, TIFF_HEADER_BYTES);
    let end = TIFF_HEADER_BYTES + empty.length;
    const take = (tiles: Tile[], { year, tileRow }: Strip): void => {
      const firstBand = layer.years.indexOf(year) * layer.numberColumns.length;
      for (const { tileColumn, bands } of tiles) {
        writeAll(fd, Buffer.concat(bands), end);
        for (const [band, { length }] of bands.entries()) {
          const tile = ((firstBand + band) * tilesDown + tileRow) * tilesAcross + tileColumn;
          offsets[tile] = BigInt(end);
          lengths[tile] = length;
          end += length;
        }
      }
    };
    for (const { from, to } of rangesOf(strips.length, STRIPS_AT_ONCE * pool.threads)) {
      const made = await runEach(pool, "formatStrip", source, strips.slice(from, to));
      for (const [index, tiles] of made.entries()) take(tiles, strips[from + index]);
      job.onProgress(to / strips.length);
    }
    const directoryAt = end + (end % 2);
    writeAll(fd, tiffDirectory(frame, names, { offsets, lengths }, directoryAt), directoryAt);
    writeAll(fd, tiffHeader(directoryAt), 0);
  });
}
