/** Which municipality a boundary feature belongs to. */
import { refusal } from "../../errors.js";
import { parseAreaCode } from "../../municipal/codes.js";
import { codeText } from "../values.js";

export type Attributes = Readonly<Record<string, unknown>>;

export interface Owner {
  /** Empty for water and for land of no municipality. */
  readonly code: string;
  readonly name: string;
  /** Such as 安芸郡. */
  readonly county?: string;
  /** The name in kana or romaji, where the file has it. */
  readonly readings?: readonly string[];
}

const WATER = "8154";
/** What people call the code when they rename N03's attributes or draw their own layer. */
const CODE_NAMES = [
  ...["CODE", "CITY_CODE", "CITYCODE", "JCODE", "SHICODE", "行政区域コード", "市区町村コード", "市町村コード"],
  ...["団体コード", "全国地方公共団体コード", "自治体コード", "コード"],
];
const NAME_NAMES = ["CITY_NAME", "NAME", "SIKUCHOSON", "市区町村名", "市町村名", "名称"];
const READING = /KANA|YOMI|ROMA|NAME_EN|_ENG$|カナ|かな|よみ|読み|ローマ字/;

/** MLIT's projection is a layer of polygons with municipal codes too. */
export function isMlitProjection(names: readonly string[]): boolean {
  return names.some((name) => /^MESH_ID$/i.test(name)) && names.some((name) => /^PTN_\d{4}$/i.test(name));
}

/** Reads MLIT's N03, e-Stat's small areas, or a plain `code` and `name`. `feature` counts from 1. */
export function ownerOf(properties: Attributes, file: string, feature: number): Owner {
  const fields = new Map(
    Object.entries(properties).map(([name, value]) => [
      name.toUpperCase(),
      (typeof value === "object" ? "" : String(value)).trim(),
    ]),
  );
  if (fields.has("MESH_ID") && isMlitProjection([...fields.keys()])) throw refusal("boundaries.isProjection", { file });
  if (fields.has("MESH1_ID")) throw refusal("boundaries.isMesh", { file });
  const field = (name: string): string => fields.get(name) ?? "";
  const text = writtenCode(fields);
  if (text === undefined) throw refusal("boundaries.noCode", { feature }, { file });
  const digits = codeText(text);
  const code = /^(\d{0,2}|\d\d?000)$/.test(digits) || field("HCODE") === WATER ? "" : parseAreaCode(digits);
  if (code === undefined) throw refusal("boundaries.badCode", { feature, text }, { file });
  const [above, own] = [field("N03_003"), field("N03_004")];
  const city = above.endsWith("市") && !own.startsWith(above) ? above : "";
  const readings = [...fields].flatMap(([name, value]) => (value && READING.test(name) ? [value] : []));
  return {
    code,
    name: city + own + field("N03_005") || (NAME_NAMES.map(field).find(Boolean) ?? ""),
    ...(above.endsWith("郡") && { county: above }),
    ...(readings.length > 0 && { readings }),
  };
}

function writtenCode(fields: ReadonlyMap<string, string>): string | undefined {
  if (fields.has("N03_007")) return fields.get("N03_007");
  const [prefecture = "", city = ""] = [fields.get("PREF"), fields.get("CITY")];
  if (/^\d\d? \d{1,3}$/.test(`${prefecture} ${city}`)) return prefecture.padStart(2, "0") + city.padStart(3, "0");
  const key = fields.get("KEY_CODE")?.replace(/^(\d{8}|\d{10})$/, "0$1");
  return key?.slice(0, 5) ?? fields.get(CODE_NAMES.find((name) => fields.has(name)) ?? "");
}
