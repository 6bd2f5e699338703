/** What `inspect` says about a file. */
import type { Box } from "../../grid/mesh-code.js";

interface OfFile {
  /** The path, with the name inside a zip or the sheet in brackets. */
  readonly file: string;
}

export interface MeshFinding extends OfFile {
  readonly kind: "mesh";
  /** e-Stat's table id. */
  readonly table?: string;
  readonly year?: number;
  readonly metres: number;
  readonly datum?: string;
  /** Where each age band starts. */
  readonly ages: readonly number[];
  readonly cells: number;
  /** The cells whose ages are hidden. */
  readonly suppressedCells: number;
  readonly people: number;
  /** The first-level squares that it has cells in. */
  readonly squares: readonly number[];
  readonly extent: Box;
}

export interface BoundariesFinding extends OfFile {
  readonly kind: "boundaries";
  readonly municipalities: number;
  readonly prefectures: readonly string[];
  readonly vertices: number;
  readonly coordinates: "degrees" | "metres";
  readonly datum: "JGD" | "Tokyo";
  /** In JGD degrees. */
  readonly extent: Box;
}

/** One date and scope of a table. */
export interface MunicipalFinding extends OfFile {
  readonly kind: "municipal";
  readonly layout: string;
  readonly date: string;
  readonly scope: "all" | "japanese" | "foreign";
  readonly hasSexes: boolean;
  readonly ages: readonly number[];
  /** Municipalities and wards, none inside another. */
  readonly areas: number;
  readonly prefectures: readonly string[];
  readonly people: number;
}

export interface ResultFinding extends OfFile {
  readonly kind: "result";
  readonly method: string;
  readonly years: readonly number[];
  readonly metres: number;
  readonly ages: readonly number[];
  readonly cells: number;
  readonly suppressedCells: number;
  /** In each of the years. */
  readonly people: readonly number[];
  readonly extent: Box;
}

export interface OtherFinding extends OfFile {
  /** `unknown` is none of the kinds that `inspect` knows. `unreadable` is refused by the commands too. */
  readonly kind:
    | "mergers"
    | "survival"
    | "migration"
    | "births"
    | "estimate"
    | "monthly"
    | "developments"
    | "sites"
    | "polygons"
    | "raster"
    | "settings"
    | "unknown"
    | "unreadable";
  readonly note: string;
}

export type Finding = MeshFinding | BoundariesFinding | MunicipalFinding | ResultFinding | OtherFinding;
