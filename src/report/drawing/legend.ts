/** A map's legend as SVG, in the words of the map's page. */
import { distanceLabel } from "../../catchment/distances.js";
import { SEA, type Theme } from "../../map/theme.js";
import { html, type Markup } from "../../write/html.js";
import { px } from "../../write/indicators/charts.js";
import type { Atlas } from "./atlas.js";
import type { Frame, Size } from "./frame.js";
import { blockOf } from "./map.js";
import { MUTED, textAt, widthOfText } from "./marks.js";

const RAMP = 320;
const WIDE = 690;
const SMALL = { size: 10, colour: MUTED };

/** The colours that stand apart from the scale go beside it if `room` allows, and else below it. */
export function drawLegend(atlas: Atlas, frame: Frame, theme: Theme, room = 0): Size & { content: Markup } {
  const { say, result, hasBoundaries } = atlas;
  const { title, colours, breaks, ends, keys } = atlas.wordsOf(theme);
  const step = RAMP / colours.length;
  const parts = [
    textAt(title, 0, 7, { size: 10.5, bold: true }),
    ...colours.map(
      (colour, at) => html`<rect x="${px(at * step)}" y="16" width="${px(step)}" height="10" fill="${colour}"/>`,
    ),
    ...breaks.map((text, at) => textAt(text, (at + 1) * step, 34, { ...SMALL, anchor: "middle" })),
    ...(ends
      ? [textAt(`← ${ends[0]}`, 0, 46, SMALL), textAt(`${ends[1]} →`, RAMP, 46, { ...SMALL, anchor: "end" })]
      : []),
  ];
  const under = ends ? 53 : 41;
  const [left, top] = room >= WIDE ? [RAMP + 24, 21] : [0, under + 7];
  let x = left;
  for (const { colour, label } of [...keys, ...(hasBoundaries ? [{ colour: SEA, label: say("report.sea") }] : [])]) {
    parts.push(
      html`<rect x="${px(x + 0.5)}" y="${top - 5}" width="10" height="10" fill="${colour}" stroke="#8e9cab"/>`,
    );
    parts.push(textAt(label, x + 14, top, SMALL));
    x += widthOfText(label, SMALL.size) + 26;
  }
  const { side } = blockOf(atlas, frame);
  const size = distanceLabel((1000 * side) / result.grid.perKm);
  if (side > 1) parts.push(textAt(say("map.squares", { size }), left, top + 15, SMALL));
  return {
    content: html`${parts}`,
    width: room >= WIDE ? room : RAMP + 20,
    height: Math.max(under, top + (side > 1 ? 22 : 7)),
  };
}
