/** What the server and its page say to each other. The page imports this file, so it imports nothing of Node's. */
import type { Bounds, Polygons, Position } from "../map/positions.js";
import type { Count, Measure } from "../map/theme.js";

export const DOWNLOADS = ["csv", "xlsx", "geojson"] as const;
/** What the table of sites can answer. */
export const QUESTIONS = ["people", "coverage", "openings"] as const;
export const ROLES = ["own", "rival", "candidate"] as const;
export type Role = (typeof ROLES)[number];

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
/** The status of an answer that was withheld because the result's file has changed. */
export const REPLACED = 409;

export interface About {
  readonly name: string;
  /** Changes when the file does. A question that names another edition is not answered. */
  readonly edition: string;
  readonly method: string;
  readonly metres: number;
  /** The base year. Where tables of towns were given, those may be a register's and not the census's. */
  readonly censusYear: number;
  readonly fromTowns: boolean;
  /** The years that it stores. Change is measured from the first. */
  readonly years: readonly number[];
  /** Those, and the years between them that can be asked for. */
  readonly everyYear: readonly number[];
  readonly classes: number;
  readonly modelledAges: boolean;
  readonly bounds: Bounds;
  /** For tiles of each zoom, the side of the squares drawn, in metres. */
  readonly squareMetres: readonly number[];
  /** The trend comes first. */
  readonly scenarios: readonly string[];
  readonly counts: readonly Count[];
  readonly measures: readonly Measure[];
  readonly hasTowns: boolean;
  readonly credit: Readonly<Record<"en" | "ja", string>>;
}

/** The square under the pointer. Its value is null where it is settled after the first year, and has no change. */
export interface Square {
  readonly value: number | null;
}

export interface Interval {
  readonly low: number;
  readonly high: number;
}

export interface Estimate extends Interval {
  readonly year: number;
  readonly total: number;
  /** Men by five-year class, then women. */
  readonly people: readonly number[];
  /** The interval is that of all households. */
  readonly households?: Partial<Record<Count, number>> & Interval;
}

/** The stored years and the one that was asked for, in the scenario that was asked for. */
export interface Course {
  readonly years: readonly Estimate[];
  /** The same years in other scenarios. */
  readonly others?: readonly { readonly scenario: string; readonly years: readonly Estimate[] }[];
}

export interface PlaceName {
  /** What the address calls it. */
  readonly id: string;
  readonly name: string;
}

export interface Cell extends Course {
  readonly mesh: string;
  readonly bounds: Bounds;
  readonly municipalities: readonly string[];
  /** The municipalities and towns that it lies in. */
  readonly places: readonly PlaceName[];
  readonly imputed: boolean;
  readonly hectares: number;
  /** For each of `years`. */
  readonly emptyChances?: readonly number[];
}

/** A large mesh's id is this and its code. */
export const MESH_ID = "mesh-";

export type PlaceKind = "prefecture" | "city" | "county" | "municipality" | "town" | "mesh";

export interface Place extends Course, PlaceName {
  readonly kind: PlaceKind;
  /** The larger places that it lies in. */
  readonly places: readonly PlaceName[];
  readonly bounds: Bounds;
  /** Lines, without the borders between its members. */
  readonly outline: Position[][];
  readonly hectares: number;
  /** True if the result is known to hold only a part of it. */
  readonly partial: boolean;
  /** True for a town that was not projected itself, and is given its share of the cells that it lies in. */
  readonly apportioned?: boolean;
}

export interface Found {
  readonly kind: PlaceKind | "point";
  readonly name: string;
  /** Missing for a point, and for a mesh that is no larger than a cell. */
  readonly id?: string;
  /** Its prefecture and code, since names repeat. */
  readonly detail?: string;
  /** Missing for a place that is known only by its name or code. */
  readonly bounds?: Bounds;
  /** Set where the result has nothing of it. */
  readonly outside?: true;
}

export interface Pin {
  readonly name: string;
  readonly at: Position;
  /** The default is a store of one's own. */
  readonly role?: Role;
  readonly size?: number;
  /** In metres, in place of the radii. */
  readonly radius?: number;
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

export interface SiteFile {
  readonly pins: readonly Pin[];
  /** The places in `pins` of those that are far from any cell of the result. */
  readonly outside: readonly number[];
  /** Why rows were left out, and what else the reader has to say. */
  readonly notes: readonly string[];
}

export interface CatchmentView extends Course {
  /** Its place among the pins and then the areas. */
  readonly site: number;
  readonly radius: number | null;
  /** Its first ring. */
  readonly outline: readonly Position[];
  /** Set for a polygon that crossed itself, and was counted as these pieces. */
  readonly mended?: Polygons;
  /** The part of it that is sea, or land that was not projected. */
  readonly outside: number;
  readonly hectares: number;
}

/** All the sites together, in which everyone counts once. */
export interface Coverage {
  /** The name of the place that is counted within. Without one it is the whole result. */
  readonly within?: string;
  readonly everyone: Course;
  readonly rows: readonly (Course & {
    readonly party: "union" | "union_own" | "union_own_and_candidates" | "union_rivals";
    readonly radius: number | null;
  })[];
}

/** What follows if some candidates open. Sites go by their places among the pins. */
export interface OpeningView {
  readonly candidates: readonly number[];
  readonly customers: number;
  readonly fromRivals: number;
  readonly fromOwn: number;
  readonly fromUnserved: number;
  readonly netGain: number;
  readonly impacts: readonly { readonly site: number; readonly before: number; readonly change: number }[];
}

/** Each candidate alone, and then, if there are several, all of them. */
export type Openings = readonly OpeningView[];

export const areRadii = (radii: readonly number[]): boolean =>
  radii.length > 0 &&
  radii.length <= VIEWER_LIMITS.radii &&
  radii.every((r) => r >= VIEWER_LIMITS.leastMetres && r <= VIEWER_LIMITS.mostMetres);
