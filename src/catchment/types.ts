import type { Place } from "../errors.js";
import type { Shape } from "../grid/shape.js";
import type { Message } from "../messages/message.js";
import type { AgeBand } from "../population/ages.js";
import type { QuantityChoice, ScenarioChoice } from "../result/labels.js";

export interface Point {
  readonly lat: number;
  readonly lon: number;
}

/** Further columns of a place, by their names. */
export type Attributes = Readonly<Record<string, string | number | null>>;

/** What an address was matched to: a 丁目, a 小字, a whole 町 or 大字, towns of a like name, or only its municipality. */
export type Precision = "chome" | "koaza" | "town" | "district" | "municipality";

interface Located {
  readonly precision: Precision;
  /** The gazetteer's name for it. */
  readonly name: string;
  /** About how far from the point the address may lie, in metres. */
  readonly within: number;
}

/** What the Huff model knows of a store. */
export interface Standing {
  /** Floor area, or any other measure of its pull. */
  readonly size?: number;
  readonly rival?: boolean;
  /** It is not open yet. */
  readonly candidate?: boolean;
}

interface Named {
  readonly name: string;
  /** Where it was read, for messages. */
  readonly place?: Place;
  /** What else its source says of it, which the output keeps. */
  readonly attributes?: Attributes;
}

export interface Site extends Point, Standing, Named {
  /** Its own radius in metres, in place of the query's. */
  readonly radius?: number;
  /** Set if the point comes from an address. */
  readonly located?: Located;
}

export interface Area extends Named {
  readonly shape: Shape;
  /** Set for a class of a raster, whose shape is in pieces. For any other area, each hole follows its outline. */
  readonly isClass?: boolean;
  /** For the Huff model, what the polygon says of its store. */
  readonly trip?: Standing & { readonly store?: string; readonly from?: Point; readonly minutes?: number };
}

export interface HuffSettings {
  /** A store's pull is its size over distance to this power. The default is 2. */
  readonly decay?: number;
  /** Metres beyond which a store has no pull. The default is 10 km, or the largest radius if that is more. */
  readonly reach?: number;
}

/** Some ages, of one sex or both; or a column of any quantity, such as `households`. */
export type Customers = { readonly ages: AgeBand; readonly sex?: 0 | 1 } | { readonly column: string };

export interface BestSettings {
  /** How many places to rank. */
  readonly count: number;
  /** The least distance between two of them, in metres. The default is 2 km. */
  readonly spacing?: number;
  /** The new store's size. The default is the median of the own stores, or else of all. */
  readonly size?: number;
}

/** Plain data, so that it can pass to another thread. */
export interface CatchmentQuery extends ScenarioChoice, QuantityChoice {
  readonly sites?: readonly Site[];
  /** In metres. The default is 1 km, and no circle for a store that has drive-time polygons. */
  readonly radii?: readonly number[];
  /** Leave out of each circle the next smaller one. */
  readonly rings?: boolean;
  readonly areas?: readonly Area[];
  /** Count all the circles and polygons as one, in which everyone counts once. */
  readonly union?: boolean;
  /** Count only within each of these: a municipality by its code or name, or a polygon. */
  readonly within?: readonly (string | Area)[];
  /** The default is every year of the result, or with `best` its first. */
  readonly years?: readonly number[];
  /** The default is the five-year classes. */
  readonly bands?: readonly AgeBand[];
  readonly huff?: HuffSettings;
  /** Count around the best places for a new store, in place of the sites. They are ranked for the last of `years`. */
  readonly best?: BestSettings;
  /** Whom candidates and the best places are to win. The default is everyone. */
  readonly customers?: Customers;
  /** Leave out the sites and polygons that hold nothing of the result, instead of refusing them. */
  readonly skipOutside?: boolean;
}

/** One circle, ring, polygon or union. */
export interface Catchment {
  readonly name: string;
  /** A polygon has none, unless it is a store's drive time. */
  readonly site?: Site;
  readonly radius?: number;
  /** 0 for a whole circle. */
  readonly innerRadius?: number;
  /** Each hole follows its outline. It is empty for a union that holds nothing. */
  readonly shape: Shape;
  readonly squareKm: number;
  /** The part of its area that lies beyond the result's land: sea, or land that was not projected. */
  readonly outside: number;
  /** `land_km2`, and whatever else was found that does not change with the years, by the names of the columns. */
  readonly details: Attributes;
  readonly attributes?: Attributes;
}

/** The scenario and year of some numbers. */
export interface Moment {
  readonly scenario: string;
  readonly year: number;
}

/** The people that two circles of one radius, or two polygons, both hold. */
export interface Overlap {
  readonly site: string;
  readonly other: string;
  readonly radius?: number;
  /** For each of the table's moments. */
  readonly people: readonly number[];
}

/** What becomes of a store's customers, wherever they live. Each list has a number for each of the table's moments. */
export interface Impact {
  readonly store: Site;
  readonly before: readonly number[];
  readonly change: readonly number[];
}

/** What follows if some candidates open, and no others. Each list has a number for each of the table's moments. */
export interface Opening {
  /** One, or all of them. */
  readonly candidates: readonly Site[];
  readonly customers: readonly number[];
  readonly fromRivals: readonly number[];
  readonly fromOwn: readonly number[];
  /** From people who had no store in reach. */
  readonly fromUnserved: readonly number[];
  /** The change for all own stores together, new ones included. */
  readonly netGain: readonly number[];
  /** The candidates, and then the stores that lose to them. */
  readonly impacts: readonly Impact[];
}

/** What a new store would win in each cell where it may stand. */
export interface Surface {
  /** Cells of the result, ascending. */
  readonly cells: Int32Array;
  /** A number for each of them, by the names of the columns. */
  readonly numbers: Readonly<Record<string, Float64Array>>;
}

export interface CatchmentTable {
  /** Site by site with ascending radii, and then the polygons; all of that again for each area of `within`. */
  readonly catchments: readonly Catchment[];
  readonly years: readonly number[];
  /** Every year of the first scenario, then of the next. */
  readonly moments: readonly Moment[];
  /** True if the result has more than the trend, so that each row must say which it is. */
  readonly hasScenarios: boolean;
  /** The year that `change` is measured from. */
  readonly baseYear: number;
  /** The names of the numbers that each catchment has for each moment. */
  readonly columns: readonly string[];
  /** By catchment, moment and column. NaN where there is none, as for a percentage of nobody. */
  readonly values: Float64Array;
  /** True if a model, and not the census, drew any edge of the age columns. */
  readonly modelledAges: boolean;
  /** With the Huff model: each candidate alone, and then, if there are several, all of them. */
  readonly openings: readonly Opening[];
  readonly surface?: Surface;
  /** How to read the numbers. */
  readonly notes: readonly Message[];
  readonly warnings: readonly Message[];
  /**
   * Worked out on request, since the pairs grow with the square of the sites. More than `most` are refused.
   * The result may be closed by then.
   */
  overlaps(most?: number): Overlap[];
}
