/** The pool's task that writes one row of a GeoTIFF's tiles. */
import { deflateSync } from "node:zlib";
import { type Grid, rowStart } from "../../../grid/grid.js";
import { columnOf, rowOf } from "../../../grid/mesh-code.js";
import { dirtyScratch, withScratch } from "../../../simd/scratch.js";
import { bitsOf } from "../../../stored/packed.js";
import type { Layer } from "../../layer/layer.js";
import { appendPiece, type PieceWriting } from "../../layer/source.js";
import { thousandthsOf } from "../dictionary.js";
import { NODATA, SparseTile } from "./deflate.js";
import { type Frame, TILE } from "./directory.js";

export interface Strip {
  readonly piece: number;
  readonly frame: Frame;
  readonly slice: number;
  readonly tileRow: number;
}

/** The tiles that have cells. `lengths` are by tile and then by band, which is the order of their bytes. */
export interface WrittenStrip {
  readonly tileColumns: readonly number[];
  readonly lengths: readonly number[];
}

/** Every tile without cells points to one copy of this. */
export const emptyTile = (): Uint8Array => deflateSync(new Float32Array(TILE * TILE).fill(NODATA));

export function writeStrip(writing: PieceWriting, strip: Strip): Promise<WrittenStrip> {
  return appendPiece(writing, strip.piece, (layer) => encodeStrip(layer, strip));
}

function encodeStrip(layer: Layer, { frame, slice, tileRow }: Strip): [Uint8Array, WrittenStrip] {
  const grid = layer.places as Grid;
  const topRow = frame.northRow - tileRow * TILE;
  const cellsByTile = new Map<number, number[]>();
  for (let row = topRow; row > topRow - TILE; row--) {
    for (let cell = rowStart(grid, row); cell < rowStart(grid, row + 1); cell++) {
      const tileColumn = Math.floor((columnOf(grid.keys[cell]) - frame.westColumn) / TILE);
      const cells = cellsByTile.get(tileColumn) ?? [];
      if (cells.push(cell) === 1) cellsByTile.set(tileColumn, cells);
    }
  }
  const pixelOf = (cell: number): number =>
    (topRow - rowOf(grid.keys[cell])) * TILE + ((columnOf(grid.keys[cell]) - frame.westColumn) % TILE);
  const tiles = Array.from(cellsByTile.values(), (cells) => ({
    cells,
    tile: new SparseTile(new Int32Array(cells.map(pixelOf)), TILE * TILE),
  }));
  const [from, width] = [rowStart(grid, topRow - TILE + 1), layer.numberColumns.length];
  const table = layer.numbers(slice, { from, to: rowStart(grid, topRow + 1) });
  const room = dirtyScratch(
    Uint8Array,
    tiles.reduce((bytes, { tile }) => bytes + width * tile.mostBytes, 0),
  );
  const view = new DataView(room.buffer, room.byteOffset, room.length);
  const lengths: number[] = [];
  let at = 0;
  for (const { cells, tile } of tiles) {
    withScratch(() => {
      const bands = bandsOf(table, width, cells, from);
      for (let band = 0; band < width; band++) {
        lengths.push(tile.put(view, at, bands.subarray(band * cells.length, (band + 1) * cells.length)) - at);
        at += lengths[lengths.length - 1];
      }
    });
  }
  return [room.subarray(0, at), { tileColumns: [...cellsByTile.keys()], lengths }];
}

/** The bits of the cells' floats, band after band. The table starts at the cell `first`. */
function bandsOf(table: Float64Array, width: number, cells: readonly number[], first: number): Int32Array {
  const bands = dirtyScratch(Float32Array, width * cells.length);
  for (let index = 0; index < cells.length; index++) {
    for (let band = 0, at = (cells[index] - first) * width; band < width; band++, at++)
      bands[band * cells.length + index] = Number.isNaN(table[at]) ? NODATA : thousandthsOf(table[at]) / 1000;
  }
  return bitsOf(bands);
}
