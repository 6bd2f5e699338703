/** A store's pull by the straight line: its size over a power of its distance. */
import { boxOfKey, keyAt } from "../../grid/mesh-code.js";
import { METRES_PER_DEGREE, metresPerDegreeEast } from "../circle.js";
import type { HuffSettings } from "../types.js";

/** Distances as the cells of one row of the mesh see them. */
export class RowView {
  readonly lat: number;
  readonly metresEast: number;
  /** From a cell's middle, so that a store pulls every cell that its reach touches. */
  readonly reach: number;
  /** The mean squared distance of a cell's points from its middle. With it, no distance is zero. */
  private readonly spread: number;
  private readonly decay: number;

  constructor(
    readonly row: number,
    perKm: number,
    { decay, reach }: Required<HuffSettings>,
  ) {
    const { west, south, east, north } = boxOfKey(keyAt(row, 0), perKm);
    this.lat = (south + north) / 2;
    this.metresEast = metresPerDegreeEast(this.lat);
    const diagonal = Math.hypot((east - west) * this.metresEast, (north - south) * METRES_PER_DEGREE);
    this.spread = diagonal ** 2 / 12;
    // The 1% is for the flat distances used here, which differ from geodesic ones by less.
    this.reach = 1.01 * reach + diagonal / 2;
    this.decay = decay;
  }

  /** For a store of size 1 at `lat`, and so many degrees east of a cell's middle. It has none beyond `reach`. */
  pull(degreesEast: number, lat: number, reach = this.reach): number {
    const east = degreesEast * this.metresEast;
    const north = (lat - this.lat) * METRES_PER_DEGREE;
    const squared = east * east + north * north;
    if (squared > reach * reach) return 0;
    return 1 / (this.decay === 2 ? squared + this.spread : (squared + this.spread) ** (this.decay / 2));
  }
}
