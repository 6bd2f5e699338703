/** A gazetteer: a table with a point for each 町丁目 and 大字, as Geolonia and MLIT publish it. */
import { refusal } from "../../../errors.js";
import { message } from "../../../messages/message.js";
import { type LabelledTable, requireTables } from "../../columns.js";
import { POINT_LABELS, pointIn } from "../../coordinates.js";
import type { Sheet } from "../../sheets.js";
import { checkedPoint } from "../point.js";
import { Gazetteer } from "./locate.js";
import type { TownPoint } from "./towns.js";

export const GAZETTEER_LABELS = {
  prefecture: ["都道府県名", "都道府県"],
  municipality: ["city", "市区町村名", "市区町村"],
  town: ["大字町丁目名", "大字・丁目名", "町丁目名", "町丁目", "町字名"],
  koaza: ["小字・通称名", "小字名", "小字"],
  ...POINT_LABELS,
} as const;
export const GAZETTEER_COLUMNS = ["prefecture", "municipality", "town", "lat", "lon"] as const;

const PLAIN_DEGREES = /^\d{2,3}\.\d+$/;

type Entry = TownPoint & { readonly prefecture: string; readonly name: string };

export function gazetteerOf(sheets: readonly Sheet[]): Gazetteer {
  const municipalities = new Map<string, { prefecture: string; name: string; rows: TownPoint[] }>();
  for (const entry of requireTables(sheets, GAZETTEER_LABELS, GAZETTEER_COLUMNS, () => true).flatMap(entriesOf)) {
    const { prefecture, name } = entry;
    const known = municipalities.get(prefecture + name);
    if (known) known.rows.push(entry);
    else municipalities.set(prefecture + name, { prefecture, name, rows: [entry] });
  }
  if (municipalities.size === 0) throw refusal("places.emptyGazetteer", { file: sheets[0].file });
  return new Gazetteer([...municipalities.values()]);
}

/** Rows without a point, which the published file has, are passed over. */
function entriesOf(table: LabelledTable<keyof typeof GAZETTEER_LABELS>): Entry[] {
  // Japan has 280,000 rows, nearly always in plain degrees of the world's datum.
  const isPlain = !table.title && !table.note("lat") && table.columns.datum < 0;
  const entries = table.map((row) => {
    const text = (column: keyof typeof GAZETTEER_LABELS): string => table.text(row, column).trim();
    const [lat, lon, name, town] = [text("lat"), text("lon"), text("municipality"), text("town")];
    const isQuick = isPlain && PLAIN_DEGREES.test(lat) && PLAIN_DEGREES.test(lon);
    const point = isQuick ? { lat: Number(lat), lon: Number(lon) } : pointIn(table, row);
    if (!point || !name || !town) return undefined;
    checkedPoint(point.lat, point.lon, message("places.site", { name: town }), { file: table.file, line: row.line });
    return { prefecture: text("prefecture"), name, town, koaza: text("koaza"), lat: point.lat, lon: point.lon };
  });
  return entries.filter((entry) => entry !== undefined);
}
