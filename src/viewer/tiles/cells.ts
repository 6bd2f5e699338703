/** Tiles of coloured cells. They are pictures, which cost the browser the same for a million cells as for one. */
import { columnAt, columnsPerDegree, JAPAN, rowAt } from "../../grid/mesh-code.js";
import type { Levels } from "../../map/levels.js";
import { latitudeOfY, longitudeOfX, type Tile } from "../../map/mercator.js";
import { classify, squareValues } from "../../map/squares.js";
import { NEWLY_SETTLED, type Scale, type Theme } from "../../map/theme.js";
import { indexedPng } from "../../write/png.js";
import { TILE_SIZE } from "../api.js";

const FEWEST_PIXELS = 2;

/** How many cells make the side of a square in tiles of a zoom. Never two, which would read four times the cells. */
export function squareSide(zoom: number, perKm: number): number {
  const cellPixels = (TILE_SIZE * 2 ** zoom) / 360 / columnsPerDegree(perKm);
  return cellPixels >= FEWEST_PIXELS ? 1 : Math.max(4, 2 ** Math.ceil(Math.log2(FEWEST_PIXELS / cellPixels)));
}

/** The squares that a line of pixels falls in: the first, how many, and each pixel's from 0. -1 is outside Japan. */
function axisOf(pixels: number, squareAt: (part: number) => number): { first: number; count: number; of: Int32Array } {
  const squares = Int32Array.from({ length: pixels }, (_, pixel) => squareAt((pixel + 0.5) / pixels));
  const inside = squares.filter((square) => square >= 0);
  const first = inside.length > 0 ? Math.min(...inside) : 0;
  const count = inside.length > 0 ? Math.max(...inside) - first + 1 : 0;
  return { first, count, of: squares.map((square) => (square < 0 ? -1 : square - first)) };
}

/** A PNG of `pixels` a side, or of one clear pixel where nobody lives. */
export function cellTile(levels: Levels, { zoom, x, y }: Tile, theme: Theme, scale: Scale, pixels: number): Buffer {
  const side = squareSide(zoom, levels.finest.grid.perKm);
  const perKm = levels.finest.grid.perKm / side;
  const columns = axisOf(pixels, (part) => {
    const longitude = longitudeOfX((x + part) / 2 ** zoom);
    return longitude >= JAPAN.west && longitude < JAPAN.east ? columnAt(longitude, perKm) : -1;
  });
  const rows = axisOf(pixels, (part) => {
    const latitude = latitudeOfY((y + part) / 2 ** zoom);
    return latitude >= JAPAN.south && latitude < JAPAN.north ? rowAt(latitude, perKm) : -1;
  });
  const block = { side, row: rows.first, rows: rows.count, column: columns.first, columns: columns.count };
  const classes = classify(squareValues(levels, block, theme), scale);
  const palette = [...scale.colours, NEWLY_SETTLED];
  if (!classes.some(Boolean)) return indexedPng(new Uint8Array(1), 1, palette);
  const image = new Uint8Array(pixels * pixels);
  for (let line = 0; line < pixels; line++) {
    const row = rows.of[line];
    if (row === rows.of[line - 1]) image.copyWithin(line * pixels, (line - 1) * pixels, line * pixels);
    else if (row >= 0) paintLine(classes.subarray(row * columns.count), columns.of, image.subarray(line * pixels));
  }
  return indexedPng(image, pixels, palette);
}

function paintLine(classes: Uint8Array, columns: Int32Array, line: Uint8Array): void {
  for (let pixel = 0; pixel < columns.length; pixel++) if (columns[pixel] >= 0) line[pixel] = classes[columns[pixel]];
}
