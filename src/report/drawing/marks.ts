/** Text, pins and the scale bar. Their styles are inline, so that a page's own cannot reach them. */

import { distanceLabel } from "../../catchment/distances.js";
import { INK } from "../../map/theme.js";
import { roundStep } from "../../write/accuracy/picture.js";
import { html, type Markup } from "../../write/html.js";
import { px } from "../../write/indicators/charts.js";
import type { Caption } from "./atlas.js";
import type { Frame } from "./frame.js";

export const MUTED = "#55626f";
const ACCENT = "#c8452d";

interface Lettering {
  readonly size?: number;
  readonly colour?: string;
  readonly anchor?: "start" | "middle" | "end";
  readonly bold?: boolean;
  /** A white edge, for text on the map. */
  readonly halo?: boolean;
}

/** `y` is the middle of the line. */
export function textAt(text: string, x: number, y: number, lettering: Lettering = {}): Markup {
  const { size = 11, colour = INK, anchor = "start", bold, halo } = lettering;
  const edge = halo ? ";stroke:#fff;stroke-width:3px;stroke-linejoin:round;paint-order:stroke" : "";
  const style = `font-size:${size}px;fill:${colour}${bold ? ";font-weight:700" : ""}${edge}`;
  return html`<text x="${px(x)}" y="${px(y + 0.37 * size)}" text-anchor="${anchor}" style="${style}">${text}</text>`;
}

/** On the wide side, since the font is not known. */
export function widthOfText(text: string, size = 11): number {
  return size * (0.62 * text.length + 0.38 * (text.match(/\P{ASCII}/gu)?.length ?? 0));
}

export interface Pin {
  readonly lat: number;
  readonly lon: number;
  readonly kind: "own" | "candidate" | "rival";
  /** A number or a letter. Without one it is a small dot. */
  readonly mark?: string;
}

interface Spot {
  readonly x: number;
  readonly y: number;
  /** Half its width. */
  readonly half: number;
}

const PIN_RADIUS = 9;
/** A turn that never comes back to the same bearing. */
const GOLDEN_ANGLE = 2.4;
const MOST_TRIES = 80;

function pinAt({ x, y }: Spot, { kind, mark = "" }: Pin): Markup {
  const radius = mark ? PIN_RADIUS - (kind === "rival" ? 2 : 0) : 3;
  const [fill, edge] = { own: [ACCENT, "#fff"], candidate: ["#fff", ACCENT], rival: [INK, "#fff"] }[kind];
  const style = `fill:${fill};stroke:${edge};stroke-width:${mark ? 1.5 : 1}`;
  const body =
    kind === "rival"
      ? html`<rect x="${px(x - radius)}" y="${px(y - radius)}" width="${2 * radius}" height="${2 * radius}" style="${style}"/>`
      : html`<circle cx="${x}" cy="${y}" r="${radius}" style="${style}"/>`;
  const lettering = { size: mark.length > 2 ? 8 : 10, colour: edge, anchor: "middle", bold: true } as const;
  return html`${body}${mark && textAt(mark, x, y, lettering)}`;
}

const isInView = ({ width, height }: Frame, { x, y, half }: Spot): boolean =>
  x >= half && x <= width - half && y >= 8 && y <= height - 8;

const isClear = ({ x, y, half }: Spot, taken: readonly Spot[], gap: number): boolean =>
  taken.every((other) => Math.abs(other.x - x) >= other.half + half + gap || Math.abs(other.y - y) >= 12 + gap);

/** The nearest free spot on a spiral. */
function spotNear(frame: Frame, own: Spot, taken: readonly Spot[]): Spot {
  for (let turn = 0; turn < MOST_TRIES; turn++) {
    const [away, angle] = [turn && 10 + 6 * Math.sqrt(turn), GOLDEN_ANGLE * turn];
    const spot = { ...own, x: px(own.x + away * Math.cos(angle)), y: px(own.y + away * Math.sin(angle)) };
    if (isInView(frame, spot) && isClear(spot, taken, 5)) return spot;
  }
  return own;
}

/**
 * Each in turn. A marked pin that another would hide steps aside, on a line to its place.
 * A caption is left out unless it is `gap` clear of all before it.
 */
export function pinsAndCaptions(frame: Frame, pins: readonly Pin[], captions: readonly Caption[], gap: number): Markup {
  const scaleBar = { x: 60, y: frame.height - 16, half: 60 };
  const [taken, below, above]: [Spot[], Markup[], Markup[]] = [[scaleBar], [], []];
  for (const pin of pins) {
    const own = { x: frame.x(pin.lon), y: frame.y(pin.lat), half: PIN_RADIUS - 2 };
    const spot = pin.mark ? spotNear(frame, own, taken) : own;
    const isAside = spot.x !== own.x || spot.y !== own.y;
    if (isAside) below.push(html`<path d="M${own.x} ${own.y}L${spot.x} ${spot.y}" style="stroke:${INK}"/>`);
    if (isAside || !pin.mark) below.push(pinAt(own, { ...pin, mark: "" }));
    if (!pin.mark) continue;
    taken.push(spot);
    above.push(pinAt(spot, pin));
  }
  for (const { name, at } of captions) {
    const spot = { x: frame.x(at[0]), y: frame.y(at[1]), half: widthOfText(name) / 2 };
    if (!isInView(frame, spot) || !isClear(spot, taken, gap)) continue;
    taken.push(spot);
    below.push(textAt(name, spot.x, spot.y, { anchor: "middle", halo: true }));
  }
  return html`${below}${above}`;
}

/** With an arrow to the north. */
export function scaleBarOn({ width, height, metresPerPixel }: Frame): Markup {
  const metres = roundStep(Math.min(110, width / 3) * metresPerPixel);
  const [length, top] = [px(metres / metresPerPixel), height - 28];
  return html`<rect x="6" y="${top}" width="${length + 32}" height="22" style="fill:#fff;fill-opacity:.85"/>
<path class="bar" d="M32 ${top + 12}v6h${length}v-6" style="fill:none;stroke:${INK}"/>
${textAt(distanceLabel(metres), 32 + length / 2, top + 9, { size: 10, anchor: "middle" })}
<path d="M17 ${top + 2}l4 9l-4-2l-4 2z" style="fill:${INK}"/>${textAt("N", 17, top + 16, { size: 8, anchor: "middle" })}`;
}
