import { tag } from "./dom.js";

/** Picture pixels to one of the page's, so that it is sharp on a slide and on paper. */
export const SHARPNESS = 2;
export const MUTED = "#586674";

interface TextStyle {
  readonly size?: number;
  readonly bold?: boolean;
  readonly colour?: string;
  readonly align?: CanvasTextAlign;
  readonly most?: number;
}

/** A canvas to draw boxes and text on, measured in the page's pixels. */
export class Painter {
  readonly canvas = tag("canvas");
  readonly pen = this.canvas.getContext("2d") as CanvasRenderingContext2D;

  resize(width: number, height: number): void {
    [this.canvas.width, this.canvas.height] = [SHARPNESS * width, SHARPNESS * height];
    this.pen.scale(SHARPNESS, SHARPNESS);
    this.box(0, 0, width, height, "#fff");
  }

  box(x: number, y: number, width: number, height: number, colour: string): void {
    this.pen.fillStyle = colour;
    this.pen.fillRect(x, y, width, height);
  }

  widthOf(text: string, { size = 11, bold }: TextStyle = {}): number {
    this.pen.font = `${bold ? 600 : 400} ${size}px ${getComputedStyle(document.body).fontFamily}`;
    return this.pen.measureText(text).width;
  }

  /** `y` is the middle of the line. */
  text(text: string, x: number, y: number, style: TextStyle = {}): void {
    this.widthOf(text, style);
    Object.assign(this.pen, {
      fillStyle: style.colour ?? MUTED,
      textAlign: style.align ?? "left",
      textBaseline: "middle",
    });
    this.pen.fillText(text, x, y, style.most);
  }

  /** Breaks at spaces, and between any two Japanese characters but before a closing mark. */
  wrap(text: string, width: number): string[] {
    const lines = [""];
    for (const word of text.match(/[!-~]+ *|.[。、」）]*/gu) ?? []) {
      if (this.widthOf(lines.at(-1) + word.trimEnd()) > width) lines.push("");
      lines[lines.length - 1] += word;
    }
    return lines;
  }
}
