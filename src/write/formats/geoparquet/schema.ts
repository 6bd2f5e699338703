/** GeoParquet 1.1: geometry as WKB, and a `bbox` column by which readers skip row groups. */
import type { SchemaElement } from "hyparquet-writer";
import { EPSG, extentOf, isGrid, type Layer, wideColumns } from "../../layer/layer.js";

const BOX_SIDES = ["xmin", "ymin", "xmax", "ymax"];
const TYPES = {
  text: { type: "BYTE_ARRAY", converted_type: "UTF8" },
  integer: { type: "INT32" },
  real: { type: "DOUBLE" },
  bytes: { type: "BYTE_ARRAY" },
} as const;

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

export function geoMetadata(layer: Layer): object {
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

export function schemaOf(layer: Layer): SchemaElement[] {
  const column = (name: string, type: keyof typeof TYPES, isOptional = false): SchemaElement => ({
    name,
    ...TYPES[type],
    repetition_type: isOptional ? "OPTIONAL" : "REQUIRED",
  });
  const columns: SchemaElement[] = [
    column(layer.codeColumn, "text"),
    ...wideColumns(layer).map((name) => column(name, "real", true)),
    ...layer.tagColumns.map(({ name, type }, at) =>
      column(
        name,
        type,
        layer.tagRows.some((row) => row[at] === null),
      ),
    ),
    column("geometry", "bytes"),
    { name: "bbox", repetition_type: "REQUIRED", num_children: BOX_SIDES.length },
  ];
  return [{ name: "root", num_children: columns.length }, ...columns, ...BOX_SIDES.map((side) => column(side, "real"))];
}
