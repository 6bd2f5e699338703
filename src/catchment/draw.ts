/** The figures that a query asks for: each place by itself, their unions, or the best places for a new store. */
import { refusal, type Warn } from "../errors.js";
import { cellOf, unionOfKeys } from "../grid/grid.js";
import { columnAt, keyAt, rowAt } from "../grid/mesh-code.js";
import { boxOfShape } from "../grid/shape.js";
import { type Message, message } from "../messages/message.js";
import { coverLand } from "./cover.js";
import { checkEntries, circlesOf, type Drawing, type Figure, figuresOf, polygonOf } from "./figures.js";
import { rankPlaces } from "./huff/best.js";
import { demandOf } from "./huff/demand.js";
import { checkedSettings, checkSizes, Market } from "./huff/market.js";
import { tripsOf } from "./huff/trips.js";
import type { Land } from "./land.js";
import type { Layout } from "./layout.js";
import { holdsNothing, outsideError, withoutOutsiders } from "./outside.js";
import type { Region } from "./regions.js";
import { boxesMeet } from "./shapes/overlay.js";
import type { BestSettings, CatchmentQuery, Site, Surface } from "./types.js";
import { unionsOf } from "./unions.js";

/** A query in hand. */
interface Asking extends Layout {
  readonly query: CatchmentQuery;
  readonly land: Land;
  readonly regions: readonly Region[];
  readonly warn: Warn;
  readonly notes: Message[];
}

/** What a query comes to: the figures in each region, or in none. */
interface Drawn {
  readonly lists: readonly { readonly figures: readonly Figure[]; readonly region?: Region }[];
  readonly market?: Market;
  readonly surface?: Surface;
}

export function draw(asking: Asking): Drawn {
  const { best, union } = asking.query;
  return best ? drawBest(asking, best) : union ? drawUnions(asking) : drawEach(asking);
}

function drawEach(asking: Asking): Drawn {
  const { query, radii, land, regions, warn, notes } = asking;
  const { sites = [], areas = [], huff, rings, skipOutside = false } = query;
  const trips = huff && areas.length > 0 ? tripsOf(areas, sites, warn) : [];
  const stores = [...new Set([...sites, ...trips.map(({ store }) => store)])];
  const market = huff && marketOf(asking, stores, trips);
  if (market && trips.length > 0)
    notes.push(message(market.isTimed ? "catchment.note.minutes" : "catchment.note.polygons"));
  const drawn = new Set(trips.map(({ store }) => store));
  const circled = sites.filter((site) => query.radii || site.radius || !drawn.has(site));
  if (regions.length === 0) checkEntries(circled, radii, land.result.grid);
  const drawings = [...circlesOf(circled, radii, rings), ...areas.map((area, at) => polygonOf(area, trips[at]?.store))];
  if (regions.length === 0)
    return { market, lists: [{ figures: withoutOutsiders(figuresOf(drawings, land), skipOutside, warn) }] };
  const lists = regions.map((region) => ({ region, figures: figuresWithin(drawings, land, region) }));
  if (lists.every(({ figures }) => figures.length === 0))
    throw refusal("catchment.noneWithin", { names: regions.map(({ name }) => name) });
  return { market, lists };
}

/** Those of the places that reach into the region at all. */
function figuresWithin(drawings: readonly Drawing[], land: Land, region: Region): Figure[] {
  const ownersOf = (some: readonly Drawing[]): Set<unknown> => new Set(some.map(({ area, site }) => area ?? site));
  const near = ownersOf(drawings.filter(({ outline }) => boxesMeet(region.box, boxOfShape(outline))));
  const figures = figuresOf(
    drawings.filter(({ area, site }) => near.has(area ?? site)),
    land,
    region,
  );
  const inside = ownersOf(figures.filter(({ whole }) => !holdsNothing(whole)));
  return figures.filter(({ area, site }) => inside.has(area ?? site));
}

function marketOf({ query, radii, land, warn }: Asking, stores: readonly Site[], trips: Market["trips"]): Market {
  const largest = stores.reduce((most, { radius = 0 }) => Math.max(most, radius), radii.at(-1) ?? 0);
  const settings = checkedSettings(query.huff ?? {}, largest);
  checkSizes(stores, warn);
  return new Market(stores, trips, settings, land);
}

/** A list of stations or stops is often wider than the result, so those outside are left out unasked. */
function drawUnions({ query, radii, land, regions, warn }: Asking): Drawn {
  if (regions.length > 0)
    return {
      lists: regions.map((region) => ({ region, figures: figuresOf(unionsOf(query, radii, region), land, region) })),
    };
  const { grid } = land.result;
  const { sites = [], areas = [] } = query;
  const inNoCell = sites.filter(
    ({ lat, lon }) => cellOf(grid, keyAt(rowAt(lat, grid.perKm), columnAt(lon, grid.perKm))) < 0,
  );
  const doubtful = [...circlesOf(inNoCell, radii.slice(-1)), ...areas.map((area) => polygonOf(area))];
  const outsiders = doubtful.filter(({ outline, both }) => holdsNothing(coverLand(outline, land, both)));
  if (outsiders.length === sites.length + areas.length) throw outsideError(outsiders, false);
  if (outsiders.length > 0) warn(message("catchment.leftOut", { names: outsiders.map(({ name }) => name) }));
  const left = new Set(outsiders.map(({ area, site }) => area ?? site));
  const inside = {
    ...query,
    sites: sites.filter((site) => !left.has(site)),
    areas: areas.filter((area) => !left.has(area)),
  };
  return { lists: [{ figures: figuresOf(unionsOf(inside, radii), land) }] };
}

function drawBest(asking: Asking, best: BestSettings): Drawn {
  const { query, radii, moments, land, regions, warn, notes } = asking;
  const { sites = [] } = query;
  const { result } = land;
  const market = marketOf(
    asking,
    sites.filter(({ candidate }) => !candidate),
    [],
  );
  const cells =
    regions.length > 0 ? unionOfKeys(regions.map((region) => region.cells)) : result.grid.keys.map((_, cell) => cell);
  const moment = { scenario: moments[0].scenario, year: moments[moments.length - 1].year };
  const { places, surface, note } = rankPlaces(market, cells, best, demandOf(result, query.customers), moment, warn);
  notes.push(note);
  const drawings = circlesOf([...places.keys()], radii, query.rings).map((it) => ({
    ...it,
    details: places.get(it.site as Site),
  }));
  return { surface, lists: [{ figures: figuresOf(drawings, land) }] };
}
