/** The pool's task that writes one row of a zoom's tiles. */
import { gzipSync } from "node:zlib";
import { type Grid, rowStart } from "../../../grid/grid.js";
import { rowAt } from "../../../grid/mesh-code.js";
import { latitudeOfY, xOfLongitude, yOfLatitude } from "../../../map/mercator.js";
import { clamp } from "../../../population/arithmetic.js";
import { boxOfFeature, codeOfFeature, type Layer, type Tag, wideColumns } from "../../layer/layer.js";
import { appendPiece, type PieceWriting } from "../../layer/source.js";
import { Dictionary } from "../dictionary.js";
import { SIZE_PROPERTY, TILE_LAYER } from "./levels.js";
import { EXTENT, polygonTile, type TilePolygon, type TileProperties } from "./vector-tile.js";

export interface TileRow {
  readonly piece: number;
  readonly zoom: number;
  readonly y: number;
}

/** In the order of their bytes. */
export type WrittenTiles = readonly { readonly x: number; readonly length: number }[];

interface Content {
  readonly cells: number[];
  readonly polygons: TilePolygon[];
}

const numbers = new Dictionary();
const ROOM = new Uint8Array(1 << 23);

export const keysOf = (layer: Layer): string[] => [
  layer.codeColumn,
  SIZE_PROPERTY,
  ...layer.tagColumns.map(({ name }) => name),
  ...wideColumns(layer),
];

export function writeTileRow(writing: PieceWriting, row: TileRow): Promise<WrittenTiles> {
  return appendPiece(writing, row.piece, (layer) => {
    const grid = layer.places as Grid;
    const [south, north] = [row.y + 1, row.y].map((y) => rowAt(latitudeOfY(y / 2 ** row.zoom), grid.perKm));
    const range = { from: rowStart(grid, south), to: rowStart(grid, north + 1) };
    const tables = layer.slices.map((_, slice) => layer.numbers(slice, range));
    const tiles = Array.from(contentsOf(layer, range.from, range.to, row), ([x, { cells, polygons }]) => {
      const tile = polygonTile(TILE_LAYER, polygons, propertiesOf(layer, cells, tables, range.from), ROOM);
      return { x, bytes: gzipSync(tile, { level: 1 }) };
    });
    return [Buffer.concat(tiles.map(({ bytes }) => bytes)), tiles.map(({ x, bytes }) => ({ x, length: bytes.length }))];
  });
}

/** By the tiles' x. A cell across the edge of a tile is cut there, and has all its numbers on both sides. */
function contentsOf(layer: Layer, from: number, to: number, { zoom, y }: TileRow): Map<number, Content> {
  const contents = new Map<number, Content>();
  const units = EXTENT * 2 ** zoom;
  const within = (place: number, tile: number): number => clamp(Math.round(place * units) - tile * EXTENT, 0, EXTENT);
  for (let cell = from; cell < to; cell++) {
    const box = boxOfFeature(layer, cell);
    const [top, bottom] = [within(yOfLatitude(box.north), y), within(yOfLatitude(box.south), y)];
    const [west, east] = [xOfLongitude(box.west), xOfLongitude(box.east)];
    for (let x = Math.floor(west * 2 ** zoom); x < east * 2 ** zoom; x++) {
      const [left, right] = [within(west, x), within(east, x)];
      if (left === right || top === bottom) continue;
      const content = contents.get(x) ?? { cells: [], polygons: [] };
      if (content.cells.push(cell) === 1) contents.set(x, content);
      content.polygons.push([[left, top, right, top, right, bottom, left, bottom]]);
    }
  }
  return contents;
}

/** The `tables` start at the cell `first`. In the tile's list of values the numbers follow the codes and tags. */
function propertiesOf(
  layer: Layer,
  cells: readonly number[],
  tables: readonly Float64Array[],
  first: number,
): TileProperties {
  const [width, metres] = [layer.numberColumns.length, Math.round(1000 / (layer.places as Grid).perKm)];
  const labels = new Map<NonNullable<Tag>, number>();
  const placeOf = (tag: Tag): number =>
    tag === null ? -1 : (labels.get(tag) ?? labels.set(tag, labels.size).size - 1);
  const places = cells.map((cell) =>
    [codeOfFeature(layer, cell), metres, ...layer.tagRows[layer.tags[cell]]].map(placeOf),
  );
  const firstNumber = labels.size;
  numbers.clear();
  return {
    keys: keysOf(layer),
    writeTags(polygon, pbf) {
      let key = 0;
      for (; key < places[polygon].length; key++) {
        if (places[polygon][key] < 0) continue;
        pbf.writeVarint(key);
        pbf.writeVarint(places[polygon][key]);
      }
      const start = (cells[polygon] - first) * width;
      for (const table of tables) {
        for (let at = start; at < start + width; at++, key++) {
          if (Number.isNaN(table[at])) continue;
          pbf.writeVarint(key);
          pbf.writeVarint(firstNumber + numbers.indexOf(table[at]));
        }
      }
    },
    values: () => [...labels.keys(), ...numbers.values()],
  };
}
