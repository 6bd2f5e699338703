/** e-Stat's Excel tables, whose items are numbered (`01_0～4歳`) and whose header has a row for each dimension. */
import { parseDate } from "../dates.js";
import type { Row } from "../delimited.js";
import { topRows } from "../header.js";
import type { Sheet } from "../sheets.js";
import { normalize } from "../values.js";
import { dimensionOf, meaning, wantedRows } from "./estat.js";
import { fullDate } from "./fields.js";
import { type CountColumn, countReader, type Field, type Layout } from "./layout.js";

/** The 地域識別コード of a municipality as it was in 2000, which repeats people of today's. */
const FORMER = "9";

const itemOf = (text = ""): string => text.replace(/^[A-Z]?\d+_/, "");

export function estatExcelLayout(sheet: Sheet): Layout | undefined {
  const top = topRows(sheet);
  const edge = Math.max(...top.map(({ cells }) => cells.indexOf("表章項目")));
  const marked = (label: string): Row[] => top.filter(({ cells }) => cells[edge] === label);
  const [[measures], [units], dimensions, items] = ["表章項目", "表章単位", "事項名", "項目名"].map(marked);
  const header = units && top.find(({ line, cells }) => line > units.line && cells.includes("地域名"));
  if (!header || dimensions.length !== items.length) return undefined;
  const counts = measures.cells.flatMap((measure, index): CountColumn[] => {
    if (index <= edge || !meaning("other", measure, sheet.file)) return [];
    const parts = items.flatMap(({ cells }, at) =>
      cells[index] ? [meaning(dimensionOf(dimensions[at].cells[index]), itemOf(cells[index]), sheet.file)] : [],
    );
    return parts.includes(undefined) ? [] : [Object.assign({ index, note: units.cells[index] }, ...parts)];
  });
  if (counts.length === 0) return undefined;
  const labels = measures.cells.map((measure, index) =>
    index <= edge ? header.cells[index] : (items.at(-1)?.cells[index] ?? measure),
  );
  const [name, level] = ["地域名", "地域識別コード"].map((label) => header.cells.indexOf(label));
  const stated = header.cells.findLastIndex((label) => /地域コード$/.test(label));
  const down = header.cells
    .slice(0, edge + 1)
    .flatMap((label, index) =>
      /地域|都道府県|市区町村|階層|コード|^\s*$/.test(label) ? [] : [{ index, dimension: dimensionOf(label) }],
    );
  // Where there is no column of codes, a name is numbered with its code.
  const fields: Partial<Record<Field, number>> = { code: stated < 0 ? labels.length : stated, name };
  for (const { index, dimension } of down) if (dimension !== "other") fields[dimension] = index;
  const rows = Array.from(sheet.rows).flatMap(({ line, cells }) => {
    if (line <= header.line || cells[level] === FORMER) return [];
    const bare = labels.map((_, index) => (index <= edge ? itemOf(cells[index]) : (cells[index] ?? "")));
    return [{ line, cells: [...bare, cells[name]?.split("_")[0] ?? ""] }];
  });
  const year = parseDate(/(令和|平成)[元\d]+年|\d{4}年/.exec(normalize(top[0].cells.join("")))?.[0] ?? "");
  return {
    name: "e-Stat Excel table",
    labels,
    fields,
    counts,
    count: countReader(sheet, { labels, marks: /^(\*\*\*|[xX])$/ }),
    date: year && fullDate(year),
    rows: wantedRows({ file: sheet.file, rows }, header, down),
  };
}
