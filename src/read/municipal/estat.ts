/** A table saved from e-Stat's database. Any of its dimensions may run down the rows or across the columns. */
import { refusal } from "../../errors.js";
import { isFootnote } from "../body.js";
import { parseScope } from "../count-headings.js";
import type { Row } from "../delimited.js";
import { topRows } from "../header.js";
import { labelKey, splitLabel } from "../labels.js";
import type { Sheet } from "../sheets.js";
import { isUnit } from "../units.js";
import { normalize, parseAge, parseSex } from "../values.js";
import { readDate } from "./fields.js";
import { type CountColumn, countReader, type Field, type Layout } from "./layout.js";

const DIMENSIONS = [
  ["date", /時間軸|年次|調査年/],
  ["name", /地域|市区町村|都道府県|全国/],
  ["age", /年齢/],
  ["sex", /男女|性別/],
  ["scope", /国籍|日本人/],
] as const;
type Dimension = (typeof DIMENSIONS)[number][0] | "other";

/** Of a dimension such as marital status or densely inhabited districts, only the whole is read. */
const WHOLE = /^(総数|全域|総?人口|合?計)$/;
const IS_CODE = /コード$|_code$/;

export function dimensionOf(label: string): Dimension {
  return DIMENSIONS.find(([, pattern]) => pattern.test(label))?.[0] ?? "other";
}

/** What one item of a dimension says about a count, or undefined if the count is not wanted. */
export function meaning(dimension: Dimension, item: string, file: string): Partial<CountColumn> | undefined {
  const label = labelKey(item);
  if (normalize(item).includes("再掲")) return undefined;
  if (dimension === "date") return { date: readDate(item, { file }) };
  if (dimension === "other") return WHOLE.test(label) ? {} : undefined;
  if (dimension === "name") return {};
  const value = { age: parseAge, sex: parseSex, scope: parseScope }[dimension](label);
  return value === undefined ? undefined : { [dimension]: value };
}

export function estatLayout(sheet: Sheet): Layout | undefined {
  const top = topRows(sheet).map(({ line, cells }) => ({ line, cells: cells.map((cell) => cell.normalize()) }));
  const header = top.find(({ cells }) => cells.some((cell) => /^\/|^value$/.test(cell)) && areaColumn(cells) >= 0);
  if (!header) return undefined;
  const edge = header.cells.findIndex((cell) => /^\/|^(unit|value)$/.test(cell));
  const down = header.cells
    .slice(0, edge)
    .flatMap((label, index) => (IS_CODE.test(label) ? [] : [{ index, dimension: dimensionOf(label) }]));
  const fields: Partial<Record<Field, number>> = { code: areaColumn(header.cells) };
  for (const { index, dimension } of down) if (dimension !== "other") fields[dimension] = index;
  const across = top.filter(({ line, cells }) => line <= header.line && /^\/(?!.*コード$)/.test(cells[edge] ?? ""));
  const counts =
    across.length > 0 ? countColumns(across, edge, sheet.file) : [{ index: header.cells.indexOf("value"), note: "" }];
  const year = top.find(({ cells }) => cells[0].startsWith("実施年月"))?.cells[1];
  return {
    name: "e-Stat database table",
    labels: header.cells,
    fields,
    counts,
    date: year && /^\d{4}年$/.test(year) ? readDate(year, { file: sheet.file }) : undefined,
    count: countReader(sheet, { labels: header.cells, marks: /^(\*\*\*|[xX])$/, unitOf: unitReader(header, down) }),
    rows: wantedRows(sheet, header, down),
  };
}

/** Items carry their unit, as `人口【千人】` does. */
function unitsIn(items: readonly (string | undefined)[]): string {
  return items.flatMap((item) => (item?.includes("【") ? splitLabel(item).note.split(",").filter(isUnit) : [])).join();
}

function unitReader(header: Row, down: readonly { index: number }[]): (row: Row) => string {
  const column = header.cells.indexOf("unit");
  let last: { row?: Row; unit: string } = { unit: "" };
  return (row) => {
    if (last.row !== row) last = { row, unit: row.cells[column] ?? unitsIn(down.map(({ index }) => row.cells[index])) };
    return last.unit;
  };
}

function areaColumn(labels: readonly string[]): number {
  return labels.findIndex(
    (label) =>
      (label === "area_code" && labels.includes("time_code")) ||
      (/\sコード$/.test(label) && !label.startsWith("/") && dimensionOf(label) === "name"),
  );
}

function countColumns(across: readonly Row[], edge: number, file: string): CountColumn[] {
  return across[across.length - 1].cells.flatMap((label, index) => {
    if (index <= edge || !label.trim()) return [];
    const parts = across.map(({ cells }) => meaning(dimensionOf(cells[edge]), cells[index] ?? "", file));
    return parts.includes(undefined)
      ? []
      : [Object.assign({ index, note: unitsIn(across.map(({ cells }) => cells[index])) }, ...parts)];
  });
}

export function* wantedRows(
  sheet: Sheet,
  header: Row,
  down: { index: number; dimension: Dimension }[],
): Generator<Row> {
  const filters = down.map((each) => ({ ...each, wanted: new Map<string, boolean>() }));
  let found = false;
  let passedOver: string | undefined;
  for (const row of sheet.rows) {
    if (row.line <= header.line || isFootnote(row)) continue;
    const unwanted = filters.find(({ index, dimension, wanted }) => {
      const item = row.cells[index] ?? "";
      // An empty or wrong date is left for the reader of the row, which names its place.
      if (!wanted.has(item)) wanted.set(item, !item || dimension === "date" || !!meaning(dimension, item, sheet.file));
      return !wanted.get(item);
    });
    found ||= !unwanted;
    if (unwanted) passedOver ??= row.cells[unwanted.index];
    else yield row;
  }
  if (found || passedOver === undefined) return;
  throw refusal("municipalTable.onlyParts", { part: passedOver }, { file: sheet.file });
}
