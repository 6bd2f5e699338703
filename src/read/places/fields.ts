/** What a row of a table, or a feature's attributes, say of a place. Both are read by the same labels. */
import type { Attributes, Standing } from "../../catchment/types.js";
import { InputError, type Place, refusal } from "../../errors.js";
import type { LabelledTable } from "../columns.js";
import { POINT_LABELS } from "../coordinates.js";
import type { Row } from "../delimited.js";
import { labelKey, splitLabel } from "../labels.js";
import { AREA, DISTANCE, splitUnit, type Units, unitOfNote } from "../units.js";
import { normalize, parseYesNo, readNumber } from "../values.js";
import { readDistance } from "./measures.js";

export const NAME_LABELS = [
  ..."name site store title label 店舗名 店舗名称 店名 名称 施設名 施設名称 地点名 名前 店舗 屋号 事業所名".split(" "),
  // The last are those of e-Stat's small areas, and of MLIT's stations and bus stops.
  ..."駅名 停留所名 バス停名 storename sitename s_name n02_005 p11_001 id".split(" "),
];

export const SITE_LABELS = {
  name: NAME_LABELS,
  ...POINT_LABELS,
  wkt: ["geometry", "geom", "the_geom", "wkt_geom", "ジオメトリ"],
  address: ["住所", "所在地", "店舗住所", "所在地_連結表記", "住所1", "所在地1", "addr", "full_address"],
  street: ["住所2", "所在地2", "番地", "町名番地"],
  city: ["市区町村", "市区町村名", "市町村", "市町村名"],
  prefecture: ["都道府県", "都道府県名"],
  size: ["floor_area", "売場面積", "売り場面積", "店舗面積", "面積", "規模", "魅力度"],
  rival: ["competitor", "競合", "競合店", "競合区分", "競合フラグ", "自他区分", "自社競合", "自社・競合"],
  candidate: ["候補", "候補地", "出店候補", "候補区分", "候補フラグ", "新店", "出店予定"],
  radius: ["radius_m", "半径", "商圏半径"],
  radiusKm: [],
} as const;

/** A drive-time polygon may say more. */
const LABELS = {
  ...SITE_LABELS,
  store: ["site", "店舗名", "店名", "店舗"],
  minutes: ["分", "所要時間", "到達時間", "時間", "contour", "tobreak", "time", "aa_mins", "value"],
  center: ["centre"],
} as const;

export type SiteField = keyof typeof SITE_LABELS;
type Field = keyof typeof LABELS;
export type Properties = Readonly<Record<string, unknown>>;

export interface Fields<Name = SiteField> {
  /** Trimmed, and empty where there is none. */
  text(field: Name): string;
  number(field: Name, units: Units): number;
  place(field: Name): Place;
  /** All but the `used` fields, which the output has columns of its own for. */
  others(used: readonly Name[]): Attributes;
}

export type FeatureFields = Fields<Field>;

/** A number stays one in a workbook, and a code with a leading zero stays text. */
const plainValue = (text: string): string | number | null =>
  text === "" ? null : text.length < 16 && /^-?\d/.test(text) && String(Number(text)) === text ? Number(text) : text;

export function fieldsOfRow(table: LabelledTable<SiteField>, row: Row): Fields {
  return {
    text: (field) => table.text(row, field).trim(),
    number: (field, units) => table.number(row, field, units),
    place: (field) => table.place(row, field),
    others(used) {
      const skipped = used.map((field) => table.columns[field]);
      const kept = table.header.cells.flatMap((label, index) =>
        skipped.includes(index) || !label.trim()
          ? []
          : [[label.trim(), plainValue(table.text(row, index).trim())] as const],
      );
      return Object.fromEntries(kept);
    },
  };
}

const textOf = (value: unknown): string =>
  (typeof value === "object" && value ? JSON.stringify(value) : String(value ?? "")).trim();

/** The first of `labels` that the feature has, whatever its case or width. */
function keyAmong(properties: Properties, labels: readonly string[]): string | undefined {
  const keys = Object.keys(properties);
  const plainKeys = keys.map(knownKey);
  return keys[labels.map((label) => plainKeys.indexOf(knownKey(label))).find((index) => index >= 0) ?? -1];
}

/** A layer's features all have the same few labels. */
const knownKeys = new Map<string, string>();

function knownKey(label: string): string {
  if (knownKeys.size > 10_000) knownKeys.clear();
  if (!knownKeys.has(label)) knownKeys.set(label, labelKey(label));
  return knownKeys.get(label) as string;
}

export function propertyText(properties: Properties, labels: readonly string[]): string {
  const key = keyAmong(properties, labels);
  return key === undefined ? "" : textOf(properties[key]);
}

export function fieldsOfFeature(properties: Properties, at: Place): FeatureFields {
  const keyOf = (field: Field): string | undefined => keyAmong(properties, [field, ...LABELS[field]]);
  const fields: FeatureFields = {
    text: (field) => propertyText(properties, [field, ...LABELS[field]]),
    number(field, units) {
      const { digits, factor } = splitUnit(fields.text(field), units);
      const stated = unitOfNote(splitLabel(keyOf(field) ?? "").note, units, fields.place(field)).factor;
      return readNumber(digits, fields.place(field)) * (factor ?? stated ?? 1);
    },
    place: (field) => ({ ...at, column: keyOf(field) }),
    others(used) {
      const skipped = used.map(keyOf);
      const kept = Object.entries(properties).filter(([key]) => !skipped.includes(key));
      return Object.fromEntries(
        kept.map(([key, value]) => [key, typeof value === "number" ? value : textOf(value) || null]),
      );
    },
  };
  return fields;
}

const RIVAL = /^(rival|competitor|競合店?|他社|他店)$/;
const OWN = /^(own|自社|自店|既存店?|existing|open)$/;
const CANDIDATE = /^(candidate|new|planned|候補地?|出店候補|新店|新規|計画|出店予定|予定)$/;

/** The column of rivals may say 候補 too, where one column tells the three kinds of store apart. */
export function standingOf(fields: Fields, name: string): Standing {
  const answer = (field: "rival" | "candidate", yes: RegExp, no: readonly RegExp[]): boolean => {
    const word = normalize(fields.text(field));
    const said = yes.test(word) || (no.some((pattern) => pattern.test(word)) ? false : parseYesNo(word));
    if (said !== undefined) return said;
    const code = field === "rival" ? "places.notRival" : "places.notCandidate";
    throw refusal(code, { text: fields.text(field), name }, fields.place(field));
  };
  return {
    size: sizeOf(fields),
    rival: answer("rival", RIVAL, [OWN, CANDIDATE]),
    candidate: answer("candidate", CANDIDATE, [OWN]) || CANDIDATE.test(normalize(fields.text("rival"))),
  };
}

/** NaN for what is no number. Only the Huff model needs sizes, and it refuses those. */
function sizeOf(fields: Fields): number | undefined {
  try {
    return fields.text("size") === "" ? undefined : fields.number("size", AREA);
  } catch (error) {
    if (error instanceof InputError) return NaN;
    throw error;
  }
}

/** In metres. */
export function radiusOf(fields: Fields): number | undefined {
  if (fields.text("radiusKm"))
    return readDistance(`${fields.text("radiusKm").replace(/km$/i, "")}km`, fields.place("radiusKm"));
  return fields.text("radius") === "" ? undefined : fields.number("radius", DISTANCE);
}
