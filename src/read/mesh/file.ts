import { InputError } from "../../errors.js";
import { detectSeparator } from "../delimited.js";
import { isWorkbook, type Sheet, sheetsOf, textSheet } from "../sheets.js";
import { readSource, type Source } from "../source.js";
import { detectEncoding } from "../text.js";
import { areaOfFileName } from "./catalogue.js";
import { findLayout, type Layout } from "./layout.js";
import { readLongTable } from "./long.js";
import { isScannable, scanWideTable } from "./scan.js";
import type { MeshTable } from "./table.js";
import { WideReader } from "./wide.js";

/** Room for any header. */
const TOP_BYTES = 16_384;

/** The mesh tables in a file: one, or one for each year or sheet. None if it is some other table. */
export async function findMeshTables(
  source: Source,
  bytes: Buffer = readSource(source),
  open: () => Promise<Sheet[]> = () => sheetsOf(source, bytes),
): Promise<MeshTable[]> {
  const area = areaOfFileName(source.name);
  const isText = !isWorkbook(bytes);
  const scanned = isText && scanText(bytes, source.label);
  if (scanned) return scanned.finish(area);
  return (await open()).flatMap((sheet) => readLongTable(sheet) ?? readWideSheet(sheet, isText)?.finish(area) ?? []);
}

export async function readMeshFile(source: Source): Promise<MeshTable[]> {
  const tables = await findMeshTables(source);
  if (tables.length > 0) return tables;
  throw new InputError(
    "This is not a mesh table: no column is headed KEY_CODE or mesh.",
    "Give an e-Stat mesh table with its header, or move this file out of the folder.",
    { file: source.label },
  );
}

/** A census comes as some 150 files that start alike, and their labels take longer to read than most of their rows. */
let lastHeader: { bytes: Buffer; layout: Layout; separator: string } | undefined;

function scanText(bytes: Buffer, file: string): WideReader | undefined {
  const top = bytes.subarray(0, bytes.lastIndexOf(10, TOP_BYTES) + 1);
  if (top.length < 16 || !isScannable(bytes)) return undefined;
  if (lastHeader?.bytes.equals(top.subarray(0, lastHeader.bytes.length))) {
    return scanWideTable(bytes, { ...lastHeader.layout, file }, lastHeader.separator);
  }
  if (detectEncoding(top).startsWith("utf-16")) return undefined;
  const layout = findLayout(textSheet(top, file).rows, file);
  if (!layout?.counts.some(({ sex }) => sex !== "both")) return undefined;
  const separator = detectSeparator(top.toString("latin1"));
  const twoLines = top.subarray(0, top.indexOf(10, top.indexOf(10) + 1) + 1);
  if (layout.headers[1]?.line === 2) lastHeader = { bytes: Buffer.from(twoLines), layout, separator };
  return scanWideTable(bytes, layout, separator);
}

function readWideSheet(sheet: Sheet, isText: boolean): WideReader | undefined {
  const layout = findLayout(sheet.rows, sheet.file);
  if (!layout) return undefined;
  let count = 0;
  for (const _ of sheet.rows) count++;
  const reader = new WideReader(layout, count, isText);
  for (const row of sheet.rows) reader.addRow(row);
  return reader;
}
