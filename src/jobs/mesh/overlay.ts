import { type Pool, runEach } from "../../../workers/pool.js";
import type { Warn } from "../../errors.js";
import type { Grid } from "../../grid/grid.js";
import type { Box } from "../../grid/mesh-code.js";
import { boxAround } from "../../grid/shape.js";
import type { Piece } from "../../mesh/region.js";
import { message } from "../../messages/message.js";
import type { Shard } from "../../read/boundaries/shard.js";

/** Every municipality's part of every cell. One that two files both hold is taken from the first. */
export async function overlay(
  shards: readonly Shard[],
  grid: Grid,
  squares: Uint8Array,
  pool: Pool,
  warn: Warn,
): Promise<Piece[]> {
  const pieces = (await runEach(pool, "overlayShard", { grid, squares }, shards)).flat();
  const kept = withoutRepeats(pieces);
  if (kept.length < pieces.length) {
    const used = new Set(kept);
    const codes = new Set(pieces.filter((piece) => !used.has(piece)).map(({ code }) => code));
    warn(message("region.repeatedBoundaries", { codes: [...codes] }));
  }
  return kept;
}

/** Leaves out the pieces of a municipality that an earlier file has in the same place. */
export function withoutRepeats<T extends Pick<Piece, "code" | "file" | "box">>(pieces: readonly T[]): T[] {
  const boxes = new Map<string, Map<string, Box>>();
  for (const { code, file, box } of pieces) {
    const byFile = boxes.get(code) ?? new Map<string, Box>();
    boxes.set(code, byFile.set(file, boxAround(byFile.get(file) ?? box, box)));
  }
  return pieces.filter(({ code, file }) => {
    const byFile = boxes.get(code) as Map<string, Box>;
    return [...byFile].find(([, box]) => isSameOutline(box, byFile.get(file) as Box))?.[0] === file;
  });
}

/** A simplified edition may lack the outer islands. Parts of one municipality in two files lie side by side. */
function isSameOutline(first: Box, second: Box): boolean {
  const area = ({ west, south, east, north }: Box): number => Math.max(0, east - west) * Math.max(0, north - south);
  const common = area({
    west: Math.max(first.west, second.west),
    south: Math.max(first.south, second.south),
    east: Math.min(first.east, second.east),
    north: Math.min(first.north, second.north),
  });
  return common >= 0.8 * Math.min(area(first), area(second)) && common >= 0.1 * Math.max(area(first), area(second));
}
