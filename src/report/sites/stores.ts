/** Finds the stores around a place without looking at all of them. */
import { METRES_PER_DEGREE, metresBetween } from "../../catchment/circle.js";
import type { Point, Site } from "../../catchment/types.js";
import { lowerBound } from "../../grid/grid.js";
import type { Box } from "../../grid/mesh-code.js";

const stepOf = (latitude: number): number => Math.floor(latitude * 1e6);
const FIRST_SEARCH_METRES = 2000;

export class Stores {
  /** From south to north. */
  private readonly sites: readonly Site[];
  private readonly latitudes: Int32Array;

  constructor(sites: readonly Site[]) {
    this.sites = sites.toSorted((one, other) => one.lat - other.lat);
    this.latitudes = Int32Array.from(this.sites, ({ lat }) => stepOf(lat));
  }

  get count(): number {
    return this.sites.length;
  }

  inBox({ west, south, east, north }: Box): Site[] {
    return this.between(south, north).filter(({ lon }) => lon >= west && lon <= east);
  }

  /** The nearest first. */
  nearest(point: Point, count: number): { site: Site; metres: number }[] {
    for (let reach = FIRST_SEARCH_METRES; ; reach *= 2) {
      const degrees = reach / METRES_PER_DEGREE;
      const found = this.between(point.lat - degrees, point.lat + degrees)
        .map((site) => ({ site, metres: metresBetween(point, site) }))
        .filter(({ metres }) => metres <= reach);
      if (found.length >= Math.min(count, this.count))
        return found.sort((one, other) => one.metres - other.metres).slice(0, count);
    }
  }

  private between(south: number, north: number): Site[] {
    const { sites, latitudes } = this;
    return sites.slice(lowerBound(latitudes, stepOf(south)), lowerBound(latitudes, stepOf(north) + 1));
  }
}
