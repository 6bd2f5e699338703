/** A map as one PNG, with its title, legend, scale and credit. */
import type { Warn } from "../../errors.js";
import type { Box } from "../../grid/mesh-code.js";
import { creditOf } from "../../map/credit.js";
import type { Theme } from "../../map/theme.js";
import { message } from "../../messages/message.js";
import { html, Markup } from "../../write/html.js";
import type { Atlas } from "../drawing/atlas.js";
import { Frame, type Size } from "../drawing/frame.js";
import { drawLegend } from "../drawing/legend.js";
import { drawMap, type Focus } from "../drawing/map.js";
import { MUTED, textAt, widthOfText } from "../drawing/marks.js";
import { openPress } from "./press.js";

export interface Picture {
  readonly theme: Theme;
  readonly box: Box;
  readonly focus?: Focus;
  /** It stands before what the map shows and its year. */
  readonly place: string;
  readonly pixels: Size;
}

/** The shorter side is laid out as this many units, so that text keeps its size on a slide however many the pixels. */
const SHORT_SIDE = 600;
const [MARGIN, HEAD, LINE] = [16, 44, 13];
const [TITLE_SIZE, LEAST_TITLE_SIZE, CREDIT_SIZE] = [20, 12, 9];
/** What Japanese print sets for a character that it lacks. */
const GETA = "〓";

/** Breaks at a space where there is one. */
function wrapped(text: string, width: number, size: number): string[] {
  const lines = [""];
  for (const [word] of text.matchAll(/[!-~]{1,40} ?|.[。、）」]*/gu)) {
    if (widthOfText(lines[lines.length - 1] + word, size) > width) lines.push(word);
    else lines[lines.length - 1] += word;
  }
  return lines;
}

export function pictureSvg(atlas: Atlas, { theme, box, focus, place, pixels }: Picture): Size & { content: Markup } {
  const zoom = Math.min(pixels.width, pixels.height) / SHORT_SIDE;
  const [width, height] = [pixels.width / zoom, pixels.height / zoom];
  const room = width - 2 * MARGIN;
  const credit = wrapped(creditOf(atlas.result, atlas.say.language), room, CREDIT_SIZE);
  const creditTop = height - LINE * credit.length;
  // The legend's height does not depend on the map's, but for a line about averaging.
  const legendTop =
    creditTop - 18 - drawLegend(atlas, new Frame(box, { width: room, height: height / 2 }), theme, room).height;
  const frame = new Frame(box, { width: room, height: legendTop - HEAD });
  const title = `${place}　${atlas.wordsOf(theme).heading}`.trim();
  const size = Math.max(LEAST_TITLE_SIZE, Math.min(TITLE_SIZE, room / widthOfText(title, 1.1)));
  const titles = wrapped(title, room / 1.1 + 1, size);
  const content = html`${titles.map((line, at) => textAt(line, MARGIN, HEAD / 2 + 1.2 * size * (at - (titles.length - 1) / 2), { size, bold: true }))}
<svg x="${MARGIN}" y="${HEAD}" width="${frame.width}" height="${frame.height}">${drawMap(atlas, frame, theme, { focus })}</svg>
<g transform="translate(${MARGIN} ${legendTop + 6})">${drawLegend(atlas, frame, theme, room).content}</g>
${credit.map((line, at) => textAt(line, MARGIN, creditTop + LINE * at, { size: CREDIT_SIZE, colour: MUTED }))}`;
  return { content, width, height };
}

export async function picturePng(atlas: Atlas, picture: Picture, warn: Warn): Promise<Uint8Array> {
  const { content, ...size } = pictureSvg(atlas, picture);
  const press = await openPress();
  // XML has no place for control characters, and a variation selector would draw as a box.
  const source = content.source.replace(/[\p{Cc}\ufffe\uffff]/gu, " ").replace(/\p{Variation_Selector}/gu, "");
  const missing = press.missingFrom(source.replace(/\p{ASCII}/gu, ""));
  if (missing.length > 0) warn(message("report.missingCharacters", { characters: missing }));
  const drawn = source.replace(/\P{ASCII}/gu, (character) => (missing.includes(character) ? GETA : character));
  return press.png(new Markup(drawn), size, picture.pixels.width / size.width);
}
