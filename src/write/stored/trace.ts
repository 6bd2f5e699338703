import type { Grid } from "../../grid/grid.js";
import type { Box } from "../../grid/mesh-code.js";
import { boxAround, type Ring } from "../../grid/shape.js";
import { visitShard } from "../../read/boundaries/layers.js";
import type { Shard } from "../../read/boundaries/shard.js";
import { packShape } from "../../stored/layout.js";
import { maskCells } from "./masks.js";
import { simplifyShape } from "./simplify.js";

/** What one shard has of one municipality. */
export interface Tracing {
  readonly file: string;
  readonly code: string;
  readonly box: Box;
  /** As `packShape` gives it. */
  readonly outline: Int32Array;
  /** Cells of the coast's grid, and their masks one after another. A cell may come more than once. */
  readonly cells: readonly number[];
  readonly masks: Uint8Array;
}

/** `coast` holds the cells that need a land mask. */
export async function traceShard(coast: Grid, shard: Shard): Promise<Tracing[]> {
  const found = new Map<string, { box: Box; rings: Ring[]; cells: number[]; masks: Uint8Array[] }>();
  await visitShard(shard, ({ code, shape }, box) => {
    const own = found.get(code) ?? { box, rings: [], cells: [], masks: [] };
    found.set(code, own);
    own.box = boxAround(own.box, box);
    for (const ring of simplifyShape(shape)) own.rings.push(ring);
    maskCells(shape, box, coast, (cell, mask) => {
      own.cells.push(cell);
      own.masks.push(mask);
    });
  });
  return [...found].map(([code, { box, rings, cells, masks }]) => ({
    file: shard.file,
    code,
    box,
    outline: packShape(rings),
    cells,
    masks: Buffer.concat(masks),
  }));
}
