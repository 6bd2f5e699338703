/**
 * A tiled, deflated BigTIFF with a Float32 band for each number column. The geotiff package writes only whole images
 * without compression, and Japan's would take tens of gigabytes that way.
 */
import type { Grid } from "../../../grid/grid.js";
import {
  columnOf,
  columnsPerDegree,
  latitudeOfRow,
  longitudeOfColumn,
  rowOf,
  rowsPerDegree,
} from "../../../grid/mesh-code.js";
import { html } from "../../html.js";
import { EPSG } from "../../layer/layer.js";
import { NODATA } from "./deflate.js";

export const TIFF_HEADER_BYTES = 16;
export const TILE = 128;

/** The pixels, which are the cells of the box around a grid. */
export interface Frame {
  readonly perKm: number;
  readonly westColumn: number;
  readonly northRow: number;
  readonly width: number;
  readonly height: number;
  readonly tilesAcross: number;
  readonly tilesDown: number;
}

export function frameOf({ keys, perKm, firstRow }: Grid): Frame {
  const westColumn = keys.reduce((least, key) => Math.min(least, columnOf(key)), Infinity);
  const width = keys.reduce((most, key) => Math.max(most, columnOf(key)), 0) - westColumn + 1;
  const northRow = rowOf(keys[keys.length - 1]);
  const height = northRow - firstRow + 1;
  const [tilesAcross, tilesDown] = [Math.ceil(width / TILE), Math.ceil(height / TILE)];
  return { perKm, westColumn, northRow, width, height, tilesAcross, tilesDown };
}

export function tiffHeader(directoryAt: number): Buffer {
  const header = Buffer.from([0x49, 0x49, 43, 0, 8, 0, 0, 0, ...new Array(8).fill(0)]);
  header.writeBigUInt64LE(BigInt(directoryAt), 8);
  return header;
}

/** Where each tile lies: band after band, and in each from the north-west in rows. */
export interface TilePlaces {
  readonly offsets: BigUint64Array;
  readonly lengths: Uint32Array;
}

type TagValues = string | Uint16Array | Uint32Array | Float64Array | BigUint64Array;
const TYPE_CODES: Record<string, number> = {
  String: 2,
  Uint16Array: 3,
  Uint32Array: 4,
  Float64Array: 12,
  BigUint64Array: 16,
};

/** `at` is where in the file it will stand. */
export function tiffDirectory(frame: Frame, bands: readonly string[], tiles: TilePlaces, at: number): Buffer {
  const tags = tagsOf(frame, bands, tiles);
  const entries = Buffer.alloc(8 + 20 * tags.length + 8);
  entries.writeBigUInt64LE(BigInt(tags.length));
  const parts = [entries];
  let end = at + entries.length;
  for (const [index, [tag, values]] of tags.entries()) {
    const entry = entries.subarray(8 + 20 * index);
    const bytes = typeof values === "string" ? Buffer.from(`${values}\0`) : Buffer.from(values.buffer);
    entry.writeUInt16LE(tag, 0);
    entry.writeUInt16LE(TYPE_CODES[values.constructor.name], 2);
    entry.writeBigUInt64LE(BigInt(typeof values === "string" ? bytes.length : values.length), 4);
    if (bytes.length <= 8) bytes.copy(entry, 12);
    else {
      entry.writeBigUInt64LE(BigInt(end), 12);
      parts.push(Buffer.concat([bytes], bytes.length + (bytes.length % 2)));
      end += parts[parts.length - 1].length;
    }
  }
  return Buffer.concat(parts);
}

function tagsOf(frame: Frame, bands: readonly string[], { offsets, lengths }: TilePlaces): [number, TagValues][] {
  const { perKm } = frame;
  const short = (value: number, count = 1): Uint16Array => new Uint16Array(count).fill(value);
  const corner = [longitudeOfColumn(frame.westColumn, perKm), latitudeOfRow(frame.northRow + 1, perKm)];
  const names = bands.map(
    (name, band) => html`<Item name="DESCRIPTION" sample="${band}" role="description">${name}</Item>`.source,
  );
  const tags: [number, TagValues][] = [
    [256, Uint32Array.of(frame.width)],
    [257, Uint32Array.of(frame.height)],
    [258, short(32, bands.length)], // bits a sample
    [259, short(8)], // deflate
    [262, short(1)], // grey
    [277, short(bands.length)],
    [284, short(bands.length > 1 ? 2 : 1)], // each band has its own tiles
    [322, short(TILE)],
    [323, short(TILE)],
    [324, offsets],
    [325, lengths],
    [338, short(0, bands.length - 1)], // the other bands are not colours
    [339, short(3, bands.length)], // floating point
    [33550, Float64Array.of(1 / columnsPerDegree(perKm), 1 / rowsPerDegree(perKm), 0)],
    [33922, Float64Array.of(0, 0, 0, ...corner, 0)],
    [34735, Uint16Array.of(1, 1, 0, 3, 1024, 0, 1, 2, 1025, 0, 1, 1, 2048, 0, 1, EPSG)], // degrees; pixels are areas
    [42112, `<GDALMetadata>${names.join("")}</GDALMetadata>`],
    [42113, String(NODATA)],
  ];
  return tags.filter(([, values]) => values.length > 0);
}
