/** Where a projection is too high and too low. */
import { columnOf, latitudeOfRow, rowOf } from "../../grid/mesh-code.js";
import type { Truth } from "../../mesh/score/truth.js";
import type { Say } from "../../messages/message.js";
import { html, type Markup } from "../html.js";
import { type Frame, picture, roundStep } from "./picture.js";

const MOST_PIXELS = 900;
const [WIDTH, MOST_HEIGHT, PADDING] = [1040, 900, 20];
/** ColorBrewer's RdBu, with a middle that shows on white. */
const COLOURS = ["#2166ac", "#67a9cf", "#c3dcec", "#dcd9d0", "#fbcdb0", "#ef8a62", "#b2182b"];
/** People in one cell. Chance errors grow with the side of a block of cells, and so do its breaks. */
const BREAKS = [-100, -30, -10, 10, 30, 100];
const MOST_LABELS = 14;
/** The height of a row of 1 km squares. */
const ROW_KM = 0.925;

/** The grid cut into pixels of `cells` by `cells`. */
interface Raster {
  readonly cells: number;
  readonly columns: number;
  readonly rows: number;
  readonly pixelOfCell: Int32Array;
  readonly frame: Frame;
}

function rasterOf({ keys, perKm }: Truth["grid"]): Raster {
  const [south, north] = [rowOf(keys[0]), rowOf(keys[keys.length - 1])];
  const west = keys.reduce((least, key) => Math.min(least, columnOf(key)), Infinity);
  const east = keys.reduce((most, key) => Math.max(most, columnOf(key)), 0);
  const cells = Math.ceil((Math.max(north - south, east - west) + 1) / MOST_PIXELS);
  const [columns, rows] = [Math.floor((east - west) / cells) + 1, Math.floor((north - south) / cells) + 1];
  // A cell spans half as many degrees again from west to east as from south to north.
  const aspect = 1.5 * Math.cos((latitudeOfRow((south + north) / 2, perKm) * Math.PI) / 180);
  const scale = Math.min((WIDTH - 2 * PADDING) / (columns * aspect), MOST_HEIGHT / rows, 24);
  const [width, height] = [Math.round(columns * aspect * scale), Math.round(rows * scale)];
  return {
    cells,
    columns,
    rows,
    pixelOfCell: keys.map(
      (key) => Math.floor((north - rowOf(key)) / cells) * columns + Math.floor((columnOf(key) - west) / cells),
    ),
    frame: { x: (WIDTH - width) / 2, y: PADDING, width, height },
  };
}

function errorPixels(
  projected: Float64Array,
  actual: Float64Array,
  { cells, columns, rows, pixelOfCell }: Raster,
): Uint8Array {
  const errors = new Float64Array(columns * rows);
  const pixels = new Uint8Array(errors.length);
  for (let cell = 0; cell < actual.length; cell++) errors[pixelOfCell[cell]] += projected[cell] - actual[cell];
  for (let cell = 0; cell < actual.length; cell++) {
    const pixel = pixelOfCell[cell];
    if (projected[cell] > 0 || actual[cell] > 0)
      pixels[pixel] = 2 + BREAKS.findLastIndex((low) => errors[pixel] >= low * cells);
  }
  return pixels;
}

/** The largest municipalities' names, each at the centre of its people, as far as there is room. */
function labels({ zones, zoneOfCell, actual }: Truth, { pixelOfCell, columns, rows, frame }: Raster): Markup[] {
  const centres = zones.map(({ name }) => ({ name, people: 0, column: 0, row: 0 }));
  for (let cell = 0; cell < actual.length; cell++) {
    const centre = centres[zoneOfCell[cell]];
    centre.people += actual[cell];
    centre.column += actual[cell] * ((pixelOfCell[cell] % columns) + 0.5);
    centre.row += actual[cell] * (Math.floor(pixelOfCell[cell] / columns) + 0.5);
  }
  const placed: { name: string; x: number; y: number }[] = [];
  for (const { name, people, column, row } of centres.sort((a, b) => b.people - a.people)) {
    if (placed.length === MOST_LABELS || people === 0) break;
    const x = Math.round(frame.x + (frame.width * column) / people / columns);
    const y = Math.round(frame.y + (frame.height * row) / people / rows);
    if (placed.every((other) => Math.abs(other.x - x) > 130 || Math.abs(other.y - y) > 70)) placed.push({ name, x, y });
  }
  return placed.map(
    ({ name, x, y }) => html`<text class="place" x="${x}" y="${y}" text-anchor="middle">${name}</text>`,
  );
}

function legend(y: number, { cells, rows, frame }: Raster, perKm: number, say: Say): Markup {
  const box = 56;
  const x = (index: number): number => 130 + index * box;
  const perKmDrawn = frame.height / ((rows * cells * ROW_KM) / perKm);
  const km = roundStep(200 / perKmDrawn);
  return html`${COLOURS.map((colour, index) => html`<rect x="${x(index)}" y="${y}" width="${box}" height="14" fill="${colour}"/>`)}
${BREAKS.map((value, index) => html`<text x="${x(index + 1)}" y="${y + 30}" text-anchor="middle">${value > 0 ? "+" : "−"}${Math.abs(value) * cells}</text>`)}
<text x="${x(0) - 8}" y="${y + 12}" text-anchor="end">${say("accuracy.tooFew")}</text>
<text x="${x(COLOURS.length) + 8}" y="${y + 12}">${say("accuracy.tooMany")}</text>
<path class="scale" d="M${WIDTH - PADDING} ${y + 6}v8h${-Math.round(km * perKmDrawn)}v-8"/>
<text x="${WIDTH - PADDING}" y="${y + 30}" text-anchor="end">${km} km</text>`;
}

export function errorMap(projected: Float64Array, truth: Truth, name: string, say: Say): Markup {
  const raster = rasterOf(truth.grid);
  const { cells, columns, frame } = raster;
  const bottom = frame.height + 2 * PADDING;
  const caption = say("accuracy.mapCaption", { name, cells });
  return html`<figure><svg class="map" viewBox="0 0 ${WIDTH} ${bottom + 40}" role="img" aria-label="${caption}">
${picture(errorPixels(projected, truth.actual, raster), columns, COLOURS, frame)}${labels(truth, raster)}
${legend(bottom, raster, truth.grid.perKm, say)}</svg><figcaption>${caption}</figcaption></figure>`;
}
