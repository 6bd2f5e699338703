/** The view, and how the address holds it. It goes after the `#`, which browsers send to nobody. */

import type { Position } from "../../map/positions.js";
import { type Ages, type Count, type Group, type Measure, SEX_CHOICES, TREND } from "../../map/theme.js";
import type { MapLanguage } from "../../map/words.js";
import {
  type About,
  type Area,
  areRadii,
  MAX_ZOOM,
  type Pin,
  QUESTIONS,
  ROLES,
  type Sites,
  VIEWER_LIMITS,
} from "../api.js";

export interface Camera {
  readonly centre: Position;
  readonly zoom: number;
}

export interface View extends Sites {
  readonly language: MapLanguage;
  readonly measure: Measure;
  readonly count: Count;
  readonly scenario: string;
  readonly year: number;
  readonly sex: Group["sex"];
  /** Until the user chooses them, each measure has its usual ages. */
  readonly ages: Ages | undefined;
  /** Without one, the map shows the chosen place, or else the whole result. */
  readonly camera: Camera | undefined;
  /** A point in the chosen cell. */
  readonly cell: Position | undefined;
  /** The id of the chosen place. A cell and a place are never both chosen. */
  readonly place: string | undefined;
  readonly baseMap: boolean;
  /** What the table of sites answers. */
  readonly question: (typeof QUESTIONS)[number];
}

/** To about 10 cm, so that a bookmark gives the same numbers. */
export const tidy = ([lon, lat]: Position): Position => [Number(lon.toFixed(6)), Number(lat.toFixed(6))];

const pointText = ([lon, lat]: Position): string => `${lat},${lon}`;

function pinText({ at, name, role, size, radius }: Pin): string {
  return `${[pointText(at), role, size, radius].join().replace(/,+$/, "")}/${name}`;
}

export function addressOf(view: View): string {
  const { camera, ages, cell, place } = view;
  const entries = [
    ["lang", view.language],
    ["show", view.measure],
    ["year", String(view.year)],
    view.count !== "people" && ["count", view.count],
    view.scenario !== TREND && ["scenario", view.scenario],
    view.sex !== "both" && ["sex", view.sex],
    ages && ["ages", `${5 * ages.from}-${5 * ages.to - 1}`],
    camera && ["map", `${camera.zoom.toFixed(2)}/${pointText(tidy(camera.centre))}`],
    cell && ["cell", pointText(cell)],
    place && ["place", place],
    view.baseMap && ["base", "gsi"],
    view.question !== "people" && ["table", view.question],
    ["radius", view.radii.join()],
    ...view.pins.map((pin) => ["pin", pinText(pin)]),
    ...view.areas.map(({ corners, name }) => ["area", `${corners.map(pointText).join(";")}/${name}`]),
  ];
  const text = new URLSearchParams(entries.filter((entry) => Array.isArray(entry))).toString();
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
  const [, , role, ...numbers] = place.split(",");
  const [size, radius] = numbers.map(Number);
  const details = {
    role: ROLES.find((each) => each === role),
    size: size > 0 && size < Infinity ? size : undefined,
    radius: areRadii([radius]) ? radius : undefined,
  };
  return at ? [{ name, at, ...details }] : [];
}

function areasOf(text: string): Area[] {
  const [place, name] = named(text);
  const corners = place.split(";").map(pointOf);
  const fits = corners.length >= 3 && corners.length <= VIEWER_LIMITS.corners;
  return fits && corners.every((corner) => corner !== undefined) ? [{ name, corners }] : [];
}

/** `20-39`, or with no upper end `65-` or `65+`, whose plus an address turns into a space. */
function agesOf(text: string, classes: number): Ages | undefined {
  const [, youngest, oldest = Infinity] = /^(\d+)(?:-(\d+)|[-+ ])$/.exec(text) ?? [];
  const [from, to] = [Number(youngest) / 5, Math.min(classes, (Number(oldest) + 1) / 5)];
  return Number.isInteger(from) && Number.isInteger(to) && from < to ? { from, to } : undefined;
}

function cameraOf(text: string): Camera | undefined {
  const [zoom, place] = text.split("/");
  const centre = pointOf(place);
  return centre && Number(zoom) >= 0 ? { centre, zoom: Math.min(Number(zoom), MAX_ZOOM) } : undefined;
}

/** What an address lacks, or what does not fit this result, falls back to its default. */
export function viewOf(address: string, about: About, browserLanguage: string): View {
  const given = new URLSearchParams(address.slice(1));
  const choice = <T>(name: string, choices: readonly T[]): T =>
    choices.find((each) => String(each) === given.get(name)) ?? choices[0];
  const radii = (given.get("radius") ?? "").split(",").map(Number);
  const pins = given.getAll("pin").flatMap(pinsOf).slice(0, VIEWER_LIMITS.sites);
  const cell = pointOf(given.get("cell"));
  return {
    language: (given.get("lang") ?? browserLanguage).startsWith("ja") ? "ja" : "en",
    measure: choice("show", about.measures),
    count: choice("count", about.counts),
    scenario: choice("scenario", about.scenarios),
    year: choice("year", about.everyYear.toReversed()),
    sex: choice("sex", SEX_CHOICES),
    ages: agesOf(given.get("ages") ?? "", about.classes),
    camera: cameraOf(given.get("map") ?? ""),
    cell,
    place: (!cell && given.get("place")) || undefined,
    question: choice("table", QUESTIONS),
    baseMap: given.get("base") === "gsi",
    radii: areRadii(radii) ? [...new Set(radii)].sort((one, other) => one - other) : [1000],
    pins,
    areas: given
      .getAll("area")
      .flatMap(areasOf)
      .slice(0, VIEWER_LIMITS.sites - pins.length),
  };
}
