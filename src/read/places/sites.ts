/** Stores, stops and other sites: from a table with coordinates or addresses, or from a layer of points. */
import type { Point, Site } from "../../catchment/types.js";
import { type InputError, located, type Place, refusal, type Warn } from "../../errors.js";
import { type Message, message } from "../../messages/message.js";
import { type LabelledTable, requireTables } from "../columns.js";
import { pointIn } from "../coordinates.js";
import type { Row } from "../delimited.js";
import { mapAll } from "../faults.js";
import type { Gazetteer } from "./addresses/locate.js";
import { spelled } from "./addresses/spelling.js";
import { checkedFeatures, type PlaceFeature } from "./features.js";
import {
  type Fields,
  fieldsOfFeature,
  fieldsOfRow,
  radiusOf,
  SITE_LABELS,
  type SiteField,
  standingOf,
} from "./fields.js";
import { type Content, contentOfBytes } from "./files.js";
import type { Layer } from "./formats/layer.js";
import { geometryOfText } from "./formats/well-known.js";
import { checkedPoint } from "./point.js";

export interface SiteReading {
  readonly warn?: Warn;
  /** It is called only if some site has an address and no coordinates. */
  readonly gazetteer?: () => Promise<Gazetteer>;
  /** Hears each bad row, which is then left out. Without it, they are all refused at once. */
  readonly onBadRow?: (error: InputError) => void;
}

/** A site whose point is still to be found. */
type Addressed = Omit<Site, keyof Point> & { readonly address: string };

/** The output has columns of its own for these. */
const USED: readonly SiteField[] = [
  "name",
  "lat",
  "lon",
  "latLon",
  "datum",
  "wkt",
  "rival",
  "candidate",
  "radius",
  "radiusKm",
];
/** In metres. MLIT draws a station as a line along its platform. */
const LONGEST_LINE = 1000;

/** `file` only names the bytes in messages, so they may be an upload. Names may repeat: see `withDistinctNames`. */
export async function readSites(bytes: Buffer, file: string, reading: SiteReading = {}): Promise<Site[]> {
  return sitesOf(await contentOfBytes(bytes, file, reading.warn ?? (() => {})), file, reading);
}

export async function sitesOf(content: Content, file: string, reading: SiteReading): Promise<Site[]> {
  const listed = listSites(content, file, reading);
  const unplaced = listed.find((site) => "address" in site);
  if (!unplaced) return listed as Site[];
  if (!reading.gazetteer) throw refusal("places.noGazetteer", { name: unplaced.name }, unplaced.place);
  const gazetteer = await reading.gazetteer();
  const lost: Message[] = [];
  const sites = listed.flatMap((site): Site[] => {
    if (!("address" in site)) return [site];
    const { address, ...rest } = site;
    const [spot, ...others] = gazetteer.locate(address);
    if (spot && others.length === 0) {
      const { lat, lon, ...match } = spot;
      return [{ ...rest, lat, lon, located: match }];
    }
    const choices = spot ? [spot, ...others].map(({ name }) => name) : [];
    lost.push(message("places.addressLost", { line: site.place?.line ?? 0, name: site.name, address, choices }));
    return [];
  });
  if (sites.length === 0) throw refusal("places.noneLocated", { lost }, { file });
  if (lost.length > 0) reading.warn?.(located(message("places.notLocated", { lost }), { file }));
  return sites;
}

/** Those with only an address are not yet located. */
export function listSites({ layers, sheets }: Content, file: string, reading: SiteReading): (Site | Addressed)[] {
  if (layers.length > 0) return sitesOfLayers(layers, file, reading);
  const needed = [
    ["lat", "latLon", "wkt", "address"],
    ["lon", "latLon", "wkt", "address"],
  ] as const;
  const sites = requireTables(sheets, SITE_LABELS, needed, () => true).flatMap((table) =>
    table.map((row, index) => siteOfRow(table, row, index), reading.onBadRow),
  );
  if (sites.length === 0 && !reading.onBadRow) throw refusal("places.noSites", { file });
  return sites;
}

function described(fields: Fields, name: string, place: Place): Omit<Site, keyof Point> {
  return { name, ...standingOf(fields, name), radius: radiusOf(fields), place, attributes: fields.others(USED) };
}

function siteOfRow(table: LabelledTable<SiteField>, row: Row, index: number): Site | Addressed {
  const [fields, place] = [fieldsOfRow(table, row), { file: table.file, line: row.line }];
  const site = described(fields, fields.text("name") || `site ${index + 1}`, place);
  const point = pointIn(table, row) ?? pointOfText(fields, site.name);
  if (point)
    return { ...site, ...checkedPoint(point.lat, point.lon, message("places.site", { name: site.name }), place) };
  if (fields.text("address")) return { ...site, address: addressOf(fields) };
  const column = (["lat", "latLon", "wkt", "address"] as const).find((field) => table.columns[field] >= 0) as SiteField;
  throw refusal("places.nowhere", { name: site.name }, fields.place(column));
}

function pointOfText(fields: Fields, name: string): Point | undefined {
  if (!fields.text("wkt")) return undefined;
  const { type, coordinates } = geometryOfText(fields.text("wkt")) as { type?: string; coordinates?: unknown };
  const positions = (type === "Point" ? [coordinates] : type === "MultiPoint" ? coordinates : []) as unknown[];
  const [lon, lat] = positions.length === 1 && Array.isArray(positions[0]) ? positions[0] : [];
  if (typeof lon === "number" && typeof lat === "number") return { lat, lon };
  throw refusal("places.notAPoint", { name }, fields.place("wkt"));
}

/** Lists often have the prefecture and the municipality in columns of their own, and sometimes in the address too. */
export function addressOf(fields: Fields): string {
  const before = (field: SiteField, rest: string): string => {
    const text = fields.text(field);
    return /^\d*$/.test(text) || spelled(rest).includes(spelled(text)) ? rest : text + rest;
  };
  return before("prefecture", before("city", `${fields.text("address")} ${fields.text("street")}`.trim()));
}

function sitesOfLayers(layers: readonly Layer[], file: string, { warn = () => {}, onBadRow }: SiteReading): Site[] {
  const features = layers.flatMap((layer) => checkedFeatures(layer, () => {}, onBadRow));
  const wanted = features.filter(({ points, length = 0 }) => points.length > 0 && length <= LONGEST_LINE);
  if (wanted.length === 0 && features.length > 0) throw refusal("places.noPoints", { file });
  const [others, lines] = [features.length - wanted.length, wanted.filter(({ length }) => length !== undefined).length];
  if (others > 0) warn(located(message("places.notPoints", { count: others }), { file }));
  if (lines > 0) warn(located(message("places.shortLines", { count: lines }), { file }));
  const sitesOfFeature = ({ name, number, properties, points, place }: PlaceFeature): Site[] => {
    const site = described(fieldsOfFeature(properties, place), name || `site ${number}`, place);
    return points.map((point) => ({ ...site, ...point }));
  };
  return mapAll(wanted, sitesOfFeature, onBadRow).flat();
}
