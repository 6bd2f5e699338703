/** FlatGeobuf's header and feature tables. A field's number is its place in the format's schema. */
import { Builder } from "flatbuffers";
import { EPSG, extentOf, isGrid, type Layer, wideColumns } from "../../layer/layer.js";
import type { Polygon } from "../../polygons.js";

export const NODE_SIZE = 16;

const MAGIC = Buffer.from("fgb\x03fgb\x00", "latin1");
const HEADER = { name: 0, envelope: 1, geometryType: 2, columns: 7, featuresCount: 8, indexNodeSize: 9, crs: 10 };
const COLUMN = { name: 0, type: 1 };
const CRS = { org: 0, code: 1 };
const FEATURE = { geometry: 0, properties: 1 };
const GEOMETRY = { ends: 0, xy: 1, type: 6, parts: 7 };
const COLUMN_TYPES = { integer: 5, real: 10, text: 11 };
const [POLYGON, MULTIPOLYGON] = [3, 6];
/** No table has more. */
const FIELDS = 11;

function addTable(builder: Builder, addFields: () => void): number {
  builder.startObject(FIELDS);
  addFields();
  return builder.endObject();
}

function addVector(builder: Builder, itemBytes: number, items: readonly number[], add: (item: number) => void): number {
  builder.startVector(itemBytes, items.length, itemBytes);
  for (let at = items.length - 1; at >= 0; at--) add(items[at]);
  return builder.endVector();
}

const addDoubles = (builder: Builder, items: readonly number[]): number =>
  addVector(builder, 8, items, (item) => builder.addFloat64(item));
const addTables = (builder: Builder, items: readonly number[]): number =>
  addVector(builder, 4, items, (item) => builder.addOffset(item));

export function headerOf(layer: Layer, name: string): Buffer {
  const builder = new Builder();
  const addColumn = (label: string, type: keyof typeof COLUMN_TYPES): number => {
    const text = builder.createString(label);
    return addTable(builder, () => {
      builder.addFieldOffset(COLUMN.name, text, 0);
      builder.addFieldInt8(COLUMN.type, COLUMN_TYPES[type], 0);
    });
  };
  const columns = addTables(builder, [
    addColumn(layer.codeColumn, "text"),
    ...wideColumns(layer).map((label) => addColumn(label, "real")),
    ...layer.tagColumns.map((tag) => addColumn(tag.name, tag.type)),
  ]);
  const [org, nameText] = [builder.createString("EPSG"), builder.createString(name)];
  const crs = addTable(builder, () => {
    builder.addFieldOffset(CRS.org, org, 0);
    builder.addFieldInt32(CRS.code, EPSG, 0);
  });
  const { west, south, east, north } = extentOf(layer);
  const envelope = addDoubles(builder, [west, south, east, north]);
  const header = addTable(builder, () => {
    builder.addFieldInt64(HEADER.featuresCount, BigInt(layer.count), 0n);
    builder.addFieldOffset(HEADER.name, nameText, 0);
    builder.addFieldOffset(HEADER.envelope, envelope, 0);
    builder.addFieldOffset(HEADER.columns, columns, 0);
    builder.addFieldOffset(HEADER.crs, crs, 0);
    builder.addFieldInt16(HEADER.indexNodeSize, NODE_SIZE, 0);
    builder.addFieldInt8(HEADER.geometryType, isGrid(layer.places) ? POLYGON : MULTIPOLYGON, 0);
  });
  builder.finishSizePrefixed(header);
  return Buffer.concat([MAGIC, builder.asUint8Array()]);
}

/** A feature without properties. It starts with its own length and ends with theirs, so that they can follow it. */
export function bareFeature(polygons: readonly Polygon[], isMulti: boolean): Buffer {
  const builder = new Builder();
  const properties = builder.createByteVector(new Uint8Array(0));
  const parts = polygons.map((polygon) => addPolygon(builder, polygon));
  const geometry = isMulti ? addMultiPolygon(builder, parts) : parts[0];
  const feature = addTable(builder, () => {
    builder.addFieldOffset(FEATURE.geometry, geometry, 0);
    builder.addFieldOffset(FEATURE.properties, properties, 0);
  });
  builder.finishSizePrefixed(feature);
  return Buffer.from(builder.asUint8Array());
}

function addPolygon(builder: Builder, rings: Polygon): number {
  let end = 0;
  const ends = rings.map(({ length }) => {
    end += length / 2;
    return end;
  });
  const endsVector = rings.length > 1 ? addVector(builder, 4, ends, (item) => builder.addInt32(item)) : 0;
  const xy = addDoubles(builder, rings.flat());
  return addTable(builder, () => {
    builder.addFieldOffset(GEOMETRY.ends, endsVector, 0);
    builder.addFieldOffset(GEOMETRY.xy, xy, 0);
    builder.addFieldInt8(GEOMETRY.type, POLYGON, 0);
  });
}

function addMultiPolygon(builder: Builder, parts: readonly number[]): number {
  const vector = addTables(builder, parts);
  return addTable(builder, () => {
    builder.addFieldOffset(GEOMETRY.parts, vector, 0);
    builder.addFieldInt8(GEOMETRY.type, MULTIPOLYGON, 0);
  });
}
