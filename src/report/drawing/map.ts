/** One map and its legend as SVG, for a report or a picture. Its values and colours are those of the map's page. */

import { columnAt, columnsPerDegree, JAPAN, latitudeOfRow, longitudeOfColumn, rowAt } from "../../grid/mesh-code.js";
import type { Shape } from "../../grid/shape.js";
import { type Block, classify, squareValues } from "../../map/squares.js";
import { INK, LAND, NEWLY_SETTLED, SEA, type Theme } from "../../map/theme.js";
import { clamp } from "../../population/arithmetic.js";
import { html, type Markup } from "../../write/html.js";
import { px } from "../../write/indicators/charts.js";
import type { Atlas, Caption } from "./atlas.js";
import type { Frame } from "./frame.js";
import { type Pin, pinsAndCaptions, scaleBarOn } from "./marks.js";

/** The place that a map is about. All else is paler. */
export interface Focus {
  readonly shape: Shape;
  /** Its edge, each line as longitudes and latitudes in turn. */
  readonly lines: readonly (readonly number[])[];
}

export interface Overlay {
  readonly focus?: Focus;
  /** In thin lines. */
  readonly districts?: readonly Shape[];
  /** In bold lines. */
  readonly catchments?: readonly Shape[];
  readonly pins?: readonly Pin[];
  /** In place of the municipalities' names. */
  readonly captions?: readonly Caption[];
}

const BORDER = "#3d4b59";
const LEAST_SQUARE = 1;
/** In metres a pixel. Lines are thinner on a far map. */
const [FAR, TOO_FAR_FOR_NAMES] = [500, 2000];

/** Cells too small to see are averaged over squares of 2, 4, 8… a side. */
export function blockOf({ result }: Atlas, { scale, box }: Frame): Block {
  const cellWidth = scale / 360 / columnsPerDegree(result.grid.perKm);
  const side = 2 ** Math.max(0, Math.ceil(Math.log2(LEAST_SQUARE / cellWidth)));
  const perKm = result.grid.perKm / side;
  const [row, lastRow] = [box.south, box.north].map((at) => rowAt(clamp(at, JAPAN.south, JAPAN.north), perKm));
  const [column, lastColumn] = [box.west, box.east].map((at) => columnAt(clamp(at, JAPAN.west, JAPAN.east), perKm));
  return { side, row, column, rows: lastRow - row + 1, columns: lastColumn - column + 1 };
}

/** A path for each colour, with a rectangle for each run of squares along a row. */
function cellsOn(atlas: Atlas, frame: Frame, theme: Theme): Markup[] {
  const [block, scale] = [blockOf(atlas, frame), atlas.scaleOf(theme)];
  const perKm = atlas.result.grid.perKm / block.side;
  const classes = classify(squareValues(atlas.levels, block, theme), scale);
  const palette = [...scale.colours, NEWLY_SETTLED];
  const paths = palette.map((): string[] => []);
  for (let row = 0; row < block.rows; row++) {
    const [south, north] = [row, row + 1].map((at) => frame.y(latitudeOfRow(block.row + at, perKm)));
    const line = classes.subarray(row * block.columns, (row + 1) * block.columns);
    for (let from = 0, to = 1; from < line.length; from = to++) {
      while (line[to] === line[from]) to++;
      if (line[from] === 0) continue;
      const [west, east] = [from, to].map((at) => frame.x(longitudeOfColumn(block.column + at, perKm)));
      paths[line[from] - 1].push(`M${west} ${north}H${east}v${px(south - north)}H${west}z`);
    }
  }
  return paths.flatMap((runs, at) =>
    runs.length > 0 ? html`<path d="${runs.join("")}" style="fill:${palette[at]}"/>` : [],
  );
}

function stroke(path: string, colour: string, width: number, opacity = 1): Markup | undefined {
  const style = `fill:none;stroke:${colour};stroke-width:${width};stroke-opacity:${opacity};stroke-linejoin:round`;
  return path ? html`<path d="${path}" style="${style}"/>` : undefined;
}

/** A dark line on a white one shows on any colour. */
const boldLine = (path: string, width: number): Markup =>
  html`${stroke(path, "#fff", width + 1.4, 0.8)}${stroke(path, INK, width)}`;

/** The contents of an `svg` of the frame's size. Without a theme it has no cells. */
export function drawMap(atlas: Atlas, frame: Frame, theme: Theme | undefined, overlay: Overlay): Markup {
  const { focus, districts = [], catchments = [], pins = [], captions } = overlay;
  const pathOf = (shapes: readonly Shape[]): string => shapes.map((shape) => frame.pathOf(shape)).join("");
  const land = atlas.outlinesIn(frame.box).map((shape) => frame.pathOf(shape));
  const all = `M0 0H${frame.width}V${frame.height}H0z`;
  const isFar = frame.metresPerPixel > FAR;
  const names = captions ?? (frame.metresPerPixel > TOO_FAR_FOR_NAMES ? [] : atlas.captions);
  return html`<path d="${all}" style="fill:${atlas.hasBoundaries ? SEA : LAND}"/>
<path d="${land.join("")}" style="fill:${LAND};fill-rule:evenodd"/>
<g class="cells" shape-rendering="crispEdges">${theme && cellsOn(atlas, frame, theme)}</g>
${stroke(land.join(""), BORDER, isFar ? 0.3 : 0.7, isFar ? 0.25 : 0.55)}
${focus && html`<path d="${all}${frame.pathOf(focus.shape)}" style="fill:${SEA};fill-opacity:.66;fill-rule:evenodd"/>`}
${stroke(pathOf(districts), BORDER, 0.5, 0.7)}
${focus && stroke(focus.lines.map((line) => frame.lineOf(line)).join(""), INK, isFar ? 0.4 : 0.9)}
${boldLine(pathOf(catchments), catchments.length > 12 ? 0.7 : 1.4)}
${pinsAndCaptions(frame, pins, names, captions ? 1 : 14)}
${scaleBarOn(frame)}${stroke(all, "#aab6c2", 2)}`;
}
