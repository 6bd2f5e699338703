/** Vector tiles of the municipal outlines, thinned to what a zoom can show. */
import { signedArea } from "../../grid/shape.js";
import type { MappedResult } from "../../mesh/result.js";
import { TILE_SIZE } from "../api.js";
import { type Tile, xOfLongitude, yOfLatitude } from "./mercator.js";
import { EXTENT, polygonTile } from "./vector-tile.js";

/** In Web Mercator, wound as vector tiles want it. */
interface PlacedRing {
  readonly points: Float64Array;
  readonly hole: boolean;
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

const PIXEL = EXTENT / TILE_SIZE;
/** Rings are cut this far outside the tile, so that the cuts are not drawn. */
const MARGIN = 8 * PIXEL;

function place(degrees: Float64Array, hole: boolean): PlacedRing {
  const points = new Float64Array(degrees.length);
  const reverse = signedArea(degrees) > 0 !== hole;
  let [left, top, right, bottom] = [1, 1, 0, 0];
  for (let at = 0; at < points.length; at += 2) {
    const from = reverse ? points.length - 2 - at : at;
    points[at] = xOfLongitude(degrees[from]);
    points[at + 1] = yOfLatitude(degrees[from + 1]);
    left = Math.min(left, points[at]);
    right = Math.max(right, points[at]);
    top = Math.min(top, points[at + 1]);
    bottom = Math.max(bottom, points[at + 1]);
  }
  return { points, hole, left, top, right, bottom };
}

/** In the tile's units, without the points that lie within a pixel of the one before. */
function thin(points: Float64Array, { zoom, x, y }: Tile): number[] {
  const kept: number[] = [];
  const scale = 2 ** zoom;
  let [lastX, lastY] = [Infinity, Infinity];
  for (let at = 0; at < points.length; at += 2) {
    const pointX = (points[at] * scale - x) * EXTENT;
    const pointY = (points[at + 1] * scale - y) * EXTENT;
    if (Math.abs(pointX - lastX) < PIXEL && Math.abs(pointY - lastY) < PIXEL) continue;
    kept.push(pointX, pointY);
    [lastX, lastY] = [pointX, pointY];
  }
  return kept;
}

/** One pass of Sutherland–Hodgman: keeps the side of `edge` that `sign` points to, along x (0) or y (1). */
function clip(ring: number[], axis: 0 | 1, edge: number, sign: 1 | -1): number[] {
  const kept: number[] = [];
  for (let at = 0, before = ring.length - 2; at < ring.length; before = at, at += 2) {
    const from = sign * (ring[before + axis] - edge);
    const to = sign * (ring[at + axis] - edge);
    if (from < 0 !== to < 0) {
      const part = from / (from - to);
      kept.push(ring[before] + part * (ring[at] - ring[before]));
      kept.push(ring[before + 1] + part * (ring[at + 1] - ring[before + 1]));
    }
    if (to >= 0) kept.push(ring[at], ring[at + 1]);
  }
  return kept;
}

/** Empty where the ring misses the tile or is too small to see. */
function cut(ring: PlacedRing, tile: Tile): number[] {
  const scale = 2 ** tile.zoom;
  const [left, right] = [(ring.left * scale - tile.x) * EXTENT, (ring.right * scale - tile.x) * EXTENT];
  const [top, bottom] = [(ring.top * scale - tile.y) * EXTENT, (ring.bottom * scale - tile.y) * EXTENT];
  const [low, high] = [-MARGIN, EXTENT + MARGIN];
  if (right < low || left > high || bottom < low || top > high) return [];
  if (right - left < PIXEL && bottom - top < PIXEL) return [];
  let points = thin(ring.points, tile);
  if (left < low) points = clip(points, 0, low, 1);
  if (right > high) points = clip(points, 0, high, -1);
  if (top < low) points = clip(points, 1, low, 1);
  if (bottom > high) points = clip(points, 1, high, -1);
  points = points.map(Math.round);
  // Thinning can turn a sliver inside out, and its winding would then make a hole of land.
  return signedArea(Float64Array.from(points)) * (ring.hole ? -1 : 1) > 0 ? points : [];
}

export class OutlineTiles {
  private readonly polygons: PlacedRing[][] = [];

  constructor(result: MappedResult) {
    // In a stored outline each outer ring is followed by its holes.
    for (const { points, hole } of result.info.zones.flatMap((_, zone) => result.outline(zone))) {
      if (hole) this.polygons.at(-1)?.push(place(points, hole));
      else this.polygons.push([place(points, hole)]);
    }
  }

  tile(tile: Tile): Uint8Array {
    const polygons: number[][][] = [];
    for (const rings of this.polygons) {
      const outline = cut(rings[0], tile);
      if (outline.length === 0) continue;
      const holes = rings.slice(1).map((hole) => cut(hole, tile));
      polygons.push([outline, ...holes.filter((hole) => hole.length > 0)]);
    }
    return polygonTile("municipalities", polygons);
  }
}
