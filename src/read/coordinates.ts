/** Latitudes and longitudes, as people write them. */
import { createRequire } from "node:module";
import { located, type Place, refusal } from "../errors.js";
import { message } from "../messages/message.js";
import { TOKYO_DEGREES } from "./boundaries/projection.js";
import type { Row } from "./delimited.js";
import type { LabelledTable } from "./labelled-table.js";
import { normalize, parseNumber } from "./values.js";

export const POINT_LABELS = {
  lat: ["latitude", "緯度", "北緯", "y", "fy", "y座標"],
  lon: ["longitude", "lng", "long", "経度", "東経", "x", "fx", "x座標"],
  latLon: [
    "緯度経度",
    "緯度・経度",
    "緯度,経度",
    "緯度/経度",
    "lat,lon",
    "lat/lon",
    "latlng",
    "latlong",
    "座標",
    "coordinates",
  ],
  datum: ["測地系"],
} as const;

type PointTable = Pick<LabelledTable<keyof typeof POINT_LABELS>, "sheet" | "title" | "text" | "note" | "place">;

const SECONDS = String.raw`(\d\d?(?:[.,]\d+)?)`;
const SEXAGESIMAL = [
  new RegExp(String.raw`^(\d+) ?[°度o] ?${SECONDS} ?(?:['′’分] ?(?:${SECONDS} ?(?:["”秒]|′′|''|’’)?\.?(\d+)?)?)?$`),
  new RegExp(String.raw`^(\d{2,3})[ :/-]${SECONDS}(?:[ :/-]${SECONDS})?$`),
  /^(\d{2,3})\.(\d\d?)\.(\d\d?(?:\.\d+)?)$/,
];
const TOKYO = /日本測地系(?!20[012])|旧測地系|東京測地系|tokyo_?(datum|97)|^tokyo$|bessel|ベッセル|epsg:?4301/m;
const WORLD = /世界測地系|日本測地系20|jgd|wgs/;

/** `34.39`, `34.39°N`, `北緯34度23分24秒5`, `34°23'24"` or `34 23 24.5`; otherwise NaN. */
function parseDegrees(text: string): number {
  const bare = text
    .slice(0, 60)
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s\u200b]+/g, " ")
    .replace(/^ ?'?(北緯|東経|[ne])? ?| ?[ne]? ?$/g, "");
  const [, whole, minutes, seconds = "0", tenths] =
    SEXAGESIMAL.map((pattern) => pattern.exec(bare)).find(Boolean) ?? [];
  if (whole === undefined) {
    const digits = bare.replace(/ ?[°度]$/, "").replace(/^(\d{2,3}),(\d+)$/, "$1.$2");
    return digits.includes(" ") ? NaN : parseNumber(digits);
  }
  const parts = [minutes, tenths ? `${seconds}.${tenths}` : seconds].map((part) => Number(part.replace(",", ".")));
  return parts.every((part) => part < 60) ? Number(whole) + parts[0] / 60 + parts[1] / 3600 : NaN;
}

/** `note` is what the column's heading says, such as 度分秒 for 342324.5, or 秒. */
export function readDegrees(text: string, place: Place, note = ""): number {
  const value = parseDegrees(text);
  if (Number.isNaN(value))
    throw text.trim() ? refusal("table.notDegrees", { text }, place) : refusal("table.noDegrees", place);
  if (!/^[\d.]+$/.test(normalize(text)) || Number.isNaN(parseNumber(text))) return value;
  if (!/度分秒|dms|60進|ddmmss|dd\.mmss/.test(note))
    return value / (/ミリ秒/.test(note) ? 3.6e6 : /(^|,)秒/.test(note) ? 3600 : 1);
  const [minutes, seconds] = [Math.floor(value / 100) % 100, value % 100];
  if (value < 100_000 || minutes >= 60 || seconds >= 60) throw refusal("table.notSexagesimal", { text }, place);
  return Math.floor(value / 10_000) + minutes / 60 + seconds / 3600;
}

/** The two halves of `34.39, 132.46`, `34.39 132.46` or `北緯34度23分 東経132度27分`. */
export function splitLatLon(text: string): [lat: string, lon: string] | undefined {
  const bare = text
    .slice(0, 120)
    .normalize("NFKC")
    .replace(/^\s*[(@[]|[)\]]\s*$/g, "")
    .trim();
  for (const between of [
    /[;、]|,\s/,
    /,/,
    /\//,
    /(?<=\dN|["′秒°]\s?N)/i,
    /(?=東経|E\s?\d{3})/i,
    /\s+(?=1\d\d(?!\d))/,
    /\s+/,
  ]) {
    const halves = bare.split(between);
    if (halves.length === 2 && halves.every((half) => half.trim())) return [halves[0], halves[1]];
  }
  return undefined;
}

/** A row's point on the world's datum, or undefined where its coordinates are blank. It may lie outside Japan. */
export function pointIn(table: PointTable, row: Row): { lat: number; lon: number } | undefined {
  const isApart = (table.text(row, "lat") + table.text(row, "lon")).trim() !== "";
  const together = table.text(row, "latLon");
  if (!isApart && together.trim() === "") return undefined;
  const halves = isApart ? [table.text(row, "lat"), table.text(row, "lon")] : splitLatLon(together);
  if (!halves) throw refusal("table.notLatLon", { text: together }, table.place(row, "latLon"));
  const names = isApart ? (["lat", "lon"] as const) : (["latLon", "latLon"] as const);
  const [lat, lon] = names.map((name, at) => readDegrees(halves[at], table.place(row, name), table.note(name)));
  const stated = [table.text(row, "datum"), names.map((name) => table.note(name)).join("\n"), table.title]
    .map((text) => text.split("\n").map(normalize).join("\n"))
    .find((text) => TOKYO.test(text) || WORLD.test(text));
  if (!stated || !TOKYO.test(stated)) return { lat, lon };
  const { file, warn } = table.sheet;
  if (WORLD.test(stated)) throw refusal("table.twoDatums", { file });
  warn?.(located(message("table.tokyoDatum"), { file }));
  return Math.abs(lat) < 90 ? fromTokyoDatum(lat, lon) : { lat, lon };
}

let shift: { forward(point: number[]): number[] } | undefined;

function fromTokyoDatum(lat: number, lon: number): { lat: number; lon: number } {
  shift ??= createRequire(import.meta.url)("proj4")(TOKYO_DEGREES, "WGS84") as NonNullable<typeof shift>;
  const [east, north] = shift.forward([lon, lat]);
  return { lat: north, lon: east };
}
