/** Checks what the page asks for. */
import { InputError, quote } from "../errors.js";
import { JAPAN } from "../grid/mesh-code.js";
import type { ResultInfo } from "../mesh/result.js";
import {
  type Area,
  areRadii,
  MAX_ZOOM,
  MEASURES,
  type Pin,
  type Position,
  SEX_CHOICES,
  type Sites,
  type Theme,
  VIEWER_LIMITS,
} from "./api.js";
import type { Tile } from "./tiles/mercator.js";

function refuse(query: URLSearchParams, name: string, cure: string): never {
  throw new InputError(`${name} cannot be ${quote(query.get(name) ?? "")}.`, cure);
}

export function choiceIn<Choice>(query: URLSearchParams, name: string, choices: readonly Choice[]): Choice {
  const chosen = choices.find((choice) => String(choice) === query.get(name));
  return chosen ?? refuse(query, name, `Choose one of ${choices.join(", ")}.`);
}

export function wholeIn(query: URLSearchParams, name: string, least: number, most: number): number {
  const value = Number(query.get(name) || NaN);
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  return refuse(query, name, `Give a whole number from ${least} to ${most}.`);
}

/** Undefined outside Japan, where there are no cells. */
export function positionIn(query: URLSearchParams): Position | undefined {
  const [longitude, latitude] = ["lon", "lat"].map((name) => {
    const value = Number(query.get(name) || NaN);
    return Number.isFinite(value) ? value : refuse(query, name, "Give degrees.");
  });
  const inside = longitude >= JAPAN.west && longitude < JAPAN.east && latitude >= JAPAN.south && latitude < JAPAN.north;
  return inside ? [longitude, latitude] : undefined;
}

export function tileIn(query: URLSearchParams): Tile {
  const zoom = wholeIn(query, "z", 0, MAX_ZOOM);
  return { zoom, x: wholeIn(query, "x", 0, 2 ** zoom - 1), y: wholeIn(query, "y", 0, 2 ** zoom - 1) };
}

export function themeIn(query: URLSearchParams, { years, classes }: ResultInfo): Theme {
  const from = wholeIn(query, "from", 0, classes - 1);
  return {
    measure: choiceIn(query, "measure", MEASURES),
    year: choiceIn(query, "year", years),
    sex: choiceIn(query, "sex", SEX_CHOICES),
    from,
    to: wholeIn(query, "to", from + 1, classes),
  };
}

const isList = (value: unknown, least: number, most: number, isItem: (item: never) => boolean): boolean =>
  Array.isArray(value) && value.length >= least && value.length <= most && (value as never[]).every(isItem);
const isPosition = (value: unknown): boolean => isList(value, 2, 2, Number.isFinite);
const isName = (value: unknown): boolean => typeof value === "string" && value.length <= VIEWER_LIMITS.nameLength;

function areSites(value: Sites | null): value is Sites {
  const { sites, corners } = VIEWER_LIMITS;
  return (
    value !== null &&
    isList(value.pins, 0, sites, (pin: Pin) => isName(pin?.name) && isPosition(pin.at)) &&
    isList(
      value.areas,
      0,
      sites - value.pins.length,
      (area: Area) => isName(area?.name) && isList(area.corners, 3, corners, isPosition),
    ) &&
    isList(value.radii, 1, VIEWER_LIMITS.radii, Number.isFinite) &&
    areRadii(value.radii)
  );
}

export function sitesIn(body: Buffer): Sites {
  let value: Sites | null = null;
  try {
    value = JSON.parse(body.toString());
  } catch {
    // Refused below, like anything else that is not sites.
  }
  if (areSites(value)) return value;
  const { sites, radii, leastMetres, mostMetres } = VIEWER_LIMITS;
  throw new InputError(
    `The map takes up to ${sites} sites, with up to ${radii} radii of ${leastMetres} m to ${mostMetres / 1000} km.`,
    "Use meshpop catchment for more.",
  );
}
