import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import type { Grid } from "../../grid/grid.js";

/** Fewer cells than this leave too little behind to be worth a pause. */
const MANY_CELLS = 100_000;

/**
 * Frees the shared arrays that this thread has dropped. The engine does not count their size, so it would let every
 * method's projection of all Japan pile up. Workers keep theirs until their pool is closed.
 */
export function collectGarbage({ keys }: Pick<Grid, "keys">): void {
  if (keys.length < MANY_CELLS) return;
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  // The second collection waits until the first one's arrays are given back.
  collect();
  collect();
}
