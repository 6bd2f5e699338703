/** What every format writes: features, each with a code, numbers for each year, and tags. */
import { codeOfCell } from "../../grid/coarse.js";
import type { Grid, Range } from "../../grid/grid.js";
import { type Box, boxOfKey } from "../../grid/mesh-code.js";
import { boxAround, boxOfShape, type Shape } from "../../grid/shape.js";
import { dirtyScratch } from "../../simd/scratch.js";
import { type Polygon, polygonsOfShape } from "../polygons.js";

/** Undefined in a layer whose numbers belong to no year. */
export type Year = number | undefined;
export type Tag = string | number;

export interface Outlines {
  readonly codes: readonly string[];
  readonly shapes: readonly Shape[];
}

export interface Layer {
  readonly count: number;
  /** The features are cells, or else areas with outlines. */
  readonly places: Grid | Outlines;
  readonly codeColumn: string;
  readonly years: readonly Year[];
  /** One year's columns, without the year. */
  readonly numberColumns: readonly string[];
  /** True if a table has a row for each feature and year. */
  readonly rowPerYear: boolean;
  /** A tag is text or a whole number. */
  readonly tagColumns: readonly { readonly name: string; readonly isText: boolean }[];
  /** The distinct rows of tags, which a format encodes once each. */
  readonly tagRows: readonly (readonly Tag[])[];
  /** Each feature's place in `tagRows`. */
  readonly tags: Int32Array;
  /** A row of `numberColumns` for each feature, in scratch memory. NaN is a missing value. */
  numbers(year: Year, features: Range): Float64Array;
}

/** A layer's `numbers`, from a way to fill one row. */
export function tableOfRows(
  rows: number,
  width: number,
  fill: (row: number, values: Float64Array) => void,
): Float64Array {
  const table = dirtyScratch(Float64Array, rows * width);
  const values = new Float64Array(width);
  for (let row = 0; row < rows; row++) {
    fill(row, values);
    table.set(values, row * width);
  }
  return table;
}

/** The code of JGD2011 in degrees. */
export const EPSG = 6668;

export const isGrid = (places: Layer["places"]): places is Grid => "keys" in places;

export function yearColumn(name: string, year: Year): string {
  return year === undefined ? name : `${name}_${year}`;
}

/** Every year's number columns. */
export function wideColumns({ years, numberColumns }: Layer): string[] {
  return years.flatMap((year) => numberColumns.map((name) => yearColumn(name, year)));
}

export function boxOfFeature({ places }: Layer, feature: number): Box {
  return isGrid(places) ? boxOfKey(places.keys[feature], places.perKm) : boxOfShape(places.shapes[feature]);
}

export function polygonsOfFeature(layer: Layer, feature: number): Polygon[] {
  if (!isGrid(layer.places)) return polygonsOfShape(layer.places.shapes[feature]);
  const { west, south, east, north } = boxOfFeature(layer, feature);
  return [[[west, south, east, south, east, north, west, north, west, south]]];
}

/** The most points that one feature's rings hold. */
export function mostPoints({ places }: Layer): number {
  if (isGrid(places)) return 5;
  const pointsOf = (shape: Shape): number => shape.reduce((count, { points }) => count + points.length / 2 + 1, 0);
  return Math.max(...places.shapes.map(pointsOf));
}

export function codeOfFeature({ places }: Layer, feature: number): string {
  return isGrid(places) ? String(codeOfCell(places.keys[feature], places.perKm)) : places.codes[feature];
}

export function extentOf(layer: Layer): Box {
  let extent = boxOfFeature(layer, 0);
  for (let feature = 1; feature < layer.count; feature++) extent = boxAround(extent, boxOfFeature(layer, feature));
  return extent;
}
