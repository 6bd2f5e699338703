/** The plain table: `code,year,sex,age,population`, or the same with a column for each age. */
import { findTable } from "../columns.js";
import type { Row } from "../delimited.js";
import type { Sheet } from "../sheets.js";
import { FIELD_LABELS } from "./fields.js";
import { ageColumns, type Layout, parseHeading } from "./layout.js";
import { quickRows } from "./quick-rows.js";

export const PLAIN_LABELS = { ...FIELD_LABELS, population: ["人口", "人数", "pop", "people", "count", "value"] };

/** With the file's `bytes`, a long table is read faster. */
export function plainLayout(sheet: Sheet, bytes?: Buffer): Layout | undefined {
  const table = findTable(sheet, PLAIN_LABELS, ["code"]);
  if (!table) return undefined;
  const { columns, header } = table;
  const isProjected = (row: Row): boolean => /projected|推計/.test(table.text(row, "kind"));
  const layout = { name: "plain table", labels: header.cells, fields: columns, isProjected, rows: table.rows() };
  const byAge = columns.age < 0 ? ageColumns(header.cells) : [];
  if (byAge.length > 0) return { ...layout, counts: byAge };
  const bySex = header.cells.flatMap((text, index) => {
    const sex = parseHeading(text)?.sex;
    return sex === undefined ? [] : [{ index, sex }];
  });
  if (columns.sex < 0 && bySex.length > 0) return { ...layout, counts: bySex };
  const index = columns.population;
  if (index < 0) return undefined;
  const shape = { width: header.cells.length, count: index, sex: columns.sex, age: columns.age };
  const rows = bytes && header.line === 1 ? quickRows(bytes, shape, layout.rows) : layout.rows;
  return { ...layout, counts: [{ index }], rows };
}
