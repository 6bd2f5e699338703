/** Vector tiles in one file that static hosting can serve, with larger cells when zoomed out. */
import { runEach } from "../../../../workers/pool.js";
import type { Grid } from "../../../grid/grid.js";
import { yOfLatitude } from "../../../map/mercator.js";
import { extentOf, type Layer, wideColumns } from "../../layer/layer.js";
import { layerOf } from "../../layer/source.js";
import { writeAll } from "../../outputs.js";
import { type LayerJob, layerName, numbered, withDraft, writePieces } from "../job.js";
import { type Entry, frameArchive, HEAD_BYTES, tileId } from "./archive.js";
import { levelsOf, TILE_LAYER } from "./levels.js";
import { keysOf } from "./tiles.js";

export function writePmtiles({ source: own, layer, output, pool, onProgress, coarser }: LayerJob): Promise<void> {
  const levels = levelsOf((layer.places as Grid).perKm, wideColumns(layer).length, Boolean(coarser));
  return withDraft(output, async (fd) => {
    const tiles: Entry[] = [];
    let [source, end] = [own, HEAD_BYTES];
    for (const [index, { zoom, size }] of levels.entries()) {
      if (size !== levels[index - 1]?.size) source = (size && (await coarser?.(size))) || own;
      const { north, south } = extentOf(await layerOf(source));
      const [first, last] = [north, south].map((latitude) => Math.floor(yOfLatitude(latitude) * 2 ** zoom));
      const rows = numbered(Array.from({ length: last - first + 1 }, (_, row) => ({ zoom, y: first + row })));
      // Each zoom has up to four times the cells of the one before.
      const report = (done: number): void => onProgress((1 + 3 * done) / 4 ** (levels.length - index));
      const written = await writePieces(fd, end, rows.length, (appending) =>
        runEach(pool, "writeTileRow", { source, appending }, rows, report),
      );
      for (const { y, piece } of rows) {
        let offset = written.starts[piece] - HEAD_BYTES;
        for (const { x, length } of written.made[piece]) {
          tiles.push({ id: tileId({ zoom, x, y }), offset, length });
          offset += length;
        }
      }
      end = written.end;
    }
    const zooms = levels.map(({ zoom }) => zoom);
    const metadata = metadataOf(layer, layerName(output), zooms);
    const { head, tail } = frameArchive({
      tiles,
      tileBytes: end - HEAD_BYTES,
      zooms,
      extent: extentOf(layer),
      metadata,
    });
    writeAll(fd, tail, end);
    writeAll(fd, head, 0);
  });
}

function metadataOf(layer: Layer, name: string, zooms: readonly number[]): object {
  const texts = [layer.codeColumn, ...layer.tagColumns.filter(({ type }) => type === "text").map((tag) => tag.name)];
  const fields = Object.fromEntries(keysOf(layer).map((key) => [key, texts.includes(key) ? "String" : "Number"]));
  return {
    name,
    type: "overlay",
    vector_layers: [{ id: TILE_LAYER, fields, minzoom: zooms[0], maxzoom: zooms.at(-1) }],
  };
}
