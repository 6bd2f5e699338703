/** Many sites, cut into strips from west to east that can be counted apart. */
import type { Warn } from "../errors.js";
import type { MappedResult } from "../mesh/result.js";
import { sum } from "../population/arithmetic.js";
import { catchmentsOf } from "./catchments.js";
import { Circles, metresPerDegreeEast } from "./circle.js";
import { checkedRadii, MOST_ENTRIES } from "./figures.js";
import { Land } from "./land.js";
import { warnOfLeftOut, warnOfOutside } from "./outside.js";
import type { Catchment, CatchmentQuery, CatchmentTable, Site } from "./types.js";

/** With fewer cells than this in all the circles, threads cost more than they save. */
const LEAST_ENTRIES = 1_000_000;
/** North of any circle in Japan, so a degree is shorter here than in any of them. */
const FAR_NORTH = 48;

export interface Strip {
  /** It answers for the sites from `west` up to `east`. */
  readonly west: number;
  readonly east: number;
  /** Has also the sites beyond them that can share a cell with those. */
  readonly query: CatchmentQuery;
}

type Heading = Pick<CatchmentTable, "years" | "baseYear" | "columns" | "modelledAges" | "notes">;

export interface StripCount {
  readonly heading: Heading;
  /** For each site that it answers for, in order: its circles, or none if it is left out. */
  readonly sites: { squareKm: number; outside: number; values: Float64Array }[][];
}

/** Polygons and the Huff model reach across strips, and only a whole count can hold a query to `MOST_ENTRIES`. */
export function isWorthStrips({ sites = [], radii = [], areas = [], huff }: CatchmentQuery, perKm: number): boolean {
  const mostEntries = sites.length * sum(radii.map((radius) => ((2.5 * radius * perKm) / 1000 + 2) ** 2));
  return !huff && areas.length === 0 && mostEntries >= LEAST_ENTRIES && mostEntries <= MOST_ENTRIES;
}

export function stripsOf(query: CatchmentQuery, count: number): Strip[] {
  const { sites = [], radii = [] } = query;
  const longitudes = Float64Array.from(sites, ({ lon }) => lon).sort();
  const cuts = Array.from({ length: count }, (_, strip) => longitudes[Math.floor((strip * sites.length) / count)]);
  // Two radii and the widest cell, with room to spare.
  const margin = (2.1 * Math.max(...radii) + 2000) / metresPerDegreeEast(FAR_NORTH);
  return [...new Set(cuts)].map((west, strip, wests) => {
    const east = wests[strip + 1] ?? Infinity;
    const near = sites.filter(({ lon }) => lon >= west - margin && lon < east + margin);
    return { west, east, query: { ...query, sites: near } };
  });
}

const answersFor = ({ west, east }: Strip, { lon }: Site): boolean => lon >= west && lon < east;

export function countStrip(result: MappedResult, strip: Strip): StripCount {
  const { catchments, values, years, baseYear, columns, modelledAges, notes } = catchmentsOf(result, strip.query);
  const own = (strip.query.sites ?? []).filter((site) => answersFor(strip, site));
  const sites = new Map<Site | undefined, StripCount["sites"][number]>(own.map((site) => [site, []]));
  for (const [index, { site, squareKm, outside }] of catchments.entries()) {
    sites.get(site)?.push({ squareKm, outside, values: values[index] });
  }
  return { heading: { years, baseYear, columns, modelledAges, notes }, sites: [...sites.values()] };
}

/** The table that `catchmentsOf` gives, but for the pairs. */
export function joinStrips(
  result: MappedResult,
  query: CatchmentQuery,
  strips: readonly Strip[],
  counts: readonly StripCount[],
): Omit<CatchmentTable, "overlaps"> {
  const circles = checkedRadii(query).map((radius) => new Circles(radius));
  const queues = counts.map(({ sites }) => sites.values());
  const [catchments, values, leftOut, warnings]: [Catchment[], Float64Array[], Site[], string[]] = [[], [], [], []];
  for (const site of query.sites ?? []) {
    const counted: StripCount["sites"][number] =
      queues[strips.findIndex((strip) => answersFor(strip, site))].next().value ?? [];
    if (counted.length === 0) leftOut.push(site);
    for (const [group, circle] of counted.entries()) {
      catchments.push(catchmentAround(site, circles[group], query.rings ? circles[group - 1] : undefined, circle));
      values.push(circle.values);
    }
  }
  const warn: Warn = (message) => warnings.push(message);
  warnOfLeftOut(leftOut, warn);
  warnOfOutside(catchments, new Land(result), warn);
  return { ...counts[0].heading, catchments, values, warnings };
}

function catchmentAround(
  site: Site,
  outer: Circles,
  inner: Circles | undefined,
  { squareKm, outside }: Pick<Catchment, "squareKm" | "outside">,
): Catchment {
  return {
    name: site.name,
    site,
    radius: outer.metres,
    innerRadius: inner?.metres ?? 0,
    squareKm,
    outside,
    // Only GeoJSON asks for it.
    get shape() {
      return (inner ? [outer, inner] : [outer]).map((circles) => ({
        points: circles.around(site),
        hole: circles === inner,
      }));
    },
  };
}
