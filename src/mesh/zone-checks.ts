/** Signs that the inputs do not cover the same ground, which a projection would show as change. */
import { grouped, listSome, type Warn } from "../errors.js";
import { zoneLabel } from "./profiles.js";
import type { Zone } from "./result.js";

/** Smaller gaps than this many people come from how border cells divide. */
const NOTABLE_PEOPLE = 500;
const NOTABLE_PART = 0.1;

/** `held` is each zone's people in the mesh, and `whole` in a municipal table: NaN where they are not to be compared. */
export function warnOfMismatches(zones: readonly Zone[], held: Float64Array, whole: Float64Array, warn: Warn): void {
  const off = zones.flatMap((zone, at) =>
    Math.abs(held[at] - whole[at]) > Math.max(NOTABLE_PEOPLE, NOTABLE_PART * whole[at])
      ? [`${zoneLabel(zone)} (${grouped(held[at])} against ${grouped(whole[at])})`]
      : [],
  );
  if (off.length === 0) return;
  warn(
    `The mesh and the municipal table disagree on the people of ${listSome(off, 6)}. Raking shows that as change. ` +
      "If the mesh was clipped, give whole municipalities and narrow the result with --bbox; if not, try --weights census.",
  );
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
  if (leaps.length === 0) return;
  warn(
    `The people of ${listSome(leaps.map(zoneLabel), 6)} more than double or halve between the meshes of ${earlier.year} and ${base.year}. ` +
      "If the files cover different ground, give the same for both years: the gap is read as migration.",
  );
}
