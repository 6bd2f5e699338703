/** A latitude and a longitude in Japan. */
import type { Point } from "../../catchment/types.js";
import { type Place, refusal } from "../../errors.js";
import { type Box, JAPAN } from "../../grid/mesh-code.js";
import { boxHolds } from "../../grid/shape.js";
import { type Message, message } from "../../messages/message.js";
import { readDegrees, splitLatLon } from "../coordinates.js";

/** Refuses what is not in degrees within Japan, and names the likely cause. `what` is the subject of the sentence. */
export function checkInJapan(box: Box, what: Message | string, place: Place = {}): void {
  if (boxHolds(JAPAN, box)) return;
  const { west, south, east, north } = box;
  const start = { what, lat: south, lon: west };
  if (boxHolds(JAPAN, { west: south, south: west, east: north, north: east }))
    throw refusal("places.swapped", start, place);
  if ([west, south, east, north].some((value) => Math.abs(value) > 360)) throw refusal("places.inMetres", start, place);
  const startsInside = boxHolds(JAPAN, { west, south, east: west, north: south });
  throw refusal("places.outsideJapan", startsInside ? { what, lat: north, lon: east } : start, place);
}

export function checkedPoint(lat: number, lon: number, what: Message | string, place?: Place): Point {
  checkInJapan({ west: lon, south: lat, east: lon, north: lat }, what, place);
  return { lat, lon };
}

/** `34.39,132.46`, as map sites copy it. */
export function readLatLon(text: string): Point {
  const halves = splitLatLon(text);
  if (!halves) throw refusal("places.notAPlace", { text });
  return checkedPoint(readDegrees(halves[0], {}), readDegrees(halves[1], {}), message("places.site", { name: text }));
}
