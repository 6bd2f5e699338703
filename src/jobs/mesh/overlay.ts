import { listSome, type Warn } from "../../errors.js";
import type { Grid } from "../../grid/grid.js";
import type { Box } from "../../grid/mesh-code.js";
import { boxAround } from "../../grid/shape.js";
import type { Shard } from "../../read/boundaries/shard.js";
import { type Pool, runEach } from "../pool/pool.js";
import type { Piece } from "./overlay-task.js";

/** Two editions of one municipality's outline differ by less than this many degrees. */
const SAME_OUTLINE = 0.02;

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
    warn(`More than one boundary file holds ${listSome(codes)}. Each is taken from the first.`);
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

function isSameOutline(first: Box, second: Box): boolean {
  return (["west", "south", "east", "north"] as const).every(
    (side) => Math.abs(first[side] - second[side]) < SAME_OUTLINE,
  );
}
