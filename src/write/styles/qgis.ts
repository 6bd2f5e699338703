/** A style that QGIS applies by itself to the layer of the same name. */
import type { Say } from "../../messages/message.js";
import { html, type Markup } from "../html.js";
import { isGrid, type Layer } from "../layer/layer.js";
import { labelsOf, shownSlices, type Theme, themesOf } from "./themes.js";

const NO_LIMIT = 1e9;

function document(categories: string, content: Markup): string {
  return html`<qgis version="3.22" styleCategories="${categories}">\n${content}\n</qgis>\n`.source;
}

function expressionOf({ columns, base, offset = 0 }: Theme): string {
  const field = (name: string): string => `"${name.replaceAll('"', '""')}"`;
  const sum = columns.map(field).join(" + ");
  return base ? `${offset} + 100 * (${sum}) / ${field(base)}` : sum;
}

/** Each theme is a group of rules, which the user ticks in the list of layers. */
export function vectorStyle(layer: Layer, say: Say): string {
  const themes = themesOf(layer, shownSlices(layer).at(-1) ?? 0, say);
  const option = (name: string, value: string): Markup =>
    html`<Option type="QString" name="${name}" value="${value}"/>`;
  const outline = [option("outline_style", isGrid(layer.places) ? "no" : "solid"), option("outline_color", "#ffffff")];
  const colours = themes.flatMap((theme) => theme.colours);
  let symbol = 0;
  const groups = themes.map((theme, index) => {
    const [value, { breaks }] = [expressionOf(theme), theme];
    const rules = labelsOf(theme, say).map((label, at) => {
      const bounds = [
        ...(at > 0 ? [`${value} >= ${breaks[at - 1]}`] : []),
        ...(at < breaks.length ? [`${value} < ${breaks[at]}`] : []),
      ];
      return html`<rule key="class-${symbol}" symbol="${symbol++}" label="${label}" filter="${bounds.join(" AND ")}"/>\n`;
    });
    return html`<rule key="theme-${index}" label="${theme.title}" checkstate="${Number(index === 0)}">\n${rules}</rule>\n`;
  });
  const symbols = colours.map(
    (colour, index) =>
      html`<symbol type="fill" name="${index}" alpha="0.85"><layer class="SimpleFill" enabled="1"><Option type="Map">${option("color", colour)}${outline}</Option></layer></symbol>\n`,
  );
  return document(
    "Symbology",
    html`<renderer-v2 type="RuleRenderer">\n<rules key="themes">\n${groups}</rules>\n<symbols>\n${symbols}</symbols>\n</renderer-v2>`,
  );
}

/** A raster shows one band, so it has only the first theme. */
export function rasterStyle(layer: Layer, say: Say): string {
  const slice = shownSlices(layer).at(-1) ?? 0;
  const [theme] = themesOf(layer, slice, say);
  const items = labelsOf(theme, say).map(
    (label, at) =>
      html`<item value="${theme.breaks[at] ?? NO_LIMIT}" color="${theme.colours[at]}" alpha="255" label="${label}"/>\n`,
  );
  return document(
    "AllStyleCategories",
    html`<pipe><rasterrenderer type="singlebandpseudocolor" band="${slice * layer.numberColumns.length + 1}" opacity="0.85">
<rastershader><colorrampshader colorRampType="DISCRETE">
${items}</colorrampshader></rastershader>
</rasterrenderer></pipe>`,
  );
}
