/** What a mesh table's header says about its columns. */
import { refusal } from "../../errors.js";
import { type AgeBand, ALL_AGES, type Sex } from "../../population/ages.js";
import { isMlitProjection } from "../boundaries/attributes.js";
import { findTable, yearColumns } from "../columns.js";
import { type CountHeading, parseCountHeading } from "../count-headings.js";
import { parseDate } from "../dates.js";
import type { Row } from "../delimited.js";
import { type Heading, headingsOf, topRows } from "../header.js";
import { type HouseholdKind, parseHouseholdKind } from "../household-labels.js";
import { type LabelledTable, labelledTable } from "../labelled-table.js";
import type { Sheet } from "../sheets.js";
import { normalize, parseNumber } from "../values.js";
import { labelOfColumnId } from "./catalogue.js";

/** Whom a column counts. */
export interface Group {
  readonly sex: Sex | "both";
  readonly ages: AgeBand | "unknown";
}

interface Column {
  readonly index: number;
  readonly label: string;
  /** What its heading says beside whom it counts, such as a unit. */
  readonly note?: string;
}

export interface CountColumn extends Column, Group {}

export interface HouseholdColumn extends Column {
  readonly kind: HouseholdKind;
}

export interface Layout {
  readonly file: string;
  readonly headers: readonly Row[];
  readonly tableId?: string;
  /** Set where the years run across the top, and these are one year's columns. */
  readonly year?: number;
  /** The number of labelled columns. */
  readonly width: number;
  readonly codeColumn: number;
  /** -1 where there is none. */
  readonly yearColumn: number;
  /** The cell that a suppressed cell's ages are counted in; -1 where there is none. */
  readonly receiverColumn: number;
  /** The suppressed cells that a cell's ages include; -1 where there is none, or where the column above says it. */
  readonly giversColumn: number;
  readonly people: readonly CountColumn[];
  readonly households: readonly HouseholdColumn[];
  /** Every column of numbers that is read: those of people, then those of households. */
  readonly counts: readonly Column[];
}

const MESH_NAMES = ["", "地域", "基準", "基準地域", "3次", "4次", "5次", "1km", "500m", "250m", "125m"];
export const CODE_LABELS = [
  ...["key_code", "mesh", "mesh_id", "mesh_code"],
  ...MESH_NAMES.flatMap((name) => ["コード", "", "番号", "ID", "CD"].map((word) => `${name}メッシュ${word}`)),
];
export const YEAR_LABELS = ["year", "年", "年次", "調査年", "西暦", "年度"];

const LABELS = {
  mesh: CODE_LABELS,
  year: YEAR_LABELS,
  htksyori: ["秘匿処理"],
  htksaki: ["秘匿先", "秘匿先情報"],
  gassan: ["合算", "合算情報"],
};

/** What our own CSV has beside its counts. */
const OUR_OWN = /^(municipality|imputed|ages_modelled|empty_chance|persons_per_household|\w+_(low|high))$/;

export interface WideTable {
  readonly table: LabelledTable<keyof typeof LABELS>;
  /** One, or one for each year across the top. */
  readonly layouts: readonly Layout[];
  /** The headings that are not read, but for ours and e-Stat's, such as foreign residents and mean age. */
  readonly unread: readonly string[];
}

/** Foreign residents and Japanese nationals are no group. */
export function groupOf({
  sex = "both",
  age = ALL_AGES,
  scope,
}: Omit<CountHeading, "sex"> & { sex?: Group["sex"] }): Group | undefined {
  return scope && scope !== "all" ? undefined : { sex, ages: age };
}

/** Reads labels such as `　０～１４歳人口　男`, `人口（総数）` and `m_0_4`, which say nothing else. */
function groupOfLabel(label: string): Group | undefined {
  const heading = parseCountHeading(headingsOf([{ line: 0, cells: [label] }])[0]);
  return heading && !heading.date && /^[,人]*$/.test(heading.note) ? groupOf(heading) : undefined;
}

/** Undefined if no header near the sheet's top has a column of mesh codes. */
export function findWideTable(sheet: Sheet): WideTable | undefined {
  const top = topRows(sheet);
  const found = findTable(sheet, LABELS, ["mesh"]) ?? underLabelsAlone(sheet, top);
  if (!found) return undefined;
  if (isMlitProjection(found.header.cells)) throw refusal("meshTable.isProjection", { file: sheet.file });
  const next = top.find(({ line }) => line > found.header.line);
  const isLabelRow =
    next &&
    !/\d/.test(normalize(next.cells[found.columns.mesh] ?? "")) &&
    next.cells.every((cell) => Number.isNaN(parseNumber(cell))) &&
    next.cells.some(groupOfLabel);
  const rows = isLabelRow ? [...found.headerRows, next] : found.headerRows;
  const ids = found.header.cells.map((cell) => /^T\d{9}/.exec(normalize(cell).toUpperCase())?.[0]);
  const labels = isLabelRow ? headingsOf([next]) : [];
  const headings = found.headings.map((heading, index): Heading => {
    const id = ids[index];
    if (labels[index]?.tiers.length) return labels[index];
    return id ? { tiers: [labelOfColumnId(id) ?? ""].filter(Boolean), note: "" } : heading;
  });
  const { columns } = found;
  const table = isLabelRow
    ? labelledTable(sheet, {
        rows,
        above: top.filter(({ line }) => line < rows[0].line),
        headings: found.headings,
        columns,
        needs: [[columns.mesh]],
      })
    : found;
  const shared = {
    file: sheet.file,
    headers: rows,
    tableId: ids.find(Boolean)?.slice(0, 7),
    width: found.header.cells.findLastIndex(Boolean) + 1,
    codeColumn: columns.mesh,
    yearColumn: columns.year,
    receiverColumn: columns.htksaki,
    giversColumn: columns.htksaki < 0 ? columns.gassan : -1,
  };
  const years = headings.map(
    (heading, index) =>
      parseCountHeading(heading)?.date?.year ?? yearColumns({ headings: [headings[index]] })[0]?.date.year,
  );
  const stated = columns.year < 0 ? [...new Set(years.filter((year) => year !== undefined))] : [];
  const layouts = (stated.length > 0 ? stated : [undefined]).map((year) => {
    const own = headings.map((heading, index) => (stated.length < 2 || years[index] === year ? heading : undefined));
    return { ...shared, year, ...columnsOf(own, table) };
  });
  const read = [...Object.values(columns), ...layouts.flatMap(({ counts }) => counts.map(({ index }) => index))];
  return {
    table,
    layouts,
    unread: found.header.cells.filter((label, index) => !read.includes(index) && !ids[index] && !OUR_OWN.test(label)),
  };
}

/** Only e-Stat's row of labels is left, which has nothing above the codes. */
function underLabelsAlone(sheet: Sheet, top: readonly Row[]): WideTable["table"] | undefined {
  const at = top.findIndex(({ cells }) => !cells[0].trim() && cells.some((cell) => /人口/.test(cell)));
  if (at < 0 || !/^\d{8,11}$/.test(top[at + 1]?.cells[0].trim() ?? "")) return undefined;
  const rows = [top[at]];
  const columns = { mesh: 0, year: -1, htksyori: -1, htksaki: -1, gassan: -1 };
  return labelledTable(sheet, { rows, above: top.slice(0, at), headings: headingsOf(rows), columns, needs: [[0]] });
}

function columnsOf(
  headings: readonly (Heading | undefined)[],
  { file, header }: WideTable["table"],
): Pick<Layout, "people" | "households" | "counts"> {
  const people: CountColumn[] = [];
  const households: HouseholdColumn[] = [];
  for (const [index, heading] of headings.entries()) {
    if (!heading) continue;
    const label = header.cells[index];
    const kind = parseHouseholdKind(heading.tiers.filter((tier) => !parseDate(tier)).join(""));
    if (kind && households.every((other) => other.kind !== kind))
      households.push({ index, label, kind, note: heading.note });
    const said = parseCountHeading(heading);
    const group = said && groupOf(said);
    if (!group) continue;
    const twin = people.find((other) => sameGroup(other, group));
    if (twin && said.note !== twin.note && said.note !== "") continue;
    if (twin)
      throw refusal("meshTable.twinColumn", { label: twin.label }, { file, line: header.line, column: index + 1 });
    people.push({ ...group, index, label, note: said.note });
  }
  return { people, households, counts: [...people, ...households] };
}

export function sameGroup(first: Group, second: Group): boolean {
  if (first.sex !== second.sex) return false;
  if (first.ages === "unknown" || second.ages === "unknown") return first.ages === second.ages;
  return first.ages.from === second.ages.from && first.ages.to === second.ages.to;
}
