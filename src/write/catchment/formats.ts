/** A catchment table as a file's bytes. */
import { closeSync, openSync } from "node:fs";
import type { CatchmentTable } from "../../catchment/types.js";
import { speaker } from "../../messages/message.js";
import { type Output, writeAll } from "../outputs.js";
import { csvPieces } from "./csv.js";
import { geoJsonPieces } from "./geojson.js";
import { RowLayout, recordOf } from "./rows.js";
import { type Wording, workbookOf } from "./workbook.js";

type Pieces = Iterable<Uint8Array | string>;

const FORMATS: Readonly<Record<string, (table: CatchmentTable, wording: Wording) => Pieces | Promise<Pieces>>> = {
  ".csv": csvPieces,
  ".xlsx": async (table, wording) => [await workbookOf(table, wording)],
  ".json": jsonPieces,
  ".geojson": geoJsonPieces,
};

export const CATCHMENT_EXTENSIONS: readonly string[] = Object.keys(FORMATS);

const bytesOf = (piece: Uint8Array | string): Uint8Array => (typeof piece === "string" ? Buffer.from(piece) : piece);

/** `extension` is one of `CATCHMENT_EXTENSIONS`. */
export async function catchmentBytes(
  table: CatchmentTable,
  extension: string,
  wording: Wording = { say: speaker("en") },
): Promise<Buffer> {
  return Buffer.concat(Array.from(await FORMATS[extension](table, wording), bytesOf));
}

export async function writeCatchments(
  table: CatchmentTable,
  { draft, extension }: Output,
  wording: Wording,
): Promise<void> {
  const fd = openSync(draft, "w");
  try {
    for (const piece of await FORMATS[extension](table, wording)) writeAll(fd, bytesOf(piece));
  } finally {
    closeSync(fd);
  }
}

/** A list of the rows. */
function* jsonPieces(table: CatchmentTable): Generator<string> {
  const layout = new RowLayout(table);
  let separator = "";
  yield "[";
  for (const row of layout.rows()) {
    yield `${separator}\n${JSON.stringify(recordOf(layout.columns, row))}`;
    separator = ",";
  }
  yield "\n]\n";
}
