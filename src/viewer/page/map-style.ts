import type { StyleSpecification } from "maplibre-gl";
import { BASE_MAP_ORIGIN, MAX_ZOOM, type Theme, TILE_SIZE } from "../api.js";
import { queryText } from "./requests.js";

/** GSI asks for a link to its list of tiles, and for a notice of the shorelines' source, which is in notice.txt. */
const GSI_CREDIT =
  '<a href="https://maps.gsi.go.jp/development/ichiran.html" target="_blank" rel="noopener">地理院タイル (GSI)</a>, ' +
  '<a href="licences.txt" target="_blank">shorelines from NIMA\'s VMAP0</a>';

const INK = "#17212b";
const XYZ = "z={z}&x={x}&y={y}";

export function cellTiles(theme: Theme): string {
  return `${location.origin}/tiles/cells?${XYZ}&ratio=${devicePixelRatio > 1 ? 2 : 1}&${queryText(theme)}`;
}

const nothing = () => ({ type: "geojson", data: { type: "FeatureCollection", features: [] as never[] } }) as const;

/** With no `glyphs`, MapLibre draws the labels in the computer's own fonts. */
export function mapStyle(theme: Theme): StyleSpecification {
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
      outlines: { type: "vector", tiles: [`${location.origin}/tiles/outlines?${XYZ}`], maxzoom: 13 },
      cells: { type: "raster", tiles: [cellTiles(theme)], tileSize: TILE_SIZE, maxzoom: MAX_ZOOM },
      labels: nothing(),
      catchments: nothing(),
      chosen: nothing(),
      draft: nothing(),
    },
    layers: [
      { id: "land", type: "fill", ...outlines, paint: { "fill-color": "#fff", "fill-antialias": false } },
      // A hidden layer asks for no tiles.
      {
        id: "gsi",
        type: "raster",
        source: "gsi",
        layout: { visibility: "none" },
        paint: { "raster-saturation": -0.7 },
      },
      { id: "cells", type: "raster", source: "cells", paint: { "raster-fade-duration": 0 } },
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
      { id: "catchment-halos", type: "line", source: "catchments", paint: { "line-color": "#fff", "line-width": 4.5 } },
      { id: "catchments", type: "line", source: "catchments", paint: { "line-color": INK, "line-width": 2 } },
      {
        id: "labels",
        type: "symbol",
        source: "labels",
        minzoom: 6.5,
        layout: {
          "text-field": ["get", "name"],
          "text-font": ["sans-serif"],
          "text-size": ["interpolate", ["linear"], ["zoom"], 7, 11, 12, 14],
          "text-padding": 16,
          "symbol-sort-key": ["-", ["get", "people"]],
        },
        paint: { "text-color": INK, "text-halo-color": "#fff", "text-halo-width": 2 },
      },
      { id: "chosen-halo", type: "line", source: "chosen", paint: { "line-color": "#fff", "line-width": 6 } },
      { id: "chosen", type: "line", source: "chosen", paint: { "line-color": INK, "line-width": 2.5 } },
      { id: "draft-halo", type: "line", source: "draft", paint: { "line-color": "#fff", "line-width": 4.5 } },
      { id: "draft", type: "line", source: "draft", paint: { "line-color": INK, "line-width": 2 } },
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
