/** Coverage: all the circles and polygons as one, in which everyone counts once. */
import { boxOfShape } from "../grid/shape.js";
import { ACROSS_COAST, ALONG_COAST } from "./cover.js";
import { circlesOf, type Drawing, NO_GROUP } from "./figures.js";
import type { Region } from "./regions.js";
import { boxesMeet, unionInPieces } from "./shapes/overlay.js";
import type { CatchmentQuery, Standing } from "./types.js";

interface Party {
  readonly name: string;
  readonly has: (store: Standing) => boolean;
}

/** Everyone first; and where the places are of several kinds, each kind that a planner sets beside it. */
export function partiesOf({ sites = [], areas = [] }: CatchmentQuery): Party[] {
  const stores = [...sites, ...areas.map(({ trip }) => trip ?? {})];
  const [hasRivals, hasCandidates] = [stores.some(({ rival }) => rival), stores.some(({ candidate }) => candidate)];
  const parties: (Party | false)[] = [
    { name: "union", has: () => true },
    (hasRivals || hasCandidates) && { name: "union_own", has: ({ rival, candidate }) => !rival && !candidate },
    hasRivals && hasCandidates && { name: "union_own_and_candidates", has: ({ rival }) => !rival },
    hasRivals && { name: "union_rivals", has: ({ rival }) => rival === true },
  ];
  return parties.filter((party) => party !== false);
}

/** There is a union for each radius, unless no site takes its radius from the query. */
export function unionRadii({ sites = [] }: CatchmentQuery, radii: readonly number[]): readonly (number | undefined)[] {
  return sites.some(({ radius }) => radius === undefined) ? radii : [undefined];
}

/** What lies far from the region is left out. */
export function unionsOf(query: CatchmentQuery, radii: readonly number[], region?: Region): Drawing[] {
  const { sites = [], areas = [], rings } = query;
  const hasOneRadius = areas.length === 0 && sites.every(({ radius }) => radius === undefined);
  return partiesOf(query).flatMap(({ name, has }) =>
    unionRadii(query, radii).map((radius, index) => {
      const circles = circlesOf(sites.filter(has), radius ? [radius] : []).map(({ outline }) => outline);
      const shapes = [...circles, ...areas.filter(({ trip }) => has(trip ?? {})).map(({ shape }) => shape)];
      return {
        name,
        radius: hasOneRadius || radii.length > 1 ? radius : undefined,
        outline: unionInPieces(region ? shapes.filter((shape) => boxesMeet(region.box, boxOfShape(shape))) : shapes),
        both: areas.length > 0 ? ALONG_COAST : ACROSS_COAST,
        inPieces: true,
        group: NO_GROUP,
        isRing: rings && index > 0,
      };
    }),
  );
}
