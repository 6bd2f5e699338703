/** One sheet of municipal counts, in whichever layout. */
import { refusal, type Warn } from "../../errors.js";
import { codeParser } from "../../municipal/codes.js";
import type { HouseholdTable } from "../../municipal/table.js";
import { nameUnread } from "../columns.js";
import { mapAll } from "../faults.js";
import { parseHouseholdKind } from "../household-labels.js";
import type { Sheet } from "../sheets.js";
import { normalize } from "../values.js";
import { classify } from "./classes.js";
import { sumOfDistricts } from "./districts.js";
import { estatLayout } from "./estat.js";
import { estatExcelLayout } from "./estat-excel.js";
import { notACode, parseWideArea } from "./fields.js";
import { readHouseholdSheet } from "./households.js";
import { ipssLayout } from "./ipss.js";
import { readIpssSummary, type SummaryPart } from "./ipss-summary.js";
import type { Layout, LayoutName, SheetTable } from "./layout.js";
import { plainLayout } from "./plain.js";
import { COUNTY, type TalliedArea, type Tally, tally } from "./tally.js";

export interface SheetContent {
  readonly layout: LayoutName;
  readonly tables: readonly SheetTable[];
  readonly summaries: readonly SummaryPart[];
  readonly households: readonly HouseholdTable[];
  /** True if its municipalities may be sums of rows for their districts. */
  readonly hasDistricts?: boolean;
}

/** Undefined if the sheet is no municipal table. `year` dates a sheet that does not date itself. */
export function readMunicipalSheet(sheet: Sheet, year: number | undefined, bytes?: Buffer): SheetContent | undefined {
  const nothing = { tables: [], summaries: [], households: [] };
  const published = estatLayout(sheet) ?? estatExcelLayout(sheet) ?? ipssLayout(sheet);
  const summaries = published ? undefined : readIpssSummary(sheet);
  if (summaries) return { ...nothing, layout: "IPSS summary", summaries };
  const layout = published ?? plainLayout(sheet, bytes);
  const isVague =
    layout?.counts.every(({ index }) => /^\s*(value|count|値|\d{4}年?)\s*$/i.test(layout.labels[index])) ?? true;
  const households = !published && isVague ? readHouseholdSheet(sheet, year) : undefined;
  if (households) return { ...nothing, layout: "plain table", households };
  if (!layout) return undefined;
  const tables = tablesOf(layout, sheet, year);
  // A register's households are not the census's, and beside ages they are only a note.
  const isOfTotals =
    layout.name === "plain table" &&
    tables.every(({ ages }) => ages.length === 1) &&
    [layout.fields.sex, layout.fields.district].every((index = -1) => index < 0);
  const beside = isOfTotals ? readHouseholdSheet(sheet, year, true) : undefined;
  nameUnread(sheet, layout.unread?.filter((label) => !(beside && parseHouseholdKind(label))) ?? []);
  return {
    ...nothing,
    layout: layout.name,
    tables,
    households: beside ?? [],
    hasDistricts: (layout.fields.district ?? -1) >= 0,
  };
}

function tablesOf(layout: Layout, { file, warn = () => {} }: Sheet, year: number | undefined): SheetTable[] {
  const tallies = tally(layout, file, year, warn);
  if (tallies.length === 0) throw refusal("municipalTable.noCounts", { file });
  const years = tallies.map(({ date }) => date.year);
  const isUnmarked = !tallies.some(({ projected }) => projected) || layout.name !== "plain table";
  const baseYear = isUnmarked && Math.max(...years) > new Date().getFullYear() ? Math.min(...years) : undefined;
  return tallies.map((each) => {
    const areas = byCode(each, warn);
    const names = new Map([...areas].flatMap(([code, { name }]) => (name ? [[code, name] as const] : [])));
    const { date, scope, projected } = each;
    return { file, date, scope, projected, baseYear, names, ...classify(each, areas, file, warn) };
  });
}

function byCode({ areas }: Tally, warn: Warn): Map<string, TalliedArea> {
  const parse = codeParser(Array.from(areas.values(), ({ written }) => written));
  const coded = new Map<string, TalliedArea[]>();
  mapAll(areas.values(), (area) => {
    const code = parse(area.written) ?? parseWideArea(area.written);
    // The register of 2009 lists the Northern Territories' villages without codes.
    if (!/\d/.test(area.written) && !code && area.name && area.counts.every((count) => !count)) return;
    if (!code) throw notACode(area.written, area.place);
    // A name alone does not tell: people write 蒲郡 for 蒲郡市, and a town's county in place of its name.
    if (/^\d\d(0\d\d|[3-9]\d0)$/.test(code) && COUNTY.test(normalize(area.name))) return;
    const rows = coded.get(code) ?? [];
    if (rows.length > 0 && rows[0].written !== area.written)
      throw refusal("municipalTable.codeInTwoWays", { code }, area.place);
    coded.set(code, rows);
    rows.push(area);
  });
  return new Map(Array.from(coded, ([code, rows]) => [code, sumOfDistricts(code, rows, warn)]));
}
