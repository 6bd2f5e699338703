/** Huff's model: a resident goes to each store in proportion to its size over a power of its distance. */
import { InputError, quote, type Warn } from "../errors.js";
import type { Grid } from "../grid/grid.js";
import { boxOfKey, rowOf } from "../grid/mesh-code.js";
import { METRES_PER_DEGREE, metresPerDegreeEast } from "./circle.js";
import type { Entries } from "./entries.js";
import { LARGEST_RADIUS } from "./figures.js";
import type { Catchment, HuffSettings, Site } from "./types.js";

export interface Market extends Required<HuffSettings> {
  /** From west to east. */
  readonly stores: readonly Site[];
}

const STEEPEST_DECAY = 10;

export function marketOf(sites: readonly Site[], settings: HuffSettings, largestRadius: number, warn: Warn): Market {
  const { decay = 2, reach = Math.max(10_000, largestRadius) } = settings;
  if (!(decay >= 0 && decay <= STEEPEST_DECAY)) {
    throw new InputError(`The decay cannot be ${decay}.`, `Give from 0 to ${STEEPEST_DECAY}; 1 to 3 is usual.`);
  }
  if (!(reach >= largestRadius && reach <= LARGEST_RADIUS)) {
    throw new InputError(
      `The reach cannot be ${reach} m.`,
      `Give from the largest radius, ${largestRadius}m, to ${LARGEST_RADIUS / 1000}km.`,
    );
  }
  const unsized = sites.find(({ size }) => !(size !== undefined && size > 0 && size < Infinity));
  if (sites.every(({ size }) => size === undefined)) {
    warn("The sites have no size, so the Huff model takes them all as equal.");
  } else if (unsized) {
    throw new InputError(
      `The size of ${quote(unsized.name)} is not a number above zero.`,
      "Give every store its floor area, or another measure of its pull.",
      { ...unsized.place, column: unsized.place?.line && "size" },
    );
  }
  return { decay, reach, stores: sites.toSorted((a, b) => a.lon - b.lon) };
}

/** For each entry, the part of the cell's people that it holds and that goes to its site. */
export function huffShares(
  market: Market,
  catchments: readonly Catchment[],
  entries: Entries,
  grid: Grid,
): Float64Array {
  const won = new Float64Array(entries.shares.length);
  let row: MarketRow | undefined;
  for (const [index, cell] of entries.cells.entries()) {
    const key = grid.keys[cell];
    if (row?.row !== rowOf(key)) row = new MarketRow(market, key, grid.perKm);
    const { west, east } = boxOfKey(key, grid.perKm);
    const lon = (west + east) / 2;
    const all = row.pullOfAll(lon);
    for (let entry = entries.starts[index]; entry < entries.starts[index + 1]; entry++) {
      const { site } = catchments[entries.catchments[entry]];
      if (site) won[entry] = (entries.shares[entry] * row.pull(site, lon)) / all;
    }
  }
  return won;
}

/** The stores as one row of cells sees them. Its cells are asked about from west to east. */
class MarketRow {
  readonly row: number;
  private readonly lat: number;
  private readonly metresEast: number;
  /** The mean squared distance of a cell's points from its middle. With it, no distance is zero. */
  private readonly spread: number;
  /** From a cell's middle, so that a store pulls every cell that its reach touches. */
  private readonly reach: number;
  private readonly stores: readonly Site[];
  private first = 0;

  constructor(
    private readonly market: Market,
    key: number,
    perKm: number,
  ) {
    const { west, south, east, north } = boxOfKey(key, perKm);
    this.row = rowOf(key);
    this.lat = (south + north) / 2;
    this.metresEast = metresPerDegreeEast(this.lat);
    const diagonal = Math.hypot((east - west) * this.metresEast, (north - south) * METRES_PER_DEGREE);
    this.spread = diagonal ** 2 / 12;
    // The 1% is for the flat distances used here, which differ from geodesic ones by less.
    this.reach = 1.01 * market.reach + diagonal / 2;
    this.stores = market.stores.filter(({ lat }) => Math.abs(lat - this.lat) * METRES_PER_DEGREE <= this.reach);
  }

  pull(store: Site, lon: number): number {
    const squared = ((store.lon - lon) * this.metresEast) ** 2 + ((store.lat - this.lat) * METRES_PER_DEGREE) ** 2;
    if (squared > this.reach * this.reach) return 0;
    const { decay } = this.market;
    return (store.size ?? 1) / (decay === 2 ? squared + this.spread : (squared + this.spread) ** (decay / 2));
  }

  pullOfAll(lon: number): number {
    const { stores } = this;
    const degrees = this.reach / this.metresEast;
    while (this.first < stores.length && stores[this.first].lon < lon - degrees) this.first++;
    let all = 0;
    for (let at = this.first; at < stores.length && stores[at].lon <= lon + degrees; at++) {
      all += this.pull(stores[at], lon);
    }
    return all;
  }
}
