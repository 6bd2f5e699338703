/** FlatGeobuf's header and features. The flatgeobuf package's own writer holds all in memory, and makes no index. */

import { Builder } from "flatbuffers";
import { magicbytes } from "flatgeobuf/lib/mjs/constants.js";
import { Column } from "flatgeobuf/lib/mjs/flat-geobuf/column.js";
import { ColumnType } from "flatgeobuf/lib/mjs/flat-geobuf/column-type.js";
import { Crs } from "flatgeobuf/lib/mjs/flat-geobuf/crs.js";
import { Feature } from "flatgeobuf/lib/mjs/flat-geobuf/feature.js";
import { Geometry } from "flatgeobuf/lib/mjs/flat-geobuf/geometry.js";
import { GeometryType } from "flatgeobuf/lib/mjs/flat-geobuf/geometry-type.js";
import { Header } from "flatgeobuf/lib/mjs/flat-geobuf/header.js";
import type { Box } from "../grid/mesh-code.js";
import { type BlockFormat, longest, wideBlocks } from "./block-format.js";
import { NODE_SIZE } from "./hilbert-tree.js";
import {
  codeOfFeature,
  EPSG,
  isGrid,
  type Layer,
  mostPoints,
  polygonsOfFeature,
  type Tag,
  wideColumns,
} from "./layer/layer.js";
import type { Polygon } from "./polygons.js";
import { rounded } from "./table.js";

/** A column's number, and then a double. */
const NUMBER_BYTES = 10;
/** With its share of a part's and a ring's own bytes, since a ring has at least four. */
const POINT_BYTES = 32;

export function flatGeobufHeader(layer: Layer, name: string, { west, south, east, north }: Box): Buffer {
  const builder = new Builder();
  const addColumn = (label: string, type: ColumnType): number => {
    const text = builder.createString(label);
    Column.startColumn(builder);
    Column.addName(builder, text);
    Column.addType(builder, type);
    return Column.endColumn(builder);
  };
  const columns = Header.createColumnsVector(builder, [
    addColumn(layer.codeColumn, ColumnType.String),
    ...wideColumns(layer).map((label) => addColumn(label, ColumnType.Double)),
    ...layer.tagColumns.map((tag) => addColumn(tag.name, tag.isText ? ColumnType.String : ColumnType.Int)),
  ]);
  const crs = Crs.createCrs(builder, builder.createString("EPSG"), EPSG, 0, 0, 0, 0);
  const envelope = Header.createEnvelopeVector(builder, [west, south, east, north]);
  const nameText = builder.createString(name);
  Header.startHeader(builder);
  Header.addName(builder, nameText);
  Header.addEnvelope(builder, envelope);
  Header.addGeometryType(builder, isGrid(layer.places) ? GeometryType.Polygon : GeometryType.MultiPolygon);
  Header.addColumns(builder, columns);
  Header.addFeaturesCount(builder, BigInt(layer.count));
  Header.addIndexNodeSize(builder, NODE_SIZE);
  Header.addCrs(builder, crs);
  builder.finishSizePrefixed(Header.endHeader(builder));
  return Buffer.concat([magicbytes, builder.asUint8Array()]);
}

/** The features in the layer's order, each after its length. */
export function flatGeobufFeatures(layer: Layer): BlockFormat {
  const { years, tags } = layer;
  const width = layer.numberColumns.length;
  const firstTag = 1 + years.length * width;
  const endings = layer.tagRows.map((row) => Buffer.concat(row.map((tag, index) => property(firstTag + index, tag))));
  const properties = new Uint8Array(32 + firstTag * NUMBER_BYTES + longest(endings));
  const propertyView = new DataView(properties.buffer);
  const builder = new Builder();
  return {
    head: "",
    tail: "",
    featureBytes: 200 + POINT_BYTES * mostPoints(layer) + properties.length,
    blocks: wideBlocks(layer),
    write({ from, to }, view) {
      const tables = years.map((year) => layer.numbers(year, { from, to }));
      const block = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
      let length = 0;
      for (let feature = from; feature < to; feature++) {
        const code = property(0, codeOfFeature(layer, feature));
        properties.set(code);
        let at = code.length;
        for (let index = 0; index < tables.length; index++) {
          const values = tables[index].subarray((feature - from) * width, (feature - from + 1) * width);
          at = putNumbers(propertyView, at, 1 + index * width, values);
        }
        properties.set(endings[tags[feature]], at);
        const bytes = encodeFeature(
          builder,
          layer,
          feature,
          properties.subarray(0, at + endings[tags[feature]].length),
        );
        block.set(bytes, length);
        length += bytes.length;
      }
      return length;
    },
  };
}

function property(column: number, value: Tag): Buffer {
  const textBytes = typeof value === "string" ? Buffer.byteLength(value) : 0;
  const bytes = Buffer.allocUnsafe(6 + textBytes);
  bytes.writeUInt16LE(column, 0);
  bytes.writeInt32LE(typeof value === "string" ? textBytes : value, 2);
  if (typeof value === "string") bytes.write(value, 6);
  return bytes;
}

/** A missing value is left out. */
function putNumbers(view: DataView, start: number, firstColumn: number, values: Float64Array): number {
  let at = start;
  for (let index = 0; index < values.length; index++) {
    if (Number.isNaN(values[index])) continue;
    view.setUint16(at, firstColumn + index, true);
    view.setFloat64(at + 2, rounded(values[index]), true);
    at += NUMBER_BYTES;
  }
  return at;
}

function encodeFeature(builder: Builder, layer: Layer, feature: number, properties: Uint8Array): Uint8Array {
  builder.clear();
  const parts = polygonsOfFeature(layer, feature).map((polygon) => addPolygon(builder, polygon));
  const geometry = isGrid(layer.places) ? parts[0] : addMultiPolygon(builder, parts);
  builder.finishSizePrefixed(Feature.createFeature(builder, geometry, builder.createByteVector(properties), 0));
  return builder.asUint8Array();
}

function addPolygon(builder: Builder, rings: Polygon): number {
  let end = 0;
  const ends = rings.map(({ length }) => {
    end += length / 2;
    return end;
  });
  const endsVector = rings.length > 1 ? Geometry.createEndsVector(builder, ends) : 0;
  const xy = Geometry.createXyVector(builder, rings.length > 1 ? rings.flat() : rings[0]);
  return Geometry.createGeometry(builder, endsVector, xy, 0, 0, 0, 0, GeometryType.Polygon, 0);
}

function addMultiPolygon(builder: Builder, parts: number[]): number {
  const vector = Geometry.createPartsVector(builder, parts);
  return Geometry.createGeometry(builder, 0, 0, 0, 0, 0, 0, GeometryType.MultiPolygon, vector);
}
