/** Geometries in well-known text and well-known binary, as GeoJSON has them. */

const TYPES = [
  "",
  "Point",
  "LineString",
  "Polygon",
  "MultiPoint",
  "MultiLineString",
  "MultiPolygon",
  "GeometryCollection",
];
/** Collections within collections. */
const DEEPEST = 8;

/** What is not well formed comes back as a geometry of no known type. */
export function geometryOfText(wkt: string): unknown {
  const [, word = "", body = ""] = /^\s*(?:SRID=\d+;)?([a-z]+?)\s*(?:ZM|Z|M)?\s*(\(.*\))\s*$/is.exec(wkt) ?? [];
  const type = TYPES.find((each) => each.toLowerCase() === word.toLowerCase());
  if (type === "GeometryCollection") {
    return {
      type,
      geometries: body
        .slice(1, -1)
        .split(/,\s*(?=[a-z]{5})/i)
        .map((member) => (/^\s*geometry/i.test(member) ? {} : geometryOfText(member))),
    };
  }
  const numbers = (position: string): string => JSON.stringify(position.trim().split(/\s+/).map(Number));
  try {
    const lists = JSON.parse(
      body
        .replace(/[^(),\s][^(),]*/g, numbers)
        .replaceAll("(", "[")
        .replaceAll(")", "]"),
    );
    // A MultiPoint's members are written with or without brackets of their own.
    const bare = (member: unknown[]): unknown => (Array.isArray(member[0]) ? member[0] : member);
    return { type, coordinates: type === "Point" ? lists[0] : type === "MultiPoint" ? lists.map(bare) : lists };
  } catch {
    return {};
  }
}

interface Geometry {
  readonly type?: string;
  readonly coordinates?: unknown;
  readonly geometries?: readonly Geometry[];
}

/** Throws a RangeError where the bytes end too soon. */
export function geometryOfBinary(bytes: Uint8Array): Geometry {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = 0;
  const skip = (length: number): number => {
    at += length;
    return at - length;
  };
  const read = (depth: number): Geometry => {
    const isLittle = view.getUint8(skip(1)) === 1;
    const whole = (): number => view.getUint32(skip(4), isLittle);
    const code = whole();
    // The thousands tell whether a position has a height, a measure or both.
    const [type, axes] = [TYPES[code % 1000], [2, 3, 3, 4][Math.floor(code / 1000)]];
    const listOf = <Item>(item: () => Item): Item[] => {
      const items: Item[] = [];
      for (let count = whole(); count > 0; count--) items.push(item());
      return items;
    };
    const position = (): number[] => {
      const start = skip(8 * axes);
      return [view.getFloat64(start, isLittle), view.getFloat64(start + 8, isLittle)];
    };
    if (!type || !axes || depth > DEEPEST) throw new RangeError();
    if (type === "Point") return { type, coordinates: position() };
    if (type === "LineString") return { type, coordinates: listOf(position) };
    if (type === "Polygon") return { type, coordinates: listOf(() => listOf(position)) };
    const members = listOf(() => read(depth + 1));
    return type === "GeometryCollection"
      ? { type, geometries: members }
      : { type, coordinates: members.map((each) => each.coordinates) };
  };
  return read(0);
}
