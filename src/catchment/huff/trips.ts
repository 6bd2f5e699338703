/** Which store each drive-time polygon belongs to. */

import { refusal, type Warn } from "../../errors.js";
import type { Shape } from "../../grid/shape.js";
import { message } from "../../messages/message.js";
import { metresBetween } from "../circle.js";
import { areaOf, holds } from "../shapes/overlay.js";
import { turf } from "../shapes/turf.js";
import type { Area, Point, Site } from "../types.js";

/** A polygon within which a store pulls. */
export interface Trip {
  readonly area: Area;
  readonly store: Site;
}

/** `見本店 5分` and `Ujina : 0 - 10` are named after their stores. `Ujina 2` is a store of its own. */
const MINUTES = /[\s:：_-]*(?:車で?|徒歩)?\s*(?:\d[\d.\s~〜～-]*(?:分圏?|min(?:ute)?s?)|[\d.]+ - [\d.]+)$/i;
/** What a polygon gets where it has the name of a site, or of another polygon. */
const NUMBER = /\s\(\d+\)$/;
/** In metres: a routing service moves its starting point to the nearest road. */
const SAME_PLACE = 200;

const storeName = ({ name, trip }: Area): string =>
  (trip?.store ?? name).replace(NUMBER, "").replace(MINUTES, "") || name;

/** With sites, every polygon is one of theirs. Without, the polygons of one name are a store. */
export function tripsOf(areas: readonly Area[], sites: readonly Site[], warn: Warn): Trip[] {
  const raster = areas.find(({ isClass }) => isClass);
  if (raster) throw refusal("catchment.huffOnRaster", raster.place);
  const stores = sites.length > 0 ? sites : storesOf(areas, warn);
  const byName = new Map(stores.map((store) => [store.name, store]));
  return areas.map((area) => {
    const names = [area.trip?.store ?? area.name.replace(NUMBER, ""), storeName(area)];
    return { area, store: names.map((name) => byName.get(name)).find(Boolean) ?? storeIn(area, stores) };
  });
}

function storeIn({ name, shape, trip, place }: Area, stores: readonly Site[]): Site {
  const from = trip?.from;
  const inside = stores.filter((store) => (from ? metresBetween(store, from) <= SAME_PLACE : holds(shape, store)));
  if (inside.length === 1) return inside[0];
  throw refusal("catchment.whoseTrip", { name, stores: inside.map((store) => store.name) }, place);
}

function storesOf(areas: readonly Area[], warn: Warn): Site[] {
  const byName = new Map<string, Area[]>();
  for (const area of areas) byName.set(storeName(area), [...(byName.get(storeName(area)) ?? []), area]);
  const unplaced: string[] = [];
  const stores = [...byName].map(([name, own]) => {
    const [{ shape, trip, place }] = own.sort((a, b) => areaOf(a.shape) - areaOf(b.shape));
    if (!trip?.from) unplaced.push(name);
    return {
      name,
      place,
      size: trip?.size,
      rival: trip?.rival,
      candidate: trip?.candidate,
      ...(trip?.from ?? middleOf(shape)),
    };
  });
  if (unplaced.length > 0) warn(message("catchment.storesInMiddle", { names: unplaced }));
  return stores;
}

/** The centre of mass of its largest outline. */
function middleOf(shape: Shape): Point {
  const { points } = shape.reduce((largest, ring) => (areaOf([ring]) > areaOf([largest]) ? ring : largest));
  const corners = Array.from({ length: points.length / 2 }, (_, at) => [points[2 * at], points[2 * at + 1]]);
  const [lon, lat] = turf().centerOfMass({ type: "Polygon", coordinates: [[...corners, corners[0]]] }).geometry
    .coordinates;
  return { lat, lon };
}
