import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

/** Fewer cells than this leave too little behind to be worth a pause. */
const MANY_CELLS = 100_000;

/**
 * Frees the shared arrays that this thread has dropped in a job of so many cells. The engine does not count their size,
 * so it would let them pile up. An array is given back once no thread holds it.
 */
export function collectGarbage(cells: number): void {
  if (cells < MANY_CELLS) return;
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  collect();
  // This quick one waits until the arrays are given back.
  collect({ type: "minor" });
}
