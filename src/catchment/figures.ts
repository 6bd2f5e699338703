/** The circles, rings and polygons of a query, laid over the land. */
import { type Place, refusal } from "../errors.js";
import type { Grid } from "../grid/grid.js";
import type { Shape } from "../grid/shape.js";
import { Circles, visitCellsNear } from "./circle.js";
import { ACROSS_COAST, ALONG_COAST, type Both, type Cover, coverLand, without } from "./cover.js";
import { LARGEST_RADIUS, SMALLEST_RADIUS } from "./distances.js";
import type { Land } from "./land.js";
import type { Region } from "./regions.js";
import type { Area, Attributes, CatchmentQuery, Site } from "./types.js";

const DEFAULT_RADIUS = 1000;
/** Cells, counted once for each catchment that holds them. This many take about 3 GB. */
const MOST_ENTRIES = 50_000_000;
/** The group of a figure that is compared with no other. */
export const NO_GROUP = -1;

/** A circle or polygon before it is counted. */
export interface Drawing {
  readonly name: string;
  readonly site?: Site;
  readonly area?: Area;
  readonly radius?: number;
  readonly outline: Shape;
  readonly both: Both;
  /** True if `outline` has seams, or holes that do not follow their outlines. */
  readonly inPieces?: boolean;
  /** Figures can overlap only those of their own group: one for each radius, and one for the polygons. */
  readonly group: number;
  /** True if the drawing before it is to be left out of it. */
  readonly isRing?: boolean;
  readonly place?: Place;
  readonly details?: Attributes;
  readonly attributes?: Attributes;
}

/** For a ring, `outline` and `whole` are its outer circle's. */
export interface Figure extends Drawing {
  readonly shape: Shape;
  readonly cover: Cover;
  readonly whole: Cover;
  readonly innerRadius?: number;
}

/** Distinct and ascending. */
export function checkedRadii({ sites = [], radii = [DEFAULT_RADIUS] }: CatchmentQuery): number[] {
  if (radii.length === 0 && sites.some(({ radius }) => radius === undefined)) throw refusal("catchment.noRadius");
  for (const { radius, place } of [...radii.map((each) => ({ radius: each, place: undefined })), ...sites]) {
    if (radius === undefined || (radius >= SMALLEST_RADIUS && radius <= LARGEST_RADIUS)) continue;
    throw refusal("catchment.badRadius", { metres: radius, least: SMALLEST_RADIUS, most: LARGEST_RADIUS }, place);
  }
  return [...new Set(radii)].sort((a, b) => a - b);
}

export const radiiOf = ({ radius }: Site, radii: readonly number[]): readonly number[] => (radius ? [radius] : radii);

/** Refuses, before any is drawn, circles that together hold too many cells. */
export function checkEntries(sites: readonly Site[], radii: readonly number[], grid: Grid): void {
  let entries = 0;
  for (const site of sites) {
    for (const radius of radiiOf(site, radii)) {
      visitCellsNear(grid, site, radius, ({ from, to }) => {
        entries += ((to - from) * Math.PI) / 4;
      });
    }
    if (entries > MOST_ENTRIES) throw refusal("catchment.tooManyCells", { limit: MOST_ENTRIES });
  }
}

/** A circle with a radius of its own is compared with the others' largest. */
export function circlesOf(sites: readonly Site[], radii: readonly number[], rings = false): Drawing[] {
  const circles = new Circles();
  return sites.flatMap((site) =>
    radiiOf(site, radii).map((radius, index) => ({
      name: site.name,
      place: site.place,
      attributes: site.attributes,
      site,
      radius,
      outline: circles.around(site, radius),
      both: ACROSS_COAST,
      group: 1 + (site.radius ? Math.max(0, radii.length - 1) : index),
      isRing: rings && index > 0,
    })),
  );
}

/** `site` is the store whose drive time it is. */
export function polygonOf(area: Area, site?: Site): Drawing {
  const { name, place, attributes, shape: outline, isClass: inPieces } = area;
  return { name, place, attributes, area, site, outline, both: ALONG_COAST, inPieces, group: inPieces ? NO_GROUP : 0 };
}

export function figuresOf(drawings: readonly Drawing[], land: Land, region?: Region): Figure[] {
  const figures: Figure[] = [];
  let entries = 0;
  for (const drawing of drawings) {
    const { shape: outline, cover: whole } = region?.cut(drawing.outline, drawing.both) ?? {
      shape: drawing.outline,
      cover: coverLand(drawing.outline, land, drawing.both),
    };
    const inner = drawing.isRing ? figures[figures.length - 1] : undefined;
    figures.push({
      ...drawing,
      outline,
      whole,
      inPieces: drawing.inPieces || region !== undefined,
      shape: inner ? [...outline, ...inner.outline.map(({ points, hole }) => ({ points, hole: !hole }))] : outline,
      cover: inner ? without(whole, inner.whole) : whole,
      innerRadius: drawing.radius && (inner?.radius ?? 0),
    });
    entries += whole.cells.length;
    if (entries > MOST_ENTRIES) throw refusal("catchment.tooManyCells", { limit: MOST_ENTRIES });
  }
  return figures;
}
