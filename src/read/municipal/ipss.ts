/** IPSS's regional projection (日本の地域別将来推計人口), whose sexes stand side by side under a two-row header. */
import { HAMADORI } from "../../municipal/codes.js";
import type { Sex } from "../../population/ages.js";
import { labelKey } from "../columns.js";
import type { Row } from "../delimited.js";
import { topRows } from "../header.js";
import type { Sheet } from "../sheets.js";
import { parseAge, parseSex } from "../values.js";
import { type CountColumn, countReader, type Layout } from "./layout.js";

interface IpssSheet {
  /** The row of ages, or of moves from one age to the next. */
  readonly labels: readonly string[];
  /** For each column, the sex of the block that it lies in. */
  readonly sexes: readonly (Sex | "both" | undefined)[];
  column(label: RegExp): number;
  readonly rows: readonly Row[];
}

/** The frame that IPSS's results and assumptions share. */
export function ipssSheet(sheet: Sheet): IpssSheet | undefined {
  const top = topRows(sheet);
  const start = top.findIndex(({ cells }) => cells.some((cell) => labelKey(cell) === "市などの別"));
  if (start < 0) return undefined;
  const near = top.slice(Math.max(0, start - 1), start + 3);
  const agesRow = near.find(
    ({ cells }) => cells.filter((cell) => /\d[歳才](以上|未満)?\s*$/.test(cell.normalize("NFKC"))).length > 2,
  );
  if (!agesRow) return undefined;
  const header = near.filter(({ line }) => line <= Math.max(agesRow.line, top[start].line));
  const column = (label: RegExp): number =>
    Math.max(...header.map(({ cells }) => cells.findIndex((cell) => label.test(labelKey(cell)))));
  const above = header[header.indexOf(agesRow) - 1]?.cells ?? [];
  const hasSexes = above.some((cell) => /^[男女]性?$/.test(labelKey(cell)));
  // A heading merged over several columns is written in the first of them.
  let block = "";
  const sexes = agesRow.cells.map((_, index) => {
    block = above[index]?.trim() || block;
    return hasSexes ? parseSex(labelKey(block)) : "both";
  });
  const [code, name] = [column(/^コード$/), column(/^市区町村$/)];
  if (code < 0) return undefined;
  const rows = [...sheet.rows]
    .filter(
      ({ line, cells }) =>
        line > header[header.length - 1].line && cells[code] !== "コード" && cells.slice(1).some((cell) => cell.trim()),
    )
    .map((row) => (row.cells[name]?.includes("浜通り") ? { ...row, cells: row.cells.with(code, HAMADORI) } : row));
  return { labels: agesRow.cells, sexes, column, rows };
}

export function ipssLayout(sheet: Sheet): Layout | undefined {
  const frame = ipssSheet(sheet);
  if (!frame) return undefined;
  const { labels, sexes, column, rows } = frame;
  const counts: CountColumn[] = [];
  const finished = new Set<Sex | "both">();
  for (const [index, label] of labels.entries()) {
    const sex = sexes[index];
    const age = parseAge(labelKey(label));
    if (sex === undefined || !age || finished.has(sex)) continue;
    counts.push({ index, sex, age });
    // Broad bands, shares and indices follow the open class.
    if (age !== "unknown" && age.from > 0 && age.to === Infinity) finished.add(sex);
  }
  if (finished.size === 0) return undefined;
  const fields = { code: column(/^コード$/), name: column(/^市区町村$/), year: column(/^年次?$/) };
  // The first year is the census that the projection starts from.
  const isProjected = ({ cells }: Row): boolean => cells[fields.year] !== rows[0].cells[fields.year];
  return { name: "IPSS projection", labels, fields, counts, count: countReader(sheet, { labels }), isProjected, rows };
}
