/** A style that QGIS applies by itself to the layer of the same name: the last year's people, in classes. */
import { grouped } from "../errors.js";
import { isGrid, type Layer, yearColumn } from "./layer/layer.js";

const COLOURS = ["#fff3c4", "#fedc8b", "#fdb863", "#f98f45", "#ec6332", "#cf3a2b", "#a11a30", "#66082e"];
/** Fixed, so that years and regions can be compared. */
const STARTS_AT_500_M = [0, 10, 50, 100, 250, 500, 1000, 2500];
const STARTS_OF_MUNICIPALITIES = [0, 2000, 5000, 10_000, 30_000, 100_000, 300_000, 500_000];
const NO_LIMIT = 1e9;

interface StyleClass {
  readonly from: number;
  readonly to: number;
  readonly colour: string;
  readonly label: string;
}

function classesOf({ places }: Layer): StyleClass[] {
  const starts = isGrid(places)
    ? STARTS_AT_500_M.map((start) => Math.ceil(Number((start * (2 / places.perKm) ** 2).toPrecision(2))))
    : STARTS_OF_MUNICIPALITIES;
  return starts.map((from, index) => {
    const to = starts[index + 1] ?? NO_LIMIT;
    const label = to === NO_LIMIT ? `over ${grouped(from)}` : `${grouped(from)} - ${grouped(to)}`;
    return { from, to, colour: COLOURS[index], label };
  });
}

function document(categories: string, lines: readonly string[]): string {
  return [`<qgis version="3.22" styleCategories="${categories}">`, ...lines, "</qgis>", ""].join("\n");
}

export function vectorStyle(layer: Layer): string {
  const classes = classesOf(layer);
  const option = (name: string, value: string): string => `<Option type="QString" name="${name}" value="${value}"/>`;
  const outline = option("outline_style", isGrid(layer.places) ? "no" : "solid") + option("outline_color", "#ffffff");
  return document("Symbology", [
    `<renderer-v2 type="graduatedSymbol" attr="${yearColumn(layer.numberColumns[0], layer.years.at(-1))}">`,
    "<ranges>",
    ...classes.map(
      ({ from, to, label }, index) =>
        `<range lower="${from}" upper="${to}" symbol="${index}" label="${label}" render="true"/>`,
    ),
    "</ranges>",
    "<symbols>",
    ...classes.map(
      ({ colour }, index) =>
        `<symbol type="fill" name="${index}" alpha="0.85"><layer class="SimpleFill" enabled="1">` +
        `<Option type="Map">${option("color", colour)}${outline}</Option></layer></symbol>`,
    ),
    "</symbols>",
    "</renderer-v2>",
  ]);
}

export function rasterStyle(layer: Layer): string {
  const band = (layer.years.length - 1) * layer.numberColumns.length + 1;
  return document("AllStyleCategories", [
    `<pipe><rasterrenderer type="singlebandpseudocolor" band="${band}" opacity="0.85">`,
    '<rastershader><colorrampshader colorRampType="DISCRETE">',
    ...classesOf(layer).map(
      ({ to, colour, label }) => `<item value="${to}" color="${colour}" alpha="255" label="${label}"/>`,
    ),
    "</colorrampshader></rastershader>",
    "</rasterrenderer></pipe>",
  ]);
}
