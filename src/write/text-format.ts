import type { Range } from "../grid/grid.js";

/** A part of a text file that can be written without the others. */
export interface Block extends Range {
  /** For a format with a row for each cell and year. */
  readonly year?: number;
}

/** A result as a head, blocks of cells, and a tail. */
export interface TextFormat {
  readonly head: string;
  readonly tail: string;
  /** The most that one cell of a block takes. */
  readonly cellBytes: number;
  /** The file's blocks, each of at most `size` cells. */
  blocks(size: number): Block[];
  /** Writes a block from the start of `view`, and returns its length. */
  write(block: Block, view: DataView): number;
}
