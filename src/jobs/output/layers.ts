/** How the pool's workers get at the layer that is being written. */
import { randomUUID } from "node:crypto";
import type { Result } from "../../mesh/result.js";
import { type CellColumns, cellLayer } from "../../write/layer/cell-layer.js";
import type { Layer } from "../../write/layer/layer.js";
import { resultLayer, type View } from "../../write/layer/result-layer.js";
import { readSpool, type Spool } from "../../write/spool.js";

/** A result that is being projected, or a stored one that is open. */
export type ResultSource = Spool | { readonly file: string; readonly fd: number };

type Content = { readonly result: ResultSource; readonly view: View } | { readonly cells: CellColumns };

/** Plain data, from which each thread makes the layer once. */
export type LayerSource = Content & { readonly id: string };

let last: { id: string; layer: Layer } | undefined;

export async function layerOf(source: LayerSource): Promise<Layer> {
  if (last?.id === source.id) return last.layer;
  const layer = "cells" in source ? cellLayer(source.cells) : resultLayer(await resultOf(source.result), source.view);
  last = { id: source.id, layer };
  return layer;
}

async function resultOf(source: ResultSource): Promise<Result> {
  if (!("file" in source)) return readSpool(source);
  const { readStored } = await import("../../read/stored/open.js");
  return readStored(source.file, source.fd);
}

/** This thread lets go of the layer afterwards. */
export async function withLayer<T>(
  content: Content,
  use: (source: LayerSource, layer: Layer) => Promise<T>,
): Promise<T> {
  const source = { ...content, id: randomUUID() };
  try {
    return await use(source, await layerOf(source));
  } finally {
    last = undefined;
  }
}
