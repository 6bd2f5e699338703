import { html, type Markup } from "../html.js";
import { indexedPng } from "../png.js";

export interface Frame {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Cells are drawn as pixels, so that the page's size does not grow with their number. */
export function picture(pixels: Uint8Array, columns: number, colours: readonly string[], frame: Frame): Markup {
  const data = indexedPng(pixels, columns, colours).toString("base64");
  return html`<image x="${frame.x}" y="${frame.y}" width="${frame.width}" height="${frame.height}" preserveAspectRatio="none" href="data:image/png;base64,${data}"/>`;
}

/** The largest of 1, 2 or 5 times a power of ten that is at most `limit`. */
export function roundStep(limit: number): number {
  const power = 10 ** Math.floor(Math.log10(limit));
  return power * ([5, 2].find((factor) => factor * power <= limit) ?? 1);
}
