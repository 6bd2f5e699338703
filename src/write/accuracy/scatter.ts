/** Projected against actual people, a dot for each cell. */

import type { Say } from "../../messages/message.js";
import { grouped } from "../../numbers.js";
import { html, type Markup } from "../html.js";
import { picture, roundStep } from "./picture.js";

export interface Axis {
  /** From 0 to 1. */
  readonly position: (people: number) => number;
  readonly ticks: readonly number[];
}

export function linearAxis(most: number): Axis {
  const step = roundStep(Math.max(most / 3, 1));
  const steps = Math.floor(most / step) + 1;
  return {
    position: (people) => people / (steps * step),
    ticks: Array.from({ length: steps + 1 }, (_, index) => index * step),
  };
}

/** Of people plus one, so that empty cells show. */
export function logAxis(most: number): Axis {
  const end = Math.log1p(1.3 * most);
  return {
    position: (people) => Math.log1p(people) / end,
    ticks: [0, 10, 100, 1000, 10_000, 100_000].filter((tick) => tick <= 1.3 * most),
  };
}

const PIXELS = 480;
const DOT_RADIUS = 1;
/** Each shade stands for three times as many cells as the one before. */
const SHADES = ["#7fb0d8", "#5694c8", "#3577b4", "#1f5b9a", "#12427a", "#0a2b56", "#051631"];
const MARGIN = { left: 72, right: 26, top: 8, bottom: 42 };

function dots(projected: Float64Array, actual: Float64Array, { position }: Axis): Uint8Array {
  const counts = new Int32Array(PIXELS * PIXELS);
  const pixelOf = (people: number): number => DOT_RADIUS + Math.round(position(people) * (PIXELS - 1 - 2 * DOT_RADIUS));
  for (let cell = 0; cell < actual.length; cell++) {
    if (projected[cell] === 0 && actual[cell] === 0) continue;
    const centre = (PIXELS - 1 - pixelOf(projected[cell])) * PIXELS + pixelOf(actual[cell]);
    for (let down = -DOT_RADIUS; down <= DOT_RADIUS; down++) {
      for (let across = -DOT_RADIUS; across <= DOT_RADIUS; across++) counts[centre + down * PIXELS + across]++;
    }
  }
  const pixels = new Uint8Array(counts.length);
  for (let at = 0; at < counts.length; at++) {
    if (counts[at] > 0) pixels[at] = Math.min(SHADES.length, 1 + Math.log(counts[at]) / Math.log(3));
  }
  return pixels;
}

export interface Scatter {
  readonly projected: Float64Array;
  readonly actual: Float64Array;
  readonly axis: Axis;
  /** Of the plotted square, in the page's pixels. */
  readonly side: number;
  readonly caption: string;
}

export function scatter({ projected, actual, axis, side, caption }: Scatter, say: Say): Markup {
  const { left, right, top, bottom } = MARGIN;
  const isCrowded = side / axis.ticks.length < 45;
  const ticks = axis.ticks.filter((_, index) => !isCrowded || index % 2 === 0);
  const grid = ticks.map((tick) => {
    const offset = Math.round(side * axis.position(tick));
    const [x, y] = [left + offset, top + side - offset];
    return html`<path class="grid" d="M${x} ${top}v${side}M${left} ${y}h${side}"/>
<text x="${x}" y="${top + side + 16}" text-anchor="middle">${grouped(tick)}</text>
<text x="${left - 6}" y="${y + 4}" text-anchor="end">${grouped(tick)}</text>`;
  });
  return html`<figure><svg viewBox="0 0 ${left + side + right} ${top + side + bottom}" role="img" aria-label="${caption}">${grid}
${picture(dots(projected, actual, axis), PIXELS, SHADES, { x: left, y: top, width: side, height: side })}
<path class="diagonal" d="M${left} ${top + side}l${side} ${-side}"/>
<text x="${left + side / 2}" y="${top + side + 36}" text-anchor="middle">${say("accuracy.actual")}</text>
<text transform="translate(12 ${top + side / 2}) rotate(-90)" text-anchor="middle">${say("accuracy.projected")}</text>
</svg><figcaption>${caption}</figcaption></figure>`;
}
