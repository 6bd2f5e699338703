/** Offline pages. Text is escaped unless it is already markup, so users' names stay text. */
import type { Language } from "../messages/language.js";

export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | undefined | readonly Content[];

function render(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === "object") return content.map(render).join("");
  return String(content ?? "").replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A template tag for HTML and SVG. */
export function html(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(parts.map((part, index) => part + render(contents[index])).join(""));
}

const STYLE = `
body { margin: 0 auto; padding: 24px; max-width: 1080px; color: #1d2733; background: #fff;
  font: 15px/1.6 system-ui, "Hiragino Sans", "Yu Gothic UI", "Noto Sans CJK JP", sans-serif; }
h1 { font-size: 26px; line-height: 1.3; } h2 { font-size: 19px; margin-top: 40px; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 4px 12px; border-bottom: 1px solid #dde3ea; text-align: right; }
th:first-child, td:first-child { text-align: left; }
svg, img { max-width: 100%; height: auto; } figure { margin: 0; }
figcaption, .note { color: #55626f; font-size: 13px; }`;

/** A whole page, which runs no script and loads nothing. */
export function page(language: Language, title: string, body: Markup, style = ""): string {
  return html`<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<title>${title}</title>
<style>${new Markup(STYLE + style)}</style>
</head>
<body>${body}</body>
</html>
`.source;
}
