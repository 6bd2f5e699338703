import { InputError, located, refusal, type Warn } from "../../errors.js";
import { message } from "../../messages/message.js";
import { nameUnread } from "../columns.js";
import { hasPlainPoints } from "../decimal-marks.js";
import { isWorkbook, type Sheet, sheetsOf, textSheet } from "../sheets.js";
import { readSource, type Source } from "../source.js";
import { detectEncoding } from "../text.js";
import { areaOfFileName } from "./catalogue.js";
import { findWideTable, type Layout } from "./layout.js";
import { isLongTable, readLongTable } from "./long.js";
import { isScannable, scanWideTable } from "./scan.js";
import type { MeshTable } from "./table.js";
import { OddRow, readWideTable } from "./wide.js";

/** Room for any header. */
const TOP_BYTES = 16_384;

/** The mesh tables in a file: one, or one for each year or sheet. None if it is some other table. */
export async function findMeshTables(
  source: Source,
  bytes: Buffer,
  warn: Warn,
  open: () => Promise<Sheet[]> = () => sheetsOf(source, bytes, warn),
): Promise<MeshTable[]> {
  const area = areaOfFileName(source.name);
  const scanned = isWorkbook(bytes) ? undefined : scanText(bytes, source.label, area, warn);
  if (scanned) return scanned;
  const sheets = await open();
  const read = sheets.map((sheet) => readLongTable(sheet) ?? readWideSheet(sheet, area) ?? []);
  if (read.every((tables) => tables.length === 0)) return [];
  for (const { file } of sheets.filter((_, at) => read[at].length === 0))
    warn(located(message("table.unreadSheet", { missing: ["mesh"] }), { file }));
  return read.flat();
}

/** A worker cannot warn, so each table carries the file's warnings. */
export async function readMeshFile(source: Source): Promise<MeshTable[]> {
  const warnings: Parameters<Warn>[0][] = [];
  const tables = await findMeshTables(source, readSource(source), (warning) => warnings.push(warning));
  if (tables.length === 0) throw refusal("meshTable.notMesh", { file: source.label });
  return tables.map((table) => ({ ...table, warnings }));
}

function readWideSheet(sheet: Sheet, area: string | undefined): MeshTable[] | undefined {
  const wide = findWideTable(sheet);
  if (!wide) return undefined;
  const tables = readWideTable(wide, area);
  nameUnread(sheet, wide.unread);
  return tables;
}

interface PlainHeader {
  readonly layout: Layout;
  readonly separator: string;
  readonly unread: readonly string[];
}

/** A census comes as some 150 files that start alike, and their labels take longer to read than most of their rows. */
let last: { bytes: Buffer; header: PlainHeader } | undefined;

/** The header of a text whose numbers can be taken as they stand. */
function plainHeader(top: Buffer, file: string): PlainHeader | undefined {
  const isKnown =
    last?.bytes.equals(top.subarray(0, last.bytes.length)) &&
    (last.header.layout.headers.length > 1 ||
      /\d/.test(top.toString("latin1", last.bytes.length, last.bytes.length + 1)));
  if (last && isKnown) return last.header;
  if (detectEncoding(top).startsWith("utf-16")) return undefined;
  const sheet = textSheet(top, file);
  const wide = isLongTable(sheet) ? undefined : findWideTable(sheet);
  if (!wide || wide.layouts.length > 1 || wide.table.title) return undefined;
  const [layout] = wide.layouts;
  const hasNotes = layout.counts.some(({ note = "" }) => !/^[,人]*$/.test(note));
  if (hasNotes || layout.giversColumn >= 0 || layout.people.every(({ sex }) => sex === "both")) return undefined;
  const header = { layout, separator: sheet.separator ?? ",", unread: wide.unread };
  let end = 0;
  for (let line = 0; line < wide.table.header.line; line++) end = top.indexOf(10, end) + 1;
  last = { bytes: Buffer.from(top.subarray(0, end)), header };
  return header;
}

/** Undefined for a text with anything odd in it, which the general reader then reads or explains. */
function scanText(bytes: Buffer, file: string, area: string | undefined, warn: Warn): MeshTable[] | undefined {
  const top = bytes.subarray(0, bytes.lastIndexOf(10, TOP_BYTES) + 1);
  if (top.length < 16 || !isScannable(bytes) || !hasPlainPoints(bytes)) return undefined;
  try {
    const header = plainHeader(top, file);
    if (!header) return undefined;
    const tables = scanWideTable(bytes, { ...header.layout, file }, header.separator).finish(area);
    nameUnread({ file, warn }, header.unread);
    return tables;
  } catch (error) {
    const isPastLimit = error instanceof InputError && /tooMany|TooLong/.test(error.code);
    if (error instanceof OddRow || (error instanceof InputError && !isPastLimit)) return undefined;
    throw error;
  }
}
