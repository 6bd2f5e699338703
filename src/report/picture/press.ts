/** From SVG to PNG, in a Japanese typeface that comes with meshpop, so that no machine's own fonts matter. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { html, type Markup } from "../../write/html.js";
import type { Size } from "../drawing/frame.js";

const FACES = ["400Regular/BIZUDPGothic_400Regular.ttf", "700Bold/BIZUDPGothic_700Bold.ttf"];
/** A character for private use, which the typeface draws as a box. */
const NO_GLYPH = "\u{10fffd}";

let loading: Promise<Uint8Array[]> | undefined;

async function load(): Promise<Uint8Array[]> {
  const read = (path: string): Buffer => readFileSync(createRequire(import.meta.url).resolve(path));
  await initWasm(read("@resvg/resvg-wasm/index_bg.wasm"));
  return FACES.map((face) => read(`@expo-google-fonts/biz-udpgothic/${face}`));
}

interface Press {
  /** The characters that the typeface lacks. */
  missingFrom(text: string): string[];
  png(content: Markup, size: Size, zoom: number): Uint8Array;
}

export async function openPress(): Promise<Press> {
  loading ??= load();
  const faces = await loading;
  const withDrawing = <Made>(
    content: Markup,
    { width, height }: Size,
    options: ConstructorParameters<typeof Resvg>[1],
    use: (drawing: InstanceType<typeof Resvg>) => Made,
  ): Made => {
    const svg = html`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${content}</svg>`;
    const drawing = new Resvg(svg.source, { font: { fontBuffers: faces }, ...options });
    try {
      return use(drawing);
    } finally {
      drawing.free();
    }
  };
  /** A path for each character that leaves a mark. */
  const outlinesOf = (characters: readonly string[]): string[] => {
    const texts = characters.map((character) => html`<text y="20" font-size="20">${character}</text>`);
    const drawn = withDrawing(html`${texts}`, { width: 30, height: 30 }, {}, (drawing) => drawing.toString());
    return drawn.match(/ d="[^"]*"/g) ?? [];
  };
  const [box] = outlinesOf([NO_GLYPH]);
  const missing = (characters: readonly string[]): string[] => {
    if (!outlinesOf(characters).includes(box)) return [];
    const half = characters.length >> 1;
    return half === 0 ? [...characters] : [...missing(characters.slice(0, half)), ...missing(characters.slice(half))];
  };
  return {
    missingFrom: (text) => missing([...new Set(text)]),
    png: (content, size, zoom) =>
      withDrawing(content, size, { background: "#fff", fitTo: { mode: "zoom", value: zoom } }, (drawing) => {
        const image = drawing.render();
        const bytes = image.asPng();
        image.free();
        return bytes;
      }),
  };
}
