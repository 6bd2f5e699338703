/** As much of the Mapbox Vector Tile format, version 2, as one layer of polygons needs. */
import { PbfWriter } from "pbf";

export const EXTENT = 4096;

const LAYER = { name: 1, feature: 2, key: 3, value: 4, extent: 5, version: 15 };
const FEATURE = { tags: 2, type: 3, geometry: 4 };
const VALUE = { text: 1, double: 3 };
const [TILE_LAYER, POLYGON] = [3, 3];
const [MOVE_TO, LINE_TO, CLOSE_PATH] = [1, 2, 7];

/** An outline, clockwise on the screen, and then its holes, each as whole x, y, x, y… from 0 to `EXTENT`. */
export type TilePolygon = readonly (readonly number[])[];

export interface TileProperties {
  readonly keys: readonly string[];
  /** Writes a polygon's properties with `writeVarint`: each one's place in `keys`, and then its place in `values`. */
  writeTags(polygon: number, pbf: PbfWriter): void;
  /** It is asked for after all the tags. */
  values(): Iterable<string | number>;
}

/** The bytes are in `room`, if they fit. */
export function polygonTile(
  name: string,
  polygons: readonly TilePolygon[],
  properties?: TileProperties,
  room?: Uint8Array,
): Uint8Array {
  const pbf = new PbfWriter(room);
  const writeFeature = (polygon: number): void => {
    if (properties) pbf.writeMessage(FEATURE.tags, properties.writeTags, polygon);
    pbf.writeVarintField(FEATURE.type, POLYGON);
    pbf.writeMessage(FEATURE.geometry, writeGeometry, polygons[polygon]);
  };
  const writeLayer = (): void => {
    pbf.writeVarintField(LAYER.version, 2);
    pbf.writeVarintField(LAYER.extent, EXTENT);
    pbf.writeStringField(LAYER.name, name);
    for (let polygon = 0; polygon < polygons.length; polygon++) pbf.writeMessage(LAYER.feature, writeFeature, polygon);
    for (const key of properties?.keys ?? []) pbf.writeStringField(LAYER.key, key);
    for (const value of properties?.values() ?? []) pbf.writeMessage(LAYER.value, writeValue, value);
  };
  pbf.writeMessage(TILE_LAYER, writeLayer, undefined);
  return pbf.finish();
}

function writeValue(value: string | number, pbf: PbfWriter): void {
  if (typeof value === "string") pbf.writeStringField(VALUE.text, value);
  else pbf.writeDoubleField(VALUE.double, value);
}

function writeGeometry(rings: TilePolygon, pbf: PbfWriter): void {
  let [x, y] = [0, 0];
  for (const ring of rings) {
    for (let at = 0; at < ring.length; at += 2) {
      if (at === 0) pbf.writeVarint(MOVE_TO | (1 << 3));
      if (at === 2) pbf.writeVarint(LINE_TO | ((ring.length / 2 - 1) << 3));
      pbf.writeSVarint(ring[at] - x);
      pbf.writeSVarint(ring[at + 1] - y);
      x = ring[at];
      y = ring[at + 1];
    }
    pbf.writeVarint(CLOSE_PATH | (1 << 3));
  }
}
