import { isGrid, type Layer, polygonsOfFeature } from "../layer/layer.js";

const [POLYGON, MULTIPOLYGON] = [3, 6];

/** A feature as well-known binary, from byte `start` on: a cell is a polygon, and an area a multipolygon. */
export function wkbOf(layer: Layer, feature: number, start = 0): Buffer {
  const [polygons, isMulti] = [polygonsOfFeature(layer, feature), !isGrid(layer.places)];
  let bytes = start + 9 * (polygons.length + Number(isMulti));
  for (const rings of polygons) for (const { length } of rings) bytes += 4 + 8 * length;
  const wkb = Buffer.allocUnsafe(bytes);
  const open = (at: number, type: number, count: number): number =>
    wkb.writeUInt32LE(count, wkb.writeUInt32LE(type, wkb.writeUInt8(1, at)));
  let at = isMulti ? open(start, MULTIPOLYGON, polygons.length) : start;
  for (const rings of polygons) {
    at = open(at, POLYGON, rings.length);
    for (const ring of rings) {
      at = wkb.writeUInt32LE(ring.length / 2, at);
      for (const degrees of ring) at = wkb.writeDoubleLE(degrees, at);
    }
  }
  return wkb;
}
