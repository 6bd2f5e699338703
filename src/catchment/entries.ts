/** The covers turned round: for each cell, the catchments that hold some of it. */
import { cellMembers } from "../result/members.js";
import { planOf } from "../result/plan.js";
import type { Result } from "../result/result.js";
import type { Cover } from "./cover.js";

export interface Entries {
  /** The cells that any catchment holds some of, ascending. */
  readonly cells: Int32Array;
  /** `cells[i]` has the entries `starts[i]` up to `starts[i + 1]`, in the order of their catchments. */
  readonly starts: Int32Array;
  readonly catchments: Int32Array;
  readonly shares: Float64Array;
}

export function entriesOf(result: Result, covers: readonly Cover[]): Entries {
  const { units, span, starts, targets, shares } = planOf(result, cellMembers(covers));
  return { cells: units.map((unit) => span.from + unit), starts, catchments: targets, shares };
}

/** A number for each entry, in the order of the covers instead: the first one's cells, then the next one's. */
export function inCoverOrder(values: Float64Array, { catchments }: Entries, covers: readonly Cover[]): Float64Array {
  const next = new Int32Array(covers.length);
  for (let at = 1; at < covers.length; at++) next[at] = next[at - 1] + covers[at - 1].cells.length;
  const ordered = new Float64Array(values.length);
  for (let entry = 0; entry < values.length; entry++) ordered[next[catchments[entry]]++] = values[entry];
  return ordered;
}
