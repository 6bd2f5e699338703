/** The spatial index of FlatGeobuf and GeoPackage: a packed R-tree over features that lie near each other in turn. */
import type { Range } from "../../grid/grid.js";
import { boxOfFeature, extentOf, type Layer } from "../layer/layer.js";

const CURVE_SIDE = 1 << 14;
/** The features that a sort key has room for, beside its place on the curve. */
const MOST_FEATURES = 2 ** 25;

/** Some features in the order of a Hilbert curve. */
export function hilbertOrder(layer: Layer, { from, to }: Range): Int32Array {
  const extent = extentOf(layer, { from, to });
  const scale = (CURVE_SIDE - 1) / Math.max(extent.east - extent.west, extent.north - extent.south);
  const keys = new Float64Array(to - from).map((_, at) => {
    const { west, south, east, north } = boxOfFeature(layer, from + at);
    const x = (((west + east) / 2 - extent.west) * scale) | 0;
    const y = (((south + north) / 2 - extent.south) * scale) | 0;
    return placeOnCurve(x, y, CURVE_SIDE) * MOST_FEATURES + from + at;
  });
  return new Int32Array(keys.sort().map((key) => key % MOST_FEATURES));
}

/** In a square whose `side` is a power of two. */
export function placeOnCurve(column: number, row: number, side: number): number {
  let x = column;
  let y = row;
  let place = 0;
  for (let half = side >> 1; half > 0; half >>= 1) {
    const east = Number((x & half) > 0);
    const north = Number((y & half) > 0);
    place += half * half * ((3 * east) ^ north);
    if (north) continue;
    const turned = east ? ~y : y;
    y = east ? ~x : x;
    x = turned;
  }
  return place;
}

/** How many boxes each level has, from the features' own up to the one around them all. */
export function levelSizes(count: number, nodeSize: number): number[] {
  const sizes = [count];
  do sizes.push(Math.ceil(sizes[sizes.length - 1] / nodeSize));
  while (sizes[sizes.length - 1] > 1);
  return sizes;
}

/** Each level's boxes, as west, south, east and north. A box is the one around `nodeSize` of the level below. */
export function boxLevels(layer: Layer, order: Int32Array, nodeSize: number): Float64Array[] {
  const levels = levelSizes(order.length, nodeSize).map((size) => new Float64Array(4 * size));
  for (let place = 0; place < order.length; place++) {
    const { west, south, east, north } = boxOfFeature(layer, order[place]);
    levels[0].set([west, south, east, north], 4 * place);
  }
  for (let level = 1; level < levels.length; level++) {
    const [below, boxes] = [levels[level - 1], levels[level]];
    for (let at = 0; at < below.length; at++) {
      const [child, side] = [at >> 2, at & 3];
      const own = 4 * Math.floor(child / nodeSize) + side;
      boxes[own] = child % nodeSize === 0 ? below[at] : (side < 2 ? Math.min : Math.max)(boxes[own], below[at]);
    }
  }
  return levels;
}
