/** What every format writes: features, each with a code, numbers for each year, and tags. */
import { codeOfCell } from "../../grid/coarse.js";
import type { Grid, Range } from "../../grid/grid.js";
import { type Box, boxOfKey } from "../../grid/mesh-code.js";
import { boxAround, boxOfShape, type Shape } from "../../grid/shape.js";
import { type Polygon, polygonsOfShape } from "../polygons.js";

/** One year of one scenario, or the only numbers of a layer that has no years. */
export interface Slice {
  readonly year?: number;
  readonly scenario?: string;
  /** What ends its columns' names, in a format that has all slices side by side. */
  readonly suffix: string;
}

export type Tag = string | number | null;

export interface TagColumn {
  readonly name: string;
  readonly type: "text" | "integer" | "real";
}

export interface Tagging {
  readonly tagColumns: readonly TagColumn[];
  /** The distinct rows of tags, which a format encodes once each. */
  readonly tagRows: readonly (readonly Tag[])[];
  /** Each feature's place in `tagRows`. */
  readonly tags: Int32Array;
  /** In a table of areas, the first so many tags stand beside the code, since they name the feature. */
  readonly leadingTags?: number;
}

export interface Outlines {
  readonly codes: readonly string[];
  readonly shapes: readonly Shape[];
}

export interface Layer extends Tagging {
  readonly count: number;
  /** The features are cells, or else areas with outlines. */
  readonly places: Grid | Outlines;
  readonly codeColumn: string;
  readonly slices: readonly Slice[];
  /** In a table with a row for each feature and slice, the columns that tell the slices apart. Otherwise empty. */
  readonly keyColumns: readonly ("year" | "scenario")[];
  /** One slice's columns, without the suffix. */
  readonly numberColumns: readonly string[];
  /** For styles: number columns that add up to the people of 65 and over, if any do. */
  readonly elderlyColumns?: readonly string[];
  /** For styles: true if the numbers are differences from the trend. */
  readonly isDifference?: boolean;
  /** A row of `numberColumns` for each feature, in scratch memory. NaN is a missing value. */
  numbers(slice: number, features: Range): Float64Array;
}

/** The code of JGD2011 in degrees. */
export const EPSG = 6668;

export const isGrid = (places: object): places is Grid => "keys" in places;

/** Every slice's number columns. */
export function wideColumns({ slices, numberColumns }: Pick<Layer, "slices" | "numberColumns">): string[] {
  return slices.flatMap(({ suffix }) => numberColumns.map((name) => name + suffix));
}

/** The headings of a CSV file or a sheet. */
export function tableColumns(layer: Layer): string[] {
  const { codeColumn, keyColumns, leadingTags = 0 } = layer;
  const tags = layer.tagColumns.map(({ name }) => name);
  const numbers = keyColumns.length > 0 ? layer.numberColumns : wideColumns(layer);
  return [codeColumn, ...tags.slice(0, leadingTags), ...keyColumns, ...numbers, ...tags.slice(leadingTags)];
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
  return places.shapes.reduce((most, shape) => Math.max(most, pointsOf(shape)), 0);
}

export function codeOfFeature({ places }: Layer, feature: number): string {
  return isGrid(places) ? String(codeOfCell(places.keys[feature], places.perKm)) : places.codes[feature];
}

export function extentOf(layer: Layer, { from, to }: Range = { from: 0, to: layer.count }): Box {
  let extent = boxOfFeature(layer, from);
  for (let feature = from + 1; feature < to; feature++) extent = boxAround(extent, boxOfFeature(layer, feature));
  return extent;
}
