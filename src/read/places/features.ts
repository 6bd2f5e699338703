/** The points and polygons of a layer, checked and mended. */
import { metresBetween } from "../../catchment/circle.js";
import { type Flaw, mended } from "../../catchment/shapes/mend.js";
import { areaOf } from "../../catchment/shapes/overlay.js";
import type { Point } from "../../catchment/types.js";
import { type InputError, located, type Place, refusal, type Warn } from "../../errors.js";
import { boxOfShape, type Shape, shapeOfPolygons } from "../../grid/shape.js";
import { type Message, message } from "../../messages/message.js";
import { polygonsOfGeometry } from "../boundaries/geojson.js";
import { mapAll } from "../faults.js";
import { NAME_LABELS, type Properties, propertyText } from "./fields.js";
import type { Layer, RawFeature } from "./formats/layer.js";
import { checkInJapan } from "./point.js";

/** It has `points` or a `shape`. */
export interface PlaceFeature {
  /** The subject of a sentence about it: `Feature 3 ("Ujina")`. */
  readonly subject: Message;
  /** From 1, in its layer. */
  readonly number: number;
  /** Empty if it has none. */
  readonly name: string;
  readonly properties: Properties;
  readonly place: Place;
  /** A line has one, at its middle. */
  readonly points: readonly Point[];
  /** For a line, the metres across it. */
  readonly length?: number;
  readonly shape?: Shape;
}

/** In square degrees: a hundredth of a square metre. */
const LEAST_AREA = 1e-12;

/** A polygon in degrees whose ground counts once. `onFlaw` hears what had to be mended. */
export function checkedPolygon(
  given: Shape,
  what: Message | string,
  place: Place = {},
  onFlaw?: (flaw: Flaw) => void,
): Shape {
  if (given.length > 0) checkInJapan(boxOfShape(given), what, place);
  const { shape, flaws } = mended(given);
  if (!(areaOf(shape) > LEAST_AREA)) throw refusal("places.noArea", { what }, place);
  for (const flaw of flaws) onFlaw?.(flaw);
  return shape;
}

/** All the bad features are refused at once. With `onFault`, they go there and the good ones return. */
export function checkedFeatures(layer: Layer, warn: Warn, onFault?: (error: InputError) => void): PlaceFeature[] {
  const flawed = new Map<Flaw, Message[]>();
  const onFlaw = (flaw: Flaw, subject: Message): void => {
    if (!flawed.get(flaw)?.push(subject)) flawed.set(flaw, [subject]);
  };
  const features = mapAll(layer.features, (raw, index) => checkedFeature(raw, index + 1, layer, onFlaw), onFault);
  for (const [flaw, labels] of flawed)
    warn(located(message(`places.mended.${flaw}`, { labels }), { file: layer.file }));
  return features;
}

function checkedFeature(
  raw: RawFeature,
  number: number,
  { file, convert }: Layer,
  onFlaw: (flaw: Flaw, subject: Message) => void,
): PlaceFeature {
  const { properties, geometry, id, line } = raw;
  const name = propertyText(properties, NAME_LABELS) || propertyText({ id }, ["id"]);
  const [subject, place] = [message("places.feature", { number, name }), { file, line }];
  const feature = { subject, number, name, properties, place };
  if (!geometry) throw refusal("places.noGeometry", { what: subject }, place);
  const positions = positionsOf(geometry);
  if (positions) {
    const run = [{ points: Float64Array.from(positions.flatMap((position) => position.slice(0, 2))), hole: false }];
    convert?.(run);
    const { west, south, east, north } = boxOfShape(run);
    checkInJapan({ west, south, east, north }, subject, place);
    const points = positions.map((_, at) => ({ lon: run[0].points[2 * at], lat: run[0].points[2 * at + 1] }));
    if (!/Line/.test(String((geometry as { type: unknown }).type))) return { ...feature, points };
    const length = metresBetween({ lat: south, lon: west }, { lat: north, lon: east });
    return { ...feature, length, points: [{ lat: (south + north) / 2, lon: (west + east) / 2 }] };
  }
  const polygons = polygonsOfGeometry(geometry);
  if (!polygons) throw refusal("places.badGeometry", { what: subject }, place);
  const shape = shapeOfPolygons(polygons);
  convert?.(shape);
  return { ...feature, points: [], shape: checkedPolygon(shape, subject, place, (flaw) => onFlaw(flaw, subject)) };
}

/** How deep a position lies in the coordinates of each kind. */
const DEPTHS = new Map(Object.entries({ Point: 0, MultiPoint: 1, LineString: 1, MultiLineString: 2 }));

/** Of points and lines. Undefined for anything else. */
function positionsOf(geometry: unknown): number[][] | undefined {
  const { type, coordinates, geometries } = geometry as Record<string, unknown>;
  const arePoints = Array.isArray(geometries) && geometries.every((member) => member?.type === "Point");
  const depth = DEPTHS.get(String(type));
  const positions: unknown[] = arePoints
    ? geometries.map((member) => member.coordinates)
    : depth === undefined
      ? []
      : [coordinates].flat(depth);
  const isPosition = (each: unknown): each is number[] =>
    Array.isArray(each) && typeof each[0] === "number" && typeof each[1] === "number";
  return positions.length > 0 && positions.every(isPosition) ? positions : undefined;
}
