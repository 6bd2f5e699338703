/** Finds a FeatureCollection's features in a text that comes in pieces, without parsing them. */

import { LIMITS } from "../../limits.js";
import { message } from "../../messages/message.js";
import { damaged, pastLimit } from "./shard.js";

const [SPACE, QUOTE, COLON, BRACKET, BACKSLASH, OPEN, CLOSE] = [32, 34, 58, 91, 92, 123, 125];

export type Span = [start: number, end: number];

export class ObjectFinder {
  /** The objects one level inside the outermost: those in a list, and those that a name stands before. */
  readonly listed: Span[] = [];
  readonly named: Span[] = [];
  private offset = 0;
  private depth = 0;
  private inString = false;
  /** 1 if the last piece ended in a backslash. */
  private skip = 0;
  private start = 0;
  private lastEnd = 0;
  private afterColon = false;
  private lists = 0;

  constructor(private readonly file: string) {}

  add(piece: Uint8Array): void {
    let { depth, inString, lists, skip: at } = this;
    for (; at < piece.length; at++) {
      const byte = piece[at];
      if (inString) {
        if (byte === BACKSLASH) at++;
        else inString = byte !== QUOTE;
      } else if (byte === QUOTE) inString = true;
      else if (byte === BRACKET && depth > 1) lists++;
      else if (byte === OPEN) {
        if (++depth === 2) this.start = this.offset + at;
      } else if (byte === CLOSE) {
        if (depth-- === 2) this.close(this.offset + at + 1);
      } else if (depth < 2 && byte > SPACE) this.afterColon = byte === COLON;
    }
    Object.assign(this, { depth, inString, lists, skip: at - piece.length, offset: this.offset + piece.length });
    if (this.offset - this.lastEnd > LIMITS.featureBytes) throw pastLimit(this.file, "featureBytes");
    if (lists > LIMITS.vertices) throw pastLimit(this.file, "vertices");
  }

  finish(): void {
    if (this.depth !== 0) throw damaged(this.file, message("boundaries.cutOff"));
  }

  private close(end: number): void {
    (this.afterColon ? this.named : this.listed).push([this.start, end]);
    this.lastEnd = end;
    if (this.listed.length + this.named.length > LIMITS.features) throw pastLimit(this.file, "features");
  }
}
