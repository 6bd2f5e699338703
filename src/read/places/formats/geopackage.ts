/** The feature layers of a GeoPackage, which is an SQLite database. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Database } from "node-sqlite3-wasm";
import { InputError, located, refusal, type Warn } from "../../../errors.js";
import { LIMITS } from "../../../limits.js";
import { message } from "../../../messages/message.js";
import { converterOf, type Layer, type RawFeature } from "./layer.js";
import { geometryOfBinary } from "./well-known.js";

const LAYERS = `SELECT table_name AS name, column_name AS geometry, definition AS wkt, type FROM gpkg_geometry_columns
  LEFT JOIN gpkg_spatial_ref_sys USING (srs_id) JOIN sqlite_master ON sqlite_master.name = table_name ORDER BY table_name`;
/** Where the header says whether the file keeps a write-ahead log, which this build of SQLite cannot open. */
const LOG_FLAGS = [18, 20] as const;

export function looksLikeGeoPackage(bytes: Buffer): boolean {
  return bytes.toString("latin1", 0, 15) === "SQLite format 3";
}

/** SQLite gets a copy, since it would put a lock beside the user's file. */
export async function layersOfGeoPackage(bytes: Buffer, file: string, warn: Warn): Promise<Layer[]> {
  const { default: sqlite } = await import("node-sqlite3-wasm");
  const folder = mkdtempSync(join(tmpdir(), "meshpop-"));
  let database: Database | undefined;
  try {
    const copy = join(folder, "copy.gpkg");
    writeFileSync(copy, Buffer.from(bytes.subarray(0, LOG_FLAGS[1])).fill(1, LOG_FLAGS[0]));
    writeFileSync(copy, bytes.subarray(LOG_FLAGS[1]), { flag: "a" });
    database = new sqlite.Database(copy, { readOnly: true });
    // A view is a program, which may never end.
    if (
      database.get(
        "SELECT 1 FROM sqlite_master WHERE type = 'view' AND name IN ('gpkg_geometry_columns', 'gpkg_spatial_ref_sys')",
      )
    )
      throw new RangeError();
    const [listed, layers] = [database.all(LAYERS), [] as Layer[]];
    for (const { name, geometry, wkt, type } of listed) {
      const label = listed.length > 1 ? `${file} [${name}]` : file;
      if (type !== "table") warn(located(message("places.view"), { file: label }));
      else
        layers.push({
          file: label,
          features: featuresOf(database, String(name), String(geometry), label),
          convert: await converterOf(String(wkt), label),
        });
    }
    return layers;
  } catch (error) {
    if (error instanceof InputError || (error as NodeJS.ErrnoException).syscall) throw error;
    throw refusal("places.damaged", { format: "GeoPackage" }, { file });
  } finally {
    database?.close();
    rmSync(folder, { recursive: true, force: true });
  }
}

function featuresOf(database: Database, name: string, geometry: string, file: string): RawFeature[] {
  const table = `"${name.replaceAll('"', '""')}"`;
  const count = Number(database.get(`SELECT COUNT(*) AS count FROM ${table}`)?.count);
  if (count > LIMITS.features) throw refusal("places.tooManyFeatures", { limit: LIMITS.features }, { file });
  const key = database.get("SELECT name FROM pragma_table_info(?) WHERE pk", name)?.name;
  return database.all(`SELECT * FROM ${table}`).map((row) => {
    const kept = Object.entries(row).filter(
      ([column, value]) => column !== key && column !== geometry && !(value instanceof Uint8Array),
    );
    const blob = row[geometry];
    return { properties: Object.fromEntries(kept), geometry: blob instanceof Uint8Array ? geometryOfBlob(blob) : null };
  });
}

/** Eight bytes of header, a box whose size the flags give, and then well-known binary. Curves are not read. */
function geometryOfBlob(blob: Uint8Array): unknown {
  const [isEmpty, boxBytes] = [blob[3] & 16, [0, 32, 48, 48, 64][(blob[3] >> 1) & 7]];
  try {
    return isEmpty ? null : geometryOfBinary(blob.subarray(8 + boxBytes));
  } catch {
    return {};
  }
}
