/** What the server and its page say to each other. The page imports this file, so it imports nothing. */

export const MEASURES = ["population", "change", "share"] as const;
export type Measure = (typeof MEASURES)[number];
export const SEX_CHOICES = ["both", "male", "female"] as const;
export const DOWNLOADS = ["csv", "xlsx", "geojson"] as const;
export type Download = (typeof DOWNLOADS)[number];

export const VIEWER_LIMITS = {
  bodyBytes: 2_000_000,
  /** More is a job for `meshpop catchment`: nobody compares so many by eye, and the address must hold them. */
  sites: 300,
  radii: 5,
  leastMetres: 10,
  mostMetres: 100_000,
  corners: 500,
  nameLength: 200,
} as const;

/** The side of a tile in CSS pixels. */
export const TILE_SIZE = 512;
export const MAX_ZOOM = 16;
export const BASE_MAP_ORIGIN = "https://cyberjapandata.gsi.go.jp";

export type Position = [longitude: number, latitude: number];
export type Bounds = [west: number, south: number, east: number, north: number];

/** Some of the people: five-year classes `from` up to but not including `to`. */
export interface Group {
  readonly sex: (typeof SEX_CHOICES)[number];
  readonly from: number;
  readonly to: number;
}

/** What the colours stand for. */
export interface Theme extends Group {
  readonly measure: Measure;
  readonly year: number;
}

export interface About {
  readonly name: string;
  readonly method: string;
  readonly metres: number;
  readonly censusYear: number;
  /** Change is measured from the first, which is the census unless `--years` left it out. */
  readonly years: readonly number[];
  readonly classes: number;
  readonly modelledAges: boolean;
  readonly bounds: Bounds;
  /** For tiles of each zoom, the side of the squares drawn, in metres. */
  readonly squareMetres: readonly number[];
}

export interface Scale {
  /** Ascending. A value gets the colour whose index is the number of breaks at or below it. */
  readonly breaks: readonly number[];
  readonly colours: readonly string[];
}

export interface Legend extends Scale {
  /** The whole result: the group in the year and in the first year, and everyone in the year. */
  readonly people: number;
  readonly firstPeople: number;
  readonly everyone: number;
}

/** The square under the pointer. Its value is null where it is settled after the first year, and has no change. */
export interface Square {
  readonly value: number | null;
}

export interface Estimate {
  readonly year: number;
  readonly total: number;
  readonly low: number;
  readonly high: number;
  /** Men by five-year class, then women. */
  readonly people: readonly number[];
}

export interface Cell {
  readonly mesh: string;
  readonly bounds: Bounds;
  readonly municipalities: readonly string[];
  readonly imputed: boolean;
  readonly years: readonly Estimate[];
}

export interface Label {
  readonly name: string;
  readonly at: Position;
  readonly people: number;
}

export interface Found {
  readonly kind: "municipality" | "mesh" | "point";
  readonly name: string;
  /** A municipality's prefecture and code, since names repeat. */
  readonly detail?: string;
  readonly bounds: Bounds;
}

export interface Pin {
  readonly name: string;
  readonly at: Position;
}

export interface Area {
  readonly name: string;
  readonly corners: readonly Position[];
}

export interface Sites {
  readonly pins: readonly Pin[];
  readonly areas: readonly Area[];
  /** In metres. */
  readonly radii: readonly number[];
}

export interface CatchmentView {
  /** Its place among the pins and then the areas. */
  readonly site: number;
  readonly radius: number | null;
  readonly outline: readonly Position[];
  /** The part of it that is sea, or land that was not projected. */
  readonly outside: number;
  readonly years: readonly Estimate[];
}

export const areRadii = (radii: readonly number[]): boolean =>
  radii.length > 0 &&
  radii.length <= VIEWER_LIMITS.radii &&
  radii.every((r) => r >= VIEWER_LIMITS.leastMetres && r <= VIEWER_LIMITS.mostMetres);

/** Adds up a group in the row of `people` that starts at `row`. */
export function groupSum(people: ArrayLike<number>, row: number, classes: number, { sex, from, to }: Group): number {
  let total = 0;
  if (sex !== "female") for (let at = row + from; at < row + to; at++) total += people[at];
  if (sex !== "male") for (let at = row + classes + from; at < row + classes + to; at++) total += people[at];
  return total;
}

export const everyoneOf = (classes: number): Group => ({ sex: "both", from: 0, to: classes });

/** For squares that have people in the year but had none in the first. */
export const NEWLY_SETTLED = "#053061";
/** Fewer people than this round to nobody, and are not drawn. */
export const FEWEST_PEOPLE = 0.5;
