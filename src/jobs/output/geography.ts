/** Land masks and simplified outlines, from a second pass over the boundaries. */

import { type Pool, runEach } from "../../../workers/pool.js";
import { gridOf } from "../../grid/grid.js";
import type { Shard } from "../../read/boundaries/shard.js";
import { MASK_SIDE, type Result, type Zone } from "../../result/result.js";
import { joinOutlines } from "../../stored/layout.js";
import { withoutRepeats } from "../mesh/overlay.js";

export interface Boundaries {
  readonly shards: readonly Shard[];
  readonly zoneOf: (code: string) => string;
}

export interface Geography {
  /** The cells that are not all land, ascending, and their masks one after another. */
  readonly maskCells: Int32Array;
  readonly masks: Uint8ClampedArray;
  /** For each zone, as `packShape` gives it. A municipality's stands with its first zone. */
  readonly outlines: readonly Int32Array[];
}

/** A cell with more land than this only has rounding or slivers missing. */
const ALL_LAND = 0.9999;
const MASK_BYTES = MASK_SIDE ** 2;

export async function traceGeography(
  result: Result,
  zones: readonly Zone[],
  { shards, zoneOf }: Boundaries,
  pool: Pool,
): Promise<Geography> {
  const { grid } = result;
  const { land } = result.facts({ from: 0, to: grid.keys.length });
  const maskCells = grid.keys.map((_, cell) => cell).filter((cell) => land[cell] < ALL_LAND);
  const coast = gridOf(
    maskCells.map((cell) => grid.keys[cell]),
    grid.perKm,
  );
  const tracings = withoutRepeats((await runEach(pool, "traceShard", coast, shards)).flat());
  const masks = new Uint8ClampedArray(maskCells.length * MASK_BYTES);
  const parts = new Map(zones.map(({ code }) => [code, [] as Int32Array[]]));
  for (const tracing of tracings) {
    parts.get(zoneOf(tracing.code))?.push(tracing.outline);
    for (const [index, cell] of tracing.cells.entries()) {
      for (let at = 0; at < MASK_BYTES; at++) masks[cell * MASK_BYTES + at] += tracing.masks[index * MASK_BYTES + at];
    }
  }
  const outlines = zones.map(({ code }) => {
    const own = parts.get(code) ?? [];
    parts.delete(code);
    return joinOutlines(own).words;
  });
  return { maskCells, masks, outlines };
}
