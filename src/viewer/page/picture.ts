/** The map as one picture, with its title, legend, scale and credit. */

import { distanceLabel } from "../../catchment/distances.js";
import type { LegendWords } from "../../map/legend.js";
import { INK } from "../../map/theme.js";
import { byId } from "./dom.js";
import type { CellMap } from "./map.js";
import { MUTED, Painter } from "./painter.js";

const [MARGIN, LEAST_WIDTH, RAMP_WIDTH, LINE] = [16, 640, 308, 15];
const [HEAD_HEIGHT, LEGEND_HEIGHT] = [44, 82];

export interface Caption {
  readonly title: string;
  readonly legend: LegendWords;
  readonly notes: readonly string[];
}

function paintLegend(painter: Painter, { title, colours, breaks, ends, keys }: LegendWords, top: number): void {
  const step = RAMP_WIDTH / colours.length;
  painter.text(title, MARGIN, top + 16, { size: 13, bold: true, colour: INK });
  for (const [at, colour] of colours.entries()) painter.box(MARGIN + at * step, top + 28, step, 14, colour);
  for (const [at, text] of breaks.entries())
    painter.text(text, MARGIN + (at + 1) * step, top + 52, { align: "center" });
  if (ends) {
    painter.text(`← ${ends[0]}`, MARGIN, top + 67);
    painter.text(`${ends[1]} →`, MARGIN + RAMP_WIDTH, top + 67, { align: "right" });
  }
  let x = MARGIN + RAMP_WIDTH + 24;
  for (const { colour, label } of keys) {
    painter.box(x, top + 28, 14, 14, MUTED);
    painter.box(x + 0.5, top + 28.5, 13, 13, colour);
    painter.text(label, x + 20, top + 36);
    x += painter.widthOf(label) + 36;
  }
}

/** A bar of 1, 2 or 5 times a power of ten metres, true at the middle of the map. */
function paintScale(painter: Painter, { gl }: CellMap, width: number, height: number): void {
  const metresPerPixel = gl.unproject([0, height / 2]).distanceTo(gl.unproject([100, height / 2])) / 100;
  const most = Math.min(140, width / 3) * metresPerPixel;
  const power = 10 ** Math.floor(Math.log10(most));
  const metres = power * ([5, 2].find((step) => step * power <= most) ?? 1);
  const [length, top] = [metres / metresPerPixel, height - 32];
  painter.box(8, top, length + 12, 24, "rgb(255 255 255 / 85%)");
  painter.box(14, top + 18, length, 1.5, INK);
  for (const x of [14, 13 + length]) painter.box(x, top + 12, 1, 7, INK);
  painter.text(distanceLabel(metres), 14 + length / 2, top + 10, { align: "center", colour: INK });
}

/** Markers are elements over the map, so its canvas lacks them. */
function paintMarkers(painter: Painter): void {
  const { pen } = painter;
  const map = byId("map").getBoundingClientRect();
  for (const marker of byId("map").querySelectorAll<HTMLElement>(".marker")) {
    const box = marker.getBoundingClientRect();
    const [x, y] = [box.x + box.width / 2 - map.x, box.y + box.height / 2 - map.y];
    const name = marker.querySelector("span");
    if (name?.offsetWidth) {
      painter.box(x + 15, y - 9, name.offsetWidth, 18, "rgb(255 255 255 / 92%)");
      painter.text(name.textContent, x + 21, y, { bold: true, colour: INK, most: name.offsetWidth - 10 });
    }
    pen.beginPath();
    pen.arc(x, y, 12, 0, 2 * Math.PI);
    Object.assign(pen, { fillStyle: getComputedStyle(marker).backgroundColor, strokeStyle: "#fff", lineWidth: 2 });
    pen.fill();
    pen.stroke();
    painter.text(marker.firstChild?.textContent ?? "", x, y, { bold: true, colour: "#fff", align: "center" });
  }
}

export function pictureOf(map: CellMap, { title, legend, notes }: Caption): HTMLCanvasElement {
  const painter = new Painter();
  const { pen } = painter;
  const { clientWidth, clientHeight } = map.gl.getContainer();
  const width = Math.max(LEAST_WIDTH, clientWidth);
  const enlarged = width / clientWidth;
  const legendTop = HEAD_HEIGHT + Math.round(enlarged * clientHeight);
  const lines = notes.flatMap((note) => painter.wrap(note, width - 2 * MARGIN));
  painter.resize(width, legendTop + LEGEND_HEIGHT + LINE * lines.length + 8);
  painter.text(title, MARGIN, HEAD_HEIGHT / 2, { size: 20, bold: true, colour: INK, most: width - 2 * MARGIN });
  pen.save();
  pen.transform(enlarged, 0, 0, enlarged, 0, HEAD_HEIGHT);
  pen.rect(0, 0, clientWidth, clientHeight);
  pen.clip();
  // WebGL keeps its picture only until the browser has shown it.
  map.gl.redraw();
  pen.drawImage(map.gl.getCanvas(), 0, 0, clientWidth, clientHeight);
  paintMarkers(painter);
  paintScale(painter, map, clientWidth, clientHeight);
  pen.restore();
  paintLegend(painter, legend, legendTop);
  for (const [at, line] of lines.entries()) painter.text(line, MARGIN, legendTop + LEGEND_HEIGHT + LINE * (at + 0.5));
  return Object.assign(painter.canvas, { role: "img", ariaLabel: [title, legend.title, ...notes].join("\n") });
}
