/** GeoParquet 1.1: geometry as WKB, and a `bbox` column by which readers skip row groups. */

import { setImmediate } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { type ColumnSource, fileWriter, ParquetWriter, type SchemaElement } from "hyparquet-writer";
import { type Range, rangesOf } from "../grid/grid.js";
import { withScratch } from "../simd/scratch.js";
import {
  boxOfFeature,
  codeOfFeature,
  EPSG,
  extentOf,
  isGrid,
  type Layer,
  polygonsOfFeature,
  wideColumns,
} from "./layer/layer.js";
import type { Polygon } from "./polygons.js";
import { rounded } from "./table.js";

/** A row group is held in memory, so more columns mean fewer rows. */
const GROUP_VALUES = 6_000_000;
const MOST_GROUP_ROWS = 65_536;
/** Node's own gzip is quicker than the library's Snappy in JavaScript, and packs these numbers tighter. */
const COMPRESSION = {
  codec: "GZIP",
  compressors: { GZIP: (bytes: Uint8Array) => gzipSync(bytes, { level: 1 }) },
} as const;
const BOX_SIDES = ["xmin", "ymin", "xmax", "ymax"];

const JGD2011 = {
  type: "GeographicCRS",
  name: "JGD2011",
  datum: {
    type: "GeodeticReferenceFrame",
    name: "Japanese Geodetic Datum 2011",
    ellipsoid: { name: "GRS 1980", semi_major_axis: 6378137, inverse_flattening: 298.257222101 },
  },
  coordinate_system: {
    subtype: "ellipsoidal",
    axis: [
      { name: "Geodetic latitude", abbreviation: "Lat", direction: "north", unit: "degree" },
      { name: "Geodetic longitude", abbreviation: "Lon", direction: "east", unit: "degree" },
    ],
  },
  id: { authority: "EPSG", code: EPSG },
};

export async function writeGeoParquet(layer: Layer, path: string, onProgress: (done: number) => void): Promise<void> {
  const kvMetadata = [{ key: "geo", value: JSON.stringify(geoMetadata(layer)) }];
  const parquet = new ParquetWriter({ writer: fileWriter(path), schema: schemaOf(layer), kvMetadata, ...COMPRESSION });
  const rowGroupSize = Math.min(MOST_GROUP_ROWS, Math.ceil(GROUP_VALUES / (wideColumns(layer).length + 1)));
  for (const features of rangesOf(layer.count, rowGroupSize)) {
    await parquet.write({ columnData: columnsOf(layer, features), rowGroupSize });
    onProgress(features.to / layer.count);
    // The pause lets Ctrl-C through.
    await setImmediate();
  }
  await parquet.finish();
}

function geoMetadata(layer: Layer): object {
  const { west, south, east, north } = extentOf(layer);
  const geometry = {
    encoding: "WKB",
    geometry_types: [isGrid(layer.places) ? "Polygon" : "MultiPolygon"],
    orientation: "counterclockwise",
    crs: JGD2011,
    bbox: [west, south, east, north],
    covering: { bbox: Object.fromEntries(BOX_SIDES.map((side) => [side, ["bbox", side]])) },
  };
  return { version: "1.1.0", primary_column: "geometry", columns: { geometry } };
}

function schemaOf(layer: Layer): SchemaElement[] {
  const required = (name: string, type: SchemaElement["type"]): SchemaElement => ({
    name,
    type,
    repetition_type: "REQUIRED",
  });
  const text = (name: string): SchemaElement => ({ ...required(name, "BYTE_ARRAY"), converted_type: "UTF8" });
  const columns: SchemaElement[] = [
    text(layer.codeColumn),
    ...wideColumns(layer).map((name) => ({ name, type: "DOUBLE", repetition_type: "OPTIONAL" }) as const),
    ...layer.tagColumns.map(({ name, isText }) => (isText ? text(name) : required(name, "INT32"))),
    required("geometry", "BYTE_ARRAY"),
    { name: "bbox", repetition_type: "REQUIRED", num_children: BOX_SIDES.length },
  ];
  return [
    { name: "root", num_children: columns.length },
    ...columns,
    ...BOX_SIDES.map((side) => required(side, "DOUBLE")),
  ];
}

function columnsOf(layer: Layer, range: Range): ColumnSource[] {
  const features = Array.from({ length: range.to - range.from }, (_, row) => range.from + row);
  const names = wideColumns(layer);
  const boxes = features.map((feature) => {
    const { west, south, east, north } = boxOfFeature(layer, feature);
    return { xmin: west, ymin: south, xmax: east, ymax: north };
  });
  const geometries = features.map((feature) => wkbOf(polygonsOfFeature(layer, feature), !isGrid(layer.places)));
  return [
    { name: layer.codeColumn, data: features.map((feature) => codeOfFeature(layer, feature)) },
    ...numberColumns(layer, range).map((data, column) => ({ name: names[column], data, encoding: "PLAIN" as const })),
    ...layer.tagColumns.map(({ name }, column) => ({
      name,
      data: features.map((feature) => layer.tagRows[layer.tags[feature]][column]),
    })),
    { name: "geometry", data: geometries, encoding: "PLAIN", statistics: false },
    { name: "bbox", data: boxes },
  ];
}

function numberColumns(layer: Layer, range: Range): ColumnSource["data"][] {
  const rows = range.to - range.from;
  return layer.years.flatMap((year) => {
    const columns = layer.numberColumns.map(() => new Float64Array(rows));
    withScratch(() => {
      const table = layer.numbers(year, range);
      for (let row = 0, at = 0; row < rows; row++) {
        for (let column = 0; column < columns.length; column++) columns[column][row] = rounded(table[at++]);
      }
    });
    return columns.map((column) =>
      column.includes(NaN) ? Array.from(column, (value) => (Number.isNaN(value) ? null : value)) : column,
    );
  });
}

const [WKB_POLYGON, WKB_MULTIPOLYGON] = [3, 6];

function wkbOf(polygons: readonly Polygon[], isMulti: boolean): Uint8Array {
  const ringBytes = polygons.flat().reduce((bytes, { length }) => bytes + 4 + 8 * length, 0);
  const wkb = Buffer.allocUnsafe(9 * (polygons.length + Number(isMulti)) + ringBytes);
  const open = (at: number, type: number, count: number): number =>
    wkb.writeUInt32LE(count, wkb.writeUInt32LE(type, wkb.writeUInt8(1, at)));
  let at = isMulti ? open(0, WKB_MULTIPOLYGON, polygons.length) : 0;
  for (const rings of polygons) {
    at = open(at, WKB_POLYGON, rings.length);
    for (const ring of rings) {
      at = wkb.writeUInt32LE(ring.length / 2, at);
      for (const degrees of ring) at = wkb.writeDoubleLE(degrees, at);
    }
  }
  return wkb;
}
