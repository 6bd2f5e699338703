/** A minimal web map of the PMTiles file beside it, to publish as it is or to start from. */
import type { Grid } from "../../grid/grid.js";
import { sizeName } from "../../grid/mesh-code.js";
import type { Say } from "../../messages/message.js";
import { SIZE_PROPERTY, TILE_LAYER } from "../formats/pmtiles/levels.js";
import { html, Markup } from "../html.js";
import { extentOf, type Layer } from "../layer/layer.js";
import { labelsOf, shownSlices, type Theme, themesOf } from "./themes.js";

const SCRIPT = `
maplibregl.addProtocol("pmtiles", new pmtiles.Protocol().tile);
const base = { type: "raster", tiles: ["https://cyberjapandata.gsi.go.jp/xyz/pale/{z}/{x}/{y}.png"], tileSize: 256, maxzoom: 18, attribution: "地理院タイル" };
const cells = { type: "vector", url: "pmtiles://" + new URL(file, location.href), attribution: credit };
const layers = [{ id: "base", type: "raster", source: "base" }];
const map = new maplibregl.Map({ container: "map", bounds, style: { version: 8, sources: { base, cells }, layers } });
const [menu, legend] = [document.querySelector("select"), document.querySelector("ul")];
function show() {
  const { colour, filter, classes } = themes[menu.selectedIndex];
  if (map.getLayer("cells")) map.removeLayer("cells");
  map.addLayer({ id: "cells", type: "fill", source: "cells", "source-layer": layer, filter, paint: { "fill-color": colour, "fill-opacity": 0.8, "fill-antialias": false } });
  legend.replaceChildren(...classes.map(([label, swatch]) => Object.assign(document.createElement("li"), { textContent: label, style: "border-color: " + swatch })));
}
map.on("style.load", show);
menu.onchange = show;
`;

/** Counts are shown for each cell of the finest size, so that the colours mean the same at every zoom. */
function paintOf({ columns, base, offset = 0, breaks, colours }: Theme, metres: number): object {
  const sum = ["+", 0, ...columns.map((name) => ["get", name])];
  const value = base
    ? ["+", offset, ["/", ["*", 100, sum], ["get", base]]]
    : ["*", sum, ["^", ["/", metres, ["get", SIZE_PROPERTY]], 2]];
  return {
    colour: ["step", value, colours[0], ...breaks.flatMap((start, at) => [start, colours[at + 1]])],
    filter: base ? [">", ["get", base], 0] : ["!=", sum, 0],
  };
}

export function webPage(layer: Layer, tiles: string, say: Say, credit: string): string {
  const { perKm } = layer.places as Grid;
  const themes = shownSlices(layer)
    .toReversed()
    .flatMap((slice) => themesOf(layer, slice, say));
  const { west, south, east, north } = extentOf(layer);
  const constants = {
    file: `./${encodeURIComponent(tiles)}`,
    layer: TILE_LAYER,
    // MapLibre shows it as HTML, and it may name a user's file.
    credit: html`${credit}`.source,
    bounds: [west, south, east, north],
    themes: themes.map((theme) => ({
      ...paintOf(theme, 1000 / perKm),
      classes: labelsOf(theme, say).map((label, at) => [label, theme.colours[at]]),
    })),
  };
  const lines = Object.entries(constants).map(
    ([name, value]) => `const ${name} = ${JSON.stringify(value).replaceAll("<", "\\u003c")};`,
  );
  const titleOf = ({ title, base }: Theme): string =>
    base ? title : say("style.perCell", { title, size: sizeName(perKm) });
  return html`<!doctype html>
<html lang="${say.language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${tiles}</title>
<link rel="stylesheet" href="https://unpkg.com/maplibre-gl@5.24.2/dist/maplibre-gl.css">
<script src="https://unpkg.com/maplibre-gl@5.24.2/dist/maplibre-gl.js"></script>
<script src="https://unpkg.com/pmtiles@4.5.0/dist/pmtiles.js"></script>
<style>
#map { position: fixed; inset: 0; }
aside { position: fixed; top: 8px; left: 8px; padding: 8px; background: #fff; font: 14px system-ui, sans-serif; }
ul { margin: 8px 0 0; padding: 0; list-style: none; } li { padding-left: 6px; border-left: 18px solid; }
</style>
</head>
<body>
<div id="map"></div>
<aside><select>${themes.map((theme) => html`<option>${titleOf(theme)}</option>`)}</select><ul></ul></aside>
<script>
${new Markup(lines.join("\n") + SCRIPT)}</script>
</body>
</html>
`.source;
}
