/** The header and directories of PMTiles, version 3. The pmtiles package only reads. */
import { gzipSync } from "node:zlib";
import { PbfWriter } from "pbf";
import { rangesOf } from "../../../grid/grid.js";
import type { Box } from "../../../grid/mesh-code.js";
import type { Tile } from "../../../map/mercator.js";
import { clamp } from "../../../population/arithmetic.js";
import { placeOnCurve } from "../box-tree.js";

/** A reader's first request is for this much, which holds the header and the root directory. The tiles follow. */
export const HEAD_BYTES = 16_384;
const HEADER_BYTES = 127;
/** A directory of this many fits the head. */
const MOST_ENTRIES = 1500;
const [GZIP, VECTOR_TILES] = [2, 1];

export interface Entry {
  readonly id: number;
  /** From the start of the tiles, or for a leaf directory from the start of the leaves. */
  readonly offset: number;
  readonly length: number;
}

export const tileId = ({ zoom, x, y }: Tile): number => (4 ** zoom - 1) / 3 + placeOnCurve(x, y, 2 ** zoom);

export interface Archive {
  readonly tiles: readonly Entry[];
  readonly tileBytes: number;
  readonly zooms: readonly number[];
  readonly extent: Box;
  readonly metadata: object;
}

/** What goes before the tiles, and what goes after them. */
export function frameArchive({ tiles, tileBytes, zooms, extent, metadata }: Archive): Record<"head" | "tail", Buffer> {
  const { root, leaves } = directoriesOf(tiles.toSorted((a, b) => a.id - b.id));
  const json = gzipSync(JSON.stringify(metadata));
  const header = Buffer.alloc(HEADER_BYTES);
  let at = header.write("PMTiles\x03", "latin1");
  const end = HEAD_BYTES + tileBytes;
  const sections = [
    [HEADER_BYTES, root.length],
    [end, json.length],
    [end + json.length, leaves.length],
    [HEAD_BYTES, tileBytes],
  ];
  for (const count of [...sections.flat(), tiles.length, tiles.length, tiles.length])
    at = header.writeBigUInt64LE(BigInt(count), at);
  const isClustered = 0;
  for (const byte of [isClustered, GZIP, GZIP, VECTOR_TILES, zooms[0], zooms[zooms.length - 1]])
    at = header.writeUInt8(byte, at);
  const putDegrees = (...all: number[]): void => {
    for (const degrees of all) at = header.writeInt32LE(Math.round(degrees * 1e7), at);
  };
  const { west, south, east, north } = extent;
  putDegrees(west, south, east, north);
  at = header.writeUInt8(clamp(Math.round(Math.log2(360 / (east - west))), zooms[0], zooms[zooms.length - 1]), at);
  putDegrees((west + east) / 2, (south + north) / 2);
  return { head: Buffer.concat([header, root]), tail: Buffer.concat([json, leaves]) };
}

function directoriesOf(tiles: readonly Entry[]): Record<"root" | "leaves", Buffer> {
  if (tiles.length <= MOST_ENTRIES) return { root: directoryOf(tiles, 1), leaves: Buffer.alloc(0) };
  const ranges = rangesOf(tiles.length, Math.max(MOST_ENTRIES, Math.ceil(tiles.length / MOST_ENTRIES)));
  const leaves = ranges.map(({ from, to }) => directoryOf(tiles.slice(from, to), 1));
  let end = 0;
  const entries = leaves.map(({ length }, leaf) => {
    end += length;
    return { id: tiles[ranges[leaf].from].id, offset: end - length, length };
  });
  return { root: directoryOf(entries, 0), leaves: Buffer.concat(leaves) };
}

/** A run length of 1 marks a tile, and 0 a leaf directory. */
function directoryOf(entries: readonly Entry[], runLength: number): Buffer {
  const pbf = new PbfWriter();
  pbf.writeVarint(entries.length);
  for (const [at, { id }] of entries.entries()) pbf.writeVarint(id - (entries[at - 1]?.id ?? 0));
  for (const _ of entries) pbf.writeVarint(runLength);
  for (const { length } of entries) pbf.writeVarint(length);
  for (const { offset } of entries) pbf.writeVarint(offset + 1);
  return gzipSync(pbf.finish());
}
