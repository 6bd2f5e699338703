/** Stores and other sites, from a CSV file, a workbook or GeoJSON points. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Site } from "../../catchment/types.js";
import { InputError, type Place, quote } from "../../errors.js";
import { type LabelledTable, requireTables } from "../columns.js";
import { isWorkbook, type Sheet, sheetsOf, textSheet } from "../sheets.js";
import { normalize, parseNumber } from "../values.js";
import { looksLikeJson, NAME_LABELS, propertyText, readFeatures } from "./features.js";
import { checkedPoint, LATITUDE_LABELS, LONGITUDE_LABELS, readDegrees } from "./point.js";

const LABELS = {
  name: NAME_LABELS,
  lat: LATITUDE_LABELS,
  lon: LONGITUDE_LABELS,
  size: ["size", "floor_area", "売場面積", "売り場面積", "店舗面積", "面積", "規模", "魅力度"],
  rival: ["rival", "competitor", "競合", "競合店"],
} as const;

/** `file` only names the bytes in messages, so they may be an upload. Names may repeat: see `withDistinctNames`. */
export async function readSites(bytes: Buffer, file: string): Promise<Site[]> {
  if (!isWorkbook(bytes) && looksLikeJson(bytes)) return sitesOfFeatures(bytes, file);
  const sheets = isWorkbook(bytes) ? await sheetsOfWorkbook(bytes, file) : [textSheet(bytes, file)];
  const sites = requireTables(sheets, LABELS, ["lat", "lon"]).flatMap(sitesOfTable);
  if (sites.length === 0) throw new InputError("This table has no sites.", "Add a row for each.", { file });
  return sites;
}

/** The workbook reader checks the unpacked size of a file on disk. */
async function sheetsOfWorkbook(bytes: Buffer, file: string): Promise<Sheet[]> {
  const folder = mkdtempSync(join(tmpdir(), "meshpop-"));
  const name = join(folder, "sites");
  try {
    writeFileSync(name, bytes);
    return await sheetsOf({ label: file, name, size: bytes.length }, bytes);
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.problem, error.cure, { file }) : error;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function sitesOfTable(table: LabelledTable<keyof typeof LABELS>): Site[] {
  return Array.from(table.rows(), (row, index) => {
    const place = { file: table.file, line: row.line };
    const name = table.text(row, "name").trim() || `site ${index + 1}`;
    const [lat, lon] = (["lat", "lon"] as const).map((axis) =>
      readDegrees(table.text(row, axis), table.place(row, axis)),
    );
    const [size, hasDecimalComma] = [table.text(row, "size"), table.text(row, "lat").includes(",")];
    return {
      name,
      ...checkedPoint(lat, lon, `The site ${quote(name)}`, place),
      size: sizeOf(hasDecimalComma ? size.replaceAll(".", "").replace(",", ".") : size),
      rival: readRival(table.text(row, "rival"), name, table.place(row, "rival")),
      place,
    };
  });
}

async function sitesOfFeatures(bytes: Buffer, file: string): Promise<Site[]> {
  return (await readFeatures(bytes, file)).map(({ label, name: given, properties, point }, index) => {
    if (!point) throw new InputError(`${label} is a polygon, not a site.`, "Give polygons with --areas.", { file });
    const name = given || `site ${index + 1}`;
    return {
      name,
      ...point,
      size: sizeOf(propertyText(properties, LABELS.size) ?? ""),
      rival: readRival(propertyText(properties, LABELS.rival) ?? "", name, { file }),
      place: { file },
    };
  });
}

/** NaN for what is no number. Only the Huff model needs sizes, and it refuses those. */
function sizeOf(text: string): number | undefined {
  return text.trim() === "" ? undefined : parseNumber(normalize(text).replace(/(m2|平米)$/, ""));
}

function readRival(text: string, site: string, place: Place): boolean {
  const word = normalize(text);
  if (/^(1(\.0+)?|true|yes|y|rival|competitor|競合店?|他社|他店|はい|[○〇◯])$/.test(word)) return true;
  if (/^(|0(\.0+)?|false|no|n|own|自社|自店|いいえ|[×-])$/.test(word)) return false;
  throw new InputError(
    `${quote(text)} does not say whether ${quote(site)} is a rival.`,
    "Write 1 for a rival, and 0 or nothing for a store of your own.",
    place,
  );
}
