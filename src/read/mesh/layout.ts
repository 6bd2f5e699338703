/** What a mesh table's header says about its columns. */
import { InputError, quote } from "../../errors.js";
import { type AgeBand, ALL_AGES, type Sex } from "../../population/ages.js";
import { HEADER_ROWS, labelKey } from "../columns.js";
import type { Row } from "../delimited.js";
import { normalize, parseAge, parseSex } from "../values.js";
import { labelOfColumnId } from "./catalogue.js";

/** Whom a column counts. */
export interface Group {
  readonly sex: Sex | "both";
  readonly ages: AgeBand | "unknown";
}

export interface CountColumn extends Group {
  readonly index: number;
  readonly label: string;
}

export interface Layout {
  readonly file: string;
  /** The row of ids or names, and the row of labels under it if there is one. */
  readonly headers: readonly Row[];
  readonly tableId?: string;
  /** The number of labelled columns. */
  readonly width: number;
  readonly codeColumn: number;
  /** -1 where there is none. */
  readonly yearColumn: number;
  /** The cell that a suppressed cell's ages are counted in; -1 where there is none. */
  readonly receiverColumn: number;
  readonly counts: readonly CountColumn[];
}

export const CODE_LABELS = [
  "key_code",
  "mesh",
  "mesh_id",
  "mesh_code",
  "メッシュ",
  "メッシュコード",
  "地域メッシュコード",
];
export const YEAR_LABELS = ["year", "年", "年次", "調査年"];

/** Reads labels such as `　０～１４歳人口　男`, `人口（総数）` and `m_0_4`. Foreign residents and households yield nothing. */
export function groupOfLabel(label: string): Group | undefined {
  const text = normalize(label.replace(/(\d) (\d)/, "$1-$2")).replace(
    /人口|総数|男女計?|合?計|年齢|\(人\)|[()【】:・]|^(total|population)$/g,
    "",
  );
  if (text === "") return /人口|総数|計|total|population/i.test(label) ? { sex: "both", ages: ALL_AGES } : undefined;
  const sexLabel = /^(females?|males?|women|men|[mf](?=[_\d]|$))|[男女][性子]?/.exec(text)?.[0];
  const ageLabel = text.replace(sexLabel ?? "", "").replace(/^_|_$/g, "");
  const ages = ageLabel === "" ? ALL_AGES : parseAge(ageLabel);
  return ages === undefined ? undefined : { sex: parseSex(sexLabel ?? "") ?? "both", ages };
}

function indexOfLabel({ cells }: Row, labels: readonly string[]): number {
  const keys = labels.map(labelKey);
  return cells.findIndex((cell) => keys.includes(labelKey(cell)));
}

/** The layout that a table's first rows state, or undefined if none of them heads a column of mesh codes. */
export function findLayout(rows: Iterable<Row>, file: string): Layout | undefined {
  const top: Row[] = [];
  let named: Row | undefined;
  for (const row of rows) {
    if (named) return layoutUnder(file, named, row);
    if (indexOfLabel(row, CODE_LABELS) >= 0) named = row;
    else if (top.push(row) === HEADER_ROWS) break;
  }
  if (named) return layoutUnder(file, named);
  // Only e-Stat's row of labels is left, which has nothing above the codes.
  const labelled = top.findIndex(({ cells }) => !cells[0].trim() && cells.some((cell) => /人口/.test(cell)));
  const overCodes = labelled >= 0 && /^\d{8,11}$/.test(top[labelled + 1]?.cells[0].trim() ?? "");
  return overCodes ? layoutUnder(file, top[labelled]) : undefined;
}

function layoutUnder(file: string, header: Row, next?: Row): Layout {
  const codeColumn = Math.max(0, indexOfLabel(header, CODE_LABELS));
  const isLabelRow = next && !/\d/.test(normalize(next.cells[codeColumn] ?? "")) && next.cells.some(groupOfLabel);
  const labelRow = isLabelRow ? next : undefined;
  const ids = header.cells.map((cell) => /^T\d{9}$/.exec(normalize(cell).toUpperCase())?.[0]);
  const counts: CountColumn[] = [];
  for (const [index, name] of header.cells.entries()) {
    const id = ids[index];
    const label = labelRow?.cells[index]?.trim() || (id ? labelOfColumnId(id) : name.trim());
    const group = groupOfLabel(label ?? "");
    if (!group) continue;
    const twin = counts.find((other) => sameGroup(other, group));
    if (twin) {
      const place = { file, line: header.line, column: index + 1 };
      throw new InputError(
        `This column counts the same people as ${quote(twin.label)}.`,
        "Remove one of the two.",
        place,
      );
    }
    counts.push({ ...group, index, label: name.trim() });
  }
  return {
    file,
    headers: labelRow ? [header, labelRow] : [header],
    tableId: ids.find(Boolean)?.slice(0, 7),
    width: header.cells.findLastIndex((cell) => cell.trim() !== "") + 1,
    codeColumn,
    yearColumn: indexOfLabel(header, YEAR_LABELS),
    receiverColumn: indexOfLabel(header, ["htksaki"]),
    counts,
  };
}

export function sameGroup(first: Group, second: Group): boolean {
  if (first.sex !== second.sex) return false;
  if (first.ages === "unknown" || second.ages === "unknown") return first.ages === second.ages;
  return first.ages.from === second.ages.from && first.ages.to === second.ages.to;
}
