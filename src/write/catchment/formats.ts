/** A catchment table as a file's bytes. */
import { closeSync, openSync } from "node:fs";
import type { CatchmentTable } from "../../catchment/types.js";
import { grouped, InputError } from "../../errors.js";
import { type Output, writeAll } from "../outputs.js";
import { workbookBytes } from "../table.js";
import { csvPieces } from "./csv.js";
import { geoJsonPieces } from "./geojson.js";
import { columnsOf, listRows, overlapTable, recordOf } from "./rows.js";

type Pieces = Iterable<Uint8Array | string>;

const FORMATS: Readonly<Record<string, (table: CatchmentTable) => Pieces | Promise<Pieces>>> = {
  ".csv": csvPieces,
  ".xlsx": workbookPieces,
  ".json": jsonPieces,
  ".geojson": geoJsonPieces,
};

export const CATCHMENT_EXTENSIONS: readonly string[] = Object.keys(FORMATS);

const bytesOf = (piece: Uint8Array | string): Uint8Array => (typeof piece === "string" ? Buffer.from(piece) : piece);

/** `extension` is one of `CATCHMENT_EXTENSIONS`. */
export async function catchmentBytes(table: CatchmentTable, extension: string): Promise<Buffer> {
  return Buffer.concat(Array.from(await FORMATS[extension](table), bytesOf));
}

export async function writeCatchments(table: CatchmentTable, { draft, extension }: Output): Promise<void> {
  const fd = openSync(draft, "w");
  try {
    for (const piece of await FORMATS[extension](table)) writeAll(fd, bytesOf(piece));
  } finally {
    closeSync(fd);
  }
}

/** A workbook is built in memory, at about 400 bytes a cell. */
const MOST_WORKBOOK_CELLS = 4_000_000;

function checkWorkbookSize(cells: number): void {
  if (cells <= MOST_WORKBOOK_CELLS) return;
  throw new InputError(
    `This workbook would have ${grouped(cells)} cells, and the limit is ${grouped(MOST_WORKBOOK_CELLS)}.`,
    "Write a .csv file, which Excel opens too, or narrow it with --years or --bands.",
  );
}

async function workbookPieces(table: CatchmentTable): Promise<Pieces> {
  const cells = table.catchments.length * table.years.length * columnsOf(table).length;
  checkWorkbookSize(cells);
  const overlaps = overlapTable(table.overlaps(), table.years);
  checkWorkbookSize(cells + overlaps.rows.length * overlaps.columns.length);
  const notes = [`Change is from ${table.baseYear}. Intervals are 80%.`, ...table.notes, ...table.warnings];
  const sheets = [
    { name: "catchments", columns: columnsOf(table), rows: [...listRows(table)] },
    overlaps,
    { name: "notes", columns: ["note"], rows: notes.map((note) => [note]) },
  ];
  return [await workbookBytes(sheets.filter(({ rows }) => rows.length > 0))];
}

/** A list of the rows. */
function* jsonPieces(table: CatchmentTable): Generator<string> {
  const columns = columnsOf(table);
  let separator = "";
  yield "[";
  for (const row of listRows(table)) {
    yield `${separator}\n${JSON.stringify(recordOf(columns, row))}`;
    separator = ",";
  }
  yield "\n]\n";
}
