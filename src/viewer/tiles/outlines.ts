/** Vector tiles of the municipal outlines, thinned to what a zoom can show. */
import { clip } from "../../grid/clip.js";
import type { Box } from "../../grid/mesh-code.js";
import { boxHolds, boxOfShape, type Ring, type Shape, signedArea } from "../../grid/shape.js";
import { latitudeOfY, longitudeOfX, type Tile, xOfLongitude, yOfLatitude } from "../../map/mercator.js";
import { EXTENT, polygonTile } from "../../write/formats/pmtiles/vector-tile.js";
import { TILE_SIZE } from "../api.js";

interface BoxedRing extends Ring {
  readonly box: Box;
}

/** A tile with its margin, and the size of its pixels, in degrees. */
interface Frame extends Tile, Box {
  readonly pixelWidth: number;
  readonly pixelHeight: number;
}

/** Rings are cut this part of a tile outside it, so that the cuts are not drawn. */
const MARGIN = 1 / 64;

function frameOf({ zoom, x, y }: Tile): Frame {
  const [west, east] = [x - MARGIN, x + 1 + MARGIN].map((edge) => longitudeOfX(edge / 2 ** zoom));
  const [north, south] = [y - MARGIN, y + 1 + MARGIN].map((edge) => latitudeOfY(edge / 2 ** zoom));
  const [pixelWidth, pixelHeight] = [(east - west) / TILE_SIZE, (north - south) / TILE_SIZE];
  return { zoom, x, y, west, south, east, north, pixelWidth, pixelHeight };
}

/** Drops the points that lie within a pixel of the one before. */
function thin(points: Float64Array, { pixelWidth, pixelHeight }: Frame): number[] {
  const kept = [points[0], points[1]];
  for (let at = 2, last = 0; at < points.length; at += 2) {
    const isNear =
      Math.abs(points[at] - points[last]) < pixelWidth && Math.abs(points[at + 1] - points[last + 1]) < pixelHeight;
    if (isNear) continue;
    kept.push(points[at], points[at + 1]);
    last = at;
  }
  return kept;
}

/** In the tile's whole units. Outlines must wind one way there, and holes the other. */
function place(degrees: number[], hole: boolean, { zoom, x, y }: Tile): number[] {
  const scale = 2 ** zoom;
  const points = degrees.map((value, at) =>
    Math.round(EXTENT * (at % 2 ? yOfLatitude(value) * scale - y : xOfLongitude(value) * scale - x)),
  );
  const area = signedArea(new Float64Array(points));
  if (area === 0) return [];
  return area < 0 === hole ? points : points.map((_, at) => points[points.length - 2 - at + 2 * (at % 2)]);
}

/** Empty where the ring misses the tile or is too small to see. */
function cut({ points, hole, box }: BoxedRing, frame: Frame): number[] {
  const { west, south, east, north } = frame;
  if (box.east < west || box.west > east || box.north < south || box.south > north) return [];
  if (box.east - box.west < frame.pixelWidth && box.north - box.south < frame.pixelHeight) return [];
  const thinned = thin(points, frame);
  if (boxHolds(frame, box)) return place(thinned, hole, frame);
  const [inside] = clip([{ points: new Float64Array(thinned), hole }], frame);
  return inside ? place([...inside.points], hole, frame) : [];
}

export class OutlineTiles {
  private readonly polygons: BoxedRing[][] = [];
  private zonesRead = 0;

  constructor(
    private readonly layer: string,
    private readonly count: number,
    private readonly shapeOf: (zone: number) => Shape,
  ) {}

  /** Reads the outlines ahead of need, a zone at a time. */
  *prepare(): Generator<void> {
    while (this.readZone()) yield;
  }

  /** False if there was none left. In a stored outline each outer ring is followed by its holes. */
  private readZone(): boolean {
    if (this.zonesRead === this.count) return false;
    for (const ring of this.shapeOf(this.zonesRead)) {
      const boxed = { points: ring.points, hole: ring.hole, box: boxOfShape([ring]) };
      if (ring.hole) this.polygons.at(-1)?.push(boxed);
      else this.polygons.push([boxed]);
    }
    this.zonesRead++;
    return true;
  }

  tile(tile: Tile): Uint8Array {
    while (this.readZone());
    const frame = frameOf(tile);
    const polygons: number[][][] = [];
    for (const rings of this.polygons) {
      const outline = cut(rings[0], frame);
      if (outline.length === 0) continue;
      const holes = rings.slice(1).map((hole) => cut(hole, frame));
      polygons.push([outline, ...holes.filter((hole) => hole.length > 0)]);
    }
    return polygonTile(this.layer, polygons);
  }
}
