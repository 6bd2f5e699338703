/** What to say of catchments that lie partly or wholly beyond a result. */
import { grouped, InputError, listSome, quote, type Warn } from "../errors.js";
import type { ResultInfo } from "../mesh/result.js";
import type { Figure } from "./figures.js";
import type { Land } from "./land.js";
import type { Area } from "./types.js";

/** Simplified outlines can put this much of a catchment on the wrong side. */
const NOTICEABLE = 0.005;
const PREFECTURES = 47;
/** Japan has 1,741, and some tables pool a few. */
const MUNICIPALITIES = 1700;

export function distanceLabel(metres: number): string {
  return metres < 1000 ? `${metres} m` : `${metres / 1000} km`;
}

/** Refuses sites and polygons that hold nothing of the result. A rival may stand outside: it still pulls. */
export function refuseOutsiders(figures: readonly Figure[], areas: readonly Area[], radii: readonly number[]): void {
  const outsiders = figures.filter(
    ({ site, radius, whole }) =>
      (!site || (!site.rival && radius === radii.at(-1))) && whole.landKm < 1e-9 && whole.shares.every((s) => s < 1e-9),
  );
  if (outsiders.length === 0) return;
  const [{ name, site, shape }, ...others] = outsiders;
  const more =
    others.length > 0
      ? ` So ${others.length > 1 ? "do" : "does"} ${listSome(others.map(({ name }) => quote(name)))}.`
      : "";
  const problem = site
    ? `The site ${quote(name)} at ${site.lat}, ${site.lon} lies outside the result: nothing within ${distanceLabel(radii[radii.length - 1])} of it was projected.`
    : `The area ${quote(name)} lies outside the result: nothing in it was projected.`;
  const place = site ? site.place : areas.find((area) => area.shape === shape)?.place;
  throw new InputError(problem + more, "Check the coordinates, leave it out, or project a wider region.", place);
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
  warn(`${subject} past the projected area: ${listSome(labels, 5)}. ${meaning}`);
}

/** Then all that lies beyond its land is sea. */
function isAllJapan({ zones }: ResultInfo): boolean {
  return zones.length >= MUNICIPALITIES && new Set(zones.map(({ code }) => code.slice(0, 2))).size >= PREFECTURES;
}
