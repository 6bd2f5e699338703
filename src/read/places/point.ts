/** A latitude and a longitude, as people write them. */
import type { Point } from "../../catchment/types.js";
import { InputError, type Place, quote } from "../../errors.js";
import { type Box, JAPAN } from "../../grid/mesh-code.js";
import { boxHolds } from "../../grid/shape.js";
import { normalize, parseNumber } from "../values.js";

export const LATITUDE_LABELS = ["latitude", "緯度", "北緯", "y", "fy"] as const;
export const LONGITUDE_LABELS = ["longitude", "lng", "long", "経度", "東経", "x", "fx"] as const;

const SEXAGESIMAL = /^(\d+)[°度](\d+(?:\.\d+)?)['′’分](?:(\d+(?:\.\d+)?)(?:["”秒]|′′|'')?)?$/;

/** `34.39`, `34.39°N`, `北緯34度23分24秒` or `34°23'24"`. */
export function readDegrees(text: string, place: Place): number {
  const bare = normalize(text).replace(/^(北緯|東経|[ne])|[ne]$/g, "");
  const [, whole, minutes, seconds = 0] = SEXAGESIMAL.exec(bare) ?? [];
  const degrees =
    Number(minutes) < 60 && Number(seconds) < 60
      ? Number(whole) + Number(minutes) / 60 + Number(seconds) / 3600
      : parseNumber(bare.replace(/[°度]$/, "").replace(/^(\d{2,3}),(\d+)$/, "$1.$2"));
  if (!Number.isNaN(degrees)) return degrees;
  const problem = bare === "" ? "This coordinate is empty." : `${quote(text)} is not a latitude or longitude.`;
  throw new InputError(problem, "Write it in degrees, such as 34.3978 or 132.4753.", place);
}

/** Refuses what is not in degrees within Japan, and names the likely cause. `what` opens the sentence. */
export function checkInJapan(box: Box, what: string, place: Place = {}): void {
  if (boxHolds(JAPAN, box)) return;
  const { west, south, east, north } = box;
  const where = `${what} has latitude ${south} and longitude ${west}`;
  if (boxHolds(JAPAN, { west: south, south: west, east: north, north: east })) {
    throw new InputError(
      `${where}: the two are swapped.`,
      "Exchange them. In Japan latitude is 20 to 46, and GeoJSON puts longitude first.",
      place,
    );
  }
  if ([west, south, east, north].some((value) => Math.abs(value) > 360)) {
    throw new InputError(`${where}, which look like metres.`, "Convert it to degrees (EPSG:6668 or EPSG:4326).", place);
  }
  const startsInside = boxHolds(JAPAN, { west, south, east: west, north: south });
  const problem = startsInside ? `${what} reaches latitude ${north} and longitude ${east}` : where;
  throw new InputError(`${problem}, outside Japan.`, "Check its coordinates.", place);
}

export function checkedPoint(lat: number, lon: number, what: string, place?: Place): Point {
  checkInJapan({ west: lon, south: lat, east: lon, north: lat }, what, place);
  return { lat, lon };
}

/** `34.39,132.46`, as map sites copy it. */
export function readLatLon(text: string): Point {
  const bare = text.normalize("NFKC").replace(/^\s*[(@]|\)\s*$/g, "");
  const halves = bare.trim().split(/[,、]/.test(bare) ? /[,、]/ : /\s+/);
  if (halves.length !== 2)
    throw new InputError(`${quote(text)} is not a place.`, "Write LAT,LON, as in 34.3978,132.4753.");
  return checkedPoint(readDegrees(halves[0], {}), readDegrees(halves[1], {}), `The place ${quote(text)}`);
}
