/** What to say of catchments that lie partly or wholly beyond a result. */
import { grouped, InputError, listSome, quote, type Warn } from "../errors.js";
import { NO_SHARE } from "../grid/coverage.js";
import type { ResultInfo } from "../mesh/result.js";
import type { Cover } from "./cover.js";
import type { Figure } from "./figures.js";
import type { Land } from "./land.js";

/** Simplified outlines can put this much of a catchment on the wrong side. */
const NOTICEABLE = 0.005;
const PREFECTURES = 47;
/** Japan has 1,741, and some tables pool a few. */
const MUNICIPALITIES = 1700;

/** A site or polygon holds nothing of the result. */
export class OutsideError extends InputError {}

function distanceLabel(metres: number): string {
  return metres < 1000 ? `${metres} m` : `${metres / 1000} km`;
}

/** Refuses or leaves out the sites and polygons that hold nothing of the result. A rival may stand outside, and pull. */
export function withoutOutsiders(figures: readonly Figure[], skip: boolean, warn: Warn): readonly Figure[] {
  const isWidest = ({ site }: Figure, index: number): boolean => !site || figures[index + 1]?.site !== site;
  const outsiders = figures.filter((it, index) => isWidest(it, index) && !it.site?.rival && holdsNothing(it.whole));
  if (outsiders.length === 0) return figures;
  const left = new Set(outsiders.map((figure) => figure.site ?? figure));
  const kept = figures.filter((figure) => !left.has(figure.site ?? figure));
  if (!skip || kept.length === 0) throw outsideError(outsiders, kept.length > 0);
  warn(`These lie outside the result, and are left out: ${listSome(outsiders.map(({ name }) => quote(name)))}.`);
  return kept;
}

function holdsNothing({ landKm, shares }: Cover): boolean {
  return landKm < NO_SHARE && shares.every((share) => share < NO_SHARE);
}

function outsideError(
  [{ name, site, radius = 0, place }, ...others]: readonly Figure[],
  anyInside: boolean,
): OutsideError {
  const subject = site
    ? `The site ${quote(name)} (latitude ${site.lat}, longitude ${site.lon})`
    : `The area ${quote(name)}`;
  const extent = site ? `within ${distanceLabel(radius)} of it` : "in it";
  const more = others.length > 0 ? ` Outside too: ${listSome(others.map((other) => quote(other.name)))}.` : "";
  return new OutsideError(
    `${subject} lies outside the result: no land ${extent} was projected.${more}`,
    `Check the coordinates, ${anyInside ? "add --skip-outside, " : ""}or project a wider region.`,
    place,
  );
}

export function warnOfOutside(figures: readonly Figure[], land: Land, warn: Warn): void {
  const reaching = figures.filter(({ outside }) => outside >= NOTICEABLE).sort((a, b) => b.outside - a.outside);
  if (reaching.length === 0 || isAllJapan(land.result.info)) return;
  const labels = reaching.map(
    ({ name, radius, outside }) =>
      `${quote(name)}${radius ? ` at ${distanceLabel(radius)}` : ""} (${grouped(100 * outside)}% of its area)`,
  );
  const subject = reaching.length > 1 ? `${grouped(reaching.length)} catchments reach` : "A catchment reaches";
  const meaning = land.hasBoundaries
    ? "The result cannot tell sea from land beyond its boundaries. Where that part is sea, nobody is missing; " +
      "where it is land, its people are missing, so project the neighbouring municipalities too."
    : "The result has no cell in the first-level squares there, so anyone who lives there is missing.";
  const partial = land.result.info.zones.some((zone) => zone.partial)
    ? " In a municipality that the mesh holds only in part, all land without a cell counts as outside."
    : "";
  warn(`${subject} past the projected area: ${listSome(labels, 5)}. ${meaning}${partial}`);
}

/** Then all that lies beyond its land is sea. */
function isAllJapan({ zones }: ResultInfo): boolean {
  const whole = zones.filter(({ partial }) => !partial);
  return whole.length >= MUNICIPALITIES && new Set(whole.map(({ code }) => code.slice(0, 2))).size >= PREFECTURES;
}
