import { type Range, rangesOf } from "../../grid/grid.js";
import type { Layer } from "../layer/layer.js";

/** A part of a file that can be written without the others. */
export interface Block extends Range {
  /** For a format with a row for each feature in each of the layer's slices. */
  readonly slice?: number;
}

/** A layer as a head, blocks of features, and a tail. */
export interface BlockFormat {
  readonly head: string;
  readonly tail: string;
  /** The most that one feature of a block takes. */
  readonly featureBytes: number;
  /** The file's blocks, each of at most `size` features. */
  blocks(size: number): Block[];
  /** Writes a block from the start of `view`, which is of scratch memory, and returns its length. */
  write(block: Block, view: DataView): number;
}

/** The blocks of a format that gives all of a feature's years at once. */
export function wideBlocks({ count }: Layer): BlockFormat["blocks"] {
  return (size) => rangesOf(count, size);
}

export function longest(items: readonly { readonly length: number }[]): number {
  return items.reduce((most, { length }) => Math.max(most, length), 0);
}
