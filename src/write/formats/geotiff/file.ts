import { runEach } from "../../../../workers/pool.js";
import type { Grid } from "../../../grid/grid.js";
import { wideColumns } from "../../layer/layer.js";
import { writeAll } from "../../outputs.js";
import { type LayerJob, numbered, withDraft, writePieces } from "../job.js";
import { frameOf, TIFF_HEADER_BYTES, tiffDirectory, tiffHeader } from "./directory.js";
import { emptyTile } from "./tiles.js";

export function writeGeoTiff({ source, layer, output, pool, onProgress }: LayerJob): Promise<void> {
  const frame = frameOf(layer.places as Grid);
  const { tilesAcross, tilesDown } = frame;
  const [names, width, empty] = [wideColumns(layer), layer.numberColumns.length, emptyTile()];
  const tileCount = names.length * tilesDown * tilesAcross;
  const offsets = new BigUint64Array(tileCount).fill(BigInt(TIFF_HEADER_BYTES));
  const lengths = new Uint32Array(tileCount).fill(empty.length);
  const strips = numbered(
    layer.slices.flatMap((_, slice) => Array.from({ length: tilesDown }, (_, tileRow) => ({ frame, slice, tileRow }))),
  );
  return withDraft(output, async (fd) => {
    writeAll(fd, empty, TIFF_HEADER_BYTES);
    const { made, starts, end } = await writePieces(fd, TIFF_HEADER_BYTES + empty.length, strips.length, (appending) =>
      runEach(pool, "writeStrip", { source, appending }, strips, onProgress),
    );
    for (const { slice, tileRow, piece } of strips) {
      let offset = starts[piece];
      for (const [index, length] of made[piece].lengths.entries()) {
        const [band, tileColumn] = [
          slice * width + (index % width),
          made[piece].tileColumns[Math.floor(index / width)],
        ];
        const tile = (band * tilesDown + tileRow) * tilesAcross + tileColumn;
        [offsets[tile], lengths[tile]] = [BigInt(offset), length];
        offset += length;
      }
    }
    const directoryAt = end + (end % 2);
    writeAll(fd, tiffDirectory(frame, names, { offsets, lengths }, directoryAt), directoryAt);
    writeAll(fd, tiffHeader(directoryAt), 0);
  });
}
