/** What to say of catchments that lie partly or wholly beyond a result. */
import { InputError, refusal, type Warn } from "../errors.js";
import { NO_SHARE } from "../grid/coverage.js";
import { message } from "../messages/message.js";
import { clamp, ratio } from "../population/arithmetic.js";
import { municipalitiesOf } from "../result/members.js";
import type { ResultInfo } from "../result/result.js";
import type { Cover } from "./cover.js";
import type { Drawing, Figure } from "./figures.js";
import type { Land } from "./land.js";
import { neighboursOf } from "./neighbours.js";

/** Simplified outlines can put this much of a catchment on the wrong side. */
const NOTICEABLE = 0.005;
const PREFECTURES = 47;
/** Japan has 1,741, and some tables pool a few. */
const MUNICIPALITIES = 1700;

/** A site or polygon holds nothing of the result. */
export class OutsideError extends InputError {}

/** The part of its area that is not the result's land. */
export function outsideOf({ landKm, squareKm }: Cover): number {
  return clamp(ratio(squareKm - landKm, squareKm), 0, 1);
}

export function holdsNothing({ landKm, shares }: Cover): boolean {
  return landKm < NO_SHARE && shares.every((share) => share < NO_SHARE);
}

/**
 * Refuses or leaves out the sites and polygons that hold nothing of the result. A rival may stand outside, and pull;
 * and a raster's class may, if another does not.
 */
export function withoutOutsiders(figures: readonly Figure[], skip: boolean, warn: Warn): readonly Figure[] {
  const ownerOf = ({ area, site }: Figure): object | undefined => (area?.isClass ? area.place : (area ?? site));
  const inside = new Set(figures.filter(({ whole, site }) => site?.rival || !holdsNothing(whole)).map(ownerOf));
  const outsiders = new Map(figures.filter((it) => !inside.has(ownerOf(it))).map((it) => [ownerOf(it), it]));
  if (outsiders.size === 0) return figures;
  const kept = figures.filter((figure) => inside.has(ownerOf(figure)));
  if (!skip || kept.length === 0) throw outsideError([...outsiders.values()], kept.length > 0);
  warn(message("catchment.leftOut", { names: [...outsiders.values()].map(({ name }) => name) }));
  return kept;
}

export function outsideError([first, ...others]: readonly Drawing[], anyInside: boolean): OutsideError {
  const { name, site, radius } = first;
  const circle = site && radius ? { lat: site.lat, lon: site.lon, radius } : undefined;
  const values = { name, circle, others: others.map((other) => other.name), anyInside };
  const { problem, cure, place, reason } = refusal("catchment.outside", values, first.place);
  return new OutsideError(problem, cure, place, reason);
}

/** Only of those whose part outside may be land. */
export function warnOfOutside(figures: readonly Figure[], land: Land, warn: Warn): void {
  const partly = figures.filter(({ cover }) => outsideOf(cover) >= NOTICEABLE);
  if (partly.length === 0 || isAllJapan(land.result.info)) return;
  const mayHavePeople = neighboursOf(land);
  const reaching = partly
    .filter(({ cover }) => cover.offLand.some(mayHavePeople))
    .map(({ name, radius, cover }) => ({ name, radius, percent: 100 * outsideOf(cover) }))
    .sort((a, b) => b.percent - a.percent);
  const hasPartial = land.result.info.zones.some((zone) => zone.partial);
  if (reaching.length > 0)
    warn(message("catchment.reachesPast", { reaching, hasBoundaries: land.hasBoundaries, hasPartial }));
}

/** Then all that lies beyond its land is sea. */
function isAllJapan({ zones }: ResultInfo): boolean {
  const whole = municipalitiesOf(zones.filter(({ partial }) => !partial));
  return whole.length >= MUNICIPALITIES && new Set(whole.map(({ code }) => code.slice(0, 2))).size >= PREFECTURES;
}
