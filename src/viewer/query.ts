/** Checks what the page asks for. */
import { refusal } from "../errors.js";
import { JAPAN } from "../grid/mesh-code.js";
import type { Tile } from "../map/mercator.js";
import type { Position } from "../map/positions.js";
import { countsOf, measuresOf } from "../map/terms.js";
import { SEX_CHOICES, type Theme, TREND } from "../map/theme.js";
import { answerableYears } from "../result/labels.js";
import type { Contents } from "../result/result.js";
import { type Area, areRadii, MAX_ZOOM, type Pin, ROLES, type Sites, VIEWER_LIMITS } from "./api.js";
import type { CourseChoice } from "./course.js";

const given = (query: URLSearchParams, name: string): { name: string; value: string } => ({
  name,
  value: query.get(name) ?? "",
});

/** With `usual`, the query may leave it out. */
export function choiceIn<Choice extends string | number>(
  query: URLSearchParams,
  name: string,
  choices: readonly Choice[],
  usual?: Choice,
): Choice {
  const chosen = query.has(name) ? choices.find((choice) => String(choice) === query.get(name)) : usual;
  if (chosen === undefined) throw refusal("option.notAChoice", { ...given(query, name), choices });
  return chosen;
}

export function wholeIn(query: URLSearchParams, name: string, least: number, most: number): number {
  const value = Number(query.get(name) || NaN);
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw refusal("view.outOfRange", { ...given(query, name), least, most });
}

/** Undefined outside Japan, where there are no cells. */
export function positionIn(query: URLSearchParams): Position | undefined {
  const [longitude, latitude] = ["lon", "lat"].map((name) => {
    const value = Number(query.get(name) || NaN);
    if (Number.isFinite(value)) return value;
    throw refusal("option.notANumber", { ...given(query, name), isWhole: false });
  });
  const inside = longitude >= JAPAN.west && longitude < JAPAN.east && latitude >= JAPAN.south && latitude < JAPAN.north;
  return inside ? [longitude, latitude] : undefined;
}

export function tileIn(query: URLSearchParams): Tile {
  const zoom = wholeIn(query, "z", 0, MAX_ZOOM);
  return { zoom, x: wholeIn(query, "x", 0, 2 ** zoom - 1), y: wholeIn(query, "y", 0, 2 ** zoom - 1) };
}

export function courseIn(query: URLSearchParams, { info, scenarios }: Contents): CourseChoice {
  return {
    scenario: choiceIn(query, "scenario", scenarios, TREND),
    year: choiceIn(query, "year", answerableYears(info), info.years[0]),
  };
}

export function themeIn(query: URLSearchParams, result: Contents): Theme {
  const { classes } = result.info;
  const from = wholeIn(query, "from", 0, classes - 1);
  return {
    ...courseIn(query, result),
    measure: choiceIn(query, "measure", measuresOf(result)),
    count: choiceIn(query, "count", countsOf(result), "people"),
    sex: choiceIn(query, "sex", SEX_CHOICES),
    from,
    to: wholeIn(query, "to", from + 1, classes),
  };
}

const isList = (value: unknown, least: number, most: number, isItem: (item: never) => boolean): boolean =>
  Array.isArray(value) && value.length >= least && value.length <= most && (value as never[]).every(isItem);
const isPosition = (value: unknown): boolean => isList(value, 2, 2, Number.isFinite);
const isName = (value: unknown): boolean => typeof value === "string" && value.length <= VIEWER_LIMITS.nameLength;
const isPin = (pin: Pin | null): boolean =>
  pin !== null &&
  isName(pin.name) &&
  isPosition(pin.at) &&
  ROLES.includes(pin.role ?? "own") &&
  (pin.radius === undefined || (Number.isFinite(pin.radius) && areRadii([pin.radius]))) &&
  (pin.size === undefined || (Number.isFinite(pin.size) && pin.size > 0));

function areSites(value: Sites | null): value is Sites {
  const { sites, corners } = VIEWER_LIMITS;
  return (
    value !== null &&
    isList(value.pins, 0, sites, isPin) &&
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

export function sitesIn(body: Uint8Array): Sites {
  let value: Sites | null = null;
  try {
    value = JSON.parse(new TextDecoder().decode(body));
  } catch {
    // Refused below, like anything else that is not sites.
  }
  if (areSites(value)) return value;
  throw refusal("view.badSites", VIEWER_LIMITS);
}
