import { coverCells } from "../../grid/coverage.js";
import type { Grid } from "../../grid/grid.js";
import type { Box } from "../../grid/mesh-code.js";
import { boxAround } from "../../grid/shape.js";
import { reachesOutside } from "../../grid/squares.js";
import type { Piece } from "../../mesh/region.js";
import { visitShard } from "../../read/boundaries/layers.js";
import type { Shard } from "../../read/boundaries/shard.js";

export async function overlayShard(
  { grid, squares }: { grid: Grid; squares: Uint8Array },
  shard: Shard,
): Promise<Piece[]> {
  const pieces = new Map<
    string,
    Pick<Piece, "name" | "county" | "readings"> & { box: Box; cut: boolean; cells: number[]; shares: number[] }
  >();
  await visitShard(shard, ({ code, name, county, readings, shape }, box) => {
    const piece = pieces.get(code) ?? { name, county, readings, box, cut: false, cells: [], shares: [] };
    pieces.set(code, piece);
    piece.box = boxAround(piece.box, box);
    piece.cut ||= reachesOutside(shape, box, squares);
    const add = (cell: number, share: number): void => {
      piece.cells.push(cell);
      piece.shares.push(share);
    };
    coverCells(shape, grid, add, box);
  });
  return [...pieces].map(([code, piece]) => ({
    ...piece,
    file: shard.file,
    code,
    cells: new Int32Array(piece.cells),
    shares: new Float64Array(piece.shares),
  }));
}
