import type { LayerSpecification, StyleSpecification } from "maplibre-gl";
import { INK, LAND, SEA, type Theme } from "../../map/theme.js";
import { BASE_MAP_ORIGIN, MAX_ZOOM, TILE_SIZE } from "../api.js";
import { queryText } from "./requests.js";

/** GSI asks for a link to its list of tiles, and for a notice of the shorelines' source, which is in notice.txt. */
const GSI_CREDIT =
  '<a href="https://maps.gsi.go.jp/development/ichiran.html" target="_blank" rel="noopener">地理院タイル (GSI)</a>, ' +
  '<a href="licences.txt" target="_blank">shorelines from NIMA\'s VMAP0</a>';

/** Closer than this, towns are drawn and named. */
const TOWN_ZOOM = 11;
const XYZ = "z={z}&x={x}&y={y}";

export function cellTiles(theme: Theme): string {
  return `${location.origin}/tiles/cells?${XYZ}&ratio=${devicePixelRatio > 1 ? 2 : 1}&${queryText(theme)}`;
}

const nothing = () => ({ type: "geojson", data: { type: "FeatureCollection", features: [] as never[] } }) as const;

/** A dark line on a white one shows on any colour. */
function linesOf(source: string): LayerSpecification[] {
  const line = { type: "line", source, layout: { "line-join": "round" } } as const;
  return [
    { id: `${source}-halo`, ...line, paint: { "line-color": "#fff", "line-width": 4.5 } },
    { id: source, ...line, paint: { "line-color": INK, "line-width": 2 } },
  ];
}

/** With no `glyphs`, MapLibre draws the labels in the computer's own fonts. */
export function mapStyle(theme: Theme, hasTowns: boolean): StyleSpecification {
  const outlines = { source: "outlines", "source-layer": "municipalities" };
  return {
    version: 8,
    sources: {
      gsi: {
        type: "raster",
        tiles: [`${BASE_MAP_ORIGIN}/xyz/pale/{z}/{x}/{y}.png`],
        tileSize: 256,
        minzoom: 5,
        maxzoom: 18,
        attribution: GSI_CREDIT,
      },
      outlines: { type: "vector", tiles: [`${location.origin}/tiles/outlines?${XYZ}&${queryText({})}`], maxzoom: 13 },
      towns: { type: "vector", tiles: [`${location.origin}/tiles/towns?${XYZ}&${queryText({})}`], maxzoom: 14 },
      cells: { type: "raster", tiles: [cellTiles(theme)], tileSize: TILE_SIZE, maxzoom: MAX_ZOOM },
      labels: nothing(),
      catchments: nothing(),
      chosen: nothing(),
      draft: nothing(),
    },
    layers: [
      { id: "sea", type: "background", paint: { "background-color": SEA } },
      { id: "land", type: "fill", ...outlines, paint: { "fill-color": LAND, "fill-antialias": false } },
      // A hidden layer asks for no tiles.
      {
        id: "gsi",
        type: "raster",
        source: "gsi",
        layout: { visibility: "none" },
        paint: { "raster-saturation": -0.7 },
      },
      {
        id: "cells",
        type: "raster",
        source: "cells",
        paint: { "raster-fade-duration": 0, "raster-resampling": "nearest" },
      },
      {
        id: "towns",
        type: "line",
        source: "towns",
        "source-layer": "towns",
        minzoom: TOWN_ZOOM,
        layout: { visibility: hasTowns ? "visible" : "none" },
        paint: { "line-color": "#3d4b59", "line-width": 0.6, "line-opacity": 0.5 },
      },
      {
        id: "borders",
        type: "line",
        ...outlines,
        layout: { "line-join": "round" },
        paint: {
          "line-color": "#3d4b59",
          "line-width": ["interpolate", ["linear"], ["zoom"], 5, 0.4, 8, 0.6, 12, 1.2],
          "line-opacity": ["interpolate", ["linear"], ["zoom"], 4, 0.08, 6, 0.2, 8, 0.45, 12, 0.6],
        },
      },
      {
        id: "catchment-fills",
        type: "fill",
        source: "catchments",
        paint: { "fill-color": "#fff", "fill-opacity": 0.12 },
      },
      ...linesOf("chosen"),
      ...linesOf("catchments"),
      {
        id: "labels",
        type: "symbol",
        source: "labels",
        minzoom: 6.5,
        filter: ["any", ["!", ["has", "town"]], [">", ["zoom"], TOWN_ZOOM]],
        layout: {
          "text-field": ["get", "name"],
          "text-font": ["sans-serif"],
          "text-size": ["interpolate", ["linear"], ["zoom"], 7, 11, 12, ["case", ["has", "town"], 11, 14]],
          "text-padding": 16,
          "symbol-sort-key": ["-", ["get", "people"]],
        },
        paint: { "text-color": INK, "text-halo-color": "#fff", "text-halo-width": 2 },
      },
      ...linesOf("draft"),
      {
        id: "draft-corners",
        type: "circle",
        source: "draft",
        paint: {
          "circle-radius": 4,
          "circle-color": "#fff",
          "circle-stroke-color": INK,
          "circle-stroke-width": 2,
        },
      },
    ],
  };
}
