/** FlatGeobuf's index: a packed R-tree over features in the order of a Hilbert curve. */
import { generateLevelBounds, NODE_ITEM_BYTE_LEN } from "flatgeobuf/lib/mjs/packedrtree.js";
import type { Box } from "../grid/mesh-code.js";
import { boxAround } from "../grid/shape.js";

export const NODE_SIZE = 16;
const CURVE_SIDE = 1 << 14;
/** The features that a sort key has room for, beside its place on the curve. */
const MOST_FEATURES = 2 ** 25;
/** A node is its box as four doubles, and then a 64-bit offset. */
const NODE_WORDS = NODE_ITEM_BYTE_LEN / 8;

export function hilbertOrder(count: number, boxOf: (feature: number) => Box, extent: Box): Int32Array {
  const scale = (CURVE_SIDE - 1) / Math.max(extent.east - extent.west, extent.north - extent.south);
  const keys = new Float64Array(count).map((_, feature) => {
    const { west, south, east, north } = boxOf(feature);
    const x = (((west + east) / 2 - extent.west) * scale) | 0;
    const y = (((south + north) / 2 - extent.south) * scale) | 0;
    return placeOnCurve(x, y) * MOST_FEATURES + feature;
  });
  return new Int32Array(keys.sort().map((key) => key % MOST_FEATURES));
}

function placeOnCurve(column: number, row: number): number {
  let x = column;
  let y = row;
  let place = 0;
  for (let half = CURVE_SIDE >> 1; half > 0; half >>= 1) {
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

/** `leaf` is asked for the features in the file's order: each one's box, and its length in bytes. */
export function packTree(count: number, leaf: (place: number) => { box: Box; bytes: number }): Float64Array {
  const levels = generateLevelBounds(count, NODE_SIZE);
  const nodes = new Float64Array(levels[0][1] * NODE_WORDS);
  const offsets = new BigUint64Array(nodes.buffer);
  const put = (node: number, { west, south, east, north }: Box, offset: number): void => {
    nodes.set([west, south, east, north], node * NODE_WORDS);
    offsets[node * NODE_WORDS + 4] = BigInt(offset);
  };
  const boxAt = (at: number): Box => ({
    west: nodes[at],
    south: nodes[at + 1],
    east: nodes[at + 2],
    north: nodes[at + 3],
  });
  for (let place = 0, offset = 0; place < count; place++) {
    const { box, bytes } = leaf(place);
    put(levels[0][0] + place, box, offset);
    offset += bytes;
  }
  for (let level = 1; level < levels.length; level++) {
    const [start, end] = levels[level - 1];
    for (let first = start, parent = levels[level][0]; first < end; first += NODE_SIZE, parent++) {
      const children = Array.from({ length: Math.min(NODE_SIZE, end - first) }, (_, child) =>
        boxAt((first + child) * NODE_WORDS),
      );
      put(parent, children.reduce(boxAround), first);
    }
  }
  return nodes;
}
