/** GeoPackage 1.2: an SQLite database with one table of features. */
import { rmSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import sqlite, { type Database } from "node-sqlite3-wasm";
import { refusal } from "../../../errors.js";
import { type Range, rangesOf } from "../../../grid/grid.js";
import { withScratch } from "../../../simd/scratch.js";
import { codeOfFeature, EPSG, extentOf, isGrid, type Layer, type Tag, wideColumns } from "../../layer/layer.js";
import { thousandthsOf } from "../dictionary.js";
import { type LayerJob, layerName } from "../job.js";
import { wkbOf } from "../wkb.js";
import { addIndex, quoted } from "./r-tree.js";

const ROWS_AT_ONCE = 2048;
const TYPES = { text: "TEXT", integer: "MEDIUMINT", real: "REAL" };
/** Before each geometry: little-endian, without an envelope. */
const GEOMETRY_HEAD = Buffer.concat([Buffer.from("GP\0\x01", "latin1"), Buffer.from(Int32Array.of(EPSG).buffer)]);

const systemOf = (name: string, datum: string, spheroid: string, code: number): string =>
  `GEOGCS["${name}",DATUM["${datum}",SPHEROID[${spheroid}]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","${code}"]]`;

const SETUP = `
PRAGMA page_size = 16384; PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA locking_mode = EXCLUSIVE;
PRAGMA application_id = 1196444487; PRAGMA user_version = 10200;
BEGIN;
CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
  organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
  description TEXT DEFAULT '', last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
  min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER REFERENCES gpkg_spatial_ref_sys (srs_id));
CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents (table_name), column_name TEXT NOT NULL,
  geometry_type_name TEXT NOT NULL, srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys (srs_id), z TINYINT NOT NULL, m TINYINT NOT NULL,
  PRIMARY KEY (table_name, column_name));
CREATE TABLE gpkg_extensions (table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL, definition TEXT NOT NULL, scope TEXT NOT NULL,
  UNIQUE (table_name, column_name, extension_name));
INSERT INTO gpkg_spatial_ref_sys VALUES
  ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
  ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL),
  ('WGS 84', 4326, 'EPSG', 4326, '${systemOf("WGS 84", "WGS_1984", '"WGS 84",6378137,298.257223563', 4326)}', NULL),
  ('JGD2011', ${EPSG}, 'EPSG', ${EPSG}, '${systemOf("JGD2011", "Japanese_Geodetic_Datum_2011", '"GRS 1980",6378137,298.257222101', EPSG)}', NULL);`;

export async function writeGeoPackage({ layer, output, onProgress }: LayerJob): Promise<void> {
  // Names with these beginnings belong to the database.
  const table = layerName(output).replace(/^(?=gpkg|sqlite_|rtree_)/i, "_");
  const database = new sqlite.Database(output.draft);
  try {
    database.exec(SETUP);
    // Nothing else knows of the draft, and the library's lock is a folder that Ctrl-C would leave behind.
    rmSync(`${output.draft}.lock`, { recursive: true, force: true });
    const insert = createTable(database, layer, table);
    for (const range of rangesOf(layer.count, ROWS_AT_ONCE)) {
      withScratch(() => addRows(database, insert, layer, range));
      onProgress(range.to / layer.count);
      await setImmediate();
    }
    addIndex(database, layer, table);
    database.exec("COMMIT");
  } catch (error) {
    throw error instanceof sqlite.SQLite3Error && /disk/.test(error.message)
      ? refusal("file.diskFull", { file: output.path })
      : error;
  } finally {
    database.close();
  }
}

/** Returns the statement that adds a feature. */
function createTable(database: Database, layer: Layer, table: string): string {
  const type = isGrid(layer.places) ? "POLYGON" : "MULTIPOLYGON";
  const columns = [
    `geom ${type}`,
    `${quoted(layer.codeColumn)} TEXT`,
    ...wideColumns(layer).map((name) => `${quoted(name)} REAL`),
    ...layer.tagColumns.map((tag) => `${quoted(tag.name)} ${TYPES[tag.type]}`),
  ];
  database.exec(
    `CREATE TABLE ${quoted(table)} (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, ${columns.join(", ")})`,
  );
  const { west, south, east, north } = extentOf(layer);
  // A fixed date, so that the same result gives the same bytes.
  database.run(
    `INSERT INTO gpkg_contents VALUES (?1, 'features', ?1, '', '1970-01-01T00:00:00.000Z', ?2, ?3, ?4, ?5, ${EPSG})`,
    [table, west, south, east, north],
  );
  database.run(`INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ${EPSG}, 0, 0)`, [table, type]);
  return `INSERT INTO ${quoted(table)} VALUES (NULL${", ?".repeat(columns.length)})`;
}

function addRows(database: Database, insert: string, layer: Layer, { from, to }: Range): void {
  const width = layer.numberColumns.length;
  const tables = layer.slices.map((_, slice) => layer.numbers(slice, { from, to }));
  const statement = database.prepare(insert);
  try {
    for (let feature = from; feature < to; feature++) {
      const geometry = wkbOf(layer, feature, GEOMETRY_HEAD.length);
      geometry.set(GEOMETRY_HEAD);
      const row: (Tag | Uint8Array)[] = [geometry, codeOfFeature(layer, feature)];
      // SQLite keeps NaN as NULL.
      for (const table of tables)
        for (let at = (feature - from) * width; at < (feature - from + 1) * width; at++)
          row.push(thousandthsOf(table[at]) / 1000);
      row.push(...layer.tagRows[layer.tags[feature]]);
      statement.run(row);
    }
  } finally {
    statement.finalize();
  }
}
