/** What `inspect` says about a file. */
import type { Box } from "../../grid/mesh-code.js";
import type { Message } from "../../messages/message.js";
import type { HouseholdKind } from "../../read/household-labels.js";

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
  /** The kinds of household that it counts, and all its households, or else its general ones. */
  readonly householdKinds?: readonly HouseholdKind[];
  readonly households?: number;
  /** The first-level squares that it has cells in. */
  readonly squares: readonly number[];
  readonly extent: Box;
}

export interface BoundariesFinding extends OfFile {
  readonly kind: "boundaries";
  readonly municipalities: number;
  readonly prefectures: readonly string[];
  /** For e-Stat's small areas. */
  readonly towns?: number;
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
  /** Set where the table says that it is a projection. */
  readonly projected?: boolean;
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
  readonly households?: readonly number[];
  /** The trend comes first. The numbers above are its own. */
  readonly scenarios: readonly string[];
  readonly towns: number;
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
    | "classes"
    | "gazetteer"
    | "households"
    | "broadAges"
    | "scenarios"
    | "towns"
    | "townLinks"
    | "indicators"
    | "names"
    | "projection"
    | "raster"
    | "settings"
    | "unknown"
    | "unreadable";
  readonly note: string;
}

/** Before it is put into words. */
export interface Described {
  readonly kind: OtherFinding["kind"];
  readonly note: Message;
}

export type Finding = MeshFinding | BoundariesFinding | MunicipalFinding | ResultFinding | OtherFinding;
