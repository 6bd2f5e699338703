/** Signs that the inputs do not cover the same ground, which a projection would show as change. */
import type { Warn } from "../../errors.js";
import { message } from "../../messages/message.js";
import { labelOf } from "../../municipal/areas.js";
import type { Zone } from "../../result/result.js";

/** Smaller gaps than this many people come from how border cells divide. */
const NOTABLE_PEOPLE = 500;
const NOTABLE_PART = 0.1;

/** `held` is each zone's people in the mesh, and `whole` in a municipal table: NaN where they are not to be compared. */
export function warnOfMismatches(
  zones: readonly Zone[],
  held: Float64Array,
  whole: Float64Array,
  isFitted: boolean,
  warn: Warn,
): void {
  const gaps = zones.flatMap((zone, at) =>
    Math.abs(held[at] - whole[at]) > Math.max(NOTABLE_PEOPLE, NOTABLE_PART * whole[at])
      ? [{ zone: labelOf(zone), mesh: held[at], table: whole[at] }]
      : [],
  );
  if (gaps.length > 0) warn(message("base.totalsDisagree", { gaps, isFitted }));
}

export interface Held {
  readonly year: number;
  /** Each zone's people in the mesh, and in the municipal table of that census; NaN where there is none. */
  readonly mesh: Float64Array;
  readonly table: Float64Array;
}

/** A zone whose people more than doubled or halved in the mesh, although the municipal tables show no such thing. */
export function warnOfLostGround(zones: readonly Zone[], earlier: Held, base: Held, warn: Warn): void {
  const isLeap = (before: number, after: number): boolean =>
    Math.abs(after - before) > NOTABLE_PEOPLE && Math.max(before, after) > 2 * Math.min(before, after);
  const leaps = zones.filter(
    (_, at) => isLeap(earlier.mesh[at], base.mesh[at]) && !isLeap(earlier.table[at], base.table[at]),
  );
  if (leaps.length > 0)
    warn(message("base.lostGround", { zones: leaps.map(labelOf), earlier: earlier.year, base: base.year }));
}
