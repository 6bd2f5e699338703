import type { Place } from "../errors.js";
import type { Shape } from "../grid/shape.js";
import type { AgeBand } from "../population/ages.js";

export interface Point {
  readonly lat: number;
  readonly lon: number;
}

export interface Site extends Point {
  readonly name: string;
  /** For the Huff model: floor area, or any other measure of a store's pull. */
  readonly size?: number;
  readonly rival?: boolean;
  /** Where it was read, for messages. */
  readonly place?: Place;
}

export interface Area {
  readonly name: string;
  /** Each hole follows its outline. */
  readonly shape: Shape;
  readonly place?: Place;
}

export interface HuffSettings {
  /** A store's pull is its size over distance to this power. The default is 2. */
  readonly decay?: number;
  /** Metres beyond which a store has no pull. The default is 10 km, or the largest radius if that is more. */
  readonly reach?: number;
}

export interface CatchmentQuery {
  readonly sites?: readonly Site[];
  /** In metres. */
  readonly radii?: readonly number[];
  /** Leave out of each circle the next smaller one. */
  readonly rings?: boolean;
  readonly areas?: readonly Area[];
  /** The default is every year of the result. */
  readonly years?: readonly number[];
  /** The default is the five-year classes. */
  readonly bands?: readonly AgeBand[];
  readonly huff?: HuffSettings;
  /** Leave out the sites and polygons that hold nothing of the result, instead of refusing them. */
  readonly skipOutside?: boolean;
}

/** One circle, ring or polygon. */
export interface Catchment {
  readonly name: string;
  /** A polygon has no site and no radii. */
  readonly site?: Site;
  readonly radius?: number;
  /** 0 for a whole circle. */
  readonly innerRadius?: number;
  readonly shape: Shape;
  readonly squareKm: number;
  /** The part of its area that lies beyond the result's land: sea, or land that was not projected. */
  readonly outside: number;
}

/** The people that two circles of one radius, or two polygons, both hold. */
export interface Overlap {
  readonly site: string;
  readonly other: string;
  readonly radius?: number;
  /** For each of the table's years. */
  readonly people: readonly number[];
}

export interface CatchmentTable {
  /** Site by site with ascending radii, and then the polygons. */
  readonly catchments: readonly Catchment[];
  readonly years: readonly number[];
  /** The year that `change` is measured from. */
  readonly baseYear: number;
  /** The names of the numbers that each catchment has for each year. */
  readonly columns: readonly string[];
  /** By catchment, year and column. NaN where there is none, as for a percentage of nobody. */
  readonly values: Float64Array;
  /** True if a model, and not the census, drew any edge of the age columns. */
  readonly modelledAges: boolean;
  /** How to read the numbers. */
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
  /** Worked out on request, since the pairs grow with the square of the sites. The result may be closed by then. */
  overlaps(): Overlap[];
}
