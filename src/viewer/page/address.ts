/** The view, and how the address holds it. It goes after the `#`, which browsers send to nobody. */
import {
  type About,
  type Area,
  areRadii,
  type Group,
  MAX_ZOOM,
  MEASURES,
  type Measure,
  type Pin,
  type Position,
  SEX_CHOICES,
  type Sites,
  VIEWER_LIMITS,
} from "../api.js";

export interface Camera {
  readonly centre: Position;
  readonly zoom: number;
}

export interface View extends Sites {
  readonly language: "en" | "ja";
  readonly measure: Measure;
  readonly year: number;
  /** Until the user chooses one, each measure has its usual group. */
  readonly group: Group | undefined;
  readonly camera: Camera | undefined;
  /** A point in the chosen cell. */
  readonly cell: Position | undefined;
  readonly baseMap: boolean;
}

/** To about 10 cm, so that a bookmark gives the same numbers. */
export const tidy = ([lon, lat]: Position): Position => [Number(lon.toFixed(6)), Number(lat.toFixed(6))];

const pointText = ([lon, lat]: Position): string => `${lat},${lon}`;

export function addressOf(view: View): string {
  const { camera, group, cell } = view;
  const entries = [
    ["lang", view.language],
    ["show", view.measure],
    ["year", String(view.year)],
    group && ["sex", group.sex],
    group && ["ages", `${5 * group.from}-${5 * group.to - 1}`],
    camera && ["map", `${camera.zoom.toFixed(2)}/${pointText(tidy(camera.centre))}`],
    cell && ["cell", pointText(cell)],
    view.baseMap ? ["base", "gsi"] : undefined,
    ["radius", view.radii.join()],
    ...view.pins.map(({ at, name }) => ["pin", `${pointText(at)}/${name}`]),
    ...view.areas.map(({ corners, name }) => ["area", `${corners.map(pointText).join(";")}/${name}`]),
  ];
  const text = new URLSearchParams(entries.filter((entry) => entry !== undefined)).toString();
  return `#${text.replace(/%2C|%2F|%3B/g, decodeURIComponent)}`;
}

function pointOf(text: string | null | undefined): Position | undefined {
  const [lat, lon] = (text ?? "").split(",").map((part) => Number(part || NaN));
  return Math.abs(lat) <= 85 && Math.abs(lon) <= 180 ? [lon, lat] : undefined;
}

function named(text: string): [place: string, name: string] {
  const [place, ...name] = text.split("/");
  return [place, name.join("/").slice(0, VIEWER_LIMITS.nameLength)];
}

function pinsOf(text: string): Pin[] {
  const [place, name] = named(text);
  const at = pointOf(place);
  return at ? [{ name, at }] : [];
}

function areasOf(text: string): Area[] {
  const [place, name] = named(text);
  const corners = place.split(";").map(pointOf);
  const fits = corners.length >= 3 && corners.length <= VIEWER_LIMITS.corners;
  return fits && corners.every((corner) => corner !== undefined) ? [{ name, corners }] : [];
}

function groupOf(given: URLSearchParams, classes: number): Group | undefined {
  const sex = SEX_CHOICES.find((each) => each === given.get("sex"));
  const [, youngest, oldest] = /^(\d+)-(\d+)$/.exec(given.get("ages") ?? "") ?? [];
  const [from, to] = [Number(youngest) / 5, Math.min(classes, (Number(oldest) + 1) / 5)];
  return sex && Number.isInteger(from) && Number.isInteger(to) && from < to ? { sex, from, to } : undefined;
}

function cameraOf(text: string): Camera | undefined {
  const [zoom, place] = text.split("/");
  const centre = pointOf(place);
  return centre && Number(zoom) >= 0 ? { centre, zoom: Math.min(Number(zoom), MAX_ZOOM) } : undefined;
}

/** What an address lacks, or what does not fit this result, falls back to its default. */
export function viewOf(address: string, { years, classes }: About, browserLanguage: string): View {
  const given = new URLSearchParams(address.slice(1));
  const radii = (given.get("radius") ?? "").split(",").map(Number);
  const pins = given.getAll("pin").flatMap(pinsOf).slice(0, VIEWER_LIMITS.sites);
  return {
    language: (given.get("lang") ?? browserLanguage).startsWith("ja") ? "ja" : "en",
    measure: MEASURES.find((each) => each === given.get("show")) ?? "population",
    year: years.find((year) => String(year) === given.get("year")) ?? years[years.length - 1],
    group: groupOf(given, classes),
    camera: cameraOf(given.get("map") ?? ""),
    cell: pointOf(given.get("cell")),
    baseMap: given.get("base") === "gsi",
    radii: areRadii(radii) ? [...new Set(radii)].sort((one, other) => one - other) : [1000],
    pins,
    areas: given
      .getAll("area")
      .flatMap(areasOf)
      .slice(0, VIEWER_LIMITS.sites - pins.length),
  };
}
