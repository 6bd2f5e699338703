/** The formats of text, and the pool's task that writes one block of them. */
import { dirtyScratch } from "../../simd/scratch.js";
import type { Layer } from "../layer/layer.js";
import { appendPiece, oncePerLayer, type PieceWriting } from "../layer/source.js";
import type { Block, BlockFormat } from "./block-format.js";
import { csvFormat } from "./csv.js";
import { geoJsonFormat, geoJsonLinesFormat } from "./geojson.js";

export const TEXT_FORMATS: Record<string, (layer: Layer) => BlockFormat> = {
  ".csv": oncePerLayer(csvFormat),
  ".geojson": oncePerLayer(geoJsonFormat),
  ".geojsonl": oncePerLayer(geoJsonLinesFormat),
};

export function writeBlock(
  writing: PieceWriting & { extension: string },
  block: Block & { piece: number },
): Promise<void> {
  return appendPiece(writing, block.piece, (layer) => [
    bytesOf(TEXT_FORMATS[writing.extension](layer), block),
    undefined,
  ]);
}

/** In scratch memory. */
export function bytesOf(format: BlockFormat, block: Block): Uint8Array {
  const room = dirtyScratch(Uint8Array, (block.to - block.from) * format.featureBytes);
  return room.subarray(0, format.write(block, new DataView(room.buffer, room.byteOffset, room.length)));
}
