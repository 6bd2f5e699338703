/** As much of the Mapbox Vector Tile format, version 2, as one layer of polygons without properties needs. */
export const EXTENT = 4096;

const LAYER = { name: 1, feature: 2, extent: 5, version: 15 };
const FEATURE = { type: 3, geometry: 4 };
const [TILE_LAYER, POLYGON] = [3, 3];
const [MOVE_TO, LINE_TO, CLOSE_PATH] = [1, 2, 7];

/** A Protocol Buffers message. */
class Message {
  readonly bytes: number[] = [];

  varint(value: number): this {
    let rest = value;
    for (; rest > 127; rest >>>= 7) this.bytes.push((rest & 127) | 128);
    this.bytes.push(rest);
    return this;
  }

  signed(value: number): this {
    return this.varint((value << 1) ^ (value >> 31));
  }

  number(field: number, value: number): this {
    return this.varint(field << 3).varint(value);
  }

  nested(field: number, bytes: readonly number[]): this {
    this.varint((field << 3) | 2).varint(bytes.length);
    for (let at = 0; at < bytes.length; at++) this.bytes.push(bytes[at]);
    return this;
  }
}

function geometry(rings: readonly (readonly number[])[]): number[] {
  const commands = new Message();
  let [x, y] = [0, 0];
  for (const ring of rings) {
    for (let at = 0; at < ring.length; at += 2) {
      if (at === 0) commands.varint(MOVE_TO | (1 << 3));
      if (at === 2) commands.varint(LINE_TO | ((ring.length / 2 - 1) << 3));
      commands.signed(ring[at] - x).signed(ring[at + 1] - y);
      x = ring[at];
      y = ring[at + 1];
    }
    commands.varint(CLOSE_PATH | (1 << 3));
  }
  return commands.bytes;
}

/** A polygon is its outline and then its holes, each as whole x, y, x, y… from 0 to `EXTENT`. */
export function polygonTile(name: string, polygons: readonly (readonly (readonly number[])[])[]): Uint8Array {
  const layer = new Message().number(LAYER.version, 2).number(LAYER.extent, EXTENT);
  layer.nested(LAYER.name, [...Buffer.from(name)]);
  for (const rings of polygons) {
    const feature = new Message().number(FEATURE.type, POLYGON).nested(FEATURE.geometry, geometry(rings));
    layer.nested(LAYER.feature, feature.bytes);
  }
  return Buffer.concat([
    Buffer.from(new Message().varint((TILE_LAYER << 3) | 2).varint(layer.bytes.length).bytes),
    Buffer.from(layer.bytes),
  ]);
}
