/** The circles, rings and polygons of a query, laid over the land. */
import { grouped, InputError, type Place } from "../errors.js";
import type { Shape } from "../grid/shape.js";
import { clamp, ratio } from "../population/arithmetic.js";
import { Circles } from "./circle.js";
import { ACROSS_COAST, ALONG_COAST, type Cover, coverLand, without } from "./cover.js";
import type { Land } from "./land.js";
import type { Catchment, CatchmentQuery } from "./types.js";

export const LARGEST_RADIUS = 200_000;
/** Cells, counted once for each catchment that holds them. This many take about 2 GB. */
const MOST_ENTRIES = 50_000_000;

export interface Figure extends Catchment {
  readonly cover: Cover;
  /** For a ring, its outer circle and that circle's cover. */
  readonly outline: Shape;
  readonly whole: Cover;
  /** Figures can overlap only those of their own group: one for each radius, and one for the polygons. */
  readonly group: number;
  readonly place?: Place;
}

/** Distinct and ascending. */
export function checkedRadii({ sites = [], radii = [] }: CatchmentQuery): number[] {
  if (sites.length > 0 && radii.length === 0)
    throw new InputError("The sites have no radius.", "Give one, such as 1km.");
  const wrong = radii.find((radius) => !(radius >= 10 && radius <= LARGEST_RADIUS));
  if (wrong !== undefined) {
    throw new InputError(
      `A radius cannot be ${wrong} m.`,
      `Give from 10m to ${LARGEST_RADIUS / 1000}km. A number without a unit is metres.`,
    );
  }
  return [...new Set(radii)].sort((a, b) => a - b);
}

export function figuresOf(query: CatchmentQuery, radii: readonly number[], land: Land): Figure[] {
  const figures: Figure[] = [];
  const circles = radii.map((radius) => new Circles(radius));
  let entries = 0;
  const add = (figure: Omit<Figure, "squareKm" | "outside">): void => {
    const { squareKm, landKm, cells } = figure.cover;
    figures.push(Object.assign(figure, { squareKm, outside: clamp(1 - ratio(landKm, squareKm), 0, 1) }));
    entries += cells.length;
    if (entries <= MOST_ENTRIES) return;
    throw new InputError(
      `Together these catchments hold more than the limit of ${grouped(MOST_ENTRIES)} cells.`,
      "Give fewer sites at a time, or smaller radii.",
    );
  };
  for (const site of query.sites ?? []) {
    const { name, place } = site;
    for (const [group, radius] of radii.entries()) {
      const outline = [{ points: circles[group].around(site), hole: false }];
      const whole = coverLand(outline, land, ACROSS_COAST);
      const inner = query.rings && group > 0 ? figures[figures.length - 1] : undefined;
      const shape = inner ? [...outline, { points: inner.outline[0].points, hole: true }] : outline;
      const cover = inner ? without(whole, inner.whole) : whole;
      add({ name, place, site, radius, innerRadius: inner?.radius ?? 0, shape, cover, outline, whole, group });
    }
  }
  for (const { name, shape, place } of query.areas ?? []) {
    const cover = coverLand(shape, land, ALONG_COAST);
    add({ name, place, shape, cover, outline: shape, whole: cover, group: radii.length });
  }
  return figures;
}
