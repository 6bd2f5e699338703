/** How the pool's workers get at the layer that is being written. */
import { randomUUID } from "node:crypto";
import { withScratch } from "../../simd/scratch.js";
import { type Appending, abandonPieces, append } from "../append.js";
import { type ResultSource, resultAt } from "../source.js";
import { type CellColumns, cellLayer } from "./cell-layer.js";
import type { Layer } from "./layer.js";
import { resultLayer, type View } from "./result-layer.js";

type Content = { readonly result: ResultSource; readonly view: View } | { readonly cells: CellColumns };

/** Plain data, from which each thread makes the layer once. */
export type LayerSource = Content & { readonly id: string };

export const sourceOf = (content: Content): LayerSource => ({ ...content, id: randomUUID() });

let last: { id: string; layer: Layer } | undefined;

export async function layerOf(source: LayerSource): Promise<Layer> {
  if (last?.id === source.id) return last.layer;
  const layer = "cells" in source ? cellLayer(source.cells) : resultLayer(await resultAt(source.result), source.view);
  last = { id: source.id, layer };
  return layer;
}

/** This thread lets go of the layer afterwards. */
export async function withLayer<T>(
  content: Content,
  use: (source: LayerSource, layer: Layer) => Promise<T>,
): Promise<T> {
  const source = sourceOf(content);
  try {
    return await use(source, await layerOf(source));
  } finally {
    last = undefined;
  }
}

/** For what a format prepares from a layer, once on each thread. */
export function oncePerLayer<T>(prepare: (layer: Layer) => T): (layer: Layer) => T {
  const prepared = new WeakMap<Layer, T>();
  return (layer) => prepared.get(layer) ?? (prepared.set(layer, prepare(layer)).get(layer) as T);
}

/** The first argument of a task that writes one piece of a file. */
export interface PieceWriting {
  readonly source: LayerSource;
  readonly appending: Appending;
}

/** `make` works in scratch memory, and gives the piece's bytes and what the task is to return. */
export async function appendPiece<Made>(
  { source, appending }: PieceWriting,
  piece: number,
  make: (layer: Layer) => [Uint8Array, Made],
): Promise<Made> {
  try {
    const layer = await layerOf(source);
    return await withScratch(() => {
      const [bytes, made] = make(layer);
      return append(appending, piece, bytes).then(() => made);
    });
  } catch (error) {
    abandonPieces(appending);
    throw error;
  }
}
