/** A catchment table as a workbook that is fit to hand on. */
import { sizeOfTable } from "../../catchment/layout.js";
import type { CatchmentQuery, CatchmentTable } from "../../catchment/types.js";
import { orRefusal, refusal, type Warn } from "../../errors.js";
import { type Message, message, type Say } from "../../messages/message.js";
import type { Contents } from "../../result/result.js";
import { type Table, workbookBytes } from "../table.js";
import { RowLayout } from "./rows.js";
import { impactTable, openingTable, overlapTable } from "./side-tables.js";

export interface Wording {
  readonly say: Say;
  /** Put the headings into `say`'s language too. Without it they are the columns' names, as in CSV. */
  readonly headings?: boolean;
  /** All that the user was warned of, in place of the table's own warnings. */
  readonly warnings?: readonly Message[];
  readonly warn?: Warn;
}

/** A workbook is built in memory, at about 400 bytes a cell. */
const MOST_CELLS = 4_400_000;
/** The site, radius, year and facts, and `land_km2`. */
const OTHER_COLUMNS = 11;

function checkCells(cells: number, file?: string): void {
  if (cells > MOST_CELLS) throw refusal("catchment.workbookTooLarge", { cells, limit: MOST_CELLS }, { file });
}

/** Refuses a query whose workbook would pass the limit, before anyone is counted. */
export function checkWorkbook(result: Contents, query: CatchmentQuery, file?: string): void {
  const { rows, columns } = sizeOfTable(result, query);
  const { sites = [], areas = [], union, best, within = [] } = query;
  const isEach = !union && !best;
  const attributes = new Set(
    isEach ? [...sites, ...areas].flatMap((place) => Object.keys(place.attributes ?? {})) : [],
  );
  // Which of the places lie within an area is not known yet.
  if (!isEach || within.length === 0) checkCells(rows * (columns + OTHER_COLUMNS + attributes.size), file);
}

const cellsOf = ({ rows, columns }: Table): number => rows.length * columns.length;

export async function workbookOf(table: CatchmentTable, wording: Wording): Promise<Buffer> {
  const { say, warnings = table.warnings, warn } = wording;
  const layout = new RowLayout(table);
  let cells = table.catchments.length * table.moments.length * layout.columns.length;
  checkCells(cells);
  const notes = [message("catchment.note.basis", { baseYear: table.baseYear }), ...table.notes, ...warnings];
  const sides: Table[] = [];
  for (const [sheet, make] of Object.entries({
    overlaps: overlapTable,
    openings: openingTable,
    impacts: impactTable,
  })) {
    const side = await orRefusal(() => make(table, Math.max(1, (MOST_CELLS - cells) / 6)));
    if ("rows" in side && cells + cellsOf(side) <= MOST_CELLS) cells += cellsOf(sides[sides.push(side) - 1]);
    else {
      const left = message("catchment.sheetLeftOut", { sheet });
      notes.push(left);
      warn?.(left);
    }
  }
  const own = layout.columns.length - layout.attributes.length;
  const sheets = [
    dressed({ name: "catchments", columns: layout.columns, rows: [...layout.rows()] }, wording, own),
    ...sides.filter(({ rows }) => rows.length > 0).map((side) => dressed(side, wording)),
    {
      ...dressed({ name: "notes", columns: ["note"], rows: notes.map((note) => [say(note)]) }, wording),
      frozenColumns: 0,
    },
  ];
  return workbookBytes(sheets);
}

const FORMATS: readonly (readonly [columns: RegExp, format: string | undefined])[] = [
  [/^(year|lat|lon|rival|candidate|rank|ages_modelled)$/, undefined],
  [/(^|_)pct(_|$)|^per_ha$/, "0.0"],
  [/_km2$|_per_/, "#,##0.00"],
];

/** With people shown whole, and what names a row kept in view. Columns past the first `own` are the user's. */
export function dressed(table: Table, { say, headings }: Wording, own = table.columns.length): Table {
  const { name, columns } = table;
  const formatOf = (column: string): string | undefined =>
    (FORMATS.find(([pattern]) => pattern.test(column)) ?? [0, "#,##0"])[1];
  return {
    ...table,
    name: headings ? say("catchment.sheet", { name }) : name,
    columns: columns.map((column, at) => (headings && at < own ? say("catchment.heading", { column }) : column)),
    formats: columns.slice(0, own).map(formatOf),
    frozenColumns: 1 + Math.max(columns.indexOf("year"), columns.indexOf("scenario")),
  };
}
