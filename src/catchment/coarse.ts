/** An address is located only to its town, which may be large beside the circle. */
import type { Warn } from "../errors.js";
import { message } from "../messages/message.js";
import type { Site } from "./types.js";

/** A point that is off by half the radius has about a third of its circle elsewhere. */
const MOST_OFF = 0.5;

/** `radii` ascend. */
export function warnOfCoarse(sites: readonly Site[], radii: readonly number[], warn: Warn): void {
  const coarse = sites.flatMap(({ name, located, radius = radii[0] }) =>
    located && (located.within > MOST_OFF * radius || ["district", "municipality"].includes(located.precision))
      ? [{ site: name, place: located.name, metres: Number(located.within.toPrecision(2)) }]
      : [],
  );
  if (coarse.length > 0) warn(message("catchment.coarse", { sites: coarse.sort((a, b) => b.metres - a.metres) }));
}
