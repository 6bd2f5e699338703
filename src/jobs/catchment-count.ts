/** Counts a query in a stored result: on this thread, or for thousands of sites on one thread a strip. */
import { catchmentsOf } from "../catchment/catchments.js";
import { isWorthStrips, joinStrips, stripsOf } from "../catchment/strips.js";
import type { CatchmentQuery, CatchmentTable } from "../catchment/types.js";
import { InputError } from "../errors.js";
import { openStored, type StoredResult } from "../read/stored/open.js";
import { runEach, threadCount, withPool } from "./pool/pool.js";

/** Pairs cross strips, so a caller that `needsPairs` is better served by one count. */
export async function countIn(path: string, query: CatchmentQuery, needsPairs: boolean): Promise<CatchmentTable> {
  const result = openStored(path);
  try {
    const threads = threadCount({}, needsPairs || !isWorthStrips(query, result.grid.perKm));
    return threads > 1 ? await countInStrips(result, query, threads) : catchmentsOf(result, query);
  } finally {
    result.close();
  }
}

export async function countInStrips(
  result: StoredResult,
  query: CatchmentQuery,
  threads: number,
): Promise<CatchmentTable> {
  const strips = stripsOf(query, threads);
  try {
    const counts = await withPool(threads, (pool) => runEach(pool, "countStoredStrip", result.source, strips));
    return { ...joinStrips(result, query, strips, counts), overlaps: () => pairsIn(result.source.file, query) };
  } catch (error) {
    // A strip knows only its own sites. The whole count words the refusal, or finds that there is none.
    if (error instanceof InputError) return catchmentsOf(result, query);
    throw error;
  }
}

function pairsIn(path: string, query: CatchmentQuery): ReturnType<CatchmentTable["overlaps"]> {
  const result = openStored(path);
  try {
    return catchmentsOf(result, query).overlaps();
  } finally {
    result.close();
  }
}
