import type { Grid } from "../../grid/grid.js";
import type { Box } from "../../grid/mesh-code.js";
import { boxAround, type Shape } from "../../grid/shape.js";
import { visitShard } from "../../read/boundaries/layers.js";
import type { Shard } from "../../read/boundaries/shard.js";
import { packShape } from "../../stored/layout.js";
import { maskCells } from "./masks.js";
import { simplifyShapes } from "./simplify.js";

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
  const found = new Map<string, { box: Box; shapes: Shape[]; cells: number[]; masks: Uint8Array[] }>();
  await visitShard(shard, ({ code, shape }, box) => {
    const own = found.get(code) ?? { box, shapes: [], cells: [], masks: [] };
    found.set(code, own);
    own.box = boxAround(own.box, box);
    own.shapes.push(shape.map(({ points, hole }) => ({ points: points.slice(), hole })));
    maskCells(shape, box, coast, (cell, mask) => {
      own.cells.push(cell);
      own.masks.push(mask);
    });
  });
  return [...found].map(([code, { box, shapes, cells, masks }]) => ({
    file: shard.file,
    code,
    box,
    outline: packShape(simplifyShapes(shapes)),
    cells,
    masks: Buffer.concat(masks),
  }));
}
