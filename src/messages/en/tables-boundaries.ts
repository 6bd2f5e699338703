import { grouped } from "../../numbers.js";
import { type Catalogue, quote } from "../entry.js";

export const BOUNDARIES = {
  "boundaries.noLayer": ["There is no Shapefile or GeoJSON here.", "Give a .zip, .shp or .geojson file."],
  "boundaries.noDbf": ["This Shapefile has no .dbf beside it.", "Keep all of its files together."],
  "boundaries.notAreas": ["This Shapefile holds points or lines, not areas.", "Give the boundaries as polygons."],
  "boundaries.notCollection": [
    "This is not a GeoJSON FeatureCollection with features.",
    "Give N03 as published, or export it as GeoJSON.",
  ],
  "boundaries.badPolygon": ({ feature }: { feature: number }) => [
    `Feature ${feature} is not a well-formed polygon.`,
    "Give the boundaries as polygons.",
  ],
  "boundaries.noCode": ({ feature }: { feature: number }) => [
    `Feature ${feature} has no municipality code: no attribute is called N03_007, KEY_CODE or code.`,
    "Use MLIT's N03 or e-Stat's small-area boundaries, or add a code attribute.",
  ],
  "boundaries.badCode": ({ feature, text }: { feature: number; text: string }) => [
    `Feature ${feature} has the code ${quote(text)}, which is no municipality's.`,
    "Correct it to five digits.",
  ],
  "boundaries.isProjection": [
    "This is MLIT's mesh projection, not boundaries: its polygons are mesh cells.",
    "Give MLIT's administrative boundaries, N03.",
  ],
  "boundaries.isMesh": [
    "These are the outlines of mesh cells, not of municipalities.",
    "Give MLIT's administrative boundaries, N03. Cells need no outlines.",
  ],
  "boundaries.swapped": ({ feature, west, south }: { feature: number; west: number; south: number }) => [
    `Feature ${feature} lies at ${west}, ${south}: its latitude comes before its longitude.`,
    "Export it with longitude first.",
  ],
  "boundaries.metres": ({ feature, west, south }: { feature: number; west: number; south: number }) => [
    `Feature ${feature} lies at ${west}, ${south}, which looks like metres.`,
    "Keep the .prj beside the Shapefile, or export it in EPSG:6668.",
  ],
  "boundaries.outsideJapan": ({ feature, west, south }: { feature: number; west: number; south: number }) => [
    `Feature ${feature} lies at ${west}, ${south}, outside Japan.`,
    "Check the file and its coordinate system.",
  ],
  "boundaries.unknownEpsg": ({ epsg }: { epsg: number }) => [
    `This file is in EPSG:${epsg}, which is none of longitude and latitude, a plane rectangular zone, UTM and Web Mercator.`,
    "Export it in EPSG:6668 or EPSG:4326, or as a Shapefile with its .prj.",
  ],
  "boundaries.unknownPrj": ["The coordinate system in this file's .prj is not known.", "Export it in EPSG:6668."],
  "boundaries.pastLimit": ({
    limit,
    what,
  }: {
    limit: number;
    what: "features" | "vertices" | "rings" | "featureBytes";
  }) => [
    `This boundary file passes the limit of ${grouped(limit)} ${{ features: "features", vertices: "vertices", rings: "rings in one shape", featureBytes: "bytes in one feature" }[what]}.`,
    "Check that it is the right file, or simplify or split it.",
  ],
  "boundaries.damaged": ({ why }: { why: string }) => [
    `This boundary file is damaged: ${why}.`,
    "Download or export it again.",
  ],
  "boundaries.cutOff": "it is cut off",
  "boundaries.badTable": "its table cannot be read",
  "boundaries.noLand": "none of its features is a municipality's land",
  "boundaries.noShapes": "it has no shapes",
  "boundaries.notShapefile": "it does not start like a Shapefile",
  "boundaries.rowsDiffer": ({ shapes, rows }: { shapes: number; rows: number }) =>
    `it has ${shapes} shapes, and its .dbf ${rows} rows`,
  "boundaries.impossibleLength": ({ feature }: { feature: number }) => `shape ${feature} has an impossible length`,
  "boundaries.shortShape": ({ feature }: { feature: number }) => `shape ${feature} is shorter than it says`,
  "boundaries.ringsOutOfOrder": ({ feature }: { feature: number }) => `shape ${feature} has its rings out of order`,
  "boundaries.badJson": ({ feature }: { feature: number }) => `feature ${feature} is not valid JSON`,
} satisfies Catalogue;
