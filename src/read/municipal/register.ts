/** The resident register by municipality, sex and age (住民基本台帳年齢階級別人口). */
import { monthNumber } from "../../municipal/table.js";
import { findTable } from "../columns.js";
import { parseDate } from "../dates.js";
import type { Sheet } from "../sheets.js";
import { normalize } from "../values.js";
import { FIELD_LABELS, fullDate, type Scope } from "./fields.js";
import { ageColumns, type Layout, topRows } from "./layout.js";

const FOREIGN_RESIDENTS_JOINED = monthNumber({ year: 2012, month: 7, day: 9 });

export function registerLayout(sheet: Sheet): Layout | undefined {
  const top = topRows(sheet);
  const title = top.map(({ cells }) => normalize(cells.join(""))).find((text) => /住民基本台帳.*年齢/.test(text));
  const table = title && findTable(sheet, FIELD_LABELS, ["code", "sex"]);
  // From 2021 the ages stand a row above the other labels.
  const agesRow = table && top.findLast(({ line, cells }) => line <= table.header.line && ageColumns(cells).length > 0);
  if (!agesRow || table.columns.age >= 0) return undefined;
  const written = parseDate(/(?:昭和|平成|令和)?[元\d]+年\d+月\d+日/.exec(title)?.[0] ?? "");
  const date = written && fullDate(written);
  const labels = table.header.cells.map((label, index) => agesRow.cells[index] || label);
  return {
    name: "resident register",
    labels,
    fields: table.columns,
    counts: ageColumns(agesRow.cells),
    date,
    scope: date && monthNumber(date) < FOREIGN_RESIDENTS_JOINED ? "japanese" : scopeOf(title),
    marks: /^[xXｘＸ]$/,
    rows: table.rows(),
  };
}

function scopeOf(title: string): Scope {
  const stated = /\((日本人|外国人|総計)/.exec(title)?.[1];
  return stated === "日本人" ? "japanese" : stated === "外国人" ? "foreign" : "all";
}
