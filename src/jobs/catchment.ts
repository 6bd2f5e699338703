import { writeFileSync } from "node:fs";
import { amongPeople } from "../catchment/among-people.js";
import { catchmentsOf } from "../catchment/catchments.js";
import { LEAST_OVERLAP } from "../catchment/overlaps.js";
import type { CatchmentQuery, CatchmentTable } from "../catchment/types.js";
import { refusal } from "../errors.js";
import { type Grid, gridOf } from "../grid/grid.js";
import { CATCHMENT_OPTIONS } from "../options/catchment.js";
import { extensionOf } from "../read/files.js";
import { findPlaces } from "../read/places/inputs.js";
import { openStored } from "../read/stored/open.js";
import { CATCHMENT_EXTENSIONS, writeCatchments } from "../write/catchment/formats.js";
import { type CatchmentRow, recordOf, rowsOf } from "../write/catchment/rows.js";
import { impactTable, openingTable, overlapTable } from "../write/catchment/side-tables.js";
import { checkWorkbook, dressed, type Wording } from "../write/catchment/workbook.js";
import { type Output, withOutputs } from "../write/outputs.js";
import { TABLE_OUTPUTS, type Table, writeTables } from "../write/table.js";
import { type CatchmentOptions, checkCombination, readQuery } from "./catchment-query.js";
import { type Job, type JobSummary, runJob } from "./job.js";

export type { CatchmentOptions };

export interface CatchmentSummary extends JobSummary {
  readonly catchments: number;
  /** How many of them share people with another. */
  readonly overlapping: number;
  readonly years: readonly number[];
  /** The year that `change` is measured from. */
  readonly baseYear: number;
  /** One for each catchment, scenario and year. They are made when first read, as the other lists of rows are. */
  readonly rows: readonly CatchmentRow[];
  /** For each pair that overlaps. */
  readonly overlaps: readonly CatchmentRow[];
  /** For each candidate alone, and for all together. */
  readonly openings: readonly CatchmentRow[];
  /** For each of those, and each store that it touches. */
  readonly impacts: readonly CatchmentRow[];
  readonly notes: readonly string[];
  readonly outputs: readonly string[];
}

const SIDE_TABLES = { overlaps: overlapTable, openings: openingTable, impacts: impactTable };
const SIDES = Object.keys(SIDE_TABLES) as (keyof typeof SIDE_TABLES)[];
const EXCEL_ROWS = 800_000;
const REPORT = ".html";

/** Counts the people of a stored result around sites and in polygons, and writes the table to `out`. */
export async function catchment(options: CatchmentOptions): Promise<CatchmentSummary> {
  const { table, ...summary } = await runJob(CATCHMENT_OPTIONS, options, async (job) => {
    checkCombination(options);
    const { out = [], surface, force } = options;
    const layers = surface === undefined ? undefined : await import("./output/write-layer.js");
    checkExtensions(options, layers?.LAYER_EXTENSIONS ?? []);
    const places = await findPlaces(options);
    const paths = [...out, ...[...SIDES.map((side) => options[side]), surface].filter((path) => path !== undefined)];
    const rules = { force, inputs: [options.result, ...places.paths], extensions: paths.map(extensionOf) };
    return withOutputs(paths, rules, async (outputs) => {
      job.progress("catchment.stage.reading", 0);
      const query = await readQuery(options, places, job.warn);
      job.progress("catchment.stage.counting", 0.2);
      const { counted, grid } = await countIn(options, query, outputs, job);
      job.progress("catchment.stage.writing", 0.8);
      await writeAll(counted, options, outputs, job);
      if (layers && counted.surface) {
        const { cells, numbers } = counted.surface;
        await layers.writeCellColumns(
          outputs[outputs.length - 1],
          {
            grid: gridOf(
              cells.map((cell) => grid.keys[cell]),
              grid.perKm,
            ),
            numbers,
          },
          job.warn,
        );
      }
      return { table: counted, notes: counted.notes.map((note) => job.say(note)), outputs: paths };
    });
  });
  return summaryOf(table, summary);
}

function checkExtensions(options: CatchmentOptions, layerExtensions: readonly string[]): void {
  const check = (file: string | undefined, extensions: readonly string[]): void => {
    if (file !== undefined && !extensions.includes(extensionOf(file)))
      throw refusal("catchment.badFormat", { extensions }, { file });
  };
  for (const file of options.out ?? []) check(file, [...CATCHMENT_EXTENSIONS, REPORT]);
  for (const side of SIDES) check(options[side], TABLE_OUTPUTS);
  check(options.surface, layerExtensions);
}

/** A report draws maps, so it is written while the result is open. */
async function countIn(
  { result: path, out = [] }: CatchmentOptions,
  asked: CatchmentQuery,
  outputs: readonly Output[],
  { say, warn, warned }: Job,
): Promise<{ counted: CatchmentTable; grid: Grid }> {
  const pages = outputs.filter(({ extension }) => extension === REPORT);
  const reports = pages.length > 0 ? await import("../report/sites/report.js") : undefined;
  reports?.checkSiteReport(asked);
  const result = openStored(path);
  try {
    const query = { ...asked, sites: asked.sites?.map(amongPeople(result)) };
    const workbook = out.find((file) => extensionOf(file) === ".xlsx");
    if (workbook) checkWorkbook(result, query, workbook);
    const counted = catchmentsOf(result, query);
    for (const warning of counted.warnings) warn(warning);
    const page = reports?.siteReport(result, query, { say, table: counted, warnings: warned });
    for (const { draft } of pages) writeFileSync(draft, page ?? "");
    return { counted, grid: result.grid };
  } finally {
    result.close();
  }
}

/** The side tables come first, since only they can still be refused. */
async function writeAll(
  table: CatchmentTable,
  options: CatchmentOptions,
  outputs: readonly Output[],
  job: Job,
): Promise<void> {
  const wording: Wording = { say: job.say, headings: options.lang != null, warnings: job.warned, warn: job.warn };
  for (const side of SIDES) {
    const output = outputs.find(({ path }) => path === options[side]);
    if (!output) continue;
    const isWorkbook = output.extension === ".xlsx";
    const rows = SIDE_TABLES[side](table, isWorkbook ? EXCEL_ROWS : undefined);
    await writeTables(output, [isWorkbook ? dressed(rows, wording) : rows]);
  }
  for (const output of outputs.slice(0, options.out?.length ?? 0))
    if (output.extension !== REPORT) await writeCatchments(table, output, wording);
}

function summaryOf(
  table: CatchmentTable,
  told: Pick<CatchmentSummary, "notes" | "outputs" | keyof JobSummary>,
): CatchmentSummary {
  const { catchments, years, moments, baseYear, columns, values } = table;
  const shared = columns.indexOf("shared");
  const overlaps = (index: number): boolean =>
    moments.some((_, at) => Math.abs(values[(index * moments.length + at) * columns.length + shared]) >= LEAST_OVERLAP);
  const summary = {
    catchments: catchments.length,
    overlapping: catchments.filter((_, index) => overlaps(index)).length,
    years,
    baseYear,
  };
  const lists = [
    ["rows", () => rowsOf(table)] as const,
    ...SIDES.map((side) => [side, () => recordsOf(SIDE_TABLES[side](table))] as const),
  ];
  for (const [name, make] of lists) {
    let made: CatchmentRow[] | undefined;
    Object.defineProperty(summary, name, { enumerable: true, get: () => (made ??= make()) });
  }
  return Object.assign(summary, told) as CatchmentSummary;
}

function recordsOf({ columns, rows }: Table): CatchmentRow[] {
  return rows.map((row) => recordOf(columns, row));
}
