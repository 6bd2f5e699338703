/** A gazetteer's point for a wide 大字 is the middle of its ground, woods and all. Stores stand where people live. */
import { columnAt, keyAt, rowAt } from "../grid/mesh-code.js";
import { rounded } from "../numbers.js";
import { sum } from "../population/arithmetic.js";
import type { MappedResult } from "../result/result.js";
import { metresBetween, middleOfKey, visitCellsNear } from "./circle.js";
import { Land } from "./land.js";
import type { Point, Site } from "./types.js";

/** In cells. The mesh says nothing of where people live within a smaller town. */
const LEAST_REACH = 1.4;
/** The standard deviation of the weights, as a part of the town's reach. A wider one draws in the next town's people. */
const SPREAD = 0.4;

/** Returns a way to move a site that was located only to a wide town to the middle of the people around its point. */
export function amongPeople(result: MappedResult): (site: Site) => Site {
  const { perKm } = result.grid;
  let land: Land | undefined;
  return (site) => {
    const { located } = site;
    if (located?.precision !== "town" || located.within <= (LEAST_REACH * 1000) / perKm) return site;
    land ??= new Land(result);
    // Beyond the result, the only people that it knows are another town's.
    if (land.landAt(keyAt(rowAt(site.lat, perKm), columnAt(site.lon, perKm))) === 0) return site;
    return { ...site, ...middleOfPeople(result, site, SPREAD * located.within) };
  };
}

function middleOfPeople(result: MappedResult, point: Point, spread: number): Point | undefined {
  const { grid, info } = result;
  const width = 2 * info.classes;
  let [weights, lat, lon] = [0, 0, 0];
  visitCellsNear(grid, point, 3 * spread, ({ from, to }) => {
    if (from === to) return;
    const rows = result.read({ year: info.years[0] }, { from, to });
    for (let at = 0; at < to - from; at++) {
      const middle = middleOfKey(grid.keys[from + at], grid.perKm);
      const nearness = Math.exp(-0.5 * (metresBetween(point, middle) / spread) ** 2);
      const weight = nearness * sum(rows, at * width, (at + 1) * width);
      weights += weight;
      lat += weight * middle.lat;
      lon += weight * middle.lon;
    }
  });
  return weights > 0 ? { lat: rounded(lat / weights, 6), lon: rounded(lon / weights, 6) } : undefined;
}
