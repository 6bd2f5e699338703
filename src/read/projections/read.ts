/** Reads someone else's projection: MLIT's as it is published, or a table of cells' totals by year. */
import { basename } from "node:path";
import { refusal, type Warn } from "../../errors.js";
import { message } from "../../messages/message.js";
import { isMlitProjection } from "../boundaries/attributes.js";
import { findLayers, LAYER_EXTENSIONS, visitFeatures } from "../boundaries/layers.js";
import { type LabelledTable, requireTables } from "../columns.js";
import { readYear } from "../dates.js";
import type { Row } from "../delimited.js";
import { extensionOf, findFiles } from "../files.js";
import { sheetsOf } from "../sheets.js";
import { findSources, readSource, type Source, TABLE_EXTENSIONS } from "../source.js";
import { readCount } from "../values.js";
import { Collector, type OtherProjection, yearOfColumn } from "./collect.js";

const LABELS = {
  mesh: ["MESH_ID", "KEY_CODE", "mesh_code", "メッシュ", "メッシュコード", "地域メッシュコード"],
  year: ["年", "年次", "推計年"],
  total: ["population", "人口", "総人口", "総数", "人口総数", "推計人口"],
  scenario: ["シナリオ"],
};

const EXTENSIONS = [...TABLE_EXTENSIONS, ...LAYER_EXTENSIONS];

/** The files on disk that the paths name. */
export async function projectionFiles(paths: readonly string[]): Promise<string[]> {
  return (await Promise.all(paths.map((path) => findFiles(path, [...EXTENSIONS, ".dbf", ".zip"])))).flat();
}

/** Only the `years` and the `baseYear` are kept. `path` is a file, zip, folder or glob, and all that it holds is one projection. */
export async function readProjection(
  path: string,
  baseYear: number,
  years: readonly number[],
  warn: Warn,
): Promise<OtherProjection> {
  const collector = new Collector([baseYear, ...years]);
  const sources = await findSources(path, EXTENSIONS);
  const hasLayers = sources.some(({ name }) => LAYER_EXTENSIONS.includes(extensionOf(name)));
  await (hasLayers ? readLayers(path, collector) : readTables(sources, collector, warn));
  const missing = years.filter((year) => !collector.years.has(year));
  const offered = [...collector.offered].sort();
  if (missing.length === years.length) throw refusal("compare.noYear", { years, offered }, { file: path });
  if (missing.length > 0) warn(message("compare.lacksYears", { path, years: missing }));
  return {
    name: collector.isMlit ? "MLIT" : basename(path, extensionOf(path)).replace(/[*?]/g, "") || "other",
    path,
    perKm: collector.perKm,
    years: collector.years,
  };
}

async function readLayers(path: string, collector: Collector): Promise<void> {
  for (const layer of await findLayers([path])) {
    await visitFeatures(layer, ({ attributes, file, number }) => {
      const names = Object.keys(attributes);
      if (!isMlitProjection(names)) throw refusal("compare.notMlit", { file });
      collector.isMlit = true;
      const code = String(attributes[names.find((name) => /^MESH_ID$/i.test(name)) as string]);
      for (const column of names) {
        const year = yearOfColumn(column);
        if (year === undefined || !collector.wants(year)) continue;
        const place = { file, line: number, column };
        collector.add(code, year, readCount(String(attributes[column] ?? 0), place), place);
      }
    });
  }
}

async function readTables(sources: Source[], collector: Collector, warn: Warn): Promise<void> {
  for (const source of sources) {
    // Columns of ages and intervals stand beside the totals in every such table, so they are not named as unread.
    const tables = requireTables(await sheetsOf(source, readSource(source), warn), LABELS, ["mesh"], () => true);
    for (const table of tables) readTable(table, collector);
  }
}

function readTable(table: LabelledTable<keyof typeof LABELS>, collector: Collector): void {
  const { columns, header, file } = table;
  const across = header.cells.flatMap((heading, column) => {
    const year = yearOfColumn(heading);
    return year === undefined ? [] : [{ year, column }];
  });
  if (across.length === 0 && (columns.year < 0 || columns.total < 0))
    throw refusal("compare.noTotals", { file, line: header.line });
  collector.isMlit ||= isMlitProjection(header.cells);
  const readRow = (row: Row): void => {
    if (!["", "trend"].includes(table.text(row, "scenario"))) return;
    const totals =
      across.length > 0
        ? across
        : [{ year: readYear(table.text(row, "year"), table.place(row, "year")), column: columns.total }];
    for (const { year, column } of totals)
      if (collector.wants(year))
        collector.add(table.text(row, "mesh"), year, table.count(row, column), table.place(row, "mesh"));
  };
  table.map(readRow);
}
